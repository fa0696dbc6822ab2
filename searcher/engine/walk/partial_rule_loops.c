/* Compiled for each instruction set and size of lane as PARTIALS_ADVANCE. A row has one or two
 * partial rules and openings, so a loop over each row's would mispredict at every row. Instead each
 * loop here goes over the whole batch, takes one item of a row's list, and queues the rest of it at
 * the end. */
#include "searcher/engine/walk/lanes.h"
#include "searcher/engine/walk/partial_rules.h"

_Static_assert(LABEL_LANES % LANES == 0, "label_costs is read in whole vectors");

/* A round over the queue from `first` adds at most one cursor and one arrival for each. */
static bool make_room(walker *walking, size_t first) {
    const size_t waiting = walking->cursors.count - first;
    return vec_reserve(&walking->cursors, walking->cursors.count + waiting) &&
           vec_reserve(&walking->arrivals, walking->arrivals.count + waiting);
}

static bool inherit(walker *walking) {
    const level *const batch = walking->batch;
    const recipe *const recipes = walking->recipes.items + batch->first_recipe;
    const label_view *const labels = walking->labels;
    const letter_table *const letters = walking->plan->letters;
    const folded_letter *const table = letters->table;
    const side_node *const nodes = walking->plan->sides->nodes.items;
    const partial_rule *const partials = walking->partials.items;
    for (size_t i = 0; letters->vanishing != 0 && i < walking->cursors.count; i++) {
        const size_t row = walking->cursors.items[i].row;
        if (labels[recipes[row].label].place == letters->vanished)
            walking->row_partials.items[batch->first_row + row] =
                walking->row_partials.items[batch[-1].first_row + recipes[row].parent];
    }
    for (size_t i = 0; i < walking->cursors.count;) {
        if (!make_room(walking, i))
            return false;
        row_cursor *const cursors = walking->cursors.items;
        row_cursor *next = cursors + walking->cursors.count;
        rule_arrival *arrival = walking->arrivals.items + walking->arrivals.count;
        for (const size_t end = walking->cursors.count; i < end; i++) {
            const uint16_t row = cursors[i].row;
            const partial_rule partial = partials[cursors[i].item];
            const folded_letter *const letter = &table[labels[recipes[row].label].place];
            const side_node *const node = &nodes[partial.node];
            const bool goes_on =
                ((partial.followed & letter->labels) != 0) & ((node->keys & letter->key) != 0);
            const uint32_t child = letter->key == NO_KEY
                                       ? side_child_without_key(node, letter->letter)
                                       : node->first_child + (uint32_t)__builtin_popcountll(
                                                                 node->keys & (letter->key - 1));
            *arrival = (rule_arrival){child, row, partial.to, partial.spent, 0};
            arrival += goes_on;
            *next = (row_cursor){partial.next, row, 0};
            next += partial.next != 0;
        }
        walking->cursors.count = (size_t)(next - cursors);
        walking->arrivals.count = (size_t)(arrival - walking->arrivals.items);
    }
    return true;
}

/* Gives each cell where rules can start a cursor into its openings. */
static bool find_openings(walker *walking) {
    const level *const batch = walking->batch;
    const recipe *const recipes = walking->recipes.items + batch->first_recipe;
    const label_view *const labels = walking->labels;
    const uint8_t *const class_of = walking->plan->class_of.items;
    const uint32_t *const firsts = walking->pass->first_opening.items;
    const size_t width = walking->plan->width;
    const size_t stride = walking->stride;
    rule_starts *const starts = walking->starts.items;
    walking->cursors.count = 0;
    for (size_t count = walking->starts.count; count > 0;) {
        if (!vec_reserve(&walking->cursors, walking->cursors.count + count))
            return false;
        const lane_value *const above = walker_row(walking, batch[-1].first_row);
        row_cursor *const cursors = walking->cursors.items + walking->cursors.count;
        rule_starts *kept = starts;
        for (size_t i = 0; i < count; i++) {
            rule_starts start = starts[i];
            const recipe *const edge = &recipes[start.row];
            const size_t cell = start.first_cell + (size_t)__builtin_ctzll(start.cells);
            cursors[i] = (row_cursor){firsts[class_of[labels[edge->label].place] * width + cell],
                                      (uint16_t)start.row, above[edge->parent * stride + cell]};
            start.cells &= start.cells - 1;
            *kept = start;
            kept += start.cells != 0;
        }
        walking->cursors.count += count;
        count = (size_t)(kept - starts);
    }
    return true;
}

static bool start_partials(walker *walking) {
    const recipe *const recipes = walking->recipes.items + walking->batch->first_recipe;
    const label_view *const labels = walking->labels;
    const rule_opening *const openings = walking->pass->openings.items;
    const bool shares_classes = !walking->plan->exact;
    for (size_t count = walking->cursors.count; count > 0;) {
        if (!vec_reserve(&walking->arrivals, walking->arrivals.count + count))
            return false;
        row_cursor *const cursors = walking->cursors.items;
        row_cursor *kept = cursors;
        rule_arrival *arrival = walking->arrivals.items + walking->arrivals.count;
        for (size_t i = 0; i < count; i++) {
            row_cursor cursor = cursors[i];
            const rule_opening opening = openings[cursor.item];
            *arrival = (rule_arrival){opening.node, cursor.row, opening.to,
                                      (lane_value)(cursor.held + opening.price), 0};
            arrival +=
                (cursor.held <= opening.most) &
                (!shares_classes || opening.place == labels[recipes[cursor.row].label].place);
            cursor.item = opening.next;
            *kept = cursor;
            kept += opening.next != 0;
        }
        walking->arrivals.count = (size_t)(arrival - walking->arrivals.items);
        count = (size_t)(kept - cursors);
    }
    return true;
}

/* The labels that cost less than LANE_DEAD with `handicap` added. */
static inline label_set affordable(const label_costs *costs, lane_value handicap) {
    label_set labels = 0;
    for (size_t lane = 0; lane < LABEL_LANES; lane += LANES)
        labels |= lanes_alive(lanes_add(lanes_load(costs->lanes + lane), (lanes){0} + handicap))
                  << lane;
    return labels;
}

/* Lands the rules that end, and keeps the arrivals that can afford to go on. */
static void land(walker *walking) {
    const plan *const made = walking->plan;
    const side_node *const nodes = made->sides->nodes.items;
    const lane_value *const limits = walking->pass->limits.items;
    const recipe *const recipes = walking->recipes.items + walking->batch->first_recipe;
    const trie_slot *const slots = walking->slots;
    const uint32_t always_there = made->letters->irregular ? UINT32_MAX : 0;
    const bool priced = made->priced;
    const size_t stride = walking->stride;
    lane_value *const open_rows = walker_open_row(walking, 0);
    rule_arrival *kept = walking->arrivals.items;
    const rule_arrival *const end = kept + walking->arrivals.count;
    for (const rule_arrival *at = kept; at < end; at++) {
        const rule_arrival arrival = *at;
        const side_node *const node = &nodes[arrival.node];
        const lane_total slack =
            limits[arrival.to] - (lane_total)arrival.spent -
            (priced ? walker_penalty(walking, arrival.row, made->width)[arrival.to] : 0);
        const bool goes_on =
            (node->least_below <= slack) &
            (((node->followed & slots[recipes[arrival.row].slot].edge.mask) | always_there) != 0);
        const lane_value landed =
            (lane_value)((arrival.spent + node->cost) | -(uint32_t)(node->cost > slack));
        lane_value *const cell = open_rows + arrival.row * stride + arrival.to;
        *cell = MIN(*cell, landed);
        *kept = arrival;
        kept->slack = (lane_value)slack;
        kept += goes_on;
    }
    walking->arrivals.count = (size_t)(kept - walking->arrivals.items);
}

/* Makes partial rules of the arrivals that an edge below their row can go on with. */
static bool keep_partials(walker *walking) {
    const size_t count = walking->arrivals.count;
    if (!vec_reserve(&walking->partials, walking->partials.count + count))
        return false;
    const plan *const made = walking->plan;
    right_sides *const sides = made->sides;
    const rule_arrival *const arrivals = walking->arrivals.items;
    const recipe *const recipes = walking->recipes.items + walking->batch->first_recipe;
    const trie_slot *const slots = walking->slots;
    const label_set always_wanted = made->letters->vanishing | ALL_LENGTHS;
    const uint32_t always_there = made->letters->irregular ? UINT32_MAX : 0;
    row_partials *const rows = walking->row_partials.items + walking->batch->first_row;
    partial_rule *const partials = walking->partials.items;
    uint32_t made_partials = (uint32_t)walking->partials.count;
    for (size_t i = 0; i < count; i++) {
        const rule_arrival arrival = arrivals[i];
        if (sides->nodes.items[arrival.node].onward == NOT_OPEN &&
            !right_sides_open(sides, arrival.node))
            return false;
        const label_set wanted =
            always_wanted |
            affordable(&sides->onward.items[sides->nodes.items[arrival.node].onward],
                       (lane_value)(LANE_MAX - arrival.slack));
        const uint32_t is_useful =
            ((uint32_t)wanted & (slots[recipes[arrival.row].slot].edge.mask | always_there)) != 0;
        row_partials *const row = &rows[arrival.row];
        partials[made_partials] =
            (partial_rule){arrival.node, row->first, (uint32_t)wanted, arrival.to, arrival.spent};
        row->wanted |= wanted;
        row->first ^= (row->first ^ made_partials) & -is_useful;
        made_partials += is_useful;
    }
    walking->partials.count = made_partials;
    return true;
}

bool PARTIALS_ADVANCE(walker *walking) {
    walking->arrivals.count = 0;
    if (!inherit(walking) || !find_openings(walking) || !start_partials(walking))
        return false;
    if (walking->arrivals.count > 0)
        land(walking);
    if (!keep_partials(walking))
        return false;
    walking->batch->end_partial = walking->partials.count;
    return true;
}
