#include "common/compare/distance.h"

typedef struct {
    gs_cost *cells;
    cell_range *ranges;
    size_t width;
    size_t row_mask;
    size_t row;
    gs_cost bound;
    gs_cost value; /* of the cell being left */
} sweep;

static const cell_range no_cells = {UINT32_MAX, 0};

ALWAYS_INLINE void relax(void *context, const table_step *step) {
    sweep *const state = context;
    const gs_cost value = state->value + step->cost;
    if (value > state->bound)
        return;
    const size_t row = (state->row + step->entry_letters) & state->row_mask;
    gs_cost *const cell = &state->cells[row * state->width + step->to];
    cell_range *const range = &state->ranges[row];
    *cell = MIN(*cell, value);
    range->first = MIN(range->first, step->to);
    range->end = MAX(range->end, step->to + 1);
}

static bool prepare(row_ring *ring, size_t rows, size_t width) {
    if (!vec_reserve(&ring->cells, rows * width) || !vec_resize(&ring->ranges, rows))
        return false;
    while (ring->cells.count < rows * width)
        ring->cells.items[ring->cells.count++] = COST_NEVER;
    for (size_t row = 0; row < rows; row++)
        ring->ranges.items[row] = no_cells;
    return true;
}

bool distance_within(const string_pair *pair, gs_cost bound, row_ring *ring, gs_cost *distance) {
    const size_t reach = MIN(MAX(pair->tries->longest_right, 2), pair->entry_length);
    const uint32_t last = pair->asked->last;
    size_t rows = 1;
    while (rows <= reach)
        rows *= 2;
    if (!prepare(ring, rows, (size_t)last + 1))
        return false;
    sweep state = {.cells = ring->cells.items,
                   .ranges = ring->ranges.items,
                   .width = (size_t)last + 1,
                   .row_mask = rows - 1,
                   .bound = MIN(bound, COST_ANY)};
    state.cells[0] = 0;
    state.ranges[0] = (cell_range){0, 1};
    *distance = COST_NEVER;
    for (; state.row <= pair->entry_length; state.row++) {
        gs_cost *const cells = state.cells + (state.row & state.row_mask) * state.width;
        cell_range *const range = &state.ranges[state.row & state.row_mask];
        for (uint32_t cell = range->first; cell < range->end; cell++) {
            state.value = cells[cell];
            if (state.value == COST_NEVER)
                continue;
            cells[cell] = COST_NEVER;
            if (cell == last && state.row == pair->entry_length)
                *distance = state.value;
            visit_steps(pair, cell, state.row, relax, &state);
        }
        *range = no_cells;
    }
    return true;
}

void row_ring_free(row_ring *ring) {
    vec_free(&ring->cells);
    vec_free(&ring->ranges);
}
