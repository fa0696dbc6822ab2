#include "indexer/list/text.h"

#include <string.h>

#include "common/base/error.h"
#include "common/base/limits.h"
#include "common/text/word_table.h"
#include "common/text/words.h"

typedef struct {
    uint64_t count;
    uint64_t as_name; /* the times it had a capital that no sentence asked for */
} word_form;

typedef struct {
    const gs_list_options *options;
    word_table words;
    VEC(word_form) forms; /* by their numbers there */
    u32_vec letters;
    char_vec spelled;
    bool inside_sentence;
} tally;

/* Gives the word in `letters` as text. Returns false when memory runs out. */
static bool spell(tally *seen, span *word) {
    seen->spelled.count = 0;
    const bool ok = utf8_append(&seen->spelled, seen->letters.items, seen->letters.count);
    *word = (span){seen->spelled.items, seen->spelled.count};
    return ok;
}

static gs_status count_word(tally *seen, span word, gs_error *error) {
    u32_vec *const letters = &seen->letters;
    TRY(word_spelling(word, MAX_WORD_LETTERS, letters, error));
    for (size_t i = 0; i < letters->count; i++) {
        const sign_kind kind = sign_of(letters->items[i]);
        if (kind == SIGN_APOSTROPHE || kind == SIGN_HYPHEN)
            letters->items[i] = kind == SIGN_HYPHEN ? '-' : '\'';
    }
    uint32_t number = 0;
    if (!spell(seen, &word) || !word_table_add(&seen->words, word, &number) ||
        (number == seen->forms.count && !vec_push(&seen->forms, (word_form){0})))
        return fail_memory(error);
    word_form *const form = &seen->forms.items[number];
    form->count++;
    form->as_name += seen->inside_sentence;
    return GS_OK;
}

static void note_skipped(const tally *seen, const char *name, size_t line, const char *what) {
    send_note(seen->options->note, seen->options->context, name, line, "skipped %s", what);
}

static void pass_gap(tally *seen, const char *from, const char *to) {
    for (; from < to; from++)
        if (*from == '.' || *from == '!' || *from == '?' || *from == ':' || *from == '"')
            seen->inside_sentence = false;
}

static gs_status count_line(tally *seen, const char *name, const text_line *line, gs_error *error) {
    if (memchr(line->text.bytes, '\0', line->text.length) != NULL)
        return fail(error, GS_ERROR_INPUT,
                    "%s:%zu: a text may not hold a NUL; if this is UTF-16, say --encoding UTF-16LE "
                    "or UTF-16BE",
                    name, line->number);
    if (!utf8_is_valid(line->text))
        note_skipped(seen, name, line->number,
                     "words with broken bytes; name the file's encoding with --encoding");
    word_splitter splitter = {.text = line->text};
    const char *gap = line->text.bytes;
    for (text_word word; words_next(&splitter, &word); seen->inside_sentence = true) {
        pass_gap(seen, gap, word.text.bytes);
        gap = word.text.bytes + word.text.length;
        const gs_status status = word_is_prose(&word) ? count_word(seen, word.text, error) : GS_OK;
        if (status == GS_ERROR_LIMIT)
            note_skipped(seen, name, line->number, "a word that is too long for an entry");
        else
            TRY(status);
    }
    pass_gap(seen, gap, line->text.bytes + line->text.length);
    seen->inside_sentence = seen->inside_sentence && line->text.length > 0;
    return GS_OK;
}

/* "The" and "THE" count for "the". "Paris" stays, unless "paris" is as common as it is inside
 * sentences. */
static gs_status merge_capitals(tally *seen, size_t number, gs_error *error) {
    word_form *const form = &seen->forms.items[number];
    u32_vec *const letters = &seen->letters;
    TRY(word_spelling(word_table_at(&seen->words, number), MAX_WORD_LETTERS, letters, error));
    const word_case shape = case_of(letters->items, letters->count);
    if (shape != CASE_TITLE && shape != CASE_UPPER)
        return GS_OK;
    for (size_t i = 0; i < letters->count; i++)
        letters->items[i] = letter_lower(letters->items[i]);
    span small;
    if (!spell(seen, &small))
        return fail_memory(error);
    const uint32_t twin = word_table_find(&seen->words, small);
    if (twin != NO_NUMBER && seen->forms.items[twin].count >= form->as_name) {
        seen->forms.items[twin].count += form->count;
        form->count = 0;
    }
    return GS_OK;
}

static gs_status count_all(tally *seen, reader *input, list_entry_handler *handle, void *context,
                           gs_error *error) {
    for (;;) {
        text_line line;
        TRY(reader_next(input, &line, error));
        if (line.text.bytes == NULL)
            break;
        TRY(count_line(seen, reader_name(input), &line, error));
    }
    word_form *const forms = seen->forms.items;
    for (size_t i = 0; i < seen->forms.count; i++)
        TRY(merge_capitals(seen, i, error));
    for (size_t i = 0; i < seen->forms.count; i++)
        if (forms[i].count > 0)
            TRY(handle(context, word_table_at(&seen->words, i), &forms[i].count, error));
    return GS_OK;
}

gs_status text_count_words(reader *input, const gs_list_options *options,
                           list_entry_handler *handle, void *context, gs_error *error) {
    tally seen = {.options = options};
    const gs_status status = count_all(&seen, input, handle, context, error);
    word_table_free(&seen.words);
    vec_free(&seen.forms);
    vec_free(&seen.letters);
    vec_free(&seen.spelled);
    return status;
}
