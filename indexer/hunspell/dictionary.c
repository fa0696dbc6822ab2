#include "indexer/hunspell/dictionary.h"

#include <limits.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "common/base/digits.h"
#include "common/base/error.h"
#include "common/text/reader.h"
#include "indexer/entries.h"
#include "indexer/hunspell/affixes.h"
#include "indexer/hunspell/expand.h"
#include "indexer/hunspell/fields.h"

/* Languages that pile suffixes up have billions. */
enum { MOST_FORMS = 100000000 };

typedef struct {
    affix_file file;
    gs_builder *forms; /* each with its form_kind for a count */
    char_vec text;
} dictionary_reading;

static bool affix_path(const char *path, char beside[PATH_MAX]) {
    const char *const dot = strrchr(path, '.');
    return dot != NULL && strcasecmp(dot, ".dic") == 0 &&
           snprintf(beside, PATH_MAX, "%.*s.%s", (int)(dot - path), path,
                    dot[1] == 'D' ? "AFF" : "aff") < PATH_MAX;
}

static bool is_size(span line) {
    const span field = next_field(&line);
    return field.length > 0 && count_digits(field.bytes, field.length) == field.length;
}

bool hunspell_recognises(const char *path) {
    char beside[PATH_MAX];
    struct stat file;
    if (!affix_path(path, beside))
        return false;
    if (access(beside, F_OK) == 0)
        return true;
    reader *input = NULL;
    text_line first;
    const bool has_size =
        stat(path, &file) == 0 && S_ISREG(file.st_mode) &&
        reader_open(path, NULL, &input, NULL) == GS_OK &&
        reader_next(input, &first, NULL) == GS_OK && first.text.bytes != NULL &&
        is_size(first.text) &&
        memchr(span_trim(first.text).bytes, ' ', span_trim(first.text).length) == NULL;
    reader_close(input);
    return has_size;
}

static gs_status keep_form(void *context, const uint32_t *letters, size_t count, form_kind kind,
                           gs_error *error) {
    dictionary_reading *const state = context;
    if (state->forms->handles.count == MOST_FORMS)
        return fail(error, GS_ERROR_LIMIT,
                    "the dictionary expands to more than the limit of %d forms", MOST_FORMS);
    state->text.count = 0;
    if (!utf8_append(&state->text, letters, count))
        return fail_memory(error);
    const span text = span_trim((span){state->text.items, state->text.count});
    return text.length == 0 ? GS_OK
                            : gs_builder_add(state->forms, text.bytes, text.length, kind, error);
}

/* A word may hold spaces, so what describes it starts at a tab or at a field such as " po:noun". */
static span without_description(span line) {
    for (size_t at = 0; at < line.length; at++)
        if (line.bytes[at] == '\t' ||
            (line.bytes[at] == ' ' && at + 3 < line.length && line.bytes[at + 3] == ':'))
            return (span){line.bytes, at};
    return line;
}

static gs_status read_word(dictionary_reading *state, span line, gs_error *error) {
    affix_file *const file = &state->file;
    size_t at = 0;
    for (state->text.count = 0; at < line.length && (at == 0 || line.bytes[at] != '/'); at++) {
        at += line.bytes[at] == '\\' && at + 1 < line.length && line.bytes[at + 1] == '/';
        if (!chars_append(&state->text, line.bytes + at, 1))
            return fail_memory(error);
    }
    span rest = {line.bytes + MIN(at + 1, line.length), line.length - MIN(at + 1, line.length)};
    const size_t pooled_before = file->pool.count;
    pooled word;
    pooled flags;
    TRY(pool_letters(file, span_trim((span){state->text.items, state->text.count}), &word, error));
    TRY(pool_flags(file, next_field(&rest), true, &flags, error));
    TRY(expand_word(file, word, flags, keep_form, state, error));
    file->pool.count = pooled_before;
    return GS_OK;
}

static gs_status read_words(dictionary_reading *state, reader *input, gs_error *error) {
    for (;;) {
        text_line line;
        TRY(reader_next(input, &line, error));
        if (line.text.bytes == NULL)
            return GS_OK;
        const span entry = without_description(line.text);
        if (entry.length > 0 && entry.bytes[0] != '#' && !(line.number == 1 && is_size(entry)))
            TRY(located(read_word(state, entry, error), error, reader_name(input), line.number));
    }
}

static gs_status hand_over(gs_builder *forms, const list_taker *taker, gs_error *error) {
    entries_sort(forms);
    uint64_t strongest = FORM_AFFIXED;
    for (size_t i = 0; i < forms->handles.count; i++) {
        strongest = MAX(strongest, entry_count(forms, i));
        if (i + 1 < forms->handles.count &&
            strcmp(entry_word(forms, i), entry_word(forms, i + 1)) == 0)
            continue;
        if (strongest == FORM_AFFIXED || strongest == FORM_LISTED)
            TRY(taker->handle(taker->context, span_of(entry_word(forms, i)), NULL, error));
        strongest = FORM_AFFIXED;
    }
    return GS_OK;
}

gs_status hunspell_read(const char *path, const gs_list_options *options, const list_taker *taker,
                        gs_error *error) {
    char beside[PATH_MAX];
    if (!affix_path(path, beside) || access(beside, F_OK) != 0)
        return fail(error, GS_ERROR_INPUT,
                    "%s: a hunspell dictionary is NAME.dic with NAME.aff beside it, and there is "
                    "no such .aff "
                    "file; for a plain list say --format words",
                    reader_name_of(path));
    dictionary_reading state = {0};
    reader *input = NULL;
    gs_status status = affixes_read(&state.file, beside, options, taker->rules, error);
    if (status == GS_OK)
        status = gs_builder_new(&state.forms, error);
    if (status == GS_OK)
        status = reader_open(path, state.file.encoding, &input, error);
    if (status == GS_OK)
        status = read_words(&state, input, error);
    if (status == GS_OK)
        status = hand_over(state.forms, taker, error);
    reader_close(input);
    gs_builder_free(state.forms);
    vec_free(&state.text);
    affixes_free(&state.file);
    return status;
}
