#include "searcher/engine/sweep/scorer.h"

enum { MOST_MOVES = 8 << 20 };

static uint32_t in_lane(const scorer *scoring, gs_cost cost) {
    return cost_in_units(cost, scoring->unit, lane_dead(scoring->size));
}

static void fill_table(const scorer *scoring, uint8_t *table, gs_cost cost) {
    const uint32_t units =
        cost_in_units(cost, scoring->unit, (uint32_t)((UINT64_C(1) << 8 * scoring->planes) - 1));
    for (size_t plane = 0; plane < scoring->planes; plane++)
        memset(table + plane * COST_SLOTS, (uint8_t)(units >> 8 * plane), COST_SLOTS);
}

static void lower_in_table(const scorer *scoring, uint8_t *place, uint32_t cost) {
    uint32_t held = 0;
    for (size_t plane = 0; plane < scoring->planes; plane++)
        held |= (uint32_t)place[plane * COST_SLOTS] << 8 * plane;
    for (size_t plane = 0; cost < held && plane < scoring->planes; plane++)
        place[plane * COST_SLOTS] = (uint8_t)(cost >> 8 * plane);
}

/* The step's place in a table for all lanes, or NULL if it has none. */
static uint8_t *table_place(const scorer *scoring, const coded_step *step, const uint8_t *codes) {
    if (step->count != 1 || codes[0] >= COST_SLOTS - 1)
        return NULL;
    return step->is_anywhere            ? scorer_table(scoring, scoring->last + 1) + codes[0]
           : step->to == step->from + 1 ? scorer_table(scoring, step->to) + codes[0]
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
    const uint32_t cost = in_lane(scoring, step->cost);
    if (place != NULL) {
        lower_in_table(scoring, place, cost);
        return true;
    }
    if (step->count == 0 && step->to == step->from + 1) {
        uint32_t *const remove = &scoring->cells.items[step->to].remove;
        *remove = MIN(*remove, lane_repeated(cost, scoring->size));
        return true;
    }
    const size_t from = step->is_anywhere ? scoring->last + 1 : step->from;
    const size_t to = step->is_anywhere ? scoring->last + step->count : step->to;
    const bool is_wide = scoring->size == LANE_32;
    const uint16_t held = (uint16_t)(is_wide ? scoring->wide_costs.count : cost);
    return (!is_wide || vec_push(&scoring->wide_costs, cost)) &&
           add_long_step(scoring,
                         (long_step){(uint16_t)(from * scoring->lanes),
                                     (uint16_t)(to * scoring->lanes), held, step->count},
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
    scoring->states.count = scoring->moves.count = scoring->steps.count =
        scoring->wide_costs.count = 0;
    if (!vec_resize(&scoring->cells, steps->last + 1) ||
        !vec_resize(&scoring->tables, (steps->last + 2) * scoring->planes * COST_SLOTS) ||
        !vec_resize(&scoring->listed, 1) || !add_state(scoring))
        return false;
    fill_table(scoring, scorer_table(scoring, steps->last + 1), steps->plain.add);
    const uint32_t remove = lane_repeated(in_lane(scoring, steps->plain.remove), scoring->size);
    for (size_t cell = 0; cell <= steps->last; cell++) {
        const uint8_t code = cell == 0 ? NO_QUERY_CODE : steps->query.items[cell - 1];
        fill_table(scoring, scorer_table(scoring, cell), steps->plain.replace);
        scoring->cells.items[cell] = (scored_cell){lane_repeated(code, scoring->size), remove, 0};
    }
    for (size_t i = 0; i < steps->list.count; i++)
        if (!add_step(scoring, &steps->list.items[i],
                      steps->codes.items + steps->list.items[i].first_code))
            return false;
    for (size_t plane = 0; plane < scoring->tables.count; plane += COST_SLOTS)
        table_seal(scoring->tables.items + plane);
    for (scored_cell *cell = scoring->cells.items; cell <= scoring->cells.items + steps->last;
         cell++) {
        const size_t before = scoring->steps.count;
        if (!copy_list(scoring, cell->removals))
            return false;
        cell->removals = (uint32_t)(scoring->steps.count - before);
    }
    return link_states(scoring);
}

bool scorer_fit(scorer *scoring, const coded_steps *steps, gs_cost cutoff, score_grain grain,
                size_t vector_bytes) {
    /* A cost that is too dear for a table must be past the cutoff. */
    const gs_cost dearest = MIN(MAX(steps->plain.replace, steps->plain.add), cutoff);
    const gs_cost unit =
        unit_above(steps, grain == SCORE_FINELY ? cutoff / UINT32_MAX
                                                : MAX(cutoff / UINT16_MAX, dearest / UINT8_MAX));
    const lane_size size = MAX(lane_size_for(cutoff / unit), LANE_16);
    if (size == scoring->size && !unit_is_outdone(scoring->unit, unit))
        return true;
    scoring->unit = unit;
    scoring->size = size;
    for (scoring->planes = 1; (dearest / unit + 1) >> 8 * scoring->planes != 0;)
        scoring->planes++;
    scoring->last = steps->last;
    scoring->lanes = vector_bytes / lane_bytes(size);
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
                         scoring->column_cells * scoring->lanes <= UINT16_MAX &&
                         (size != LANE_32 || steps->list.count <= UINT16_MAX);
    return !scoring->is_usable ||
           (vec_reserve(&scoring->table,
                        ((scoring->column_mask + 2) * scoring->column_cells + 1) * vector_bytes) &&
            make_tables(scoring, steps));
}

void scorer_free(scorer *scoring) {
    vec_free(&scoring->tables);
    vec_free(&scoring->wide_costs);
    vec_free(&scoring->cells);
    vec_free(&scoring->listed);
    vec_free(&scoring->steps);
    vec_free(&scoring->found);
    vec_free(&scoring->states);
    vec_free(&scoring->moves);
    vec_free(&scoring->queue);
    vec_free(&scoring->table);
}
