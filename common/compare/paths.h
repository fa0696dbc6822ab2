/* The optimal paths through the table. One pass back from the end marks their cells and counts
 * them; after it, a walk from the start never meets a dead end. */
#ifndef GS_COMPARE_PATHS_H
#define GS_COMPARE_PATHS_H

#include "common/compare/band.h"
#include "common/compare/readings.h"

/* A step and the cell that it leaves. */
typedef struct {
    uint32_t cell;
    size_t at;
    table_step step;
    size_t choice; /* among the optimal steps from there */
    size_t choices;
} path_step;

typedef VEC(path_step) path;

/* Starts zeroed but for the first two; may be reused. */
typedef struct {
    const string_pair *pair;
    const site_readings *readings;
    band kept;
    uint64_t count;          /* of the paths; stops at UINT64_MAX */
    u64_vec counts;          /* a ring of rows: the paths from each marked cell to the end */
    VEC(table_step) choices; /* see paths_choices */
} optimal_paths;

/* Each of these returns false when memory runs out. */

/* `distance` is the pair's, and finite. */
bool paths_find(optimal_paths *all, gs_cost distance, row_ring *ring);

/* Puts the optimal steps from a cell in `all->choices`, one for each pair of pieces, with the
 * preferred one first. */
bool paths_choices(optimal_paths *all, uint32_t cell, size_t at);

bool paths_first(optimal_paths *all, path *taken);

/* Turns `taken` into the path after it, or says that there is none. */
bool paths_next(optimal_paths *all, path *taken, bool *found);

void paths_free(optimal_paths *all);

#endif
