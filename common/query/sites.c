/* Walks the trie of left sides along the query. The work is bounded by the trie, not by the number
 * of readings. */
#include "common/query/sites.h"

static bool add_sites(query_graph *asked, const rule_node *left, rule_site site) {
    for (anchor where = ANCHOR_NONE; where < ANCHOR_KINDS; where++) {
        if ((where == ANCHOR_START && site.from != 0) ||
            (where == ANCHOR_END && site.to != asked->last))
            continue;
        site.right[FORWARD] = rule_child(left, rule_link(where, FORWARD));
        if (site.right[FORWARD] == NULL)
            continue;
        site.right[BACKWARD] = site.right[FORWARD] + 1;
        if (!vec_push(&asked->sites, site))
            return false;
    }
    return true;
}

/* Loops along the last arc of each cell, and recurses only for a pattern's other alternatives. */
static bool extend(query_graph *asked, const rule_node *left, rule_site site) {
    while (left != NULL && asked->cells.items[site.to].letters != GUARD_ALL) {
        const rule_node *const shorter = left;
        const rule_site before = site;
        const query_arc *const end = arcs_end(asked, before.to);
        left = NULL;
        for (const query_arc *arc = arcs_begin(asked, before.to); arc < end; arc++) {
            left = arc->price < COST_NEVER ? rule_child(shorter, arc->letter) : NULL;
            site =
                (rule_site){.from = site.from, .to = arc->to, .price = before.price + arc->price};
            if (left != NULL &&
                (!add_sites(asked, left, site) || (arc + 1 < end && !extend(asked, left, site))))
                return false;
        }
    }
    return true;
}

bool graph_find_sites(query_graph *asked, const rule_tries *tries) {
    const rule_node *const root = tries->nodes.items;
    if (rule_child_count(root) == 0)
        return true;
    for (uint32_t cell = 0; cell <= asked->last; cell++) {
        const rule_site empty = {.from = cell, .to = cell};
        if ((asked->cells.items[cell].gap != GUARD_ALL && !add_sites(asked, root, empty)) ||
            !extend(asked, root, empty))
            return false;
        asked->cells.items[cell + 1].first_site = (uint32_t)asked->sites.count;
    }
    return true;
}
