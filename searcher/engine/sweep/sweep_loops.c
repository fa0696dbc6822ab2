/* Fills the table for a vector of entries, one to a lane. Written once over lanes.h, and compiled
 * for each instruction set and for lanes of 8 and 16 bits as FILL_BLOCK. */
#include "searcher/engine/sweep/block.h"
#include "searcher/engine/walk/lanes.h"

#ifndef FILL_BLOCK
#define FILL_BLOCK fill_portable_8
#endif

block_filler FILL_BLOCK;

#define SPECIALISED static inline __attribute__((always_inline))

static inline lanes lanes_of(size_t value) {
    return (lanes){0} + (lane_value)MIN(value, LANE_DEAD);
}

/* Of a byte that is there four times. */
static inline lanes lanes_of_byte(uint32_t repeated) {
    return lanes_spread(repeated) & UINT8_MAX;
}

static inline uint64_t lanes_within(lanes values, lanes limits) {
    return ~lanes_alive((lanes)(lanes_min(values, limits) == values));
}

static inline lane_value *table_of(const sweep_block *block) {
    return block->table;
}

static inline size_t first_cell(const sweep_block *block, size_t column) {
    return (size_t)MAX((ptrdiff_t)column + block->lowest_diagonal, 1);
}

static inline size_t last_cell(const sweep_block *block, size_t column) {
    return MIN(column + (size_t)block->highest_diagonal, block->last);
}

/* With plain costs a lane holds one more than its distance, so that a match, whose mask is -1, can
 * be added to it. Each cell is then one more than the least of its three sources. */
static inline lanes plain_cell(lanes diagonal, lanes same, lanes left, lanes above) {
    return lanes_add(lanes_min(lanes_min(diagonal + same, left), above), lanes_of(1));
}

/* Sets the two columns before the first pair, down to `end`. An odd length leaves its first letter
 * to this. */
SPECIALISED void start_plain(const sweep_block *block, lanes letters, lane_value *column,
                             lane_value *earlier, size_t end, bool swaps) {
    const uint32_t *const query = block->costs->codes.items;
    lanes seen = {0};
    lanes cells = lanes_of(1);
    lanes_store(column, lanes_of(1 + block->length % 2));
    lanes_store(earlier, cells);
    for (size_t i = 1; i < end; i++) {
        seen |= (lanes)(letters == lanes_of_byte(query[i]));
        /* The match comes off first, or a full lane would fall back to a value that looks true. */
        lanes_store(column + i * LANES, lanes_add(cells + seen, lanes_of(1)));
        cells = lanes_add(cells, lanes_of(1));
        if (swaps)
            lanes_store(earlier + i * LANES, cells);
    }
}

/* Two columns at a time, in place. No value falls along a diagonal, so the one that ends in the
 * last cell tells when to give up. */
SPECIALISED uint64_t fill_plain(sweep_block *block, entry_codes entries, uint64_t wanted,
                                bool swaps) {
    const uint32_t *const query = block->costs->codes.items;
    const ptrdiff_t last = (ptrdiff_t)block->last;
    const ptrdiff_t length = (ptrdiff_t)block->length;
    const ptrdiff_t goal = last - length;
    const ptrdiff_t lowest = block->lowest_diagonal;
    const ptrdiff_t highest = block->highest_diagonal;
    lane_value *const column = table_of(block) + 2 * LANES;
    lane_value *const earlier = column + (last + 3) * LANES;
    const lanes limits = lanes_of((size_t)block->limit + 1);
    lanes before = length % 2 != 0 ? lanes_widen(entries.codes) : lanes_of(NO_ENTRY_CODE);
    start_plain(block, before, column, earlier, (size_t)MIN(highest + 3, last) + 1, swaps);
    for (ptrdiff_t j = 1 + length % 2; j < length; j += 2) {
        const lanes one = lanes_widen(entries.codes + (size_t)(j - 1) * entries.stride);
        const lanes two = lanes_widen(entries.codes + (size_t)j * entries.stride);
        const ptrdiff_t first = MAX(j + lowest, 1);
        const ptrdiff_t end = MIN(j + 1 + highest, last) + 1;
        lanes diagonal = lanes_load(column + (first - 1) * LANES);
        lanes far_diagonal = lanes_load(column + (first - 2) * LANES);
        lanes swap_source = lanes_load(earlier + (first - 2) * LANES);
        lanes next_source = lanes_load(earlier + (first - 1) * LANES);
        lanes above_one = lanes_of((size_t)j + 1);
        lanes above_two = lanes_add(above_one, lanes_of(1));
        lanes was_one = (lanes)(one == lanes_of_byte(query[first - 1]));
        lanes was_two = (lanes)(two == lanes_of_byte(query[first - 1]));
        lanes_store(earlier, above_one);
        lanes_store(column, above_two);
#pragma GCC unroll 2
        for (ptrdiff_t i = first; i < end; i++) {
            const lanes letter = lanes_of_byte(query[i]);
            const lanes is_one = (lanes)(one == letter);
            const lanes is_two = (lanes)(two == letter);
            const lanes left = lanes_load(column + i * LANES);
            const lanes source_one =
                swaps ? lanes_min(left, swap_source | ~(was_one & (lanes)(before == letter)))
                      : left;
            const lanes cell_one = plain_cell(diagonal, is_one, source_one, above_one);
            const lanes source_two =
                swaps ? lanes_min(cell_one, far_diagonal | ~(was_two & is_one)) : cell_one;
            above_two = plain_cell(above_one, is_two, source_two, above_two);
            lanes_store(column + i * LANES, above_two);
            if (swaps) {
                swap_source = next_source;
                next_source = lanes_load(earlier + i * LANES);
                lanes_store(earlier + i * LANES, cell_one);
            }
            above_one = cell_one;
            far_diagonal = diagonal;
            diagonal = left;
            was_one = is_one;
            was_two = is_two;
        }
        lanes_store(column + end * LANES, lanes_of(LANE_DEAD));
        lanes_store(column + (end + 1) * LANES, lanes_of(LANE_DEAD));
        before = two;
        if (j + 1 + goal > 0 &&
            (lanes_within(lanes_load(column + (j + 1 + goal) * LANES), limits) & wanted) == 0)
            return 0;
    }
    const lanes result = lanes_load(column + last * LANES);
    lanes_store((lane_value *)&block->distances, result - 1);
    return lanes_within(result, limits) & wanted;
}

static bool is_alive(const sweep_block *block, size_t j, uint64_t wanted) {
    const uint32_t *const rest = block->rest - j;
    lanes least = lanes_of(LANE_DEAD);
    for (size_t i = first_cell(block, j) - 1, end = last_cell(block, j); i <= end; i++)
        least = lanes_min(
            least, lanes_add(lanes_load(table_of(block) + i * LANES), lanes_spread(rest[i])));
    return (lanes_within(least, lanes_of(block->limit)) & wanted) != 0;
}

/* One letter of each entry. */
typedef struct {
    lanes codes;
    lanes slots;
} letter_lanes;

static inline letter_lanes letters_at(entry_codes entries, size_t j) {
    const lanes codes = lanes_widen(entries.codes + (j - 1) * entries.stride);
    return (letter_lanes){codes, lanes_min(codes, lanes_of(COST_SLOTS - 1))};
}

SPECIALISED lanes weighted_cell(const cell_bytes *costs, lanes letter, letter_lanes letters,
                                lanes diagonal, lanes left, lanes above) {
    const lanes replace =
        lanes_look_up(costs->replace, letters.slots) & ~(lanes)(letters.codes == letter);
    return lanes_min(lanes_min(lanes_add(diagonal, replace),
                               lanes_add(left, lanes_look_up(costs->add, letters.slots))),
                     lanes_add(above, lanes_of_byte(costs->remove)));
}

/* Takes the table from column j - 1 to j, or with `is_pair` to j + 1. */
SPECIALISED void step_weighted(const sweep_block *block, entry_codes entries, size_t j,
                               bool is_pair) {
    const cell_bytes *const costs = block->costs->cells.items;
    const uint32_t *const query = block->costs->codes.items;
    lane_value *const column = table_of(block);
    const letter_lanes one = letters_at(entries, j);
    const letter_lanes two = letters_at(entries, j + is_pair);
    const size_t first = first_cell(block, j);
    const size_t end = last_cell(block, j + is_pair) + 1;
    lanes diagonal = lanes_load(column + (first - 1) * LANES);
    lanes above_one = lanes_add(diagonal, lanes_look_up(costs[first - 1].add, one.slots));
    lanes above_two = lanes_add(above_one, lanes_look_up(costs[first - 1].add, two.slots));
    lanes_store(column + (first - 1) * LANES, is_pair ? above_two : above_one);
    for (size_t i = first; i < end; i++) {
        const lanes letter = lanes_of_byte(query[i]);
        const lanes left = lanes_load(column + i * LANES);
        const lanes cell = weighted_cell(&costs[i], letter, one, diagonal, left, above_one);
        above_two =
            is_pair ? weighted_cell(&costs[i], letter, two, above_one, cell, above_two) : cell;
        lanes_store(column + i * LANES, above_two);
        above_one = cell;
        diagonal = left;
    }
}

static uint64_t fill_weighted(sweep_block *block, entry_codes entries, uint64_t wanted) {
    const cell_bytes *const costs = block->costs->cells.items;
    lanes removed = {0};
    lanes_store(table_of(block), removed);
    for (size_t i = 1; i <= block->last; i++) {
        removed = lanes_add(removed, lanes_of_byte(costs[i].remove));
        lanes_store(table_of(block) + i * LANES,
                    i <= (size_t)block->highest_diagonal ? removed : lanes_of(LANE_DEAD));
    }
    if (block->length % 2 != 0)
        step_weighted(block, entries, 1, false);
    for (size_t j = 1 + block->length % 2; j < block->length; j += 2) {
        step_weighted(block, entries, j, true);
        if ((j & 2) != 0 && !is_alive(block, j + 1, wanted))
            return 0;
    }
    const lanes result = lanes_load(table_of(block) + block->last * LANES);
    lanes_store((lane_value *)&block->distances, result);
    return lanes_within(result, lanes_of(block->limit)) & wanted;
}

uint64_t FILL_BLOCK(sweep_block *block, entry_codes entries, uint64_t wanted) {
    if (!block->is_plain)
        return fill_weighted(block, entries, wanted);
    return block->swaps ? fill_plain(block, entries, wanted, true)
                        : fill_plain(block, entries, wanted, false);
}
