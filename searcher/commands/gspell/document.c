/* Markup is read whole. Plain text goes in pieces, so that memory stays flat and a program that
 * writes a line gets its answer. */
#include "searcher/commands/gspell/document.h"

#include "common/base/strings.h"
#include "searcher/commands/gspell/fix.h"
#include "searcher/commands/gspell/questions.h"
#include "searcher/commands/gspell/report.h"

enum { PIECE_BYTES = 4 << 20, SAMPLE_BYTES = 1 << 14 };

/* A writer who has sent this much is not waiting for an answer, and may soon send more. */
enum { BULK_BYTES = 2048, PATIENCE_MS = 100, MOST_READS = 64 };

typedef struct {
    session *work;
    gs_find_options options;
    const listed_file *file;
    gs_syntax syntax;  /* known from the first line on */
    size_t stale_line; /* the first that is not what the diff says, or 0 */
    bool noted_bytes;
    uint64_t bytes_read;
    piece lines;
    fixed_file fixed;
} document_job;

/* A NUL gives a file away. One that the user named must also be mostly unlike text. */
static bool is_binary(const document_job *job, const char *path) {
    const gspell_settings *const settings = job->work->settings;
    const char *const encoding = settings->shared.list.encoding;
    char start[SAMPLE_BYTES];
    const int descriptor =
        job->fixed.as_read.kind == FILE_REGULAR ? file_open_at_once(path) : NO_FILE;
    span sample = {start, descriptor != NO_FILE ? sizeof start : 0};
    if (descriptor != NO_FILE)
        (void)file_read_some(descriptor, start, &sample.length);
    file_close(descriptor);
    if (span_starts_with(sample, span_of("%PDF-")))
        return true;
    if (!span_holds(sample, '\0') || span_starts_with(sample, span_of("\xFF\xFE")) ||
        span_starts_with(sample, span_of("\xFE\xFF")) ||
        span_starts_with(sample, (span){"\0\0\xFE\xFF", 4}) ||
        (encoding != NULL && (strstr(encoding, "16") != NULL || strstr(encoding, "32") != NULL) &&
         contains_in_any_case(encoding, "utf")))
        return false;
    if (job->file->is_found)
        return true;
    size_t controls[2] = {0, 0};
    for (size_t at = 0; at < sample.length; at++)
        controls[at % 2] += (unsigned char)start[at] < '\t' ||
                            ((unsigned char)start[at] > '\r' && (unsigned char)start[at] < ' ');
    const bool is_utf16 = 8 * MAX(controls[0], controls[1]) > 3 * sample.length &&
                          16 * MIN(controls[0], controls[1]) < sample.length;
    return !is_utf16 && (settings->writes || settings->diffs ||
                         16 * (controls[0] + controls[1]) > sample.length);
}

static void note_language(void *context, const char *message) {
    document_job *const job = context;
    session_note(job->work,
                 "%s: %s. The locale chose %s; name the language with -d or gspell:language",
                 job->lines.name, message, job->work->known->listed.items);
}

static gs_status find_in_piece(document_job *job, gs_error *error) {
    session *const work = job->work;
    piece *const lines = &job->lines;
    TRY(session_prepare(work, lines->name, (span){lines->text.items, lines->text.count}, error));
    job->options.dictionaries = work->known->listed.items;
    job->options.context = job;
    job->options.note_other_language =
        dictionaries_are_by_locale(work->known) && work->settings->mode != MODE_LIST ? note_language
                                                                                     : NULL;
    TRY(located(gs_speller_find(work->speller, lines->text.items, lines->text.count, &job->options,
                                &lines->findings, &lines->count, error),
                error, lines->name, 0));
    job->options.flags |= GS_FIND_CONTINUED;
    if ((work->settings->changes || work->questions != NULL) && !piece_own_findings(lines))
        return fail_memory(error);
    if (work->settings->changes)
        piece_keep_added(lines, &job->file->added, &job->stale_line);
    return work->questions != NULL ? ask_about_findings(work, lines, job->syntax, error) : GS_OK;
}

static gs_status check_piece(document_job *job, gs_error *error) {
    session *const work = job->work;
    piece *const lines = &job->lines;
    if (!job->file->is_left_out)
        TRY(find_in_piece(job, error));
    TRY(work->settings->mode == MODE_FIX ? fix_findings(work, &job->fixed, lines, error)
                                         : report_findings(work, lines, error));
    lines->first_number += lines->starts.count;
    lines->text.count = lines->starts.count = lines->traced = 0;
    return GS_OK;
}

/* Refuses a file that would be held whole and is too long, by its size if that is known. */
static gs_status check_length(const document_job *job, gs_error *error) {
    const gspell_settings *const settings = job->work->settings;
    const bool keeps_bytes = settings->writes || settings->diffs;
    const bool shrinks = !keeps_bytes && reader_encoding(job->lines.input) != NULL;
    if ((job->syntax == GS_SYNTAX_PLAIN && !keeps_bytes) ||
        MAX(job->bytes_read, shrinks ? 0 : job->fixed.as_read.size) <= MAX_DOCUMENT_BYTES)
        return GS_OK;
    return fail(error, GS_ERROR_LIMIT, "%s: the file is longer than the limit of %d MiB%s",
                job->lines.name, MAX_DOCUMENT_BYTES >> 20,
                keeps_bytes ? " for --write and --diff" : "; --syntax plain takes any length");
}

static gs_status take_line(document_job *job, const text_line *line, gs_error *error) {
    piece *const lines = &job->lines;
    gs_error remark;
    if (line->text.bytes != NULL && !job->noted_bytes &&
        reader_check(lines->input, line, &remark) != GS_OK) {
        session_note(job->work, "%s", remark.message);
        job->noted_bytes = job->file->is_found;
    }
    if ((line->text.bytes != NULL &&
         !vec_push(&lines->starts, (uint32_t)(lines->text.count +
                                              (size_t)(line->text.bytes - line->whole.bytes)))) ||
        !chars_append(&lines->text, line->whole.bytes, line->whole.length))
        return fail_memory(error);
    if (line->number == 1)
        job->syntax = job->options.syntax != GS_SYNTAX_AUTO
                          ? job->options.syntax
                          : gs_syntax_of(job->options.name, lines->text.items, lines->text.count,
                                         job->options.flags);
    return GS_OK;
}

static bool may_break_a_word(span line) {
    line = span_trim_end(line);
    return line.length > 1 && (line.bytes[line.length - 1] == '-' ||
                               span_equals(span_from(line, line.length - 2), "\xC2\xAD") ||
                               span_equals(span_from(line, line.length - 2), "¬"));
}

/* Whether the next line has not come, and will not soon. */
static gs_status look_ahead(document_job *job, text_line *line, bool *is_dry, gs_error *error) {
    reader *const input = job->lines.input;
    const int patience =
        job->lines.text.count >= BULK_BYTES || may_break_a_word(line->text) ? PATIENCE_MS : 0;
    for (size_t reads = 0; (*is_dry = reader_would_wait(input)) && reads < MOST_READS &&
                           reader_is_ready(input, patience);
         reads++)
        TRY(reader_read_ahead(input, line, error));
    return GS_OK;
}

static gs_status read_pieces(document_job *job, gs_error *error) {
    session *const work = job->work;
    for (bool is_dry = false;;) {
        text_line line;
        TRY(reader_next(job->lines.input, &line, error));
        if (is_dry)
            TRY(session_refresh(work, error));
        TRY(take_line(job, &line, error));
        job->bytes_read += line.whole.length;
        TRY(check_length(job, error));
        if (line.text.bytes == NULL)
            return check_piece(job, error);
        if (job->syntax != GS_SYNTAX_PLAIN)
            continue;
        const bool is_full =
            job->lines.text.count >= (may_break_a_word(line.text) ? 2 * PIECE_BYTES : PIECE_BYTES);
        TRY(look_ahead(job, &line, &is_dry, error));
        if (is_dry || is_full) {
            TRY(check_piece(job, error));
            TRY(session_flush(work, error));
        }
    }
}

static gs_find_options options_for(const gspell_settings *settings, const char *path,
                                   bool is_found) {
    gs_find_options options = GS_FIND_OPTIONS_INIT;
    const bool fixes = settings->mode == MODE_FIX;
    options.name = is_stdin(path) ? settings->stdin_name : path;
    options.syntax = settings->syntax;
    options.fixing = !fixes ? GS_FIX_NONE : settings->eager ? GS_FIX_EAGER : GS_FIX_CAREFUL;
    options.flags = (settings->likely || fixes ? GS_FIND_LIKELY : 0) |
                    (settings->mode == MODE_LIST ? GS_FIND_ALONE : 0) |
                    (is_found ? GS_FIND_IN_BULK : 0) | (settings->strings ? GS_FIND_STRINGS : 0);
    options.suggestions =
        settings->mode == MODE_REPORT || (fixes && fix_has_notes(settings)) ? settings->most : 0;
    return options;
}

static gs_status check_diff_fitted(const document_job *job, gs_error *error) {
    const added_lines *const added = &job->file->added;
    const size_t past_end = added_lines_find(added, job->lines.first_number);
    if (job->stale_line == 0 && past_end == added->count)
        return GS_OK;
    return fail(error, GS_ERROR_INPUT,
                "%s:%zu: the line is not what the diff says, so it and any like it are passed "
                "over; make the diff from the files as they are, as `git diff HEAD` does",
                job->lines.name,
                job->stale_line != 0 ? job->stale_line : added->items[past_end].number);
}

/* A list of -p may be full of slips. */
static bool is_personal_list(const document_job *job) {
    const gspell_settings *const settings = job->work->settings;
    for (size_t i = 0; !settings_print_text(settings) && !is_stdin(job->file->path) &&
                       i < settings->personal_paths.count;
         i++) {
        const file_info list = path_info(settings->personal_paths.items[i]);
        if (is_same_file(&list, &job->fixed.as_read))
            return true;
    }
    return false;
}

static gs_status check_file(document_job *job, const char *path, gs_error *error) {
    session *const work = job->work;
    const gspell_settings *const settings = work->settings;
    job->fixed.as_read = is_stdin(path) ? descriptor_info(STANDARD_INPUT) : path_info(path);
    if (is_personal_list(job))
        return GS_OK;
    if (!is_stdin(path) && is_binary(job, path)) {
        if (settings_print_text(settings))
            return fail(error, GS_ERROR_INPUT, "%s: this is a binary file, not text", path);
        if (!job->file->is_found)
            session_note(work, "%s: passed over, as it is a binary file", path);
        return GS_OK;
    }
    TRY(reader_open(path, settings->shared.list.encoding, &job->lines.input, error));
    TRY(session_move_to(work, job->options.name, false, error));
    if (settings->mode == MODE_FIX || settings->shared.json)
        reader_trace(job->lines.input);
    TRY(read_pieces(job, error));
    if (settings->mode == MODE_FIX)
        TRY(fix_finish(work, &job->fixed, job->lines.name, error));
    return settings->changes ? check_diff_fitted(job, error) : GS_OK;
}

gs_status check_document(session *work, const listed_file *file, gs_error *error) {
    const char *const path = file->path;
    document_job job = {work, options_for(work->settings, path, file->is_found), file,
                        .lines = {.first_number = 1}};
    job.lines.name = job.options.name != NULL ? job.options.name : reader_name_of(path);
    const size_t findings = work->said.findings;
    const gs_status status = check_file(&job, path, error);
    work->said.files += work->said.findings > findings;
    reader_close(job.lines.input);
    vec_free(&job.lines.text);
    vec_free(&job.lines.starts);
    vec_free(&job.lines.own);
    fixed_file_free(&job.fixed);
    return status;
}
