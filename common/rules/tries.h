/* The rules as tries: one over the left sides, and below each left side one over its right sides.
 *
 *   ph:f:0.2   ph:pf:0.5   p::0.8
 *
 *   root - p -+- h - [right] -+- f (0.2)
 *             |               +- p - f (0.5)
 *             +- [right] (0.8)
 *
 * A [right] link is a pseudo-letter that names the anchor and the reading direction. Each right
 * trie is there twice, once reversed for the backward pass.
 */
#ifndef GS_RULES_TRIES_H
#define GS_RULES_TRIES_H

#include "common/rules/rules.h"

typedef enum { FORWARD, BACKWARD, DIRECTIONS } direction;

/* The links sort after every letter. */
#define FIRST_LINK (UINT32_MAX - 8)

typedef struct {
    uint32_t letter;
    uint32_t child_offset; /* to its first child; they are in letter order, up to the next node's */
    gs_cost cost;          /* of the rule that ends here, or COST_NEVER */
    gs_cost least_below;   /* of the rules that end further down */
} rule_node;

/* The least that it costs to make up for each letter that the rest of the query has more than the
 * rest of the entry (`shrink`), or fewer (`grow`). Zero is always safe. */
typedef struct {
    gs_cost shrink;
    gs_cost grow;
} length_prices;

typedef struct {
    VEC(rule_node) nodes; /* breadth first, and one more to end the last node's children */
    plain_costs plain;
    gs_cost factor;   /* divides every cost; 0 if they are all 0 */
    gs_cost cheapest; /* cost above 0; 0 if there is none */
    gs_cost dearest;
    length_prices per_letter;
    size_t longest_right; /* in letters */
} rule_tries;

/* Appends what one side of a rule is to be matched as. Returns false when memory runs out. */
typedef bool side_speller(void *context, const uint32_t *letters, size_t count, u32_vec *spelled);

/* Gives the tries of `rules`, or for NULL of the plain edits, with both sides folded as `flags`
 * ask. They are built once for all threads. Let go of these and the next ones with cached_release.
 */
gs_status rule_tries_take(const gs_rules *rules, uint32_t flags, const rule_tries **tries,
                          gs_error *error);

/* The same for a rule file's text, which must be the only one that is ever given with `owner`. */
gs_status rule_tries_take_text(const object_cache *owner, const char *text, uint32_t flags,
                               const rule_tries **tries, gs_error *error);

/* These are the caller's alone. */
gs_status rule_tries_spelled(const gs_rules *rules, side_speller *spell, void *context,
                             const rule_tries **tries, gs_error *error);

static inline uint32_t rule_link(anchor where, direction way) {
    return FIRST_LINK + 2 * (uint32_t)where + (uint32_t)way;
}

static inline const rule_node *rule_children(const rule_node *node) {
    return node + node->child_offset;
}

static inline size_t rule_child_count(const rule_node *node) {
    return (size_t)(rule_children(node + 1) - rule_children(node));
}

/* NULL if there is none. */
static inline const rule_node *rule_child(const rule_node *node, uint32_t letter) {
    if (rule_child_count(node) == 0)
        return NULL;
    const rule_node *found = rule_children(node);
    for (size_t count = rule_child_count(node); count > 1; count -= count / 2)
        found += found[count / 2].letter <= letter ? count / 2 : 0;
    return found->letter == letter ? found : NULL;
}

#endif
