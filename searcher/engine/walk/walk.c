#include "searcher/engine/walk/walk.h"

extern const sized_walk walk_in_8, walk_in_16, walk_in_32;

static const sized_walk *const walks[LANE_SIZES] = {&walk_in_8, &walk_in_16, &walk_in_32};

/* Wider lanes are slower only where a row takes more vectors. Where it would, and the hits may be
 * few, it pays to round the costs and rescore the hits. */
static void narrow_by_rounding(plan_outline *planned, const plan_request *request) {
    enum { SHORT_ROW_BYTES = 32, EDITS_AN_EDGE = 3 };
    const lane_size exact = planned->size;
    const size_t cells = (size_t)request->asked->last + 1;
    if (cells * lane_bytes(exact) <= SHORT_ROW_BYTES)
        return;
    const plain_costs *const plain = &request->tries->plain;
    const gs_cost cheaper = MIN(plain->replace, plain->add);
    const gs_cost edit =
        cheaper > 0 && cheaper < COST_NEVER ? cheaper : MAX(request->tries->dearest, 1);
    const gs_cost coarsest = rules_abound(request->asked) ? edit / FEWEST_UNITS_AN_EDIT : edit;
    lane_size size = LANE_8;
    while (size < exact && round_unit(request->threshold, lane_dead(size)) > coarsest)
        size++;
    planned->size = size;
    planned->could_widen = size < exact;
    planned->letter_work = 1 + MIN((uint64_t)(request->threshold / edit), cells) / EDITS_AN_EDGE;
}

bool walk_plan(walk *state, kernel_family family, const plan_request *request) {
    state->planned = (plan_outline){
        .size =
            request->factor == 0 ? LANE_8 : lane_size_for(request->threshold / request->factor)};
    if (state->planned.size != LANE_8 && request->may_round)
        narrow_by_rounding(&state->planned, request);
    const lane_size size = state->planned.size;
    return walks[size]->plan(state, kernel_for(family, size, (size_t)request->asked->last + 1),
                             request);
}

bool walk_run(walk *state, const gs_index *index, uint64_t allowance, match_list *found) {
    return walks[state->planned.size]->run(state, index, allowance, found);
}

void walk_free(walk *state) {
    for (lane_size size = LANE_8; size < LANE_SIZES; size++)
        if (state->passes[size] != NULL)
            walks[size]->free(state->passes[size]);
}
