#include "searcher/speller/context/rivals.h"

#include "common/context/tokens.h"
#include "searcher/speller/context/confusions.h"
#include "searcher/speller/context/phrases.h"
#include "searcher/speller/english/word_forms.h"

/* On the scale of learned rules. */
static const double furthest_slip = 0.8;
static const double chance_slip = 0.22; /* more, for a word that is merely near */
static const double confusion_slip = 0.35;
static const double commonest_slip = 0.22;
static const double joining_slip = 0.18;

/* In nats. A word is hardly ever written for a much rarer one. */
static const double rarest_rival = 11.5;
static const double most_rarer = 1.5;

typedef struct {
    gs_speller *speller;
    const typed_word *word;
    const lexicon *words;
    letter_run small; /* the word */
    span spelled;     /* likewise */
    gs_error *error;
} rival_search;

/* A wrong ending is a matter of grammar, which three words are too few to judge. */
static bool differ_by_choice(const rival_search *search, letter_run other) {
    const letter_run word = search->small;
    if (search->words->is_english)
        return english_are_variants(word, other) || english_differ_in_grammar(word, other);
    size_t same = 0;
    while (same < MIN(word.count, other.count) && word.items[same] == other.items[same])
        same++;
    return same >= 3 && same + 1 >= MIN(word.count, other.count) &&
           same + 2 >= MAX(word.count, other.count);
}

/* Adds the speller's `entry`. */
static gs_status add_entry(const rival_search *search, gs_cost distance, gs_cost slip) {
    const spelling_candidate rival = {.distance = distance, .slip = slip, .score = slip};
    return candidate_add(search->speller, search->word, rival) ? GS_OK : fail_memory(search->error);
}

static gs_status read_entry(const rival_search *search, span text, uint32_t *number) {
    TRY(text_to_letters(text, MAX_WORD_LETTERS, "an entry", &search->speller->entry,
                        search->error));
    *number = token_find(search->words->ngrams, run_of(&search->speller->entry));
    return GS_OK;
}

static gs_status add_match(const rival_search *search, gs_match match, ngram_cost dearest,
                           gs_cost reach) {
    gs_speller *const speller = search->speller;
    const span text = {match.word, match.length};
    uint32_t number = NO_WORD;
    TRY(read_entry(search, text, &number));
    const letter_run entry = run_of(&speller->entry);
    if (match.distance == 0 || number == NO_WORD ||
        search->words->ngrams->unigrams[number].cost > dearest || entry.count < 2 ||
        case_of(entry.items, entry.count) != CASE_LOWER || differ_by_choice(search, entry))
        return GS_OK;
    if (search->words->screen != NULL) /* which has only counted the edits */
        TRY(engine_distance(search->words->searcher, text, 2 * speller->costs.edit, &match.distance,
                            search->error));
    const gs_cost slip = is_swapped(search->small, entry)
                             ? MIN(match.distance, speller->costs.lone_swap)
                             : match.distance;
    return slip <= reach ? add_entry(search, match.distance,
                                     slip + slip_cost_for(&speller->costs, chance_slip))
                         : GS_OK;
}

static gs_status add_near(const rival_search *search) {
    const lexicon *const words = search->words;
    const uint32_t own = token_find(words->ngrams, search->small);
    const ngram_cost dearest =
        MIN(in_nats(rarest_rival),
            own != NO_WORD ? words->ngrams->unigrams[own].cost + in_nats(most_rarer) : INT16_MAX);
    const gs_cost reach = slip_cost_for(&search->speller->costs, furthest_slip);
    const gs_match *matches = NULL;
    size_t count = 0;
    TRY(words->screen != NULL
            ? engine_walk(words->screen, GS_COST_ONE, NULL, &matches, &count, search->error)
            : engine_walk(words->searcher, reach, NULL, &matches, &count, search->error));
    for (size_t i = 0; i < count; i++)
        TRY(add_match(search, matches[i], dearest, reach));
    return GS_OK;
}

/* A dictionary has "cant" and "wont", but hardly anyone means them. */
static gs_status add_confusion(const rival_search *search, span other, double slip) {
    const spelling_costs *const costs = &search->speller->costs;
    const bool lacks_apostrophe =
        span_equals(search->spelled, "cant") || span_equals(search->spelled, "wont");
    uint32_t number = NO_WORD;
    gs_cost distance = 0;
    TRY(read_entry(search, other, &number));
    if (span_compare(other, search->spelled) == 0 || number == NO_WORD ||
        !lexicon_allows(search->words, run_of(&search->speller->entry), NULL))
        return GS_OK;
    TRY(engine_distance(search->words->searcher, other, (gs_cost)other.length * 2 * costs->edit,
                        &distance, search->error));
    return add_entry(search, distance, lacks_apostrophe ? 0 : slip_cost_for(costs, slip));
}

static gs_status add_joined(const rival_search *search) {
    gs_speller *const speller = search->speller;
    speller->entry.count = 0;
    for (size_t i = 0; i < search->small.count; i++)
        if (search->small.items[i] != ' ' && !vec_push(&speller->entry, search->small.items[i]))
            return fail_memory(search->error);
    return span_equals(search->spelled, "can not") ||
                   !lexicon_allows(search->words, run_of(&speller->entry), NULL)
               ? GS_OK
               : add_entry(search, speller->costs.space,
                           slip_cost_for(&speller->costs, joining_slip));
}

static gs_status add_rivals(const rival_search *search) {
    if (span_holds(search->spelled, ' '))
        return add_joined(search);
    TRY(speller_ask(search->speller, search->words, search->word->stem, search->error));
    size_t passed = 1;
    for (span group; search->words->is_english &&
                     (group = confusions_next(search->spelled, &passed)).length > 0;) {
        const double slip = confusions_are_commonest(group) ? commonest_slip : confusion_slip;
        while (group.length > 0)
            TRY(add_confusion(search, confusions_take(&group), slip));
    }
    return search->word->most == RIVALS ? add_near(search) : GS_OK;
}

gs_status rivals_find(gs_speller *speller, const typed_word *word, gs_error *error) {
    const lexicon *const words = &speller->lexicons[LEXICON_MAIN];
    uint32_t letters[LONGEST_TOKEN];
    char spelled[TOKEN_BYTES];
    const letter_run small = {letters, word->stem.count};
    if (words->ngrams == NULL || small.count > LONGEST_TOKEN || word->ending.count > 0)
        return GS_OK;
    for (size_t i = 0; i < small.count; i++)
        letters[i] = letter_lower(word->stem.items[i]);
    TRY(add_rivals(&(rival_search){speller, word, words, small,
                                   token_spell(small, CASE_LOWER, spelled), error}));
    return candidates_settle(speller, word, error);
}
