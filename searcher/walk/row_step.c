/* The row step, written once over lanes.h. The build compiles it as each KERNEL_NAME. */
#include "searcher/walk/lanes.h"
#include "searcher/walk/walker.h"

#ifndef KERNEL_NAME
#define KERNEL_NAME kernel_portable_16
#endif

/* Passed as constants, so that the commonest plans get loops without these tests. */
typedef struct {
    size_t width;
    bool swaps;
    bool long_rules;
    bool priced;
} row_shape;

#define SPECIALISED static inline __attribute__((always_inline))

SPECIALISED void specialise(walker *walking, void (*loop)(walker *, row_shape)) {
    const plan *const made = walking->plan;
    if (made->width != LANES || made->priced)
        loop(walking, (row_shape){made->width, made->swaps, made->long_rules, made->priced});
    else if (made->long_rules)
        loop(walking, (row_shape){LANES, made->swaps, true, false});
    else if (made->swaps)
        loop(walking, (row_shape){LANES, true, false, false});
    else
        loop(walking, (row_shape){LANES, false, false, false});
}

SPECIALISED lanes moved(const uint8_t *cells, const uint8_t *costs) {
    return lanes_add(lanes_load(cells), lanes_load(costs));
}

SPECIALISED void step_rows(walker *walking, row_shape shape) {
    const size_t width = shape.width;
    const size_t stride = shape.swaps ? 2 * width : width;
    const level batch = *walking->batch;
    const size_t first_above = walking->batch[-1].first_row;
    const task *const tasks = walking->tasks.items + batch.first_task;
    const uint8_t *const rows_above = walker_row(walking, first_above);
    const label_view *const labels = walking->labels;
    const uint8_t *const class_of = walking->plan->class_of.items;
    const uint8_t *const classes = plan_costs(walking->plan, 0, walking->way, 0);
    uint8_t *row = walker_open_row(walking, 0);
    uint64_t *starters = walking->starters.items;
    size_t ruled = 0;

    for (uint32_t i = 0; i < batch.count; i++, row += stride) {
        const size_t class = class_of[labels[tasks[i].label].place];
        const uint8_t *const parent = rows_above + tasks[i].parent * stride;
        uint64_t any_starter = 0;
        for (size_t lane = 0; lane < width; lane += LANES) {
            const uint8_t *const above = parent + lane;
            const uint8_t *const costs = classes + class * DIRECTIONS * COST_VECTORS * width + lane;
            lanes cells = lanes_min(moved(above, costs + COSTS_ADD * width),
                                    moved(above - 1, costs + COSTS_REPLACE * width));
            if (shape.swaps) {
                cells =
                    lanes_min(cells, moved(above + width - 2, costs + COSTS_SWAP_SECOND * width));
                lanes_store(row + width + lane, moved(above, costs + COSTS_SWAP_FIRST * width));
            }
            lanes_store(row + lane, cells);
            if (shape.long_rules)
                any_starter |= *starters++ =
                    lanes_alive(moved(above, costs + COSTS_RULE_START * width));
        }
        if (shape.long_rules) {
            row_threads *const threads = walking->row_threads.items;
            threads[batch.first_row + i] = (row_threads){0};
            walking->ruled.items[ruled] = i;
            ruled += (any_starter | threads[first_above + tasks[i].parent].count) != 0;
        }
    }
    walking->ruled.count = ruled;
}

/* In place and from the top down, so that each vector reads lanes that are still unchanged. */
static void remove_far(const walker *walking, size_t length) {
    const size_t width = walking->plan->width;
    const uint8_t *const costs = walking->pass->removals.items + (length - 1) * width;
    for (size_t i = walking->batch->count; i-- > 0;) {
        uint8_t *const row = walker_open_row(walking, i);
        for (size_t end = width; end > length - length % LANES; end -= LANES) {
            uint8_t *const cells = row + end - LANES;
            lanes_store(cells,
                        lanes_min(lanes_load(cells), moved(cells - length, costs + end - LANES)));
        }
    }
}

/* The labels that can follow the live cells of one vector. Most have one or two live cells. */
SPECIALISED label_set wanted_after(lanes cells, const label_set *wanted, size_t buckets,
                                   unsigned bucket_shift) {
    uint64_t alive = lanes_alive(cells);
    if (alive == 0)
        return 0;
    uint8_t values[LANES];
    lanes_store(values, cells);
    size_t cell = 63 - (size_t)__builtin_clzll(alive);
    const uint64_t highest = UINT64_C(1) << cell;
    label_set labels = wanted[cell * buckets + (values[cell] >> bucket_shift)];
    do {
        cell = (size_t)__builtin_ctzll(alive);
        labels |= wanted[cell * buckets + (values[cell] >> bucket_shift)];
        alive &= (alive - 1) & ~highest;
    } while (alive != 0);
    return labels;
}

SPECIALISED void close_rows(walker *walking, row_shape shape) {
    const size_t width = shape.width;
    const size_t stride = shape.swaps ? 2 * width : width;
    const level batch = *walking->batch;
    const task *const tasks = walking->tasks.items + batch.first_task;
    const trie_slot *const slots = walking->slots;
    const uint8_t *const limits = walking->pass->limits.items;
    const uint8_t *const removals = walking->pass->removals.items;
    const label_set *const wanted_table = walking->pass->wanted.items;
    const size_t buckets = walking->plan->buckets;
    const unsigned bucket_shift = walking->plan->bucket_shift;
    const size_t last = walking->plan->last;
    const uint32_t ends_anywhere = walking->plan->open_end;
    /* Inside a letter that folds to several, what follows is not in the edge's mask. */
    const label_set always_there = walking->plan->letters->irregular ? ALL_LABELS : 0;
    const uint8_t *open = walker_open_row(walking, 0);
    uint8_t *row = walker_row(walking, batch.first_row);
    uint32_t *hit = walking->hits.items;
    survivor *kept = walking->survivors.items;

    for (uint32_t i = 0; i < batch.count; i++, open += stride, row += stride) {
        const uint8_t *const penalty =
            shape.priced ? walking->pass->penalties.items + walking->weights[tasks[i].slot] * width
                         : NULL;
        label_set wanted =
            shape.long_rules ? walking->row_threads.items[batch.first_row + i].wanted : 0;
        for (size_t lane = 0; lane < width; lane += LANES) {
            lanes cells = lanes_load(open + lane);
            for (size_t length = 1; length <= NEAR_REMOVALS; length++)
                cells = lanes_min(
                    cells, moved(open + lane - length, removals + (length - 1) * width + lane));
            const lanes price = shape.priced ? lanes_load(penalty + lane) : (lanes){0};
            cells = lanes_keep(cells, shape.priced ? lanes_add(cells, price) : cells,
                               lanes_load(limits + lane));
            lanes_store(row + lane, cells);
            if (shape.swaps) {
                lanes opened = lanes_load(open + width + lane);
                opened = lanes_keep(opened, shape.priced ? lanes_add(opened, price) : opened,
                                    lanes_load(limits + lane + 2));
                lanes_store(row + width + lane, opened);
                cells = lanes_min(cells, opened);
            }
            wanted |= wanted_after(shape.priced ? lanes_add(cells, price) : cells,
                                   wanted_table + lane * buckets, buckets, bucket_shift);
        }
        const trie_edge edge = slots[tasks[i].slot].edge;
        *hit = i;
        hit += (edge.link | ends_anywhere) & (row[last] != LANE_DEAD);
        *kept = (survivor){wanted, edge, i};
        kept += (wanted & (edge.mask | always_there)) != 0;
    }
    walking->hits.count = (size_t)(hit - walking->hits.items);
    walking->survivors.count = (size_t)(kept - walking->survivors.items);
}

static void step(walker *walking) {
    specialise(walking, step_rows);
}

static void close_batch(walker *walking) {
    for (size_t i = 0; i < walking->pass->far_removals.count; i++)
        remove_far(walking, walking->pass->far_removals.items[i]);
    specialise(walking, close_rows);
}

static void expand(walker *walking) {
    const trie_slot *const slots = walking->slots;
    const survivor *const survivors = walking->survivors.items;
    const size_t count = walking->survivors.count;
    task *child = walking->tasks.items + walking->tasks.count;
    uint32_t *rare = walking->rare_survivors.items;
    for (uint32_t i = 0; i < count; i++) {
        const survivor parent = survivors[i];
        const uint32_t present = (uint32_t)parent.wanted & parent.edge.mask;
        *rare = i;
        rare += present >> COMMON_LABELS;
        for (uint32_t left = present & ~RARE_BIT; left != 0; left &= left - 1) {
            const uint32_t label = (uint32_t)__builtin_ctz(left);
            const uint32_t slot = edge_child(parent.edge, label);
            __builtin_prefetch(slots + slot);
            *child++ = (task){slot, label, parent.row};
        }
    }
    walking->tasks.count = (size_t)(child - walking->tasks.items);
    walking->rare_survivors.count = (size_t)(rare - walking->rare_survivors.items);
}

const kernel KERNEL_NAME = {LANES, step, close_batch, expand};
