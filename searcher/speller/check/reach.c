#include "searcher/speller/check/reach.h"

enum { FURTHEST_BYTES = 100 };

static bool some_entry_has(const gs_speller *speller, uint32_t sign) {
    for (lexicon_kind kind = LEXICON_MAIN; kind < LEXICONS; kind++)
        if (speller->lexicons[kind].index != NULL &&
            lexicon_has_sign(&speller->lexicons[kind], sign))
            return true;
    return speller->next != NULL && some_entry_has(speller->next, sign);
}

static bool is_in_word(uint32_t letter) {
    return sign_of(letter) >= SIGN_LETTER && sign_of(letter) <= SIGN_DIGIT;
}

/* Reads the letter after `at`, or the one before, and returns its size; 0 at the text's edge. */
static size_t letter_beside(span text, const char *at, bool forward, uint32_t *letter) {
    const char *const end = text.bytes + text.length;
    if (at == (forward ? end : text.bytes))
        return 0;
    const char *start = at - !forward;
    while (!forward && start > text.bytes && at - start < 4 && utf8_is_continuation(*start))
        start--;
    const size_t size = utf8_decode(start, (size_t)((forward ? end : at) - start), letter);
    return forward || start + size == at ? size : 0;
}

static size_t find_reaches(const gs_speller *speller, span text, bool forward,
                           const char *places[MOST_REACHES]) {
    const char *at = places[0];
    size_t count = 1;
    bool was_in_word = false;
    uint32_t letter = 0;
    for (size_t size = 0, gone = 0;
         gone < FURTHEST_BYTES && (size = letter_beside(text, at, forward, &letter)) > 0;
         gone += size) {
        const bool goes_on = was_in_word && is_in_word(letter);
        was_in_word = is_in_word(letter);
        if (letter_is_space(letter) || (!goes_on && count == MOST_REACHES) ||
            (!was_in_word && !some_entry_has(speller, letter)))
            break;
        at = forward ? at + size : at - size;
        count += !goes_on;
        places[count - 1] = at;
    }
    return count;
}

reach reach_around(const gs_speller *speller, span text, span word) {
    reach found = {{word.bytes}, {word.bytes + word.length}, 1, 1};
    found.starts = find_reaches(speller, text, false, found.start);
    found.ends = find_reaches(speller, text, true, found.end);
    return found;
}

span with_edge_hyphens(span text, span word) {
    const size_t start = (size_t)(word.bytes - text.bytes);
    const size_t end = start + word.length;
    const bool before =
        byte_at(text, start - 1) == '-' && (start == 1 || is_white(text.bytes[start - 2]));
    const bool after =
        byte_at(text, end) == '-' && (end + 1 == text.length || is_white(text.bytes[end + 1]));
    return text_between(text, start - before, end + after);
}
