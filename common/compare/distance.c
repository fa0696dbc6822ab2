/* One pass down the table, a row for each place in the entry. Each cell within the bound pushes
 * its value along its steps, so the band that is visited shapes itself. */
#include "common/compare/distance.h"

enum { SMALL_TABLE_CELLS = 400, FIRST_BOUND_EDITS = 4 };

typedef struct {
    gs_cost bound;
    length_prices prices;
    row_keeper *keep;
    void *context;
    stop_check *stopping; /* may be NULL */
    gs_cost distance;
    gs_cost least_cut; /* the lowest bound that would have let another cell in */
} sweep;

/* Nearly every step lands in this row or the next, so those two are kept at hand. */
typedef struct {
    const row_ring *ring;
    size_t width;
    size_t row_mask;
    size_t row;
    gs_cost *here;
    gs_cost *below;
    uint32_t reach;  /* past the last cell that a step has reached in either */
    gs_cost value;   /* of the cell being left */
    size_t last_row; /* that a step has reached */
} cursor;

ALWAYS_INLINE void relax(void *context, const table_step *step) {
    cursor *const at = context;
    const gs_cost value = at->value + step->cost;
    if (step->entry_letters <= 1) {
        gs_cost *const cell = (step->entry_letters == 0 ? at->here : at->below) + step->to;
        *cell = MIN(*cell, value);
        at->reach = MAX(at->reach, step->to + 1);
        return;
    }
    const size_t row = (at->row + step->entry_letters) & at->row_mask;
    gs_cost *const cell = &at->ring->cells.items[row * at->width + step->to];
    *cell = MIN(*cell, value);
    range_include(&at->ring->ranges.items[row], step->to);
    at->last_row = MAX(at->last_row, at->row + step->entry_letters);
}

static bool prepare(row_ring *ring, size_t rows, size_t width) {
    if (!vec_reserve(&ring->cells, rows * width) || !vec_resize(&ring->ranges, rows))
        return false;
    while (ring->cells.count < rows * width)
        ring->cells.items[ring->cells.count++] = COST_NEVER;
    for (size_t row = 0; row < rows; row++)
        ring->ranges.items[row] = NO_CELLS;
    return true;
}

/* Takes the steps from each cell of a row that is within the bound, and returns those cells. */
ALWAYS_INLINE cell_range leave_row(const string_pair *pair, sweep *state, cursor *at,
                                   cell_range reached) {
    const int64_t surplus = (int64_t)pair->asked->last - (int64_t)(pair->entry_length - at->row);
    cell_range alive = NO_CELLS;
    at->reach = 0;
    for (uint32_t cell = reached.first; cell < MAX(reached.end, at->reach); cell++) {
        at->value = at->here[cell];
        const gs_cost least = at->value + MAX((surplus - cell) * state->prices.shrink,
                                              (cell - surplus) * state->prices.grow);
        if (least > state->bound || state->keep == NULL)
            at->here[cell] = COST_NEVER;
        if (least > state->bound) {
            state->least_cut = MIN(state->least_cut, least);
            continue;
        }
        alive = (cell_range){MIN(alive.first, cell), cell + 1};
        visit_steps(pair, cell, at->row, relax, at);
        if (cell == pair->asked->last && at->row == pair->entry_length)
            state->distance = at->value;
    }
    return alive;
}

/* Inlined, so that each caller pays only for what it uses. */
ALWAYS_INLINE bool run_sweep(const string_pair *pair, row_ring *ring, sweep *state) {
    cursor at = {.ring = ring, .width = (size_t)pair->asked->last + 1};
    at.row_mask = ring_rows(pair) - 1;
    if (!prepare(ring, at.row_mask + 1, at.width))
        return false;
    ring->cells.items[0] = 0;
    ring->ranges.items[0] = (cell_range){0, 1};
    state->distance = state->least_cut = COST_NEVER;
    for (; at.row <= MIN(at.last_row, pair->entry_length); at.row++) {
        const size_t here = at.row & at.row_mask;
        const size_t below = (at.row + 1) & at.row_mask;
        at.here = ring->cells.items + here * at.width;
        at.below = ring->cells.items + below * at.width;
        const cell_range alive = leave_row(pair, state, &at, ring->ranges.items[here]);
        ring->ranges.items[here] = NO_CELLS;
        if (alive.end == 0)
            continue;
        if (!stop_check_spend(state->stopping, cell_range_size(alive))) {
            ring->cells.count = 0; /* so that the next call clears them */
            return false;
        }
        range_include(&ring->ranges.items[below], alive.first);
        range_include(&ring->ranges.items[below], MAX(at.reach, alive.end) - 1);
        at.last_row = MAX(at.last_row, at.row + 1);
        if (state->keep == NULL)
            continue;
        state->keep(state->context, at.row, at.here, alive);
        for (uint32_t cell = alive.first; cell < alive.end; cell++)
            at.here[cell] = COST_NEVER;
    }
    return true;
}

bool distance_within(const string_pair *pair, gs_cost bound, row_ring *ring, gs_cost *distance) {
    sweep state = {.bound = MIN(bound, BOUND_NONE),
                   .prices = query_length_prices(pair->asked, pair->tries, pair->part)};
    const bool ok = run_sweep(pair, ring, &state);
    *distance = state.distance;
    return ok;
}

bool distance_find(const string_pair *pair, row_ring *ring, gs_cost *distance) {
    if (pair->asked->last * pair->entry_length <= SMALL_TABLE_CELLS)
        return distance_within(pair, BOUND_NONE, ring, distance);
    sweep state = {.bound = FIRST_BOUND_EDITS * pair->tries->cheapest,
                   .prices = query_length_prices(pair->asked, pair->tries, pair->part),
                   .stopping = pair->stopping};
    while (run_sweep(pair, ring, &state)) {
        *distance = state.distance;
        if (state.distance != COST_NEVER || state.least_cut > BOUND_NONE)
            return true;
        state.bound = MIN(MAX(2 * state.bound, state.least_cut), BOUND_NONE);
    }
    return false;
}

bool distance_rows(const string_pair *pair, gs_cost bound, row_ring *ring, row_keeper *keep,
                   void *context) {
    sweep state = {.bound = bound,
                   .prices = query_length_prices(pair->asked, pair->tries, pair->part),
                   .keep = keep,
                   .context = context,
                   .stopping = pair->stopping};
    return run_sweep(pair, ring, &state);
}

void row_ring_free(row_ring *ring) {
    vec_free(&ring->cells);
    vec_free(&ring->ranges);
}
