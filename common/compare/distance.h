/* The exact distance between two strings, in memory proportional to the query. */
#ifndef GS_COMPARE_DISTANCE_H
#define GS_COMPARE_DISTANCE_H

#include "common/compare/steps.h"

/* Above the distance of the longest strings that can be compared. */
#define BOUND_NONE (COST_NEVER / 2)

/* The cells of a row that have been reached: from `first` up to, but not including, `end`. */
typedef struct {
    uint32_t first;
    uint32_t end;
} cell_range;

#define NO_CELLS ((cell_range){UINT32_MAX, 0})

static inline void range_include(cell_range *range, uint32_t cell) {
    range->first = MIN(range->first, cell);
    range->end = MAX(range->end, cell + 1);
}

static inline size_t cell_range_size(cell_range range) {
    return range.end > range.first ? range.end - range.first : 0;
}

/* The last few rows of the table. Starts zeroed; may be reused for any pair. */
typedef struct {
    VEC(gs_cost) cells; /* all COST_NEVER between calls */
    VEC(cell_range) ranges;
} row_ring;

/* Hears of each finished row. A cell that is out of bounds holds COST_NEVER. */
typedef void row_keeper(void *context, size_t row, const gs_cost *cells, cell_range range);

/* Gives COST_NEVER for a distance above `bound`, and visits only the cells within it. Returns false
 * when memory runs out. It never asks the stopper. */
bool distance_within(const string_pair *pair, gs_cost bound, row_ring *ring, gs_cost *distance);

/* The same with no bound: it doubles one until the end is reached, so near strings are quick. */
bool distance_find(const string_pair *pair, row_ring *ring, gs_cost *distance);

/* Hands over the cells that can lie on a path within `bound`, up to the last row that has one. */
bool distance_rows(const string_pair *pair, gs_cost bound, row_ring *ring, row_keeper *keep,
                   void *context);

void row_ring_free(row_ring *ring);

#endif
