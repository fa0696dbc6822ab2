#include "searcher/engine/sweep/scorer.h"

enum { MOST_MOVES = 8 << 20 };

static int16_t in_wide_lane(gs_cost cost, gs_cost unit) {
    return (int16_t)MIN(cost / unit, WIDE_DEAD);
}

static uint32_t twice(int16_t value) {
    return (uint32_t)value * UINT32_C(0x10001);
}

/* The step's place in a table for all lanes, or NULL if it has none. */
static uint8_t *table_place(scorer *scoring, const coded_step *step, const uint8_t *codes) {
    if (step->count != 1 || codes[0] >= COST_SLOTS - 1)
        return NULL;
    return step->is_anywhere            ? &scoring->add[codes[0]]
           : step->to == step->from + 1 ? &scoring->cells.items[step->to].replace[codes[0]]
                                        : NULL;
}

static bool add_state(scorer *scoring) {
    const size_t first_move = scoring->moves.count;
    if (!vec_resize(&scoring->moves, first_move + scoring->symbol_count))
        return false;
    memset(scoring->moves.items + first_move, 0, scoring->symbol_count * sizeof(uint32_t));
    return vec_push(&scoring->states, (scorer_state){0});
}

static bool add_long_step(scorer *scoring, long_step step, const uint8_t *codes) {
    size_t state = 0;
    for (size_t i = 0; i < step.count; i++) {
        const size_t move = state * scoring->symbol_count + scoring->symbols[codes[i]];
        if (scoring->moves.items[move] == 0) {
            scoring->moves.items[move] = (uint32_t)scoring->states.count;
            if (!add_state(scoring))
                return false;
        }
        state = scoring->moves.items[move];
    }
    uint32_t *const first = step.count == 0
                                ? &scoring->cells.items[step.to / scoring->lanes].removals
                                : &scoring->states.items[state].first_step;
    const uint32_t next = *first;
    *first = (uint32_t)scoring->listed.count;
    return vec_push(&scoring->listed, (listed_step){step, next});
}

static bool add_step(scorer *scoring, const coded_step *step, const uint8_t *codes) {
    uint8_t *const place = table_place(scoring, step, codes);
    const int16_t cost = in_wide_lane(step->cost, scoring->unit);
    if (place != NULL) {
        *place = (uint8_t)MIN(*place, cost);
        return true;
    }
    if (step->count == 0 && step->to == step->from + 1) {
        uint32_t *const remove = &scoring->cells.items[step->to].remove;
        *remove = MIN(*remove, twice(cost));
        return true;
    }
    const size_t from = step->is_anywhere ? scoring->last + 1 : step->from;
    const size_t to = step->is_anywhere ? scoring->last + step->count : step->to;
    return add_long_step(scoring,
                         (long_step){(uint16_t)(from * scoring->lanes),
                                     (uint16_t)(to * scoring->lanes), cost, step->count},
                         codes);
}

static bool copy_list(scorer *scoring, uint32_t first) {
    for (uint32_t i = first; i != 0; i = scoring->listed.items[i].next)
        if (!vec_push(&scoring->steps, scoring->listed.items[i].step))
            return false;
    return true;
}

/* Lays a state's own steps side by side with those of its fallback, which is done by now. */
static bool flatten(scorer *scoring, scorer_state *state) {
    const scorer_state shorter = scoring->states.items[state->fallback];
    const size_t first = scoring->steps.count;
    if (!copy_list(scoring, state->first_step) ||
        !vec_reserve(&scoring->steps, scoring->steps.count + shorter.step_count + STEPS_AT_ONCE))
        return false;
    memcpy(scoring->steps.items + scoring->steps.count, scoring->steps.items + shorter.first_step,
           shorter.step_count * sizeof(long_step));
    scoring->steps.count += shorter.step_count;
    state->first_step = (uint32_t)first;
    state->step_count = (uint32_t)(scoring->steps.count - first);
    scoring->is_usable = scoring->steps.count <= MOST_MOVES;
    return vec_reserve(&scoring->found, scoring->lanes * state->step_count + STEPS_AT_ONCE);
}

/* Turns the trie of the steps' letters into an automaton, as Aho and Corasick did. */
static bool link_states(scorer *scoring) {
    const size_t width = scoring->symbol_count;
    scorer_state *const states = scoring->states.items;
    if (!vec_reserve(&scoring->queue, scoring->states.count + 1))
        return false;
    uint32_t *const queue = scoring->queue.items;
    queue[0] = 0;
    for (size_t next = 0, count = 1; next < count && scoring->is_usable; next++) {
        scorer_state *const state = &states[queue[next]];
        uint32_t *const moves = scoring->moves.items + queue[next] * width;
        const uint32_t *const shorter = scoring->moves.items + state->fallback * width;
        if (!flatten(scoring, state))
            return false;
        for (size_t symbol = 0; symbol < width; symbol++) {
            if (moves[symbol] == 0) {
                moves[symbol] = shorter[symbol];
                continue;
            }
            states[moves[symbol]].fallback = next == 0 ? 0 : shorter[symbol];
            queue[count++] = moves[symbol];
        }
    }
    return true;
}

static bool make_tables(scorer *scoring, const coded_steps *steps) {
    const gs_cost unit = scoring->unit;
    scoring->states.count = scoring->moves.count = scoring->steps.count = 0;
    if (!vec_resize(&scoring->cells, steps->last + 1) || !vec_resize(&scoring->listed, 1) ||
        !add_state(scoring))
        return false;
    memset(scoring->add, cost_in_lane(steps->plain.add, unit), COST_SLOTS);
    for (size_t cell = 0; cell <= steps->last; cell++) {
        scored_cell *const made = &scoring->cells.items[cell];
        memset(made->replace, cost_in_lane(steps->plain.replace, unit), COST_SLOTS);
        made->code = four_times(cell == 0 ? NO_QUERY_CODE : steps->query.items[cell - 1]);
        made->remove = twice(in_wide_lane(steps->plain.remove, unit));
        made->removals = 0;
    }
    for (size_t i = 0; i < steps->list.count; i++)
        if (!add_step(scoring, &steps->list.items[i],
                      steps->codes.items + steps->list.items[i].first_code))
            return false;
    table_seal(scoring->add);
    for (scored_cell *cell = scoring->cells.items; cell <= scoring->cells.items + steps->last;
         cell++) {
        const size_t before = scoring->steps.count;
        table_seal(cell->replace);
        if (!copy_list(scoring, cell->removals))
            return false;
        cell->removals = (uint32_t)(scoring->steps.count - before);
    }
    return link_states(scoring);
}

bool scorer_fit(scorer *scoring, const coded_steps *steps, gs_cost cutoff, size_t vector_bytes) {
    /* A cost that is too dear for a table must be past the cutoff. */
    const gs_cost dearest = MIN(MAX(steps->plain.replace, steps->plain.add), cutoff);
    const gs_cost unit =
        steps->factor * (MAX(cutoff / WIDE_DEAD, dearest / LANE_DEAD) / steps->factor + 1);
    if (!unit_is_outdone(scoring->unit, unit))
        return true;
    scoring->unit = unit;
    scoring->last = steps->last;
    scoring->lanes = vector_bytes / sizeof(int16_t);
    scoring->is_exact = steps->is_exact && unit == steps->factor;
    memset(scoring->symbols, 0, sizeof scoring->symbols);
    scoring->symbol_count = 1;
    for (size_t i = 0; i < steps->codes.count; i++)
        if (scoring->symbols[steps->codes.items[i]] == 0)
            scoring->symbols[steps->codes.items[i]] = (uint8_t)scoring->symbol_count++;
    for (scoring->column_mask = 1; scoring->column_mask < steps->longest;)
        scoring->column_mask = 2 * scoring->column_mask + 1;
    scoring->column_cells = steps->last + 2 + steps->longest;
    scoring->is_usable = steps->longest <= LONGEST_SCORED_STEP &&
                         steps->codes.count * scoring->symbol_count <= MOST_MOVES &&
                         scoring->column_cells * scoring->lanes <= INT16_MAX;
    return !scoring->is_usable ||
           (vec_reserve(&scoring->table,
                        ((scoring->column_mask + 2) * scoring->column_cells + 1) * vector_bytes) &&
            make_tables(scoring, steps));
}

void scorer_free(scorer *scoring) {
    vec_free(&scoring->cells);
    vec_free(&scoring->listed);
    vec_free(&scoring->steps);
    vec_free(&scoring->found);
    vec_free(&scoring->states);
    vec_free(&scoring->moves);
    vec_free(&scoring->queue);
    vec_free(&scoring->table);
}
