/* The definition of the distance: the steps that leave one cell of the two-string table. */
#ifndef GS_COMPARE_STEPS_H
#define GS_COMPARE_STEPS_H

#include "common/compare/stopping.h"
#include "common/query/query.h"

typedef struct {
    const query_graph *asked;
    const rule_tries *tries;
    gs_part part;
    const uint32_t *entry; /* folded */
    size_t entry_length;
    /* May be NULL. Once it has stopped, whatever works on the pair fails as if memory had run out.
     */
    stop_check *stopping;
} string_pair;

typedef struct {
    gs_edit_kind kind;
    uint32_t to;           /* the query's cell where it lands */
    size_t entry_letters;  /* how many it takes */
    gs_cost cost;          /* with the reading's price; COST_NEVER or more if it cannot be taken */
    const query_arc *arc;  /* the query letter that it takes; of a swap, the first */
    const rule_site *site; /* of a rule */
} table_step;

typedef void step_visitor(void *context, const table_step *step);

static inline bool part_skips_start(gs_part part) {
    return part == GS_SUFFIX || part == GS_INFIX;
}

static inline bool part_skips_end(gs_part part) {
    return part == GS_PREFIX || part == GS_INFIX;
}

/* Whether entry letters can be passed over at the query's `cell`. */
static inline bool is_open_end(const string_pair *pair, uint32_t cell) {
    return (cell == 0 && part_skips_start(pair->part)) ||
           (cell == pair->asked->last && part_skips_end(pair->part));
}

/* The most entry letters that one step takes. */
static inline size_t longest_stride(const string_pair *pair) {
    return MIN(MAX(pair->tries->longest_right, 2), pair->entry_length);
}

/* The most cells of the query that one step passes. */
static inline uint32_t longest_jump(const query_graph *asked) {
    uint32_t longest = 0;
    for (uint32_t cell = 0; cell < asked->last; cell++)
        for (const query_arc *arc = arcs_begin(asked, cell); arc < arcs_end(asked, cell); arc++)
            longest = MAX(longest, 2 * (arc->to - cell)); /* a swap takes two arcs */
    for (size_t i = 0; i < asked->sites.count; i++)
        longest = MAX(longest, asked->sites.items[i].to - asked->sites.items[i].from);
    return longest;
}

/* An insertion at an open end of the entry is no step of its own: those letters are outside. */
static inline bool step_is_shadowed(const string_pair *pair, uint32_t cell,
                                    const table_step *step) {
    return step->kind == GS_EDIT_RULE && step->to == cell && is_open_end(pair, cell);
}

/* Of optimal steps, the lowest is preferred. Rules come early, to be seen. Replacing comes late:
 * where a gap does as well, it brings letters that are the same together. */
static inline unsigned step_rank(const table_step *step) {
    static const uint8_t rank[] = {
        [GS_EDIT_SAME] = 0, [GS_EDIT_RULE] = 1,    [GS_EDIT_SWAP] = 2,   [GS_EDIT_REMOVE] = 3,
        [GS_EDIT_ADD] = 4,  [GS_EDIT_REPLACE] = 5, [GS_EDIT_OUTSIDE] = 6};
    return rank[step->kind];
}

/* How many rows a ring needs to hold both ends of any step: a power of two. */
static inline size_t ring_rows(const string_pair *pair) {
    size_t rows = 2;
    while (rows <= longest_stride(pair))
        rows *= 2;
    return rows;
}

#define ALWAYS_INLINE static inline __attribute__((always_inline))

ALWAYS_INLINE void visit_arc_steps(const string_pair *pair, const query_arc *arc, bool editable,
                                   size_t at, step_visitor *visit, void *context) {
    const query_graph *const asked = pair->asked;
    const plain_costs *const plain = &pair->tries->plain;
    const size_t left = pair->entry_length - at;
    if (left > 0) {
        /* Without a branch: whether two letters are the same cannot be predicted. */
        const bool same = arc->letter == pair->entry[at];
        const gs_cost cost = (editable ? plain->replace : COST_NEVER) & ((gs_cost)same - 1);
        visit(context, &(table_step){same ? GS_EDIT_SAME : GS_EDIT_REPLACE, arc->to, 1,
                                     arc->price + cost, arc, NULL});
    }
    if (!editable)
        return;
    visit(context,
          &(table_step){GS_EDIT_REMOVE, arc->to, 0, arc->price + plain->remove, arc, NULL});
    if (plain->swap == COST_NEVER || left < 2 || arc->letter != pair->entry[at + 1] ||
        arc->letter == pair->entry[at] || asked->cells.items[arc->to].letters != GUARD_NONE)
        return;
    for (const query_arc *next = arcs_begin(asked, arc->to); next < arcs_end(asked, arc->to);
         next++)
        if (next->letter == pair->entry[at])
            visit(context, &(table_step){GS_EDIT_SWAP, next->to, 2,
                                         arc->price + next->price + plain->swap, arc, NULL});
}

/* Visits each step from the query's `cell`, `at` letters into the entry. Inlined with its visitor,
 * it is the inner loop of every table. */
ALWAYS_INLINE void visit_steps(const string_pair *pair, uint32_t cell, size_t at,
                               step_visitor *visit, void *context) {
    const query_graph *const asked = pair->asked;
    const query_cell *const here = &asked->cells.items[cell];
    const query_arc *const end = arcs_end(asked, cell);
    for (const query_arc *arc = arcs_begin(asked, cell); arc < end; arc++)
        visit_arc_steps(pair, arc, here->letters == GUARD_NONE, at, visit, context);

    if (at < pair->entry_length) {
        if (is_open_end(pair, cell))
            visit(context, &(table_step){GS_EDIT_OUTSIDE, cell, 1, 0, NULL, NULL});
        else if (here->gap == GUARD_NONE)
            visit(context, &(table_step){GS_EDIT_ADD, cell, 1, pair->tries->plain.add, NULL, NULL});
    }

    for (uint32_t i = here[0].first_site; i < here[1].first_site; i++) {
        const rule_site *const site = &asked->sites.items[i];
        const rule_node *node = site->right[FORWARD];
        for (size_t taken = 0; node != NULL; taken++) {
            if (node->cost != COST_NEVER)
                visit(context, &(table_step){GS_EDIT_RULE, site->to, taken,
                                             site->price + node->cost, NULL, site});
            node =
                at + taken < pair->entry_length ? rule_child(node, pair->entry[at + taken]) : NULL;
        }
    }
}

#endif
