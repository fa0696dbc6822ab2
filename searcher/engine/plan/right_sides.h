/* The tries of the rules' right sides as the walk reads them: costs in lanes, children by the
 * index's letters, and beside each node a vector of what each label costs at the least. A node is
 * translated when a walk first reaches it, and kept for later queries. */
#ifndef GS_PLAN_RIGHT_SIDES_H
#define GS_PLAN_RIGHT_SIDES_H

#include "searcher/engine/plan/lane.h"
#include "searcher/engine/plan/letters.h"

/* A lane for each label in a label_set. */
enum { LABEL_LANES = 48 };

typedef struct {
    lane_value lanes[LABEL_LANES];
} label_costs;

/* The children whose letters have keys lie side by side, by key. If there are others, all follow
 * once more, in the order of the rules' trie. */
typedef struct {
    uint64_t keys;
    uint32_t first_child;
    uint32_t onward;   /* its label_costs; NOT_OPEN until it is translated */
    uint32_t followed; /* the labels of its children, as an edge's mask */
    uint32_t place;    /* of its letter */
    const rule_node *source;
    lane_value cost;
    lane_value least_below;
} side_node;

#define NOT_OPEN UINT32_MAX

/* Starts zeroed but for `letters`. Node 0 leads nowhere. */
typedef struct {
    const letter_table *letters;
    gs_cost unit;
    VEC(side_node) nodes;
    VEC(label_costs) onward;
    u32_vec roots;                 /* by a hash; one that is pushed out is translated again */
    uint32_t tails[KEYED_LETTERS]; /* by the letter's number; 0 until it is made */
} right_sides;

/* The next four return false when memory runs out, and may move the nodes. This one starts afresh
 * if the unit is another, or if much is kept. */
bool right_sides_prepare(right_sides *sides, gs_cost unit);

/* Gives the open node for the root of a site's right sides. */
bool right_sides_root(right_sides *sides, const rule_node *source, uint32_t *node);

bool right_sides_open(right_sides *sides, uint32_t node);

/* Gives a node that one letter, which has a key, takes to its end for nothing: half of a swap. */
bool right_sides_tail(right_sides *sides, uint32_t place, uint32_t *node);

void right_sides_free(right_sides *sides);

/* Of an open node. */
static inline size_t side_child_count(const side_node *node) {
    return (size_t)__builtin_popcountll(node->keys & ~NO_KEY) +
           ((node->keys & NO_KEY) != 0 ? rule_child_count(node->source) : 0);
}

/* The child for a letter with no key, or 0. */
uint32_t side_child_without_key(const side_node *node, uint32_t letter);

#endif
