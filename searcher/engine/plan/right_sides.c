#include "searcher/engine/plan/right_sides.h"

#include <string.h>

enum { KEPT_NODES = 50000, ROOTS = 16384 };

static const side_node nowhere = {.cost = LANE_DEAD, .least_below = LANE_DEAD};

bool right_sides_prepare(right_sides *sides, gs_cost unit) {
    if (sides->unit == unit && sides->nodes.count <= KEPT_NODES)
        return true;
    if (!vec_resize(&sides->roots, ROOTS) || !vec_resize(&sides->nodes, 1) ||
        !vec_resize(&sides->onward, 1))
        return false;
    memset(sides->roots.items, 0, ROOTS * sizeof(uint32_t));
    lane_fill(sides->onward.items->lanes, LANE_DEAD, LABEL_LANES);
    memset(sides->tails, 0, sizeof sides->tails);
    sides->nodes.items[0] = nowhere;
    sides->unit = unit;
    return true;
}

static side_node translate(const right_sides *sides, const rule_node *source, uint32_t place) {
    label_set followed = 0;
    for (size_t i = 0; i < rule_child_count(source); i++)
        followed |=
            sides->letters->table[letter_place(sides->letters, rule_children(source)[i].letter)]
                .labels;
    return (side_node){.followed = (uint32_t)followed,
                       .onward = rule_child_count(source) == 0 ? 0 : NOT_OPEN,
                       .place = place,
                       .cost = (lane_value)MIN(source->cost / sides->unit, LANE_DEAD),
                       .least_below = (lane_value)MIN(source->least_below / sides->unit, LANE_DEAD),
                       .source = source};
}

bool right_sides_open(right_sides *sides, uint32_t node) {
    const letter_table *const letters = sides->letters;
    side_node opened = sides->nodes.items[node];
    const rule_node *const children = rule_children(opened.source);
    const size_t count = rule_child_count(opened.source);
    for (size_t i = 0; i < count; i++)
        opened.keys |= letters->table[letter_place(letters, children[i].letter)].key;
    opened.first_child = (uint32_t)sides->nodes.count;
    opened.onward = (uint32_t)sides->onward.count;
    const size_t end = opened.first_child + side_child_count(&opened);
    if (!vec_reserve(&sides->nodes, end) || !vec_reserve(&sides->onward, opened.onward + 1))
        return false;
    side_node *const made = sides->nodes.items + opened.first_child;
    lane_value *const costs = sides->onward.items[sides->onward.count++].lanes;
    lane_fill(costs, LANE_DEAD, LABEL_LANES);
    for (size_t i = 0; i < count; i++) {
        const uint32_t place = letter_place(letters, children[i].letter);
        const folded_letter *const letter = &letters->table[place];
        if ((opened.keys & NO_KEY) != 0)
            sides->nodes.items[end - count + i] = nowhere;
        if (letter->labels == 0)
            continue;
        const side_node child = translate(sides, &children[i], place);
        made[(size_t)__builtin_popcountll(opened.keys & (letter->key - 1)) +
             (letter->key == NO_KEY ? i : 0)] = child;
        for (label_set left = letter->labels; left != 0; left &= left - 1) {
            lane_value *const lane = costs + __builtin_ctzll(left);
            *lane = MIN(*lane, MIN(child.cost, child.least_below));
        }
    }
    sides->nodes.count = end;
    sides->nodes.items[node] = opened;
    return true;
}

bool right_sides_root(right_sides *sides, const rule_node *source, uint32_t *node) {
    uint32_t *const root = &sides->roots.items[(uintptr_t)source / sizeof *source % ROOTS];
    if (sides->nodes.items[*root].source != source) {
        const uint32_t made = (uint32_t)sides->nodes.count;
        if (!vec_push(&sides->nodes, translate(sides, source, 0)) || !right_sides_open(sides, made))
            return false;
        *root = made;
    }
    *node = *root;
    return true;
}

bool right_sides_tail(right_sides *sides, uint32_t place, uint32_t *node) {
    const folded_letter *const letter = &sides->letters->table[place];
    if (sides->tails[letter->number] == 0) {
        const uint32_t made = (uint32_t)sides->nodes.count;
        label_costs costs = sides->onward.items[0];
        for (label_set left = letter->labels; left != 0; left &= left - 1)
            costs.lanes[__builtin_ctzll(left)] = 0;
        const side_node tail = {letter->key, made + 1, (uint32_t)sides->onward.count,
                                (uint32_t)letter->labels, .cost = LANE_DEAD};
        const side_node end = {.place = place, .least_below = LANE_DEAD};
        if (!vec_push(&sides->onward, costs) || !vec_push(&sides->nodes, tail) ||
            !vec_push(&sides->nodes, end))
            return false;
        sides->tails[letter->number] = made;
    }
    *node = sides->tails[letter->number];
    return true;
}

uint32_t side_child_without_key(const side_node *node, uint32_t letter) {
    const rule_node *const child =
        (node->keys & NO_KEY) != 0 ? rule_child(node->source, letter) : NULL;
    return child == NULL
               ? 0
               : node->first_child + (uint32_t)__builtin_popcountll(node->keys & ~NO_KEY) +
                     (uint32_t)(child - rule_children(node->source));
}

void right_sides_free(right_sides *sides) {
    vec_free(&sides->nodes);
    vec_free(&sides->onward);
    vec_free(&sides->roots);
}
