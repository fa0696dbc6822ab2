#include "searcher/engine/plan/removals.h"

static lane_value lane_sum(lane_value a, lane_value b) {
    return (lane_value)MIN((lane_total)a + b, LANE_DEAD);
}

static lane_value site_removal(const plan *made, const rule_site *site) {
    return plan_lane(made, site->price + site->right[FORWARD]->cost);
}

/* Fills the vector for runs of one letter. Returns the longest left side that a rule removes. */
static size_t single_removals(const plan *made, const query_graph *asked, const rule_tries *tries,
                              lane_value *single) {
    const lane_value unpriced = plan_lane(made, tries->plain.remove);
    for (uint32_t cell = 0; cell < made->last; cell++) {
        for (const query_arc *arc = arcs_begin(asked, cell); arc < arcs_end(asked, cell); arc++) {
            const lane_value cost =
                arc->price == 0 ? unpriced : plan_lane(made, arc->price + tries->plain.remove);
            if (asked->cells.items[cell].letters == GUARD_NONE)
                single[cell + 1] = MIN(single[cell + 1], cost);
            /* The walk takes a longer arc as one letter, and the cells it passes by for free. */
            for (uint32_t passed = cell + 2; passed <= arc->to; passed++)
                single[passed] = 0;
        }
    }
    size_t longest = 1;
    for (size_t i = 0; i < asked->sites.count; i++) {
        const rule_site *const site = &asked->sites.items[i];
        const lane_value cost = site_removal(made, site);
        if (cost != LANE_DEAD)
            longest = MAX(longest, site->to - site->from);
        if (site->to == site->from + 1)
            single[site->to] = MIN(single[site->to], cost);
    }
    return longest;
}

/* Fills the vector for runs of `length` from the shorter ones before it. */
static void longer_removals(const plan *made, const query_graph *asked, bool by_rules,
                            size_t length, lane_value *vectors) {
    lane_value *const runs = vectors + (length - 1) * made->width;
    const lane_value *const shorter = runs - made->width;
    for (size_t cell = length; cell <= made->last; cell++)
        runs[cell] = lane_sum(shorter[cell - 1], vectors[cell]);
    for (size_t i = 0; by_rules && i < asked->sites.count; i++) {
        const rule_site *const site = &asked->sites.items[i];
        const size_t removed = site->to - site->from;
        if (removed < 2 || removed > length)
            continue;
        const lane_value before =
            removed == length ? 0 : vectors[(length - removed - 1) * made->width + site->from];
        runs[site->to] = MIN(runs[site->to], lane_sum(before, site_removal(made, site)));
    }
}

/* Copies a vector to the backward pass, and says whether any of its runs is within the threshold.
 */
static bool mirror(const plan *made, size_t length) {
    const size_t offset = (length - 1) * made->width;
    const lane_value *const runs = made->passes[FORWARD].removals.items + offset;
    lane_value *const mirrored = made->passes[BACKWARD].removals.items + offset;
    lane_value least = LANE_DEAD;
    for (size_t cell = length; cell <= made->last; cell++) {
        mirrored[made->last + length - cell] = runs[cell];
        least = MIN(least, runs[cell]);
    }
    return least <= made->passes[FORWARD].limits.items[made->width];
}

static bool extend_dead(plan *made, size_t vectors) {
    for (direction way = FORWARD; way < DIRECTIONS; way++) {
        lane_vec *const removals = &made->passes[way].removals;
        const size_t filled = removals->count;
        if (!vec_resize(removals, vectors * made->width))
            return false;
        lane_fill(removals->items + filled, LANE_DEAD, removals->count - filled);
    }
    return true;
}

bool plan_removals(plan *made, const query_graph *asked, const rule_tries *tries,
                   work_limiter *limiter) {
    enum { SITES_AN_EDGE = 8 };
    pass_plan *const passes = made->passes;
    for (direction way = FORWARD; way < DIRECTIONS; way++)
        passes[way].removals.count = passes[way].far_removals.count = 0;
    if (!extend_dead(made, NEAR_REMOVALS))
        return false;
    const size_t longest_rule = single_removals(made, asked, tries, passes[FORWARD].removals.items);
    size_t reached = mirror(made, 1) ? 1 : 0;
    for (size_t length = 2; length <= MIN(made->last, reached + longest_rule); length++) {
        if (length > NEAR_REMOVALS &&
            (!limiter_spend(limiter, asked->sites.count / SITES_AN_EDGE) ||
             !extend_dead(made, length)))
            return false;
        longer_removals(made, asked, longest_rule > 1, length, passes[FORWARD].removals.items);
        if (!mirror(made, length))
            continue;
        reached = length;
        /* Powers of two add up to any run, longest first. A rule may leap over the cell where two
         * would meet, so the lengths that it can reach past each are needed too. */
        const size_t power = (size_t)1 << (63 - __builtin_clzll(length));
        const bool needed = length - power < longest_rule;
        for (direction way = FORWARD; way < DIRECTIONS; way++)
            if (length > NEAR_REMOVALS && needed &&
                !vec_push(&passes[way].far_removals, (uint32_t)length))
                return false;
    }
    return true;
}
