/* The exact distance between two strings, in memory proportional to the query. */
#ifndef GS_COMPARE_DISTANCE_H
#define GS_COMPARE_DISTANCE_H

#include "common/compare/steps.h"

/* The cells of a row that have been reached: from `first` up to, but not including, `end`. */
typedef struct {
    uint32_t first;
    uint32_t end;
} cell_range;

/* The last few rows of the table. Starts zeroed; may be reused for any pair. */
typedef struct {
    VEC(gs_cost) cells; /* all COST_NEVER between calls */
    VEC(cell_range) ranges;
} row_ring;

/* Gives COST_NEVER for a distance above `bound`, and visits only the cells within it. Returns false
 * when memory runs out. */
bool distance_within(const string_pair *pair, gs_cost bound, row_ring *ring, gs_cost *distance);

void row_ring_free(row_ring *ring);

#endif
