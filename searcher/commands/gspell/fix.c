#include "searcher/commands/gspell/fix.h"

#include "common/os/cli/interrupts.h"
#include "common/os/cli/terminal.h"
#include "common/os/replace.h"

bool fix_has_notes(const gspell_settings *settings) {
    return settings->writes || is_terminal(STANDARD_ERROR);
}

static void note_finding(output *notes, const piece *lines, const gs_finding *finding,
                         const text_place *place, bool is_changed) {
    put_format(notes, "%s:%zu:%zu: %s %.*s", lines->name, lines->first_number + place->line,
               place->letters + 1, is_changed ? "changed" : "left",
               QUOTED_SPAN(((span){finding->word, finding->word_length})));
    if (is_changed)
        put_format(notes, " to %s", finding->fix->word);
    for (size_t i = 0; !is_changed && i < finding->suggestion_count; i++)
        put_format(notes, "%s%s", i == 0 ? "; perhaps " : ", ", finding->suggestions[i].word);
    put_span(notes, (span){"", 1});
}

static void copy_up_to(fixed_file *file, output *out, piece *lines, size_t end, bool keeps_old) {
    const span bytes = piece_source(lines, end, true);
    put_span(out, bytes);
    if (keeps_old)
        put_span(&file->old_bytes, bytes);
}

/* A correction that the file's encoding cannot hold is not made. */
static bool put_fix(fixed_file *file, output *out, piece *lines, const gs_finding *finding,
                    bool keeps_old) {
    copy_up_to(file, out, lines, finding->offset, keeps_old);
    const span old = piece_source(lines, finding->offset + finding->length, false);
    if (keeps_old)
        put_span(&file->old_bytes, old);
    if (put_in_place(out, &file->coder, &lines->source,
                     (span){finding->fix->word, finding->fix->length})) {
        out->out_of_memory |=
            keeps_old &&
            !vec_push(&file->changes, (byte_change){lines->file_offset - old.length,
                                                    lines->file_offset, out->text.count});
        return true;
    }
    put_span(out, old);
    return false;
}

gs_status fix_findings(session *work, fixed_file *file, piece *lines, gs_error *error) {
    const gspell_settings *const settings = work->settings;
    output *const out = settings->writes || settings->diffs ? &file->new_bytes : &work->said.out;
    const bool has_notes = lines->count > 0 && fix_has_notes(settings);
    text_place place = {0};
    TRY(encoder_open(&file->coder, reader_encoding(lines->input), error));
    file->coder.is_ascii_only |= file->coder.converter == NULL &&
                                 !utf8_is_valid((span){lines->text.items, lines->text.count});
    for (size_t i = 0; i < lines->count; i++) {
        const gs_finding *const finding = &lines->findings[i];
        const bool is_changed =
            finding->fix != NULL && put_fix(file, out, lines, finding, settings->diffs);
        work->said.findings += is_changed;
        if (has_notes && (settings->writes || !is_changed)) {
            TRY(place_advance(&place, lines, finding->offset, error));
            note_finding(settings->writes ? &file->notes : &work->said.notes, lines, finding,
                         &place, is_changed);
        }
        file->is_changed |= is_changed;
    }
    copy_up_to(file, out, lines, lines->text.count, settings->diffs);
    return out->out_of_memory || file->old_bytes.out_of_memory || file->notes.out_of_memory
               ? fail_memory(error)
               : GS_OK;
}

static gs_status check_unchanged(const void *context, int descriptor, const char *path,
                                 gs_error *error) {
    (void)descriptor;
    const file_info *const then = &((const fixed_file *)context)->as_read;
    const file_info now = path_info(path);
    if (!is_same_version(&now, then) ||
        (now.names == then->names && now.changed_at != then->changed_at))
        return fail(error, GS_ERROR_SYSTEM,
                    "changed since it was read, so it is left alone; run again");
    return GS_OK;
}

static gs_status write_bytes(const void *context, int descriptor, const char *path,
                             gs_error *error) {
    (void)path;
    const char_vec *const bytes = &((const fixed_file *)context)->new_bytes.text;
    return file_write(descriptor, bytes->items, bytes->count) ? GS_OK
                                                              : fail_errno(error, "cannot write");
}

static gs_status replace_file(const fixed_file *file, const char *path, gs_error *error) {
    if (file->as_read.kind != FILE_REGULAR)
        return fail(error, GS_ERROR_INPUT, "%s: --write replaces only a regular file", path);
    replacement next = {.name = path,
                        .noun = "file",
                        .suffix = WRITING_SUFFIX,
                        .check = check_unchanged,
                        .context = file,
                        .must_exist = true};
    gs_status status = replacement_begin(&next, error);
    interrupts_hold();
    if (status == GS_OK)
        status = replacement_commit(&next, write_bytes, file, error);
    replacement_end(&next);
    interrupts_allow();
    return status;
}

gs_status fix_finish(session *work, fixed_file *file, const char *path, gs_error *error) {
    const gspell_settings *const settings = work->settings;
    if (file->is_changed && settings->writes)
        TRY(replace_file(file, path, error));
    put_span(&work->said.notes, (span){file->notes.text.items, file->notes.text.count});
    if (file->is_changed && settings->diffs)
        put_diff(&work->said.out,
                 &(file_difference){path,
                                    {file->old_bytes.text.items, file->old_bytes.text.count},
                                    {file->new_bytes.text.items, file->new_bytes.text.count},
                                    file->changes.items,
                                    file->changes.count,
                                    settings->on_terminal,
                                    settings->in_colour});
    return GS_OK;
}

void fixed_file_free(fixed_file *file) {
    encoder_close(&file->coder);
    vec_free(&file->old_bytes.text);
    vec_free(&file->new_bytes.text);
    vec_free(&file->changes);
    vec_free(&file->notes.text);
}
