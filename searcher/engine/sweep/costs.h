/* The costs with which the sweep goes over all entries: of one letter replaced, added or removed.
 * A longer step is spread over such edits, which then cost no more than it does. So unless they are
 * plain, these costs give a lower bound. */
#ifndef GS_SWEEP_COSTS_H
#define GS_SWEEP_COSTS_H

#include "searcher/engine/plan/lane_size.h"
#include "searcher/engine/sweep/steps.h"

/* Each of the first codes has a cost of its own, and all others have the last. */
enum { COST_SLOTS = 32 };

typedef struct {
    gs_cost replace[COST_SLOTS]; /* the letter after the cell */
    gs_cost add[COST_SLOTS];
    gs_cost remove;
} cell_costs;

/* The same in bytes. A value that is there four times is spread over a vector by a plain load. */
typedef struct {
    uint8_t replace[COST_SLOTS];
    uint8_t add[COST_SLOTS];
    uint32_t remove;
} cell_bytes;

static inline uint32_t four_times(uint8_t value) {
    return lane_repeated(value, LANE_8);
}

/* Rounded down, and no more than `most`. */
static inline uint32_t cost_in_units(gs_cost cost, gs_cost unit, uint32_t most) {
    return (uint32_t)MIN(cost / unit, most);
}

/* Makes a table what lanes_look_up reads. */
static inline void table_seal(uint8_t table[COST_SLOTS]) {
    for (size_t slot = COST_SLOTS / 2; slot < COST_SLOTS; slot++)
        table[slot] ^= table[slot - COST_SLOTS / 2];
}

/* The least multiple of the costs' factor that is above `cost`. */
static inline gs_cost unit_above(const coded_steps *steps, gs_cost cost) {
    return steps->factor * (cost / steps->factor + 1);
}

/* Whether costs in `unit`s, which is 0 before they are first made, are worth making again. */
static inline bool unit_is_outdone(gs_cost unit, gs_cost finer) {
    return unit == 0 || finer <= unit - (unit + 3) / 4;
}

/* Starts zeroed; keeps its memory between queries. */
typedef struct {
    VEC(cell_costs) fine; /* from the query's start */

    /* The sweep counts the cells from the query's end: */
    u32_vec codes; /* four times that of the letter which leads to the cell */
    VEC(cell_bytes) cells;
    gs_cost unit;
    lane_size size; /* in which they are added up, unless they are plain */
    uint8_t least_add;
    uint8_t least_remove;
} sweep_costs;

/* Returns false when memory runs out. */
bool costs_gather(sweep_costs *costs, const coded_steps *steps);

/* Rounds the costs down to a unit in which `cutoff` fits a lane, and chooses that lane. It may only
 * fall. */
void costs_fit(sweep_costs *costs, const coded_steps *steps, gs_cost cutoff);

void costs_free(sweep_costs *costs);

#endif
