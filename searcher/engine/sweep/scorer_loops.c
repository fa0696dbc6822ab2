/* The scorer's table, compiled for each instruction set and for lanes of 16 and 32 bits as
 * SCORE_PACK. */
#include "searcher/engine/sweep/block.h"
#include "searcher/engine/walk/lanes.h"

#ifndef SCORE_PACK
#define SCORE_PACK score_portable_16
#endif

pack_scorer SCORE_PACK;

#define SPECIALISED static inline __attribute__((always_inline))

typedef struct {
    const scorer *scoring;
    lane_value *columns;
    lane_value *landings;
    size_t stride; /* of a column */
    uint32_t states[LANES];
} pack_table;

static inline lane_value *column_at(const pack_table *table, size_t j) {
    return table->columns + (j & table->scoring->column_mask) * table->stride;
}

static inline lanes cell_at(const lane_value *column, size_t cell) {
    return lanes_load(column + cell * LANES);
}

static inline void set_cell(lane_value *column, size_t cell, lanes values) {
    lanes_store(column + cell * LANES, values);
}

static inline lanes all_dead(void) {
    return (lanes){0} + LANE_DEAD;
}

static inline lane_value cost_of(const scorer *scoring, const long_step *step) {
    return (lane_value)(LANE_BITS == 32 ? scoring->wide_costs.items[step->cost] : step->cost);
}

SPECIALISED lanes costs_in(const uint8_t *table, size_t planes, lanes slots) {
    lanes costs = lanes_look_up(table, slots);
    for (size_t plane = 1; plane < planes; plane++)
        costs |= lanes_look_up(table + plane * COST_SLOTS, slots) << 8 * plane;
    return costs;
}

/* Lists the long steps that end with these letters, with their offsets moved to their lanes. */
static size_t find_long_steps(pack_table *table, const lane_value *codes) {
    typedef uint64_t step_lanes __attribute__((vector_size(VECTOR_BYTES)));
    const scorer *const scoring = table->scoring;
    const uint32_t *const moves = scoring->moves.items;
    const scorer_state *const states = scoring->states.items;
    const long_step *const steps = scoring->steps.items;
    const size_t symbol_count = scoring->symbol_count;
    long_step *const first = scoring->found.items;
    long_step *next = first;
    step_lanes offset = {0};
    for (size_t lane = 0; lane < LANES; lane++, offset += UINT64_C(0x10001)) {
        table->states[lane] =
            moves[table->states[lane] * symbol_count + scoring->symbols[codes[lane]]];
        const scorer_state state = states[table->states[lane]];
        size_t copied = 0;
        do {
            for (size_t part = 0; part < STEPS_AT_ONCE; part += VECTOR_BYTES / sizeof *next) {
                step_lanes moved;
                memcpy(&moved, steps + state.first_step + copied + part, sizeof moved);
                moved += offset;
                memcpy(next + copied + part, &moved, sizeof moved);
            }
        } while ((copied += STEPS_AT_ONCE) < state.step_count);
        next += state.step_count;
    }
    return (size_t)(next - first);
}

static void land_long_steps(pack_table *table, size_t j, const lane_value *codes) {
    const lane_value *sources[LONGEST_SCORED_STEP + 1];
    for (size_t count = 0; count <= table->scoring->column_mask; count++)
        sources[count] = column_at(table, j - count);
    lane_value *const landings = table->landings;
    const long_step *step = table->scoring->found.items;
    for (const long_step *const end = step + find_long_steps(table, codes); step < end; step++) {
        const lane_total landed = landings[step->to];
        const lane_total change =
            (lane_total)sources[step->count][step->from] + cost_of(table->scoring, step) - landed;
        landings[step->to] = (lane_value)(landed + (change & -(change < 0)));
    }
}

static void land_steps_anywhere(const pack_table *table, size_t j) {
    const size_t last = table->scoring->last;
    lane_value *const landings = table->landings;
    for (size_t count = 1; last + 2 + count <= table->scoring->column_cells; count++) {
        const lanes costs = cell_at(landings, last + count);
        if (lanes_alive((lanes)(costs == all_dead())) == 0)
            continue;
        set_cell(landings, last + count, all_dead());
        const lane_value *const source = column_at(table, j - count);
        for (size_t i = 0; i <= last; i++)
            set_cell(landings, i,
                     lanes_min(cell_at(landings, i), lanes_add(cell_at(source, i), costs)));
    }
}

SPECIALISED void fill_column(const pack_table *table, size_t j, lanes codes, size_t planes) {
    const scorer *const scoring = table->scoring;
    const scored_cell *const cells = scoring->cells.items;
    const long_step *removal = scoring->steps.items;
    const lane_value *const previous = column_at(table, j - 1);
    lane_value *const column = column_at(table, j);
    lane_value *const landings = table->landings;
    const size_t last = scoring->last;
    const lanes slots = lanes_min(codes, (lanes){0} + (COST_SLOTS - 1));
    const uint8_t *const tables = scoring->tables.items;
    const lanes add = costs_in(scorer_table(scoring, last + 1), planes, slots);
    lanes diagonal = all_dead();
    lanes above = all_dead();
    for (size_t i = 0; i <= last; i++) {
        const lanes left = cell_at(previous, i);
        const lanes replace = costs_in(tables + i * planes * COST_SLOTS, planes, slots) &
                              ~(lanes)(codes == lanes_spread(cells[i].code));
        lanes cell = lanes_min(lanes_min(lanes_add(diagonal, replace), lanes_add(left, add)),
                               cell_at(landings, i));
        for (const long_step *const end = removal + cells[i].removals; removal < end; removal++)
            cell = lanes_min(cell, lanes_add(cell_at(column + removal->from, 0),
                                             (lanes){0} + cost_of(scoring, removal)));
        above = lanes_min(cell, lanes_add(above, lanes_spread(cells[i].remove)));
        set_cell(column, i, above);
        set_cell(landings, i, all_dead());
        diagonal = left;
    }
    set_cell(column, last + 1, (lanes){0});
}

void SCORE_PACK(const scorer *scoring, scored_pack *pack) {
    pack_table table = {scoring, vector_aligned(scoring->table.items, VECTOR_BYTES),
                        .stride = scoring->column_cells * LANES};
    table.landings = table.columns + (scoring->column_mask + 1) * table.stride;
    for (size_t i = 0; i < scoring->column_cells; i++) {
        set_cell(column_at(&table, SIZE_MAX), i, all_dead());
        set_cell(table.landings, i, i == 0 ? (lanes){0} : all_dead());
    }
    lane_value codes[LANES];
    lane_fill(codes, NO_ENTRY_CODE, LANES);
    for (size_t j = 0; j <= pack->longest; j++) {
        land_long_steps(&table, j, codes);
        land_steps_anywhere(&table, j);
        if (scoring->planes == 1)
            fill_column(&table, j, lanes_load(codes), 1);
        else
            fill_column(&table, j, lanes_load(codes), scoring->planes);
        const lane_value *const results = column_at(&table, j) + scoring->last * LANES;
        for (size_t lane = 0; lane < pack->count; lane++) {
            const size_t length = pack->lengths[lane];
            if (j == length)
                pack->distances[lane] = results[lane];
            codes[lane] = j < length
                              ? pack->codes[lane].codes[(length - 1 - j) * pack->codes[lane].stride]
                              : NO_ENTRY_CODE;
        }
    }
}
