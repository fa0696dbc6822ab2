/* From a word to its suggestions, and the judgement whether the first is safe. */
#include <math.h>

#include "common/base/digits.h"
#include "common/text/fold.h"
#include "searcher/speller/check/listed.h"
#include "searcher/speller/classify/slips.h"
#include "searcher/speller/context/phrases.h"
#include "searcher/speller/suggest/candidates.h"

static typed_word describe(const gs_speller *speller, size_t most) {
    const letter_run all = {speller->typed.items, speller->typed.count};
    typed_word word = {
        .stem = speller->lexicons[LEXICON_MAIN].spells_apostrophes ? all : possessive_stem(all),
        .most = most};
    word.ending = (letter_run){all.items + word.stem.count, all.count - word.stem.count};
    word.shape = case_of(word.stem.items, word.stem.count);
    word.sounds = sound_key_of(word.stem);
    const size_t at = first_apostrophe(all);
    word.apostrophe = at < all.count ? all.items[at] : 0;
    return word;
}

/* A word that is right comes first, however rare it is. */
static bool lead_with_typed(gs_speller *speller, span typed, uint64_t count) {
    const gs_cost price = rarity_price_of(&speller->costs, &speller->lexicons[LEXICON_MAIN], count);
    if (!vec_reserve(&speller->candidates, speller->candidates.count + 1))
        return false;
    spelling_candidate *const all = speller->candidates.items;
    size_t at = 0;
    while (at < speller->candidates.count &&
           span_compare(typed, (span){all[at].word, all[at].length}) != 0)
        at++;
    speller->candidates.count += at == speller->candidates.count;
    memmove(all + 1, all, at * sizeof *all);
    all[0] = (spelling_candidate){.word = typed.bytes, .length = typed.length, .score = price};
    return true;
}

static const memo_answer *remember(gs_speller *speller, span word, size_t most,
                                   const slip_signs *signs) {
    const slip_setting in_a_sentence = {.around = {.opens_sentence = true, .word_neighbours = 2}};
    const bool safe = slip_judge(speller, signs, &in_a_sentence) == SLIP_SURE;
    const spelling_candidate *const all = speller->candidates.items;
    const size_t count = MIN(speller->candidates.count, suggestions_kept(most));
    size_t bytes = 0;
    for (size_t i = 0; i < count; i++)
        bytes += all[i].length + 1;
    char *text = NULL;
    memo_answer *const answer = memo_add(&speller->remembered, word, most, count, bytes, &text);
    for (size_t i = 0; answer != NULL && i < count; text += all[i++].length + 1) {
        memcpy(text, all[i].word, all[i].length);
        text[all[i].length] = '\0';
        answer->suggestions[i] =
            (gs_suggestion){text, all[i].length, all[i].distance, all[i].score, safe && i == 0};
        if (speller->context.model == NULL)
            continue;
        if (!phrase_of(speller, (span){text, all[i].length}, &answer->phrases[i])) {
            answer->most = SPOILED;
            return NULL;
        }
        answer->phrases[i].cost += cost_of_slip(&speller->costs, all[i].slip);
    }
    if (answer != NULL)
        answer->signs = *signs;
    return answer;
}

/* The word with s for each long s, and its ligatures taken apart. */
static bool spell_out(letter_run word, u32_vec *plain) {
    enum { LONG_S = 0x17F, FIRST_LIGATURE = 0xFB00, LAST_LIGATURE = 0xFB06 };
    plain->count = 0;
    for (const uint32_t *letter = word.items; letter < word.items + word.count; letter++)
        if (!fold_append(plain, letter, 1,
                         *letter == LONG_S ||
                                 (*letter >= FIRST_LIGATURE && *letter <= LAST_LIGATURE)
                             ? GS_IGNORE_CASE
                             : 0))
            return false;
    return true;
}

static bool has_letters(span text) {
    for (size_t at = 0; at < text.length;) {
        uint32_t letter = 0;
        at += utf8_decode(text.bytes + at, text.length - at, &letter);
        if (sign_of(letter) == SIGN_LETTER || sign_of(letter) == SIGN_UNSPACED)
            return true;
    }
    return false;
}

/* Any short word is near to a lone sign, and none is meant by it. What stays shares a digit with
 * the signs, or is itself signs and shares one, or is the work of one cheap rule. */
static void drop_chance_candidates(gs_speller *speller, span signs) {
    size_t kept = 0;
    for (size_t i = 0; i < speller->candidates.count; i++) {
        const spelling_candidate one = speller->candidates.items[i];
        const span text = {one.word, one.length};
        bool is_kin = 2 * one.distance <= speller->costs.edit;
        for (size_t at = 0; !is_kin && at < signs.length; at++)
            is_kin = span_holds(text, signs.bytes[at]) &&
                     (is_digit(signs.bytes[at]) || !has_letters(text));
        speller->candidates.items[kept] = one;
        kept += is_kin;
    }
    speller->candidates.count = kept;
}

static gs_status work_out(gs_speller *speller, span text, size_t most, slip_signs *signs,
                          gs_error *error) {
    TRY(word_spelling(text, MAX_WORD_LETTERS, &speller->typed, error));
    const letter_run typed = {speller->typed.items, speller->typed.count};
    speller->candidates.count = 0;
    *signs = (slip_signs){.odds = -INFINITY, .is_meant = true};
    if (typed.count == 0)
        return GS_OK;
    if (most >= CONFUSIONS) {
        const typed_word word = describe(speller, most);
        return speller_find_candidates(speller, &word, error);
    }
    if (!spell_out(typed, &speller->small))
        return fail_memory(error);
    uint64_t count = 0;
    const letter_run plain =
        speller_accepts(speller, typed) == FOUND ? typed : run_of(&speller->small);
    const bool is_right =
        plain.count <= MAX_WORD_LETTERS && speller_accepts(speller, plain) == FOUND;
    if (is_right)
        (void)speller_allows(speller, plain, &count);
    if (!is_right && speller_is_foreign(speller, typed))
        return GS_OK;
    typed_word word = describe(speller, most);
    if (most == NEAREST_ONLY)
        word.depth = slip_depth(speller, word.stem, word.shape);
    TRY(speller_find_candidates(speller, &word, error));
    if (!has_letters(text))
        drop_chance_candidates(speller, text);
    if (!is_right)
        return slip_weigh(speller, signs, error);
    *signs = (slip_signs){.odds = INFINITY, .is_near = true, .leads = true};
    speller->query.count = 0;
    return utf8_append(&speller->query, plain.items, plain.count) &&
                   lead_with_typed(speller, (span){speller->query.items, speller->query.count},
                                   count)
               ? GS_OK
               : fail_memory(error);
}

static gs_status find_answer(gs_speller *speller, span word, size_t most,
                             const memo_answer **answer, gs_error *error) {
    *answer = memo_find(&speller->remembered, word, most);
    if (*answer != NULL)
        return GS_OK;
    slip_signs signs;
    TRY(work_out(speller, word, most, &signs, error));
    *answer = remember(speller, word, most, &signs);
    return *answer != NULL ? GS_OK : fail_memory(error);
}

gs_status speller_answer(gs_speller *speller, span word, size_t most, const memo_answer **answer,
                         gs_error *error) {
    const gs_status status = find_answer(speller, word, most, answer, error);
    return status == GS_ERROR_MEMORY ? status : GS_OK;
}

gs_status gs_speller_suggest(gs_speller *speller, const char *word, size_t length, size_t most,
                             const gs_suggestion **suggestions, size_t *count, gs_error *error) {
    *suggestions = NULL;
    *count = 0;
    if (most == 0 || length == 0)
        return GS_OK;
    TRY(speller_open(speller, error));
    const memo_answer *answer = NULL;
    TRY(listed_answer(speller, (span){word, length}, &answer, error));
    if (answer == NULL)
        TRY(find_answer(speller, (span){word, length}, MIN(most, NOTICED - 1), &answer, error));
    *suggestions = answer->suggestions;
    *count = MIN(answer->count, most);
    return GS_OK;
}
