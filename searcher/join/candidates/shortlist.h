/* The names of the reference that share the most weight with a messy one.
 *
 * Each messy word gains the most that any of its hooks catches in a name. The name's share is the
 * sum of those gains, over the messy name's weight and a little of its own. The lists are read from
 * the highest gain down, and only as far as they can still change the answer. */
#ifndef GS_JOIN_CANDIDATES_SHORTLIST_H
#define GS_JOIN_CANDIDATES_SHORTLIST_H

#include "searcher/join/tokens/lists.h"

typedef struct {
    uint32_t word; /* of the reference */
    uint32_t gain;
    uint16_t place; /* of the messy word */
    /* The search's own: */
    uint32_t next_of_word;  /* plus 1 */
    uint32_t next_of_place; /* the gain of that hook, or 0 */
    uint32_t last_sum;      /* that counted its word, told by the steps taken until then */
} hook;

typedef VEC(hook) hook_vec;

typedef struct {
    uint32_t group;
    uint32_t weight;
    size_t places;
    size_t most;  /* names */
    bool is_cut;  /* at least_share */
    size_t steps; /* the search ends after about so many, each of a few nanoseconds */
} shortlist_request;

typedef struct {
    uint32_t rank;
    float share;
} listed_name;

/* Starts zeroed; may be reused. */
typedef struct {
    VEC(listed_name) names; /* by falling share, then by rank */
    size_t steps;           /* that were taken */
    u32_vec first_hooks;    /* of each word, plus 1 */
    u32_vec gains;          /* of each place */
    u32_vec by_tag;         /* what the unread hooks on words with each tag gain */
} shortlist;

static inline float share_of(uint32_t gains, uint32_t messy_weight, uint32_t reference_weight) {
    const uint32_t whole = messy_weight + reference_weight / 4;
    return (float)gains / (float)whole;
}

/* Beside a name that shares nearly all, one that shares half is no rival. */
static inline float least_share(const shortlist_request *request, float best) {
    return request->is_cut ? best * MAX(0.45F, 0.9F * MIN(best, 1)) : 0;
}

/* Sorts the hooks. Returns false when memory runs out. */
bool shortlist_find(shortlist *found, const word_lists *lists, hook_vec *hooks,
                    const shortlist_request *request);

void shortlist_free(shortlist *found);

#endif
