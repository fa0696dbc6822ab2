#include "searcher/speller/hunspell/compound_candidates.h"

#include "common/text/casing.h"

/* On the scale of learned rules. */
static const double furthest_distance = 1.6;
static const double compound_price = 0.8; /* less for a cheap slip, which is seldom met by chance */
static const double part_price = 0.15;
static const double short_part_price = 0.3; /* for each letter that a part has fewer than four */

enum { LONGEST_COMPOUND = 80, PLAIN_PART = 4, MOST_SEARCHES = 12 };

#define NO_WAY COST_ANY

/* The least price of parts that cover the word up to each place, and from each place on. */
typedef struct {
    gs_speller *speller;
    letter_run word;
    size_t start; /* of the parts that are being offered */
    bool must_end;
    gs_cost before[LONGEST_COMPOUND + 1];
    gs_cost after[LONGEST_COMPOUND + 1];
} part_cover;

static gs_cost price_of_part(const gs_speller *speller, size_t length) {
    return scaled_cost(&speller->costs,
                       part_price +
                           short_part_price * (double)(PLAIN_PART - MIN(length, PLAIN_PART)));
}

static void offer_forward(void *context, size_t length, uint64_t count, bool case_differs) {
    part_cover *const cover = context;
    (void)count;
    (void)case_differs;
    gs_cost *const price = &cover->before[cover->start + length];
    *price = MIN(*price, cover->before[cover->start] + price_of_part(cover->speller, length));
}

static void offer_backward(void *context, size_t length, uint64_t count, bool case_differs) {
    part_cover *const cover = context;
    (void)count;
    (void)case_differs;
    const size_t end = cover->start + length;
    gs_cost *const price = &cover->after[cover->start];
    if (!cover->must_end || end == cover->word.count)
        *price = MIN(*price, cover->after[end] + price_of_part(cover->speller, length));
}

static void cover_from_start(part_cover *cover) {
    for (size_t at = 0; at <= cover->word.count; at++)
        cover->before[at] = at == 0 ? 0 : NO_WAY;
    for (cover->start = 0; cover->start < cover->word.count; cover->start++)
        if (cover->before[cover->start] < NO_WAY)
            lexicon_prefixes(&cover->speller->compound_parts, run_from(cover->word, cover->start),
                             offer_forward, cover);
}

/* Any word may be a compound's last part. */
static void cover_to_end(part_cover *cover) {
    cover->after[cover->word.count] = 0;
    for (cover->start = cover->word.count; cover->start-- > 0;) {
        const letter_run rest = run_from(cover->word, cover->start);
        cover->after[cover->start] = NO_WAY;
        cover->must_end = false;
        lexicon_prefixes(&cover->speller->compound_parts, rest, offer_backward, cover);
        cover->must_end = true;
        lexicon_prefixes(&cover->speller->lexicons[LEXICON_MAIN], rest, offer_backward, cover);
    }
}

/* The letters from `start` to `end` are to be replaced. */
typedef struct {
    size_t start;
    size_t end;
    gs_cost price; /* of the parts around them */
} word_gap;

/* Keeps the cheapest, in order. */
static size_t choose_gaps(const part_cover *cover, word_gap gaps[MOST_SEARCHES]) {
    const size_t length = cover->word.count;
    size_t count = 0;
    for (size_t start = 0; start < length; start++) {
        for (size_t end = start + 1; cover->before[start] < NO_WAY && end <= length; end++) {
            if (cover->after[end] >= NO_WAY || end - start == length)
                continue;
            const word_gap gap = {start, end,
                                  cover->before[start] + cover->after[end] +
                                      price_of_part(cover->speller, end - start) -
                                      price_of_part(cover->speller, PLAIN_PART)};
            size_t at = MIN(count, MOST_SEARCHES);
            for (; at > 0 && gaps[at - 1].price > gap.price; at--)
                if (at < MOST_SEARCHES)
                    gaps[at] = gaps[at - 1];
            if (at < MOST_SEARCHES)
                gaps[at] = gap;
            count++;
        }
    }
    return MIN(count, MOST_SEARCHES);
}

static bool doubles_a_hyphen(letter_run entry, size_t joint) {
    return joint > 0 && joint < entry.count && entry.items[joint - 1] == '-' &&
           entry.items[joint] == '-';
}

/* `speller->styled` holds what goes into the gap. */
static bool add_filled(gs_speller *speller, const typed_word *word, word_gap gap,
                       gs_cost distance) {
    const letter_run filling = run_of(&speller->styled);
    u32_vec *const entry = &speller->entry;
    if (!vec_resize(entry, word->stem.count - (gap.end - gap.start) + filling.count))
        return false;
    (void)run_copy(run_copy(run_copy(entry->items, run_until(word->stem, gap.start)), filling),
                   run_from(word->stem, gap.end));
    /* A capital belongs only at the start, or after a hyphen. */
    for (size_t i = 1; i < entry->count; i++)
        if (sign_of(entry->items[i - 1]) != SIGN_HYPHEN &&
            (i == gap.start || i == gap.start + filling.count))
            entry->items[i] = letter_lower(entry->items[i]);
    /* Such a part belongs after another word, or before one. */
    if ((gap.start == 0 && entry->items[0] == '-' && word->stem.items[0] != '-') ||
        (entry->items[entry->count - 1] == '-' && word->stem.items[word->stem.count - 1] != '-'))
        return true;
    if (doubles_a_hyphen(run_of(entry), gap.start) ||
        doubles_a_hyphen(run_of(entry), gap.start + filling.count))
        return true;
    const gs_cost slip =
        is_swapped(word->stem, run_of(entry)) ? MIN(distance, speller->costs.lone_swap) : distance;
    const gs_cost rarity = rarity_price_of(&speller->costs, &speller->lexicons[LEXICON_MAIN], 1);
    return candidate_add(
        speller, word,
        (spelling_candidate){.distance = distance,
                             .slip = slip,
                             .score = slip + gap.price + rarity +
                                      candidate_case_cost(speller, word) +
                                      MIN(distance, scaled_cost(&speller->costs, compound_price)),
                             .rarity = rarity,
                             .is_compound = true});
}

static gs_status fill_gap(gs_speller *speller, const typed_word *word, const lexicon *parts,
                          word_gap gap, gs_error *error) {
    const spelling_costs *const costs = &speller->costs;
    const letter_run letters = {word->stem.items + gap.start, gap.end - gap.start};
    const gs_match *matches = NULL;
    size_t count = 0;
    TRY(speller_ask(speller, parts, letters, error));
    TRY(engine_walk(parts->searcher, MIN(costs->edit, scaled_cost(costs, furthest_distance)),
                    &(short_cuts){NULL, costs->allowance, costs->gain}, &matches, &count, error));
    for (size_t i = 0; i < count; i++) {
        TRY(text_to_letters((span){matches[i].word, matches[i].length}, MAX_WORD_LETTERS, "a part",
                            &speller->styled, error));
        if (!add_filled(speller, word, gap, matches[i].distance))
            return fail_memory(error);
    }
    return GS_OK;
}

/* A swap at a joint spoils both of its parts. */
static bool add_swaps(gs_speller *speller, const typed_word *word) {
    uint32_t swapped[LONGEST_COMPOUND];
    const letter_run typed = word->stem;
    part_cover cover = {.speller = speller, .word = {swapped, typed.count}};
    for (size_t at = 1; at < typed.count; at++) {
        (void)run_copy(swapped, typed);
        swapped[at - 1] = typed.items[at];
        swapped[at] = typed.items[at - 1];
        cover_from_start(&cover);
        if (cover.before[at] >= NO_WAY || swapped[at] == swapped[at - 1])
            continue;
        cover_to_end(&cover);
        if (cover.after[at] >= NO_WAY)
            continue;
        const word_gap gap = {at - 1, at + 1,
                              cover.before[at] + cover.after[at] -
                                  price_of_part(speller, PLAIN_PART)};
        if (!vec_resize(&speller->styled, 2))
            return false;
        (void)run_copy(speller->styled.items, (letter_run){swapped + at - 1, 2});
        if (!add_filled(speller, word, gap, speller->costs.rules->plain.swap))
            return false;
    }
    return true;
}

gs_status compound_candidates_add(gs_speller *speller, const typed_word *word, gs_error *error) {
    const lexicon *const words = &speller->lexicons[LEXICON_MAIN];
    /* English makes only numbers by rules. */
    if (speller->compound_parts.index == NULL || word->stem.count > LONGEST_COMPOUND ||
        (words->is_english && sign_of(word->stem.items[0]) != SIGN_DIGIT))
        return GS_OK;
    part_cover cover = {.speller = speller, .word = word->stem};
    cover_from_start(&cover);
    cover_to_end(&cover);
    word_gap gaps[MOST_SEARCHES];
    const size_t count = choose_gaps(&cover, gaps);
    for (size_t i = 0; i < count; i++) {
        TRY(fill_gap(speller, word, &speller->compound_parts, gaps[i], error));
        if (gaps[i].end == word->stem.count)
            TRY(fill_gap(speller, word, words, gaps[i], error));
    }
    return add_swaps(speller, word) ? GS_OK : fail_memory(error);
}
