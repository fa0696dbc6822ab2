/* All that the rest of the library may use of the engine, besides gsearch.h: single walks, for
 * callers that choose their own thresholds. */
#ifndef GS_ENGINE_ENGINE_H
#define GS_ENGINE_ENGINE_H

#include "common/text/unicode.h"

enum { WEIGHTS = 65 }; /* the values of count_weight */

/* Ways to make a walk cheaper by letting it pass entries over. Only a speller takes them. */
typedef struct {
    /* NULL, or by count_weight a price that never rises: then an entry may be passed over if its
     * distance and price together are above the threshold. */
    const gs_cost *weight_prices;
    /* Unless `gain` is 0: in its strict part, a pass may have spent no more than `allowance`, and
     * `gain` more for each letter. Loses an entry only if it differs much at both of its ends. */
    gs_cost allowance;
    gs_cost gain;
} short_cuts;

/* Makes `text` the query of the walks that follow. */
gs_status engine_ask(gs_searcher *searcher, span text, gs_error *error);

/* Finds the matches within `threshold`, at most COST_ANY. They live until the searcher's next walk.
 * `cuts` is NULL for an exact answer, and has no prices in an index without counts. */
gs_status engine_walk(gs_searcher *searcher, gs_cost threshold, const short_cuts *cuts,
                      const gs_match **matches, size_t *count, gs_error *error);

/* From the query to any entry; above `bound` if it is further. */
gs_status engine_distance(gs_searcher *searcher, span entry, gs_cost bound, gs_cost *distance,
                          gs_error *error);

/* The edges that all of the searcher's walks have visited: a measure of effort that never varies.
 */
uint64_t engine_edges(const gs_searcher *searcher);

#endif
