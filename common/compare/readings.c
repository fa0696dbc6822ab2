#include "common/compare/readings.h"

typedef struct {
    site_readings *found;
    const query_graph *asked;
    size_t end; /* of the sites that start at the same cell */
    reading so_far;
} tracer;

/* Meets the sites in the order in which they were found: depth first along the arcs. */
static bool trace(tracer *state, const rule_node *left, uint32_t cell) {
    site_readings *const found = state->found;
    const query_graph *const asked = state->asked;
    for (anchor where = ANCHOR_NONE; where < ANCHOR_KINDS && found->ends.count < state->end;
         where++) {
        const rule_site *const site = &asked->sites.items[found->ends.count];
        if (site->to != cell || site->right[FORWARD] != rule_child(left, rule_link(where, FORWARD)))
            continue;
        for (size_t i = 0; i < state->so_far.count; i++)
            if (!vec_push(&found->arcs, state->so_far.arcs[i]))
                return false;
        if (!vec_push(&found->ends, found->arcs.count))
            return false;
    }
    for (const query_arc *arc = arcs_begin(asked, cell);
         arc < arcs_end(asked, cell) && found->ends.count < state->end; arc++) {
        const rule_node *const longer = rule_child(left, arc->letter);
        if (longer == NULL || arc->price == COST_NEVER)
            continue;
        state->so_far.arcs[state->so_far.count++] = (uint32_t)(arc - asked->arcs.items);
        if (!trace(state, longer, arc->to))
            return false;
        state->so_far.count--;
    }
    return true;
}

bool site_readings_find(site_readings *found, const string_pair *pair) {
    tracer state = {.found = found, .asked = pair->asked};
    found->arcs.count = found->ends.count = 0;
    for (uint32_t cell = 0; cell <= pair->asked->last; cell++) {
        state.end = pair->asked->cells.items[cell + 1].first_site;
        if (!trace(&state, pair->tries->nodes.items, cell))
            return false;
    }
    return true;
}

void site_readings_free(site_readings *found) {
    vec_free(&found->arcs);
    vec_free(&found->ends);
}

void reading_of_step(const site_readings *sites, const string_pair *pair, size_t at,
                     const table_step *step, reading *taken) {
    const query_graph *const asked = pair->asked;
    taken->count = 0;
    if (step->site != NULL && sites->ends.count == 0) {
        for (uint32_t arc = step->site->from; arc < step->to; arc++)
            taken->arcs[taken->count++] = arc;
    } else if (step->site != NULL) {
        const size_t site = (size_t)(step->site - asked->sites.items);
        for (size_t i = site == 0 ? 0 : sites->ends.items[site - 1]; i < sites->ends.items[site];
             i++)
            taken->arcs[taken->count++] = sites->arcs.items[i];
    } else if (step->arc != NULL) {
        taken->arcs[taken->count++] = (uint32_t)(step->arc - asked->arcs.items);
        if (step->kind != GS_EDIT_SWAP)
            return;
        const query_arc *second = arcs_begin(asked, step->arc->to);
        while (second->letter != pair->entry[at] || second->to != step->to)
            second++;
        taken->arcs[taken->count++] = (uint32_t)(second - asked->arcs.items);
    }
}

bool steps_pair_alike(const site_readings *sites, const string_pair *pair, size_t at,
                      const table_step *one, const table_step *other) {
    if (one->to != other->to || one->entry_letters != other->entry_letters)
        return false;
    reading mine;
    reading theirs;
    reading_of_step(sites, pair, at, one, &mine);
    reading_of_step(sites, pair, at, other, &theirs);
    return mine.count == theirs.count &&
           memcmp(mine.arcs, theirs.arcs, mine.count * sizeof *mine.arcs) == 0;
}
