/* What a speller charges: the user's rules, the slips that they leave out, and prices for rarity.
 */
#ifndef GS_SPELLER_SUGGEST_COSTS_H
#define GS_SPELLER_SUGGEST_COSTS_H

#include "searcher/engine/engine.h"
#include "searcher/speller/lexicon/lexicon.h"

typedef struct {
    gs_rules *rules;
    bool has_many_rules;
    bool has_plain_costs; /* so its rules, however many, were not learned */
    bool names_capitals;  /* some rule does */
    gs_cost edit;         /* the dearest of the plain edits that can be made */
    /* What 1 on the scale of learned rules is worth here. The speller's constants are on that
     * scale, so they suit rules of any other. */
    gs_cost unit;
    gs_cost space;      /* for a space that is missing or too many */
    gs_cost apostrophe; /* for one that is missing */
    gs_cost lone_swap;  /* at most, where the word has no other fault */
    gs_cost extra_word; /* for each word of a suggestion after the first */
    gs_cost weight_prices[WEIGHTS];
    gs_cost allowance; /* as in short_cuts */
    gs_cost gain;
} spelling_costs;

/* Made once for all spellers of the same index and rules. Let go of it with cached_release. */
gs_status costs_take(const char *rules, const lexicon *words, const spelling_costs **costs,
                     gs_error *error);

static inline gs_cost scaled_cost(const spelling_costs *costs, double cost) {
    return (gs_cost)(cost * (double)costs->unit + 0.5);
}

/* The same for the size of a slip. Without learned rules an edit has its full price, however usual
 * it is. */
static inline gs_cost slip_cost_for(const spelling_costs *costs, double size) {
    return costs->has_plain_costs ? (gs_cost)(size * 1.25 * (double)costs->edit)
                                  : scaled_cost(costs, size);
}

/* 0 for the commonest entry. */
gs_cost rarity_price_of(const spelling_costs *costs, const lexicon *words, uint64_t count);

/* For a list without counts. By Zipf's law, half of a text is the commonest √n of its n words. */
gs_cost middling_price(const spelling_costs *costs, const lexicon *words);

#endif
