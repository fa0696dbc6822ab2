#include "searcher/speller/check/word.h"

#include "common/base/digits.h"
#include "searcher/speller/check/numbers.h"

/* Reads a word into `checked`. One that no entry can be as long as has no letters. */
static gs_status read_word(gs_speller *speller, span text, letter_run *word, gs_error *error) {
    u32_vec *const letters = &speller->checked;
    const gs_status status = word_spelling(text, MAX_WORD_LETTERS, letters, NULL);
    *word = (letter_run){letters->items, status == GS_OK ? letters->count : 0};
    return status == GS_ERROR_MEMORY ? fail_memory(error) : GS_OK;
}

gs_status word_look_up(gs_speller *speller, span text, bool *allowed, uint64_t *count,
                       gs_error *error) {
    letter_run word;
    TRY(read_word(speller, text, &word, error));
    *allowed = count != NULL ? speller_allows(speller, word, count)
                             : speller_accepts(speller, word) == FOUND;
    return GS_OK;
}

gs_status word_is_borrowed(gs_speller *speller, span text, bool *is_borrowed, gs_error *error) {
    letter_run word;
    TRY(read_word(speller, text, &word, error));
    *is_borrowed = speller->checker != NULL &&
                   checker_judge(speller->checker, word, FOR_CHECKING).standing != FOUND &&
                   speller_accepts(speller, word) == FOUND;
    return GS_OK;
}

/* Hunspell cuts a word at a sign that the dictionary does not know. */
static verdict judge_between_apostrophes(const gs_speller *speller, letter_run word) {
    const lexicon *const words = &speller->lexicons[LEXICON_MAIN];
    if (words->apostrophe != 0 || words->has_sign['\''])
        return WORD_WRONG;
    for (size_t at = 0; word.count > 0; word = run_from(word, MIN(at + 1, word.count)))
        if ((at = first_apostrophe(word)) > 1 &&
            speller_accepts(speller, run_until(word, at)) != FOUND)
            return WORD_WRONG;
    return WORD_NOT_OURS;
}

/* Few lists have every "dog's" and "l'homme", and none has them for a personal word. */
static verdict judge_apostrophes(const gs_speller *speller, letter_run word) {
    const lexicon *const words = &speller->lexicons[LEXICON_MAIN];
    if (words->spells_apostrophes && speller->next != NULL)
        return judge_apostrophes(speller->next, word);
    const letter_run stem = words->spells_apostrophes ? word : possessive_stem(word);
    if (stem.count < word.count && (stem.count == 1 || speller_allows(speller, stem, NULL)))
        return WORD_RIGHT;
    const size_t at = first_apostrophe(stem);
    if (at == stem.count)
        return WORD_WRONG;
    const letter_run rest = run_from(stem, at + 1);
    if (words->spells_apostrophes &&
        (words->apostrophe == 0 || !speller_is_personal(speller, rest)))
        return judge_between_apostrophes(speller, word);
    if (words->apostrophe == 0)
        return WORD_NOT_OURS;
    const bool is_elided = (at == 1 && rest.count > 2) ||
                           speller_allows(speller, (letter_run){stem.items, at + 1}, NULL);
    return is_elided && speller_allows(speller, rest, NULL) ? WORD_RIGHT : WORD_WRONG;
}

gs_status word_judge(gs_speller *speller, span text, verdict *found, bool *is_forbidden,
                     gs_error *error) {
    letter_run word;
    TRY(read_word(speller, text, &word, error));
    const word_standing standing = speller_accepts(speller, word);
    if (word.count == 0) { /* too long, so its first letter speaks for it */
        uint32_t first = 0;
        (void)utf8_decode(text.bytes, text.length, &first);
        *found = speller_is_foreign(speller, (letter_run){&first, 1}) ? WORD_NOT_OURS : WORD_WRONG;
    } else if (standing != NOT_FOUND) {
        *found = standing == FOUND ? WORD_RIGHT : WORD_WRONG;
    } else if (speller_is_foreign(speller, word)) {
        *found = WORD_NOT_OURS;
    } else if (word.count == 1 && !letter_is_syllable(word.items[0])) {
        *found = WORD_RIGHT;
    } else {
        *found = judge_apostrophes(speller, word);
    }
    *is_forbidden = standing == REFUSED;
    return GS_OK;
}

bool word_may_be_misread(gs_speller *speller, span word) {
    size_t digits = 0;
    for (size_t at = 0; at < word.length; at++)
        digits += is_digit(word.bytes[at]);
    size_t stem = word.length;
    while (stem > 0 && is_digit(word.bytes[stem - 1]))
        stem--;
    bool is_numbered = false;
    return 2 * digits < word.length && !word_looks_like_number(word) &&
           (stem == word.length ||
            (word_look_up(speller, (span){word.bytes, stem}, &is_numbered, NULL, NULL) == GS_OK &&
             !is_numbered));
}

gs_status word_has_counted_ending(gs_speller *speller, span word, bool *has_it, gs_error *error) {
    enum { LONGEST_ENDING = 4 };
    const span ending = span_from(word, count_digits(word.bytes, word.length));
    char counted[1 + LONGEST_ENDING] = {0};
    *has_it = false;
    if (ending.length == word.length || ending.length > LONGEST_ENDING)
        return GS_OK;
    memcpy(counted + 1, ending.bytes, ending.length);
    for (counted[0] = '1'; !*has_it && counted[0] <= '4'; counted[0]++)
        TRY(word_look_up(speller, (span){counted, 1 + ending.length}, has_it, NULL, error));
    return GS_OK;
}

gs_status speller_knows(gs_speller *speller, span word, bool *is_known, gs_error *error) {
    const short_word key = short_word_of(word, word.length);
    verdict found = WORD_RIGHT;
    bool is_forbidden = false;
    if (!memo_is_right(&speller->remembered, key))
        TRY(word_judge(speller, word, &found, &is_forbidden, error));
    if (found == WORD_RIGHT)
        *memo_place(&speller->remembered, key) = key;
    *is_known = found != WORD_WRONG;
    return GS_OK;
}
