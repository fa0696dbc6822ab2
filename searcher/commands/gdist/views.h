/* The views that are drawn for people. */
#ifndef GS_GDIST_VIEWS_H
#define GS_GDIST_VIEWS_H

#include "searcher/commands/gdist/canvas.h"

typedef void alignment_view(canvas *page, const gs_edit *edits, size_t count);

alignment_view draw_align;
alignment_view draw_trace;
alignment_view draw_ops;

/* Marks the first optimal path, or with `all` every one. */
typedef void table_view(canvas *page, const gs_table *table, bool all);

table_view draw_table;
table_view draw_dot;

static inline bool is_marked(const gs_table_step *step, bool all) {
    return all ? step->optimal : step->first;
}

/* Whether the step's target has its value from it. */
static inline bool is_cheapest(const gs_table *table, const gs_table_step *step) {
    return table->cells[step->source] + step->edit.cost == table->cells[step->target];
}

#endif
