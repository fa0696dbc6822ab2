#include "searcher/speller/lexicon/replacements.h"

#include "common/base/limits.h"
#include "common/text/replacement_line.h"
#include "common/text/words.h"

/* Leaves `key` empty for words that no line can hold. */
static bool make_key(replacement_list *list, span words, bool in_small, span *key) {
    u32_vec *const letters = &list->letters;
    const gs_status status = word_spelling(words, MAX_WORD_LETTERS, letters, NULL);
    list->key.count = 0;
    for (size_t i = 0; status == GS_OK && i < letters->count; i++) {
        const uint32_t letter = letters->items[i];
        letters->items[i] = sign_of(letter) == SIGN_APOSTROPHE ? '\''
                            : in_small                         ? letter_lower(letter)
                                                               : letter;
    }
    const bool ok = status != GS_ERROR_MEMORY &&
                    utf8_append(&list->key, letters->items, status == GS_OK ? letters->count : 0);
    *key = (span){list->key.items, list->key.count};
    return ok;
}

/* NULL when memory runs out. It lives until the next call. */
static replacement *about_words(replacement_list *list, span words) {
    span key;
    uint32_t number = 0;
    return make_key(list, words, false, &key) && word_table_add(&list->words, key, &number) &&
                   (number < list->about.count || vec_push(&list->about, (replacement){0}))
               ? &list->about.items[number]
               : NULL;
}

static bool add_line(replacement_list *list, replacement_line line) {
    const size_t offset = list->text.count;
    uint32_t count = 0;
    replacement *about = NULL;
    for (span right; replacement_line_next(&line, &right); count++) {
        if ((about = about_words(list, right)) == NULL ||
            !chars_append(&list->text, right.bytes, right.length) ||
            !chars_append(&list->text, "", 1))
            return false;
        about->is_right_side = true;
    }
    for (size_t at = 0; at < line.wrong.length; at++) {
        if (line.wrong.bytes[at] != ' ')
            continue;
        if ((about = about_words(list, (span){line.wrong.bytes, at})) == NULL)
            return false;
        about->starts_phrase = true;
    }
    if ((about = about_words(list, line.wrong)) != NULL && !about->is_listed)
        *about = (replacement){offset,
                               count,
                               true,
                               count == 1 && !line.has_reason,
                               about->is_right_side,
                               about->starts_phrase};
    return about != NULL;
}

gs_status replacements_read(replacement_list *list, span lines, gs_error *error) {
    for (size_t number = 1; lines.length > 0; number++) {
        const span text = span_take_line(&lines);
        replacement_line line;
        if (line_without_comment(text).length == 0)
            continue;
        TRY(located(replacement_line_read(text, &line, error), error, "replacements", number));
        if (!add_line(list, line))
            return fail_memory(error);
    }
    return GS_OK;
}

bool replacements_find(replacement_list *list, span words, bool in_small, replacement *found) {
    span key;
    *found = (replacement){0};
    if (list->about.count == 0)
        return true;
    if (!make_key(list, words, in_small, &key))
        return false;
    const uint32_t number = word_table_find(&list->words, key);
    if (number != NO_NUMBER)
        *found = list->about.items[number];
    return true;
}

void replacements_free(replacement_list *list) {
    word_table_free(&list->words);
    vec_free(&list->about);
    vec_free(&list->text);
    vec_free(&list->letters);
    vec_free(&list->key);
}
