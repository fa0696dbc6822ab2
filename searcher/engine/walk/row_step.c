/* The row step, written once over lanes.h. The build compiles it as each KERNEL_NAME. */
#include "searcher/engine/walk/folding.h"
#include "searcher/engine/walk/lanes.h"
#include "searcher/engine/walk/partial_rules.h"

#ifndef KERNEL_NAME
#define KERNEL_NAME kernel_portable_8_16
#endif

/* Passed as constants, so that the commonest plans get loops without these tests. */
typedef struct {
    size_t width;
    bool swaps;
    bool long_rules;
    bool priced;
    bool irregular;
    bool by_lengths;
    bool crowded;
} row_shape;

#define SPECIALISED static inline __attribute__((always_inline))

SPECIALISED lanes moved(const lane_value *cells, const lane_value *costs) {
    return lanes_add(lanes_load(cells), lanes_load(costs));
}

SPECIALISED void step_rows(walker *walking, row_shape shape) {
    const size_t width = shape.width;
    const size_t stride = shape.swaps ? 2 * width : width;
    const level batch = *walking->batch;
    const size_t first_above = walking->batch[-1].first_row;
    const recipe *const recipes = walking->recipes.items + batch.first_recipe;
    const lane_value *const rows_above = walker_row(walking, first_above);
    const label_view *const labels = walking->labels;
    const uint8_t *const class_of = walking->plan->class_of.items;
    const lane_value *const classes = plan_costs(walking->plan, 0, walking->way, 0);
    lane_value *row = walker_open_row(walking, 0);
    rule_starts *start = walking->starts.items;
    row_cursor *heir = walking->cursors.items;
    row_partials *const partials = walking->row_partials.items;

    for (uint32_t i = 0; i < batch.rows; i++, row += stride) {
        const size_t class = class_of[labels[recipes[i].label].place];
        const lane_value *const parent = rows_above + recipes[i].parent * stride;
        for (size_t lane = 0; lane < width; lane += LANES) {
            const lane_value *const above = parent + lane;
            const lane_value *const costs =
                classes + class * DIRECTIONS * COST_VECTORS * width + lane;
            lanes cells = lanes_min(moved(above, costs + COSTS_ADD * width),
                                    moved(above - 1, costs + COSTS_REPLACE * width));
            if (shape.swaps) {
                cells =
                    lanes_min(cells, moved(above + width - 2, costs + COSTS_SWAP_SECOND * width));
                lanes_store(row + width + lane, moved(above, costs + COSTS_SWAP_FIRST * width));
            }
            lanes_store(row + lane, cells);
            if (shape.long_rules) {
                lanes starts = moved(above, costs + COSTS_RULE_START * width);
                /* The price is never higher at a rule's start than where it lands. */
                if (shape.priced)
                    starts =
                        lanes_add(starts, lanes_load(walker_penalty(walking, i, width) + lane));
                const uint64_t alive = lanes_alive(starts);
                *start = (rule_starts){alive, (uint32_t)lane, i};
                start += alive != 0;
            }
        }
        if (shape.long_rules) {
            __builtin_prefetch(walking->slots + recipes[i].slot);
            const row_partials above = partials[first_above + recipes[i].parent];
            const uint32_t label =
                shape.irregular ? UINT32_MAX : 1U << MIN(recipes[i].label, COMMON_LABELS);
            partials[batch.first_row + i] = (row_partials){0};
            *heir = (row_cursor){above.first, (uint16_t)i, 0};
            heir += (above.first != 0) & ((above.wanted & label) != 0);
        }
    }
    if (shape.long_rules) {
        walking->starts.count = (size_t)(start - walking->starts.items);
        walking->cursors.count = (size_t)(heir - walking->cursors.items);
    }
}

/* In place and from the top down, so that each vector reads lanes that are still unchanged. */
static void remove_far(const walker *walking, size_t length) {
    const size_t width = walking->plan->width;
    const lane_value *const costs = walking->pass->removals.items + (length - 1) * width;
    for (size_t i = walking->batch->rows; i-- > 0;) {
        lane_value *const row = walker_open_row(walking, i);
        for (size_t end = width; end > length - length % LANES; end -= LANES) {
            lane_value *const cells = row + end - LANES;
            lanes_store(cells,
                        lanes_min(lanes_load(cells), moved(cells - length, costs + end - LANES)));
        }
    }
}

/* What can follow the live cells of one vector. Most rows have one or none, so the first is taken
 * without a branch. */
SPECIALISED label_set wanted_after(lanes cells, const label_set *wanted, size_t width,
                                   unsigned bucket_shift) {
    lane_value values[LANES];
    lanes_store(values, cells);
    uint64_t alive = lanes_alive(cells);
    const size_t first = (size_t)__builtin_ctzll(alive | UINT64_C(1) << (LANES - 1));
    const uint64_t any = -(uint64_t)(alive != 0);
    label_set labels =
        wanted[((size_t)(values[first] >> bucket_shift) & any) * width + first] & any;
    while ((alive &= alive - 1) != 0) {
        const size_t cell = (size_t)__builtin_ctzll(alive);
        labels |= wanted[(size_t)(values[cell] >> bucket_shift) * width + cell];
    }
    return labels;
}

SPECIALISED void close_rows(walker *walking, row_shape shape) {
    const size_t width = shape.width;
    const size_t stride = shape.swaps ? 2 * width : width;
    const level batch = *walking->batch;
    const lane_value *const limits = walking->pass->limits.items;
    const lane_value *const removals = walking->pass->removals.items;
    const label_set *const wanted_table = walking->pass->wanted.items;
    const unsigned bucket_shift = walking->plan->bucket_shift;
    const size_t last = walking->plan->last;
    const lane_value *open = walker_open_row(walking, 0);
    lane_value *row = walker_row(walking, batch.first_row);
    row_outlook *const outlooks = walking->outlooks.items;
    for (size_t i = 0; i < batch.rows; i++, open += stride, row += stride) {
        const lane_value *const penalty = shape.priced ? walker_penalty(walking, i, width) : NULL;
        label_set wanted =
            shape.long_rules ? walking->row_partials.items[batch.first_row + i].wanted : 0;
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
                wanted |= shape.by_lengths && lanes_alive(opened) != 0 ? ALL_LENGTHS : 0;
            }
            /* Once every label can follow, naming them all spares a look at each further cell. */
            if (shape.crowded && (wanted & OTHER_LABELS) != 0) {
                wanted |= ALL_LABELS;
                if ((walking->pass->most_wanted.items[lane / LANES] & ~wanted) == 0)
                    continue;
            }
            wanted |= wanted_after(shape.priced ? lanes_add(cells, price) : cells,
                                   wanted_table + lane, width, bucket_shift);
        }
        outlooks[i] =
            (row_outlook){wanted, (wanted & OTHER_LABELS) != 0 ? UINT32_MAX : (uint32_t)wanted,
                          row[last] != LANE_DEAD};
    }
}

/* Holds each task's edge against its row. */
SPECIALISED void select_tasks(walker *walking, row_shape shape) {
    const level batch = *walking->batch;
    const task *const tasks = walking->tasks.items + batch.first_task;
    const trie_slot *const slots = walking->slots;
    const length_set *const lengths = walking->lengths;
    const row_outlook *const outlooks = walking->outlooks.items;
    const uint32_t ends_anywhere = walking->plan->open_end;
    /* Inside a letter that folds to several, what follows is not below the edge. */
    const uint32_t always_there = shape.irregular ? UINT32_MAX : 0;
    uint32_t *const hits = walking->hits.items;
    uint32_t *const survivors = walking->survivors.items;
    size_t hit_count = 0;
    size_t survivor_count = 0;
    for (uint32_t i = 0; i < batch.count; i++) {
        const row_outlook outlook = outlooks[tasks[i].recipe - batch.first_recipe];
        const trie_edge edge = slots[tasks[i].slot].edge;
        const bool fits =
            !shape.by_lengths || (outlook.wanted >> LENGTHS_SHIFT & lengths[tasks[i].slot]) != 0;
        hits[hit_count] = survivors[survivor_count] = i;
        hit_count += (edge.link | ends_anywhere) & outlook.matches;
        survivor_count += ((outlook.followed & (edge.mask | always_there)) != 0) & fits;
    }
    walking->hits.count = hit_count;
    walking->survivors.count = survivor_count;
}

SPECIALISED void expand(walker *walking, row_shape shape) {
    const level batch = *walking->batch;
    const task *const tasks = walking->tasks.items + batch.first_task;
    const trie_slot *const slots = walking->slots;
    const length_set *const lengths = walking->lengths;
    const row_outlook *const outlooks = walking->outlooks.items;
    const uint32_t *const survivors = walking->survivors.items;
    const size_t count = walking->survivors.count;
    const uint32_t other = walking->plan->letters->other;
    task *child = walking->tasks.items + walking->tasks.count;
    recipe *const recipes = walking->recipes.items;
    uint32_t next = (uint32_t)walking->recipes.count;
    uint32_t *rare = walking->rare_survivors.items;
    for (size_t i = 0; i < count; i++) {
        const uint32_t parent = survivors[i];
        const uint32_t row = tasks[parent].recipe - (uint32_t)batch.first_recipe;
        const trie_edge edge = slots[tasks[parent].slot].edge;
        const uint32_t followed = outlooks[row].followed & edge.mask;
        const uint32_t named = (uint32_t)outlooks[row].wanted & edge.mask & ~RARE_BIT;
        *rare = parent;
        rare += followed >> COMMON_LABELS;
        for (uint32_t left = named; left != 0; left &= left - 1) {
            const uint32_t label = (uint32_t)__builtin_ctz(left);
            const uint32_t slot = edge_child(edge, label);
            if (!shape.long_rules) /* else step_rows is early enough, and this would stall */
                __builtin_prefetch(slots + slot);
            if (shape.by_lengths)
                __builtin_prefetch(lengths + slot);
            recipes[next] = (recipe){label, row, slot};
            *child++ = (task){slot, label, parent, next++};
        }
        uint32_t left = followed & ~RARE_BIT & ~named;
        if (left == 0)
            continue;
        if (shape.by_lengths)
            __builtin_prefetch(lengths + edge_first(edge));
        do {
            const uint32_t label = (uint32_t)__builtin_ctz(left);
            const uint32_t slot = edge_child(edge, label);
            __builtin_prefetch(slots + slot);
            *child++ = (task){slot, label, parent, next};
        } while ((left &= left - 1) != 0);
        recipes[next++] = (recipe){other, row, edge_first(edge)};
    }
    walking->tasks.count = (size_t)(child - walking->tasks.items);
    walking->recipes.count = next;
    walking->rare_survivors.count = (size_t)(rare - walking->rare_survivors.items);
}

SPECIALISED bool advance_as(walker *walking, row_shape shape) {
    if (!walker_is_at_root(walking))
        step_rows(walking, shape);
    if (shape.irregular)
        folding_mend_rows(walking);
    if (shape.long_rules && !PARTIALS_ADVANCE(walking))
        return false;
    for (size_t i = walking->pass->far_removals.count; i-- > 0;)
        remove_far(walking, walking->pass->far_removals.items[i]);
    close_rows(walking, shape);
    select_tasks(walking, shape);
    if (shape.irregular)
        folding_continue_letters(walking);
    expand(walking, shape);
    return true;
}

static bool advance_any(walker *walking) {
    const plan *const made = walking->plan;
    return advance_as(walking,
                      (row_shape){made->width, made->swaps, made->long_rules, made->priced,
                                  made->letters->irregular, made->by_lengths, made->crowded});
}

static bool advance_by_prices(walker *walking) {
    return advance_as(walking, (row_shape){LANES, .long_rules = true, .priced = true});
}

static bool advance_by_rules(walker *walking) {
    return advance_as(walking, (row_shape){LANES, .long_rules = true});
}

static bool advance_by_rules_with_swaps(walker *walking) {
    return advance_as(walking, (row_shape){LANES, .swaps = true, .long_rules = true});
}

static bool advance_by_lengths(walker *walking) {
    return advance_as(walking, (row_shape){LANES, walking->plan->swaps, .by_lengths = true});
}

static bool advance_with_swaps(walker *walking) {
    return advance_as(walking, (row_shape){LANES, .swaps = true});
}

static bool advance_plainly(walker *walking) {
    return advance_as(walking, (row_shape){LANES, .swaps = false});
}

static batch_step *step_for(const plan *made) {
    if (made->width != LANES || made->letters->irregular)
        return advance_any;
    if (made->priced)
        return !made->swaps && made->long_rules && !made->by_lengths ? advance_by_prices
                                                                     : advance_any;
    if (made->long_rules)
        return made->by_lengths ? advance_any
               : made->swaps    ? advance_by_rules_with_swaps
                                : advance_by_rules;
    return made->by_lengths ? advance_by_lengths
           : made->swaps    ? advance_with_swaps
                            : advance_plainly;
}

const kernel KERNEL_NAME = {LANES, step_for};
