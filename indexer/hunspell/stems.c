#include "indexer/hunspell/stems.h"

#include "common/base/digits.h"
#include "common/base/strings.h"
#include "common/text/reader.h"
#include "indexer/hunspell/fields.h"
#include "indexer/hunspell/skipped.h"
#include "indexer/hunspell/tables.h"

typedef struct {
    affix_file *file;
    char_vec word;
    gs_error cause;
} stem_reading;

bool stems_is_size(span line) {
    const span field = next_field(&line);
    return field.length > 0 && count_digits(field.bytes, field.length) == field.length;
}

/* A word may hold spaces, so what describes it starts at a tab or at a field such as " po:noun". */
static size_t description_start(span line) {
    size_t at = 0;
    while (at < line.length && line.bytes[at] != '\t' &&
           !(line.bytes[at] == ' ' && at + 3 < line.length && line.bytes[at + 3] == ':'))
        at++;
    return at;
}

static span less_last_letter(span text) {
    while (text.length > 0 && utf8_is_continuation(text.bytes[--text.length]))
        continue;
    return text;
}

/* "ph:wrong" stands for the word, "ph:wrong*" for it less the last letter of both, and
 * "ph:wrong->right" for itself. */
static gs_status add_look_alike(affix_file *file, span wrong, span right, gs_error *error) {
    const char *const arrow = find_bytes(wrong.bytes, wrong.length, "->", 2);
    if (arrow != NULL) {
        right = span_from(wrong, (size_t)(arrow - wrong.bytes) + 2);
        wrong.length = (size_t)(arrow - wrong.bytes);
    } else if (wrong.length > 0 && wrong.bytes[wrong.length - 1] == '*') {
        wrong = less_last_letter(less_last_letter(wrong));
        right = less_last_letter(right);
    }
    const gs_status status = tables_add_look_alike(file, wrong, right, error);
    return status == GS_ERROR_MEMORY ? status : GS_OK;
}

static gs_status read_description(affix_file *file, span word, span fields, gs_error *error) {
    fields = span_trim(fields);
    const uint64_t alias = digits_value(fields.bytes, count_digits(fields.bytes, fields.length));
    if (alias > 0 && alias <= file->description_starts.count)
        fields = span_of(file->descriptions.items + file->description_starts.items[alias - 1]);
    for (span field; (field = next_field(&fields)).length > 0;)
        if (span_starts_with(field, span_of("ph:")))
            TRY(add_look_alike(file, span_from(field, strlen("ph:")), word, error));
    return GS_OK;
}

static gs_status read_stem(stem_reading *state, span line, gs_error *error) {
    affix_file *const file = state->file;
    const span description = span_from(line, description_start(line));
    line.length -= description.length;
    if (line.length == 0 || line.bytes[0] == '#')
        return GS_OK;
    if (!vec_reserve(&state->word, line.length))
        return fail_memory(error);
    size_t at = 0;
    for (state->word.count = 0; at < line.length && (at == 0 || line.bytes[at] != '/'); at++) {
        at += line.bytes[at] == '\\' && at + 1 < line.length && line.bytes[at + 1] == '/';
        state->word.items[state->word.count++] = line.bytes[at];
    }
    const span word = span_trim((span){state->word.items, state->word.count});
    span rest = span_from(line, MIN(at + 1, line.length));
    run_id flags = EMPTY_RUN;
    TRY(store_flags(file, next_field(&rest), true, &flags, error));
    if (file_has(file, NO_LOOK_ALIKES))
        TRY(read_description(file, word, description, error));
    TRY(read_letters(file, word, AS_STEM,
                     MAX_WORD_LETTERS - (flags != EMPTY_RUN ? 3 * file->longest_affix : 0), error));
    if (file->letters.count == 0)
        return GS_OK;
    const morphology language = file_morphology(file);
    file->header.traits |= flags_at(&language, flags).traits;
    file->header.options |= span_holds(word, ' ') ? HAS_PAIRS : 0;
    map_list_add(&file->stems, run_of(&file->letters), RECORD_RUN(flags), file->runs.work);
    return GS_OK;
}

static gs_status read_lines(stem_reading *state, reader *input, skipped_lines *skipped,
                            gs_error *error) {
    const budget *const work = state->file->runs.work;
    for (text_line line; work->status == GS_OK;) {
        TRY(reader_next(input, &line, error));
        if (line.text.bytes == NULL)
            break;
        if (line.number > 1 || !stems_is_size(line.text))
            TRY(skip_if_malformed(skipped, line.number, read_stem(state, line.text, &state->cause),
                                  &state->cause, error));
    }
    return GS_OK;
}

gs_status stems_read(affix_file *file, const char *path, const gs_list_options *options,
                     gs_error *error) {
    reader *input = NULL;
    TRY(reader_open(path, file->encoding, &input, error));
    stem_reading state = {.file = file};
    skipped_lines skipped = {options, reader_name(input), 0};
    const gs_status status = read_lines(&state, input, &skipped, error);
    tell_of_further_skips(&skipped);
    reader_close(input);
    vec_free(&state.word);
    return status;
}
