/* The sweep: a search of whole entries that fills the ordinary table for all of them, many at once.
 * It takes the lengths nearest the query's first, and tightens its bound as matches come. */
#ifndef GS_ENGINE_SWEEP_H
#define GS_ENGINE_SWEEP_H

#include "searcher/engine/matches.h"
#include "searcher/engine/sweep/block.h"

enum { MOST_TRACKED = 256 };

typedef struct {
    uint32_t length;
    uint32_t entry; /* in its group */
    gs_cost distance;
} sweep_hit;

/* Starts zeroed but for `letters` and `rescoring`; keeps its memory between searches. */
typedef struct {
    const letter_table *letters;
    rescorer *rescoring; /* which has the query and the rules */
    coded_steps steps;
    sweep_costs costs;
    scorer scorers[SCORE_GRAINS];
    u8_vec table;
    u32_vec rest;
    VEC(sweep_hit) hits;  /* not yet spelled, as nearer ones may yet push them out */
    VEC(gs_cost) nearest; /* the least distances so far, in order */
    uint64_t runs;
} sweeper;

/* Adds each match to `found`, once and with its true distance, or does nothing and sets
 * `steps.is_too_many`. Returns false when memory runs out, or the limiter ends the search. */
bool sweep_run(sweeper *sweeping, const sweep_layout *layout, const sweep_kernel *code,
               match_list *found);

void sweep_free(sweeper *sweeping);

#endif
