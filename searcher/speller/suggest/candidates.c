/* The walk cuts branches by distance and price together, and its work grows steeply with its bound.
 * So the bound rises in steps until a word turns up, then a little further for the runners-up, and
 * further still only while that is cheap. Effort is counted in edges, so answers never vary. */
#include "searcher/speller/suggest/candidates.h"

#include <math.h>

#include "common/text/fold.h"
#include "searcher/engine/engine.h"
#include "searcher/speller/context/rivals.h"
#include "searcher/speller/hunspell/compound_candidates.h"

/* On the scale of learned rules. */
static const double first_distance = 1.0;
static const double usual_price = 1.0;
static const double bound_step = 0.7;
static const double last_bound = 7.0;
static const double brief_distance = 0.4;
static const double good_distance = 1.0;
static const double further_distance = 1.0;
static const double screened_distance = 2.5;
static const double last_near_bound = 3.0;
static const double runner_up_margin = NEAR_LEAD;
static const double list_margin = 1.2; /* where a list is wanted, not just the best */
static const double plain_list_margin = 1.8;
static const double split_slip = 0.5;
static const double very_common_price = 0.2;
static const double in_syllable_cost = 1.0;
static const double beside_swap_cost = 0.25; /* for more edits, where a swap will do */

enum { SCREENED_LETTERS = 4, TWO_EDIT_LETTERS = 7, MOST_SCREENED = 40 };
enum { USUAL_COUNT = 5, CHEAP_EDGES = 600, MOST_EDGES = 10000 };

/* A Korean typist strikes letters, two or three to a syllable. */
static bool differs_inside_syllable(letter_run word, letter_run entry) {
    size_t differing = 0;
    for (size_t at = 0; word.count == entry.count && at < word.count; at++) {
        uint32_t parts[2][MAX_FOLDED] = {{0}};
        if (word.items[at] == entry.items[at])
            continue;
        if (!letter_is_syllable(word.items[at]) || !letter_is_syllable(entry.items[at]))
            return false;
        (void)fold_letter(word.items[at], GS_SPLIT_SYLLABLES, parts[0]);
        (void)fold_letter(entry.items[at], GS_SPLIT_SYLLABLES, parts[1]);
        for (size_t i = 0; i < MAX_FOLDED; i++)
            differing += parts[0][i] != parts[1][i];
    }
    return differing == 1;
}

/* "iphone" stands for iPhone, however common its halves are. */
static void drop_splits(gs_speller *speller) {
    spelling_candidate *const all = speller->candidates.items;
    size_t kept = 0;
    for (size_t i = 0; i < speller->candidates.count; i++)
        if (!span_holds((span){speller->text.items + all[i].offset, all[i].length}, ' '))
            all[kept++] = all[i];
    speller->candidates.count = kept;
}

static gs_status add_match(gs_speller *speller, const typed_word *word, lexicon_kind kind,
                           const gs_match *match, gs_cost surcharge, gs_error *error) {
    const spelling_costs *const costs = &speller->costs;
    const lexicon *const counted = &speller->lexicons[LEXICON_MAIN];
    TRY(text_to_letters((span){match->word, match->length}, MAX_WORD_LETTERS, "an entry",
                        &speller->entry, error));
    const letter_run entry = {speller->entry.items, speller->entry.count};
    /* A compound's end, as in "Hauskatze und -hund", mends no whole word. */
    if (entry.items[0] == '-' && word->stem.count > 0 && word->stem.items[0] != '-')
        return GS_OK;
    gs_cost price =
        rarity_price_of(costs, counted,
                        kind != LEXICON_MAIN ? speller_personal_count(speller)
                                             : lexicon_count(counted, entry, match->count));
    /* Corpora split "don't" in two, and so give it far too low a count. */
    if (entry.count == word->stem.count + 1 && match->distance <= costs->apostrophe &&
        first_apostrophe(entry) < entry.count)
        price = MIN(price, scaled_cost(costs, usual_price / 2));
    if (match->distance == 0 && case_of(entry.items, entry.count) == CASE_MIXED)
        drop_splits(speller);
    const bool is_swap = is_swapped(word->stem, entry);
    gs_cost slip = match->distance + surcharge;
    if (is_swap)
        slip = MIN(match->distance, costs->lone_swap);
    else if (differs_inside_syllable(word->stem, entry))
        slip = MIN(match->distance, scaled_cost(costs, in_syllable_cost));
    if (speller->modes.goes_by_ear && !is_swap && word->most != NEAREST_ONLY)
        slip = slip_by_ear(costs, word->stem, &word->sounds, entry, slip);
    speller->has_swap = speller->has_swap || is_swap;
    slip += candidate_case_cost(speller, word);
    if (!candidate_add(
            speller, word,
            (spelling_candidate){.distance = match->distance,
                                 .slip = slip,
                                 .score = slip + price,
                                 .rarity = price,
                                 .is_vetted = kind != LEXICON_MAIN,
                                 .is_name = case_of(entry.items, entry.count) != CASE_LOWER}))
        return fail_memory(error);
    return GS_OK;
}

static gs_status add_matches(gs_speller *speller, const typed_word *word, lexicon_kind kind,
                             gs_cost bound, gs_error *error) {
    gs_searcher *const searcher = speller->lexicons[kind].searcher;
    const spelling_costs *const costs = &speller->costs;
    const lexicon *const counted = &speller->lexicons[LEXICON_MAIN];
    const bool personal = kind != LEXICON_MAIN;
    const uint64_t personal_count = speller_personal_count(speller);
    /* Where the walk knows no prices, it leaves room for a middling one. */
    const gs_cost threshold = MAX(bound - (personal || lexicon_has_stand_ins(counted)
                                               ? rarity_price_of(costs, counted, personal_count)
                                               : 0),
                                  0);
    const bool priced = !personal && counted->index->info.has_counts;
    /* A list is worth a wider look. */
    const gs_cost quarters = word->most >= USUAL_COUNT ? 5 : 4;
    const short_cuts cuts = {priced ? costs->weight_prices : NULL, costs->allowance * quarters / 4,
                             costs->gain * quarters / 4};
    const gs_match *matches = NULL;
    size_t count = 0;
    /* Those within one edit have come through the screen, without this. */
    const gs_cost surcharge =
        speller->has_swap && costs->has_many_rules ? scaled_cost(costs, beside_swap_cost) : 0;
    TRY(engine_walk(searcher, threshold, &cuts, &matches, &count, error));
    for (size_t i = 0; i < count; i++)
        TRY(add_match(speller, word, kind, &matches[i], surcharge, error));
    return GS_OK;
}

/* Adds the part to `speller->entry` and its cost to `split`. Returns false if it is no word. */
static bool take_part(gs_speller *speller, letter_run part, spelling_candidate *split) {
    enum { LESSER_WEIGHT = 4 };
    const spelling_costs *const costs = &speller->costs;
    const lexicon *const counted = &speller->lexicons[LEXICON_MAIN];
    u32_vec *const entry = &speller->entry;
    uint64_t count = 0;
    if (!speller_allows(speller, part, &count))
        return false;
    if (entry->count > 0) {
        entry->items[entry->count++] = ' ';
        split->distance += costs->space;
        split->slip += slip_cost_for(costs, split_slip);
        split->score += costs->space + costs->extra_word;
    }
    memcpy(entry->items + entry->count, part.items, part.count * sizeof *part.items);
    entry->count += part.count;
    /* Words that are run together are mostly a very common word and another, as in "alot". One at
     * the end, as in "bringin", is more often a misspelled ending. */
    const gs_cost price = rarity_price_of(costs, counted, count);
    const gs_cost lesser =
        price < split->rarity ? price : split->rarity - scaled_cost(costs, very_common_price);
    split->score += LESSER_WEIGHT * MAX(lesser, 0) + MAX(price - split->rarity, 0);
    split->rarity = MAX(split->rarity, price);
    split->score += is_doubtful_word(part) ? costs->edit / 2 : 0;
    split->slip += is_doubtful_word(part) ? costs->edit / 2 : 0;
    return true;
}

/* The likeliest cut into three words or more. Almost anything can be cut into very short ones. */
static bool add_long_split(gs_speller *speller, const typed_word *word) {
    enum { LETTERS_A_WORD = 3 };
    const letter_run all = word->stem;
    if (all.count / LETTERS_A_WORD <= 2)
        return true;
    if (!speller_cut(speller, all) || !vec_reserve(&speller->offsets, all.count))
        return false;
    size_t *const ends = speller->offsets.items;
    size_t parts = 0;
    for (size_t end = all.count; end > 0; end = speller->cuts.items[end].start)
        ends[parts++] = end;
    spelling_candidate split = {0};
    speller->entry.count = 0;
    if (parts <= 2 || all.count < LETTERS_A_WORD * parts)
        return true;
    for (size_t start = 0; parts-- > 0; start = ends[parts])
        if (!take_part(speller, (letter_run){all.items + start, ends[parts] - start}, &split))
            return true;
    return candidate_add(speller, word, split);
}

static bool add_splits(gs_speller *speller, const typed_word *word) {
    const letter_run all = word->stem;
    if (!vec_reserve(&speller->entry, 2 * all.count))
        return false;
    for (size_t at = 1; at < all.count; at++) {
        spelling_candidate split = {0};
        speller->entry.count = 0;
        if (take_part(speller, (letter_run){all.items, at}, &split) &&
            take_part(speller, run_from(all, at), &split) && !candidate_add(speller, word, split))
            return false;
    }
    return add_long_split(speller, word);
}

static double usual_price_in(const gs_speller *speller) {
    return speller->lexicons[LEXICON_MAIN].is_counted ? usual_price : 0;
}

static uint64_t effort_for(size_t most) {
    return 1 + (MIN(MAX(most, 1), MAX_ENTRIES) - 1) / USUAL_COUNT;
}

/* The bound within which all that is wanted must lie, given what has been found. */
static gs_cost goal_of(const gs_speller *speller, size_t most, uint64_t edges) {
    const spelling_candidate *const all = speller->candidates.items;
    const size_t count = speller->candidates.count;
    const uint64_t effort = effort_for(most);
    const double margin = (most < USUAL_COUNT              ? runner_up_margin
                           : speller->costs.has_many_rules ? list_margin
                                                           : plain_list_margin) *
                          (1 + log((double)effort));
    const bool is_brief = most == NEAREST_ONLY;
    gs_cost goal = scaled_cost(&speller->costs,
                               is_brief ? last_near_bound + usual_price_in(speller) - usual_price
                                        : last_bound);
    most = is_brief ? 2 : most;
    if (count > 0 && (is_brief || edges > CHEAP_EDGES * effort))
        goal = MIN(goal, all[0].score + scaled_cost(&speller->costs, margin));
    /* Without counts, every word within one edit is a rival. */
    if (is_brief && lexicon_is_unranked(&speller->lexicons[LEXICON_MAIN]))
        goal = MAX(goal, speller->costs.edit);
    return count >= most ? MIN(goal, all[most - 1].score) : goal;
}

/* The entries within a plain edit or two, at their distances under the rules. */
static gs_status add_screened(gs_speller *speller, const typed_word *word, lexicon_kind kind,
                              size_t edits, gs_error *error) {
    const lexicon *const words = &speller->lexicons[kind];
    const gs_cost bound = scaled_cost(&speller->costs, screened_distance);
    const gs_match *matches = NULL;
    size_t count = 0;
    TRY(engine_walk(words->screen, (gs_cost)edits * GS_COST_ONE, NULL, &matches, &count, error));
    for (size_t i = 0; i < MIN(count, MOST_SCREENED); i++) {
        gs_match match = matches[i];
        TRY(engine_distance(words->searcher, (span){match.word, match.length}, bound,
                            &match.distance, error));
        speller->has_neighbour |= edits == 1;
        if (match.distance <= bound)
            TRY(add_match(speller, word, kind, &match, 0, error));
    }
    return GS_OK;
}

static gs_status add_within(gs_speller *speller, const typed_word *word, double distance,
                            gs_error *error) {
    for (lexicon_kind kind = LEXICON_MAIN; kind < LEXICONS; kind++)
        if (speller->lexicons[kind].index != NULL)
            TRY(add_matches(speller, word, kind,
                            scaled_cost(&speller->costs, distance + usual_price_in(speller)),
                            error));
    return GS_OK;
}

static bool has_one_within(const gs_speller *speller, double distance) {
    const gs_cost score = scaled_cost(&speller->costs, distance + usual_price_in(speller));
    for (size_t i = 0; i < speller->candidates.count; i++)
        if (speller->candidates.items[i].score <= score)
            return true;
    return false;
}

static gs_status screen_all(gs_speller *speller, const typed_word *word, size_t edits,
                            gs_error *error) {
    for (lexicon_kind kind = LEXICON_MAIN; kind < LEXICONS; kind++)
        if (speller->lexicons[kind].index != NULL)
            TRY(add_screened(speller, word, kind, edits, error));
    return GS_OK;
}

/* A document has thousands of names and jargon words, and a walk under many rules is dear. So each
 * step is taken only for a word that may be a slip, and while nothing good has turned up. */
static gs_status look_nearby(gs_speller *speller, const typed_word *word, gs_error *error) {
    const size_t length = word->stem.count;
    if (word->depth > LOOK_BRIEFLY || length >= SCREENED_LETTERS)
        TRY(screen_all(speller, word, 1, error));
    /* The further walk takes in the brief one, and a word that has no neighbour mostly needs it. */
    if (word->depth == LOOK_AROUND ||
        (word->depth == LOOK_FURTHER && has_one_within(speller, good_distance)))
        TRY(add_within(speller, word, brief_distance, error));
    if (word->depth >= LOOK_AROUND && length >= TWO_EDIT_LETTERS &&
        !has_one_within(speller, good_distance))
        TRY(screen_all(speller, word, 2, error));
    speller->has_looked_enough =
        word->depth < LOOK_FURTHER || has_one_within(speller, good_distance);
    if (!speller->has_looked_enough)
        TRY(add_within(speller, word, further_distance, error));
    return candidates_settle(speller, word, error);
}

static gs_status find_own(gs_speller *speller, const typed_word *word, gs_error *error) {
    TRY(speller_prepare(speller, error));
    const spelling_costs *const costs = &speller->costs;
    speller->text.count = speller->candidates.count = 0;
    speller->vettings = 0;
    if (word->most >= CONFUSIONS)
        return rivals_find(speller, word, error);
    const bool looks_closely = word->most != NEAREST_ONLY || word->depth > LOOK_BRIEFLY;
    if (looks_closely &&
        !morphology_has(&speller->lexicons[LEXICON_MAIN].index->language, NO_SPLITS) &&
        !add_splits(speller, word))
        return fail_memory(error);
    if (looks_closely)
        TRY(compound_candidates_add(speller, word, error));
    for (lexicon_kind kind = LEXICON_MAIN; kind < LEXICONS; kind++)
        if (speller->lexicons[kind].index != NULL)
            TRY(speller_ask(speller, &speller->lexicons[kind], word->stem, error));
    speller->has_looked_enough = speller->has_swap = speller->has_neighbour = false;
    if (word->most == NEAREST_ONLY && costs->has_many_rules)
        return look_nearby(speller, word, error);
    if (costs->has_many_rules)
        TRY(screen_all(speller, word, 1, error));
    const lexicon *const words = &speller->lexicons[LEXICON_MAIN];
    const uint64_t edges_before = engine_edges(words->searcher);
    for (gs_cost bound = scaled_cost(costs, first_distance + usual_price_in(speller));;) {
        for (lexicon_kind kind = LEXICON_MAIN; kind < LEXICONS; kind++)
            if (speller->lexicons[kind].index != NULL)
                TRY(add_matches(speller, word, kind, bound, error));
        TRY(candidates_settle(speller, word, error));
        const uint64_t edges = engine_edges(words->searcher) - edges_before;
        const gs_cost goal = goal_of(speller, word->most, edges);
        if (goal <= bound || edges > MOST_EDGES * effort_for(word->most))
            return GS_OK;
        const gs_cost step = scaled_cost(costs, bound_step);
        bound = goal <= bound + step * 3 / 2 ? goal : bound + step;
    }
}

/* Puts another dictionary's candidates on this one's scale. */
static bool adopt_candidates(gs_speller *speller, const gs_speller *other) {
    const double scale = (double)speller->costs.unit / (double)other->costs.unit;
    const gs_cost shift =
        (gs_cost)((usual_price_in(speller) - usual_price_in(other)) * (double)speller->costs.unit);
    for (size_t i = 0; i < other->candidates.count; i++) {
        spelling_candidate one = other->candidates.items[i];
        one.offset = speller->text.count;
        one.distance = (gs_cost)((double)one.distance * scale);
        one.slip = (gs_cost)((double)one.slip * scale);
        one.rarity = MAX((gs_cost)((double)one.rarity * scale) + shift, 0);
        one.score = MAX((gs_cost)((double)one.score * scale) + shift, one.distance);
        if (!chars_append(&speller->text, one.word, one.length) ||
            !vec_push(&speller->candidates, one))
            return false;
    }
    candidates_sort(speller);
    return true;
}

gs_status speller_find_candidates(gs_speller *speller, const typed_word *word, gs_error *error) {
    TRY(find_own(speller, word, error));
    for (gs_speller *other = speller->next; other != NULL; other = other->next) {
        TRY(find_own(other, word, error));
        if (!adopt_candidates(speller, other))
            return fail_memory(error);
    }
    return GS_OK;
}

gs_cost speller_rarity(const gs_speller *speller, const spelling_candidate *one) {
    const lexicon *const words = &speller->lexicons[LEXICON_MAIN];
    /* The features' weights know no rarer word than the built-in counts do. */
    if (words->ngrams != NULL && words->frequent.count > 0)
        return MIN(one->rarity,
                   rarity_price_of(&speller->costs, words,
                                   words->top_count / (FREQUENT_TOP_COUNT / FREQUENT_LEAST_COUNT)));
    return one->rarity + (words->is_counted ? 0 : middling_price(&speller->costs, words));
}
