#include "searcher/speller/speller.h"

#include <string.h>

#include "common/base/strings.h"
#include "common/text/fold.h"

gs_status gs_speller_new(const gs_index *index, const gs_rules *rules, gs_speller **speller,
                         gs_error *error) {
    *speller = NULL;
    const ngram_model *ngrams = NULL;
    TRY(located(index_context(index, &ngrams, error), error,
                index->path != NULL ? index->path : "index", 0));
    gs_speller *const made = calloc(1, sizeof *made);
    if (made == NULL)
        return fail_memory(error);
    for (lexicon_kind kind = LEXICON_MAIN; kind < LEXICONS; kind++)
        made->lexicons[kind] =
            (lexicon){.frequent = {.others = &made->english}, .forks = &made->forks};
    lexicon_bind(&made->lexicons[LEXICON_MAIN], index);
    lexicon_rank_by(&made->lexicons[LEXICON_MAIN], ngrams);
    context_state_bind(&made->context, ngrams);
    if (made->lexicons[LEXICON_MAIN].is_english ||
        lexicon_is_unranked(&made->lexicons[LEXICON_MAIN]))
        english_words_fill(&made->english);
    made->rules = string_copy(rules == NULL ? index->info.rules : gs_rules_text(rules));
    made->compound_parts.forks = &made->forks;
    made->compound_parts.frequent.others = &made->english;
    lexicon_bind(&made->compound_parts, index->compound_parts);
    if (made->rules == NULL ||
        (index->has_morphology &&
         (made->checker = checker_new(&made->lexicons[LEXICON_MAIN])) == NULL)) {
        gs_speller_free(made);
        return fail_memory(error);
    }
    const gs_status status =
        modes_resolve(rules, &made->lexicons[LEXICON_MAIN], &made->modes, error);
    if (status != GS_OK) {
        gs_speller_free(made);
        return status;
    }
    *speller = made;
    return GS_OK;
}

gs_status gs_speller_add(gs_speller *speller, const gs_index *index, const gs_rules *rules,
                         gs_error *error) {
    size_t count = 1;
    gs_speller *last = speller;
    for (; last->next != NULL; last = last->next)
        count++;
    if (count == MAX_DICTIONARIES)
        return fail(error, GS_ERROR_LIMIT, "there are more dictionaries than the limit of %d",
                    MAX_DICTIONARIES);
    memo_clear(&speller->remembered);
    context_state_forget(&speller->context);
    TRY(gs_speller_new(index, rules, &last->next, error));
    context_state_bind(&speller->context, last->next->context.model);
    return GS_OK;
}

void gs_speller_free(gs_speller *speller) {
    if (speller == NULL)
        return;
    for (lexicon_kind kind = LEXICON_MAIN; kind < LEXICONS; kind++)
        lexicon_bind(&speller->lexicons[kind], NULL);
    lexicon_bind(&speller->compound_parts, NULL);
    accepted_free(&speller->accepted);
    replacements_free(&speller->replacements);
    free(speller->checker);
    vec_free(&speller->styled);
    gs_speller_free(speller->next);
    document_state_free(&speller->document);
    context_state_free(&speller->context);
    vec_free(&speller->small);
    free(speller->rules);
    cached_release(speller->shared_costs);
    memo_clear(&speller->remembered);
    vec_free(&speller->checked);
    vec_free(&speller->joined);
    vec_free(&speller->typed);
    vec_free(&speller->entry);
    vec_free(&speller->query);
    vec_free(&speller->text);
    vec_free(&speller->candidates);
    vec_free(&speller->cuts);
    vec_free(&speller->offsets);
    vec_free(&speller->spaced);
    free(speller);
}

void gs_speller_set_personal(gs_speller *speller, const gs_index *words) {
    lexicon_bind(&speller->lexicons[LEXICON_PERSONAL], words);
    memo_clear(&speller->remembered);
    context_state_forget(&speller->context);
}

void gs_speller_use_context(gs_speller *speller, bool in_use) {
    speller->context.is_off = !in_use;
}

void gs_speller_set_source(gs_speller *speller, gs_text_source source) {
    const bool reads_scans = source == GS_SOURCE_BY_RULES ? speller->modes.rules_misread_digits
                                                          : source == GS_SOURCE_SCANNED;
    if (reads_scans != speller->modes.reads_scans)
        memo_clear(&speller->remembered);
    speller->modes.reads_scans = reads_scans;
}

gs_status gs_speller_accept(gs_speller *speller, const char *word, size_t length, gs_error *error) {
    return accepted_add(&speller->accepted, (span){length > 0 ? word : "", length}, error);
}

gs_status gs_speller_set_replacements(gs_speller *speller, const char *lines, size_t length,
                                      gs_error *error) {
    if (length > MAX_REPLACEMENT_BYTES)
        return fail(error, GS_ERROR_LIMIT, "the replacements are longer than the limit of %d MiB",
                    MAX_REPLACEMENT_BYTES >> 20);
    replacement_list newer = {0};
    const gs_status status = replacements_read(&newer, (span){lines, length}, error);
    replacements_free(status == GS_OK ? &speller->replacements : &newer);
    TRY(status);
    speller->replacements = newer;
    memo_forget_answers(&speller->remembered);
    return GS_OK;
}

gs_status speller_open(gs_speller *speller, gs_error *error) {
    if (accepted_has_news(&speller->accepted)) {
        memo_forget_answers(&speller->remembered);
        context_state_forget(&speller->context);
        TRY(accepted_index(&speller->accepted, &speller->lexicons[LEXICON_ACCEPTED], error));
    }
    return memo_open(&speller->remembered) ? GS_OK : fail_memory(error);
}

static gs_status make_screen(lexicon *words, gs_metric metric, gs_error *error) {
    const gs_rules swaps = {.plain = {GS_COST_ONE, GS_COST_ONE, GS_COST_ONE, GS_COST_ONE}};
    metric.rules = &swaps;
    return words->screen != NULL ? GS_OK
                                 : gs_searcher_new(words->index, &metric, &words->screen, error);
}

static gs_status make_searchers(const spelling_costs *costs, lexicon *words, gs_error *error) {
    if (words->index == NULL || words->searcher != NULL)
        return GS_OK;
    gs_metric metric = GS_METRIC_INIT;
    metric.rules = costs->rules;
    /* Folding also merges ß with ss, which rules may tell apart; so only where it is needed. */
    metric.flags = words->has_capitals || costs->names_capitals ? GS_IGNORE_CASE : 0;
    if (costs->has_many_rules)
        TRY(make_screen(words, metric, error));
    return gs_searcher_new(words->index, &metric, &words->searcher, error);
}

gs_status speller_prepare(gs_speller *speller, gs_error *error) {
    if (speller->rules != NULL) {
        TRY(costs_take(speller->rules, &speller->lexicons[LEXICON_MAIN], &speller->shared_costs,
                       error));
        speller->costs = *speller->shared_costs;
        free(speller->rules);
        speller->rules = NULL;
    }
    for (lexicon_kind kind = LEXICON_MAIN; kind < LEXICONS; kind++)
        TRY(make_searchers(&speller->costs, &speller->lexicons[kind], error));
    return make_searchers(&speller->costs, &speller->compound_parts, error);
}

uint64_t speller_personal_count(const gs_speller *speller) {
    enum { RARER_THAN_TOP = 1000 };
    return MAX(speller->lexicons[LEXICON_MAIN].top_count / RARER_THAN_TOP, 1);
}

bool speller_is_personal(const gs_speller *speller, letter_run word) {
    for (lexicon_kind kind = LEXICON_PERSONAL; kind < LEXICONS; kind++)
        if (speller->lexicons[kind].index != NULL &&
            lexicon_allows(&speller->lexicons[kind], word, NULL))
            return true;
    return false;
}

bool speller_allows(const gs_speller *speller, letter_run word, uint64_t *count) {
    if (lexicon_allows(&speller->lexicons[LEXICON_MAIN], word, count))
        return true;
    if (!speller_is_personal(speller, word) &&
        (speller->next == NULL || !speller_allows(speller->next, word, NULL)))
        return false;
    if (count != NULL)
        *count = speller_personal_count(speller);
    return true;
}

word_standing speller_accepts(const gs_speller *speller, letter_run word) {
    const word_standing own =
        speller->checker != NULL ? checker_judge(speller->checker, word, FOR_CHECKING).standing
        : lexicon_allows(&speller->lexicons[LEXICON_MAIN], word, NULL) ? FOUND
                                                                       : NOT_FOUND;
    return own == FOUND || speller_is_personal(speller, word) ||
                   (speller->next != NULL && speller_accepts(speller->next, word) == FOUND)
               ? FOUND
               : own;
}

bool speller_names_sign(const gs_speller *speller, uint32_t sign) {
    return lexicon_names_sign(&speller->lexicons[LEXICON_MAIN], sign) &&
           (speller->next == NULL || speller_names_sign(speller->next, sign));
}

bool speller_is_foreign(const gs_speller *speller, letter_run word) {
    size_t letters = 0;
    size_t lacking = 0;
    for (size_t i = 0; i < word.count; i++) {
        const sign_kind kind = sign_of(word.items[i]);
        if (kind != SIGN_LETTER && kind != SIGN_UNSPACED)
            continue;
        letters++;
        lacking += !speller->lexicons[LEXICON_MAIN].scripts[script_of(word.items[i])];
    }
    return lacking > 0 && 2 * lacking >= letters &&
           (speller->next == NULL || speller_is_foreign(speller->next, word));
}

size_t first_apostrophe(letter_run word) {
    size_t at = 0;
    while (at < word.count && sign_of(word.items[at]) != SIGN_APOSTROPHE)
        at++;
    return at;
}

letter_run possessive_stem(letter_run word) {
    if (word.count > 2 && letter_lower(word.items[word.count - 1]) == 's' &&
        sign_of(word.items[word.count - 2]) == SIGN_APOSTROPHE)
        word.count -= 2;
    return word;
}

bool is_doubtful_word(letter_run word) {
    if (word.count > 2 || script_of(word.items[0]) != script_of('a'))
        return false;
    for (size_t i = 0; i < word.count; i++) {
        uint32_t bare[MAX_FOLDED];
        if (fold_letter(word.items[i], GS_IGNORE_CASE | GS_IGNORE_ACCENTS, bare) == 1 &&
            bare[0] < 0x80 && strchr(word.count == 1 ? "ai" : "aeiouy", (int)bare[0]) != NULL)
            return false;
    }
    return true;
}
