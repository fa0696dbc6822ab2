/* The walk cuts branches by distance and price together, and its work grows steeply with its bound.
 * So the bound rises in steps until a word turns up, then a little further for the runners-up, and
 * further still only while that is cheap. Effort is counted in edges, so answers never vary. */
#include "searcher/speller/candidates.h"

#include <math.h>
#include <utf8proc.h>

#include "searcher/engine/engine.h"

/* On the scale of learned rules. */
static const double first_distance = 1.0;
static const double usual_price = 1.0;
static const double bound_step = 0.7;
static const double last_bound = 7.0;
static const double runner_up_margin = 0.4;
static const double very_common_price = 0.2;
static const double capital_cost = 0.3; /* of an entry's capitals that the writer did not type */

enum { USUAL_COUNT = 5, CHEAP_EDGES = 600, MOST_EDGES = 10000 };

static bool append_letter(char_vec *text, uint32_t letter) {
    return utf8_append(text, &letter, 1);
}

/* Writes `letters` as the writer would have. */
static bool append_styled(char_vec *text, const typed_word *word, letter_run letters) {
    const bool starts_capital =
        letter_lower(word->stem.items[0]) != word->stem.items[0] &&
        (word->shape != CASE_MIXED || case_of(letters.items, letters.count) == CASE_LOWER);
    bool ok = true;
    for (size_t i = 0; ok && i < letters.count; i++) {
        uint32_t letter = letters.items[i];
        if (word->apostrophe != 0 && sign_of(letter) == SIGN_APOSTROPHE) {
            letter = word->apostrophe;
        } else if (word->shape == CASE_UPPER && letter == SHARP_S) {
            ok = append_letter(text, letter = 'S');
        } else if (word->shape == CASE_UPPER) {
            letter = (uint32_t)utf8proc_toupper((utf8proc_int32_t)letter);
        } else if (i == 0 && starts_capital &&
                   case_of(letters.items, letters.count) != CASE_MIXED) {
            letter = (uint32_t)utf8proc_totitle((utf8proc_int32_t)letter);
        }
        ok = ok && append_letter(text, letter);
    }
    const bool has_ending = possessive_stem(letters).count < letters.count;
    return ok && utf8_append(text, word->ending.items, has_ending ? 0 : word->ending.count);
}

/* Takes the letters in `speller->entry`. */
static bool add_candidate(gs_speller *speller, const typed_word *word, spelling_candidate added) {
    added.offset = speller->text.count;
    if (!append_styled(&speller->text, word,
                       (letter_run){speller->entry.items, speller->entry.count}))
        return false;
    added.length = speller->text.count - added.offset;
    return vec_push(&speller->candidates, added);
}

static gs_cost case_cost(const gs_speller *speller, const typed_word *word) {
    const word_case shape = case_of(speller->entry.items, speller->entry.count);
    if (shape == CASE_LOWER || shape == word->shape || word->shape == CASE_UPPER)
        return 0;
    return model_scaled(&speller->model, shape == CASE_UPPER ? 2 * capital_cost : capital_cost);
}

static gs_status add_matches(gs_speller *speller, const typed_word *word, lexicon_kind kind,
                             gs_cost bound, gs_error *error) {
    gs_searcher *const searcher = speller->lexicons[kind].searcher;
    const spelling_model *const model = &speller->model;
    const lexicon *const counted = &speller->lexicons[LEXICON_MAIN];
    const bool personal = kind == LEXICON_PERSONAL;
    const uint64_t personal_count = speller_personal_count(speller);
    /* Where the walk knows no prices, it leaves room for a middling one. */
    const gs_cost threshold = MAX(bound - (personal || counted->frequent.count > 0
                                               ? model_price(model, counted, personal_count)
                                               : 0),
                                  0);
    const bool priced = !personal && counted->index->info.has_counts;
    const short_cuts cuts = {priced ? model->weight_prices : NULL, model->allowance, model->gain};
    const gs_match *matches = NULL;
    size_t count = 0;
    TRY(engine_walk(searcher, threshold, &cuts, &matches, &count, error));
    for (size_t i = 0; i < count; i++) {
        const gs_match *const match = &matches[i];
        TRY(text_to_letters((span){match->word, match->length}, MAX_WORD_LETTERS, "an entry",
                            &speller->entry, error));
        const letter_run entry = {speller->entry.items, speller->entry.count};
        gs_cost price =
            model_price(model, counted,
                        personal ? personal_count : lexicon_count(counted, entry, match->count));
        /* Corpora split "don't" in two, and so give it far too low a count. */
        if (entry.count == word->stem.count + 1 && match->distance <= model->apostrophe &&
            first_apostrophe(entry) < entry.count)
            price = MIN(price, model_scaled(model, usual_price / 2));
        const gs_cost score = match->distance + case_cost(speller, word) + price;
        if (!add_candidate(speller, word,
                           (spelling_candidate){.distance = match->distance, .score = score}))
            return fail_memory(error);
    }
    return GS_OK;
}

/* Adds the part to `speller->entry` and its cost to `split`. Returns false if it is no word. */
static bool take_part(gs_speller *speller, letter_run part, spelling_candidate *split) {
    enum { LESSER_WEIGHT = 4 };
    const spelling_model *const model = &speller->model;
    const lexicon *const counted = &speller->lexicons[LEXICON_MAIN];
    u32_vec *const entry = &speller->entry;
    uint64_t count = 0;
    if (!speller_allows(speller, part, &count))
        return false;
    if (entry->count > 0) {
        entry->items[entry->count++] = ' ';
        split->distance += model->space;
        split->score += model->space + model->extra_word;
    }
    memcpy(entry->items + entry->count, part.items, part.count * sizeof *part.items);
    entry->count += part.count;
    /* Words that are run together are mostly a very common word and another, as in "alot". One at
     * the end, as in "bringin", is more often a misspelled ending. */
    const gs_cost price = model_price(model, counted, count);
    const gs_cost lesser = price < split->top_price
                               ? price
                               : split->top_price - model_scaled(model, very_common_price);
    split->score += LESSER_WEIGHT * MAX(lesser, 0) + MAX(price - split->top_price, 0);
    split->top_price = MAX(split->top_price, price);
    split->score += is_doubtful_word(part) ? model->edit / 2 : 0;
    return true;
}

/* Every cut into two words, and the likeliest cut into more. */
static bool add_splits(gs_speller *speller, const typed_word *word) {
    const letter_run all = word->stem;
    if (!vec_reserve(&speller->entry, 2 * all.count) || !speller_cut(speller, all) ||
        !vec_reserve(&speller->offsets, all.count))
        return false;
    for (size_t at = 1; at < all.count; at++) {
        spelling_candidate split = {0};
        speller->entry.count = 0;
        if (speller->cuts.items[at].cost < INFINITY &&
            take_part(speller, (letter_run){all.items, at}, &split) &&
            take_part(speller, (letter_run){all.items + at, all.count - at}, &split) &&
            !add_candidate(speller, word, split))
            return false;
    }
    size_t *const ends = speller->offsets.items;
    size_t parts = 0;
    for (size_t end = all.count; end > 0; end = speller->cuts.items[end].start)
        ends[parts++] = end;
    spelling_candidate split = {0};
    speller->entry.count = 0;
    /* Almost anything can be cut into very short words. */
    if (parts <= 2 || all.count < 3 * parts)
        return true;
    for (size_t start = 0; parts-- > 0; start = ends[parts])
        if (!take_part(speller, (letter_run){all.items + start, ends[parts] - start}, &split))
            return true;
    return add_candidate(speller, word, split);
}

static int by_spelling(const void *left, const void *right) {
    const spelling_candidate *const a = left;
    const spelling_candidate *const b = right;
    const int order = span_compare((span){a->word, a->length}, (span){b->word, b->length});
    return order != 0 ? order : ORDER(a->score, b->score);
}

static int by_score(const void *left, const void *right) {
    const spelling_candidate *const a = left;
    const spelling_candidate *const b = right;
    return a->score != b->score ? ORDER(a->score, b->score) : by_spelling(a, b);
}

static void put_in_order(gs_speller *speller) {
    spelling_candidate *const all = speller->candidates.items;
    const size_t count = speller->candidates.count;
    if (count == 0)
        return;
    for (size_t i = 0; i < count; i++)
        all[i].word = speller->text.items + all[i].offset;
    qsort(all, count, sizeof *all, by_spelling);
    size_t kept = 1;
    for (size_t i = 1; i < count; i++)
        if (span_compare((span){all[i].word, all[i].length},
                         (span){all[kept - 1].word, all[kept - 1].length}) != 0)
            all[kept++] = all[i];
    speller->candidates.count = kept;
    qsort(all, kept, sizeof *all, by_score);
}

/* The searchers get the word in small letters, with their own kind of apostrophe. */
static gs_status ask(gs_speller *speller, const lexicon *words, letter_run stem, gs_error *error) {
    speller->query.count = 0;
    for (size_t i = 0; i < stem.count; i++) {
        const bool adapt = words->apostrophe != 0 && sign_of(stem.items[i]) == SIGN_APOSTROPHE;
        if (!append_letter(&speller->query,
                           adapt ? words->apostrophe : letter_lower(stem.items[i])))
            return fail_memory(error);
    }
    return engine_ask(words->searcher, (span){speller->query.items, speller->query.count}, error);
}

static uint64_t effort_for(size_t most) {
    return 1 + (MIN(most, MAX_ENTRIES) - 1) / USUAL_COUNT;
}

/* The bound within which all that is wanted must lie, given what has been found. */
static gs_cost goal_of(const gs_speller *speller, size_t most, uint64_t edges) {
    const spelling_candidate *const all = speller->candidates.items;
    const size_t count = speller->candidates.count;
    const uint64_t effort = effort_for(most);
    const double margin = runner_up_margin * (1 + log((double)effort));
    gs_cost goal = model_scaled(&speller->model, last_bound);
    if (count > 0 && edges > CHEAP_EDGES * effort)
        goal = MIN(goal, all[0].score + model_scaled(&speller->model, margin));
    return count >= most ? MIN(goal, all[most - 1].score) : goal;
}

gs_status speller_find_candidates(gs_speller *speller, const typed_word *word, gs_error *error) {
    const spelling_model *const model = &speller->model;
    speller->text.count = speller->candidates.count = 0;
    if (!add_splits(speller, word))
        return fail_memory(error);
    for (lexicon_kind kind = LEXICON_MAIN; kind < LEXICONS; kind++)
        if (speller->lexicons[kind].index != NULL)
            TRY(ask(speller, &speller->lexicons[kind], word->stem, error));
    const lexicon *const words = &speller->lexicons[LEXICON_MAIN];
    const uint64_t edges_before = engine_edges(words->searcher);
    for (gs_cost bound =
             model_scaled(model, first_distance + (words->is_counted ? usual_price : 0));
         ;) {
        for (lexicon_kind kind = LEXICON_MAIN; kind < LEXICONS; kind++)
            if (speller->lexicons[kind].index != NULL)
                TRY(add_matches(speller, word, kind, bound, error));
        put_in_order(speller);
        const uint64_t edges = engine_edges(words->searcher) - edges_before;
        const gs_cost goal = goal_of(speller, word->most, edges);
        if (goal <= bound || edges > MOST_EDGES * effort_for(word->most))
            return GS_OK;
        const gs_cost step = model_scaled(model, bound_step);
        bound = goal <= bound + step * 3 / 2 ? goal : bound + step;
    }
}
