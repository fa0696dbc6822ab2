/* The scorer's table, compiled for each instruction set as SCORE_PACK. */
#include "searcher/engine/sweep/block.h"
#include "searcher/engine/walk/lanes.h"

enum { WIDE_LANES = LANES / 2 };

typedef int16_t signed_lanes __attribute__((vector_size(LANES)));

typedef struct {
    const scorer *scoring;
    int16_t *columns;
    int16_t *landings;
    size_t stride; /* of a column */
    uint32_t states[WIDE_LANES];
} pack_table;

static inline int16_t *column_at(const pack_table *table, size_t j) {
    return table->columns + (j & table->scoring->column_mask) * table->stride;
}

static inline lanes cell_at(const int16_t *column, size_t cell) {
    return lanes_load((const uint8_t *)(column + cell * WIDE_LANES));
}

static inline void set_cell(int16_t *column, size_t cell, lanes values) {
    lanes_store((uint8_t *)(column + cell * WIDE_LANES), values);
}

static inline lanes all_dead(void) {
    return lanes_spread(WIDE_DEAD * UINT32_C(0x10001));
}

/* Lists the long steps that end with these letters, with their offsets moved to their lanes. */
static size_t find_long_steps(pack_table *table, const uint8_t *codes) {
    typedef uint64_t step_lanes __attribute__((vector_size(LANES)));
    const scorer *const scoring = table->scoring;
    const uint32_t *const moves = scoring->moves.items;
    const scorer_state *const states = scoring->states.items;
    const long_step *const steps = scoring->steps.items;
    const size_t symbol_count = scoring->symbol_count;
    long_step *const first = scoring->found.items;
    long_step *next = first;
    step_lanes offset = {0};
    for (size_t lane = 0; lane < WIDE_LANES; lane++, offset += UINT64_C(0x10001)) {
        table->states[lane] =
            moves[table->states[lane] * symbol_count + scoring->symbols[codes[2 * lane]]];
        const scorer_state state = states[table->states[lane]];
        size_t copied = 0;
        do {
            for (size_t part = 0; part < STEPS_AT_ONCE * sizeof *next; part += LANES)
                lanes_store(
                    (uint8_t *)(next + copied) + part,
                    wide_add(
                        lanes_load((const uint8_t *)(steps + state.first_step + copied) + part),
                        (lanes)offset));
        } while ((copied += STEPS_AT_ONCE) < state.step_count);
        next += state.step_count;
    }
    return (size_t)(next - first);
}

static void land_long_steps(pack_table *table, size_t j, const uint8_t *codes) {
    const int16_t *sources[LONGEST_SCORED_STEP + 1];
    for (size_t count = 0; count <= table->scoring->column_mask; count++)
        sources[count] = column_at(table, j - count);
    int16_t *const landings = table->landings;
    const long_step *step = table->scoring->found.items;
    for (const long_step *const end = step + find_long_steps(table, codes); step < end; step++) {
        const int landed = landings[step->to];
        const int change = sources[step->count][step->from] + step->cost - landed;
        landings[step->to] = (int16_t)(landed + (change & -(change < 0)));
    }
}

static void land_steps_anywhere(const pack_table *table, size_t j) {
    const size_t last = table->scoring->last;
    int16_t *const landings = table->landings;
    for (size_t count = 1; last + 2 + count <= table->scoring->column_cells; count++) {
        const lanes costs = cell_at(landings, last + count);
        if (lanes_alive((lanes)(costs == all_dead())) == 0)
            continue;
        set_cell(landings, last + count, all_dead());
        const int16_t *const source = column_at(table, j - count);
        for (size_t i = 0; i <= last; i++)
            set_cell(landings, i,
                     wide_min(cell_at(landings, i), wide_add(cell_at(source, i), costs)));
    }
}

/* Each code is there twice, to fill its lane. */
static void fill_column(const pack_table *table, size_t j, lanes codes) {
    const scorer *const scoring = table->scoring;
    const scored_cell *const cells = scoring->cells.items;
    const long_step *removal = scoring->steps.items;
    const int16_t *const previous = column_at(table, j - 1);
    int16_t *const column = column_at(table, j);
    int16_t *const landings = table->landings;
    const size_t last = scoring->last;
    const lanes slots = lanes_min(codes, (lanes){0} + (COST_SLOTS - 1)) | lanes_spread(0xFF00FF00);
    const lanes add = lanes_look_up(scoring->add, slots);
    lanes diagonal = all_dead();
    lanes above = all_dead();
    for (size_t i = 0; i <= last; i++) {
        const lanes left = cell_at(previous, i);
        const lanes replace =
            lanes_look_up(cells[i].replace, slots) & ~(lanes)(codes == lanes_spread(cells[i].code));
        lanes cell = wide_min(wide_min(wide_add(diagonal, replace), wide_add(left, add)),
                              cell_at(landings, i));
        for (const long_step *const end = removal + cells[i].removals; removal < end; removal++)
            cell = wide_min(cell, wide_add(cell_at(column + removal->from, 0),
                                           (lanes)((signed_lanes){0} + removal->cost)));
        above = wide_min(cell, wide_add(above, lanes_spread(cells[i].remove)));
        set_cell(column, i, above);
        set_cell(landings, i, all_dead());
        diagonal = left;
    }
    set_cell(column, last + 1, (lanes){0});
}

void SCORE_PACK(const scorer *scoring, scored_pack *pack) {
    pack_table table = {scoring, vector_aligned(scoring->table.items, LANES),
                        .stride = scoring->column_cells * WIDE_LANES};
    table.landings = table.columns + (scoring->column_mask + 1) * table.stride;
    for (size_t i = 0; i < scoring->column_cells; i++) {
        set_cell(column_at(&table, SIZE_MAX), i, all_dead());
        set_cell(table.landings, i, i == 0 ? (lanes){0} : all_dead());
    }
    uint8_t codes[LANES];
    memset(codes, NO_ENTRY_CODE, sizeof codes);
    for (size_t j = 0; j <= pack->longest; j++) {
        land_long_steps(&table, j, codes);
        land_steps_anywhere(&table, j);
        fill_column(&table, j, lanes_load(codes));
        const int16_t *const results = column_at(&table, j) + scoring->last * WIDE_LANES;
        for (size_t lane = 0; lane < pack->count; lane++) {
            const size_t length = pack->lengths[lane];
            if (j == length)
                pack->distances[lane] = results[lane];
            codes[2 * lane] = codes[2 * lane + 1] =
                j < length ? pack->codes[lane].codes[(length - 1 - j) * pack->codes[lane].stride]
                           : NO_ENTRY_CODE;
        }
    }
}
