#include "searcher/commands/gspell/personal.h"

#include <errno.h>
#include <stdio.h>
#include <unistd.h>

#include "common/text/reader.h"

gs_status personal_add(personal_list *list, span word, bool to_be_saved, gs_error *error) {
    word = span_trim(word);
    if (word.length == 0)
        return GS_OK;
    if (list->builder == NULL)
        TRY(gs_builder_new(&list->builder, error));
    TRY(gs_builder_add(list->builder, word.bytes, word.length, 1, error));
    list->changed = true;
    if (to_be_saved && (!chars_append(&list->unsaved, word.bytes, word.length) ||
                        !chars_append(&list->unsaved, "\n", 1)))
        return fail_memory(error);
    return GS_OK;
}

static gs_status add_line(void *context, const text_line *line, gs_error *error) {
    personal_list *const list = context;
    list->open_line =
        line->text.bytes + line->text.length == line->whole.bytes + line->whole.length;
    /* `gidx dump` puts a count after the word. */
    const char *const tab = memchr(line->text.bytes, '\t', line->text.length);
    const span before = {line->text.bytes, tab != NULL ? (size_t)(tab - line->text.bytes) : 0};
    return personal_add(list, span_trim(before).length > 0 ? before : line->text, false, error);
}

gs_status personal_read(personal_list *list, const char *encoding, bool may_be_missing,
                        gs_error *error) {
    if (list->path == NULL || (may_be_missing && access(list->path, F_OK) != 0 && errno == ENOENT))
        return GS_OK;
    reader *input = NULL;
    TRY(reader_open(list->path, encoding, &input, error));
    gs_status status = reader_each(input, add_line, list, error);
    if (status == GS_OK)
        status = encoder_open(&list->coder, reader_encoding(input), error);
    reader_close(input);
    return status;
}

static gs_status append_to_file(const char *path, const output *bytes, gs_error *error) {
    if (bytes->out_of_memory)
        return fail_memory(error);
    FILE *const file = fopen(path, "ae");
    if (file == NULL)
        return fail_errno(error, "%s: cannot save the personal list", path);
    const bool written = fwrite(bytes->text.items, 1, bytes->text.count, file) == bytes->text.count;
    return fclose(file) == 0 && written
               ? GS_OK
               : fail_errno(error, "%s: cannot save the personal list", path);
}

gs_status personal_save(personal_list *list, gs_error *error) {
    if (list->unsaved.count == 0)
        return GS_OK;
    if (list->path == NULL)
        return fail(error, GS_ERROR_INPUT,
                    "there is no personal list to save to; name one with -p");
    output bytes = {0};
    const gs_status status =
        put_encoded(&bytes, &list->coder, span_of(list->open_line ? "\n" : "")) &&
                put_encoded(&bytes, &list->coder, (span){list->unsaved.items, list->unsaved.count})
            ? append_to_file(list->path, &bytes, error)
            : fail(error, GS_ERROR_INPUT,
                   "%s: its encoding lacks a letter of a new word; save it as UTF-8", list->path);
    vec_free(&bytes.text);
    TRY(status);
    list->unsaved.count = 0;
    list->open_line = false;
    return GS_OK;
}

gs_status personal_apply(personal_list *list, gs_speller *speller, gs_error *error) {
    gs_index *newer = list->index;
    if (list->changed)
        TRY(gs_builder_open(list->builder, NULL, &newer, error));
    gs_speller_set_personal(speller, newer);
    if (list->changed)
        gs_index_close(list->index);
    list->index = newer;
    list->changed = false;
    return GS_OK;
}

void personal_free(personal_list *list) {
    encoder_close(&list->coder);
    gs_builder_free(list->builder);
    gs_index_close(list->index);
    vec_free(&list->unsaved);
}
