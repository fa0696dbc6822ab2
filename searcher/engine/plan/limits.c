#include "searcher/engine/plan/limits.h"

#include "common/compare/steps.h"
#include "searcher/engine/plan/lane_size.h"

enum { MOST_BUCKETS = 32 };

static void choose_unit(plan *made, gs_cost factor, gs_cost threshold) {
    if (factor == 0) /* every step is free or forbidden */
        factor = threshold + 1;
    made->threshold = threshold - threshold % factor;
    made->exact = threshold / factor <= LANE_MAX;
    made->unit = made->exact ? factor : round_unit(threshold, LANE_DEAD);
    const size_t top = plan_lane(made, made->threshold);
    for (made->bucket_shift = 0; top >> made->bucket_shift >= MOST_BUCKETS;)
        made->bucket_shift++;
    made->buckets = (top >> made->bucket_shift) + 1;
}

/* A path within the threshold spends at most `forward` before the split or at most `backward` after
 * it, whenever the two add up to one less than the threshold. Shifting the backward share to just
 * under a whole number of plain edits costs the forward pass no further edit, unless rules
 * abound. */
static gs_cost backward_share(const plan *made, const plain_costs *plain, bool has_rules) {
    const gs_cost edit = MIN(plain->replace, plain->add);
    const gs_cost half = (made->threshold + 1) / 2;
    if (edit == 0 || edit > made->threshold || has_rules)
        return half - 1;
    return MIN(half, (made->threshold / edit + 1) / 2 * edit) - 1;
}

/* The last cell of the forward pass's strict part. Words branch less at their ends than at their
 * starts, so the backward pass gets more of the query, unless the forward one may spend more. */
static uint32_t choose_split(const plan *made, gs_cost forward, gs_cost backward,
                             const plain_costs *plain) {
    const gs_cost edit = MAX(MIN(plain->replace, plain->add), 1);
    const uint32_t split =
        forward / edit > backward / edit ? 5 * made->last / 12 + 1 : (2 * made->last + 2) / 5;
    return MIN(split, made->last - 1);
}

static bool fill_penalties(const plan *made, pass_plan *pass, direction way, size_t strict_cells,
                           const gs_cost *prices) {
    if (!vec_resize(&pass->penalties, WEIGHTS * made->width))
        return false;
    for (size_t weight = 0; weight < WEIGHTS; weight++) {
        lane_value *const vector = pass->penalties.items + weight * made->width;
        const lane_value price = plan_lane(made, prices[weight] - prices[weight] % made->unit);
        lane_fill(vector, price, made->width);
        /* The two strict parts share the price as they share the threshold. */
        if (price != LANE_DEAD)
            lane_fill(vector, (lane_value)((price + (way == BACKWARD)) / 2), strict_cells);
    }
    return true;
}

bool plan_limits(plan *made, const plan_request *request) {
    const query_graph *const asked = request->asked;
    const rule_tries *const tries = request->tries;
    choose_unit(made, request->factor, request->threshold);
    const bool two_passes = request->part == GS_WHOLE && made->threshold > 0 && made->last > 0;
    const lane_value top = plan_lane(made, made->threshold);
    lane_value strict_limit[DIRECTIONS] = {0, 0};
    size_t strict_cells[DIRECTIONS] = {0, 0};
    if (two_passes) {
        const gs_cost backward =
            backward_share(made, &tries->plain, request->cuts.gain == 0 && rules_abound(asked));
        const gs_cost forward = made->threshold - 1 - backward;
        strict_limit[BACKWARD] = plan_lane(made, backward);
        strict_limit[FORWARD] = (lane_value)MAX((lane_total)top - 1 - strict_limit[BACKWARD], 0);
        strict_cells[FORWARD] = (size_t)choose_split(made, forward, backward, &tries->plain) + 1;
        strict_cells[BACKWARD] = made->last + 1 - strict_cells[FORWARD];
    }
    made->by_fragments = request->by_fragments;
    made->open_end = request->part != GS_WHOLE;
    for (direction way = FORWARD; way < DIRECTIONS; way++) {
        pass_plan *const pass = &made->passes[way];
        pass->runs = two_passes || (way == BACKWARD) == (request->part == GS_SUFFIX);
        pass->free_start = request->part == GS_INFIX && !request->by_fragments;
        if (!vec_resize(&pass->limits, 2 * made->width))
            return false;
        lane_fill(pass->limits.items, top, pass->limits.count);
        lane_fill(pass->limits.items, strict_limit[way], strict_cells[way]);
        for (size_t cell = 0; request->cuts.gain != 0 && cell < strict_cells[way]; cell++)
            pass->limits.items[cell] =
                MIN(strict_limit[way],
                    plan_lane(made, request->cuts.allowance + request->cuts.gain * (gs_cost)cell));
        if (made->priced &&
            !fill_penalties(made, pass, way, strict_cells[way], request->cuts.weight_prices))
            return false;
    }
    return true;
}
