/* The whole table with its steps, as gs_comparer_table gives it. */
#ifndef GS_COMPARE_TABLE_H
#define GS_COMPARE_TABLE_H

#include "common/compare/edits.h"

/* Starts zeroed; may be reused. */
typedef struct {
    gs_table described;
    VEC(gs_piece) labels; /* of the rows, then of the columns */
    VEC(gs_cost) cells;
    VEC(gs_table_step) steps;
    piece_pool texts;
    path leaving; /* the steps from one cell */
    path first;
} full_table;

/* `optimal` is NULL if there is no way. */
gs_status full_table_make(full_table *made, const step_source *source, optimal_paths *optimal,
                          row_ring *ring, gs_error *error);
void full_table_free(full_table *made);

#endif
