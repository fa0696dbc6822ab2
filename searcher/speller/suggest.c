/* From a word to its suggestions, and the judgement whether the first is safe. */
#include "searcher/speller/candidates.h"

static typed_word describe(const gs_speller *speller, size_t most) {
    const letter_run all = {speller->typed.items, speller->typed.count};
    typed_word word = {.stem = possessive_stem(all), .most = most};
    word.ending = (letter_run){all.items + word.stem.count, all.count - word.stem.count};
    word.shape = case_of(word.stem.items, word.stem.count);
    const size_t at = first_apostrophe(all);
    word.apostrophe = at < all.count ? all.items[at] : 0;
    return word;
}

/* A longer word can hold more mistakes and still be told from others. A word with capitals may well
 * be a name that the index lacks. */
static gs_cost safe_distance(const spelling_model *model, const typed_word *word) {
    enum { LETTERS_PER_SLIP = 4, MOST_LETTERS = 9 };
    const gs_cost slip = MIN(model->edit, model_scaled(model, 1.5) * 2 / 3 + model->edit / 3);
    const gs_cost letters = (gs_cost)MIN(word->stem.count, MOST_LETTERS);
    if (word->shape == CASE_MIXED || letters <= 2)
        return slip * 3 / 4;
    if (word->shape != CASE_LOWER)
        return MAX(slip, slip * letters / (2 * LETTERS_PER_SLIP));
    return MAX(model->edit, slip * letters / LETTERS_PER_SLIP);
}

static bool first_is_safe(const gs_speller *speller, const typed_word *word) {
    const spelling_candidate *const all = speller->candidates.items;
    const bool is_tied = speller->candidates.count > 1 && all[1].score == all[0].score;
    return !is_tied && all[0].distance <= safe_distance(&speller->model, word);
}

/* A word that is right comes first, however rare it is. */
static bool lead_with_typed(gs_speller *speller, span typed, uint64_t count) {
    const gs_cost price = model_price(&speller->model, &speller->lexicons[LEXICON_MAIN], count);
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

static const memo_answer *remember(gs_speller *speller, span word, size_t most, bool safe) {
    const spelling_candidate *const all = speller->candidates.items;
    const size_t count = MIN(speller->candidates.count, most);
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
    }
    return answer;
}

static gs_status work_out(gs_speller *speller, span text, size_t most, const memo_answer **answer,
                          gs_error *error) {
    TRY(word_spelling(text, MAX_WORD_LETTERS, &speller->typed, error));
    const letter_run typed = {speller->typed.items, speller->typed.count};
    speller->candidates.count = 0;
    bool safe = false;
    uint64_t count = 0;
    const bool is_right = speller_allows(speller, typed, &count);
    if (is_right || (typed.count > 0 && !speller_is_foreign(speller, typed))) {
        const typed_word word = describe(speller, most);
        TRY(speller_prepare(speller, error));
        TRY(speller_find_candidates(speller, &word, error));
        speller->query.count = 0;
        if (is_right &&
            (!utf8_append(&speller->query, typed.items, typed.count) ||
             !lead_with_typed(speller, (span){speller->query.items, speller->query.count}, count)))
            return fail_memory(error);
        safe = is_right || (speller->candidates.count > 0 && first_is_safe(speller, &word));
    }
    *answer = remember(speller, text, most, safe);
    return *answer != NULL ? GS_OK : fail_memory(error);
}

gs_status gs_speller_suggest(gs_speller *speller, const char *word, size_t length, size_t most,
                             const gs_suggestion **suggestions, size_t *count, gs_error *error) {
    *suggestions = NULL;
    *count = 0;
    if (most == 0 || length == 0)
        return GS_OK;
    if (!memo_open(&speller->remembered))
        return fail_memory(error);
    const span text = {word, length};
    const memo_answer *answer = memo_find(&speller->remembered, text, most);
    if (answer == NULL)
        TRY(work_out(speller, text, most, &answer, error));
    *suggestions = answer->suggestions;
    *count = answer->count;
    return GS_OK;
}
