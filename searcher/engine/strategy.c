#include "searcher/engine/strategy.h"

/* One query's progress. */
typedef struct {
    gs_searcher *searcher;
    const gs_search_options *wanted;
    bool is_nearest;
    bool may_sweep;
    bool has_swept;
    uint64_t spent;      /* by the tries */
    uint64_t latest;     /* by the latest walk */
    uint64_t sweep_time; /* at the latest threshold */
} attempt;

static uint64_t edges_so_far(const gs_searcher *searcher) {
    return searcher->walk.edges + searcher->probing.edges;
}

static bool walk_timed(attempt *job, gs_cost threshold, uint64_t most_time, bool *is_done) {
    gs_searcher *const searcher = job->searcher;
    const uint64_t edge_time = choice_edge_time(&searcher->choosing, threshold);
    const uint64_t edges_before = edges_so_far(searcher);
    gs_search_options within = *job->wanted;
    within.threshold = threshold;
    const bool ok = searcher_try_walk(searcher, &within, NULL, most_time / edge_time, is_done);
    job->latest = (edges_so_far(searcher) - edges_before) * edge_time;
    job->spent += job->latest + choice_plan_time(&searcher->choosing);
    return ok;
}

/* Walks at the threshold, unless that is expected or found to take longer than a sweep. That then
 * answers the whole search. */
static bool walk_or_sweep(attempt *job, gs_cost threshold, uint64_t expected) {
    gs_searcher *const searcher = job->searcher;
    const chooser *const choosing = &searcher->choosing;
    job->sweep_time = job->may_sweep
                          ? choice_sweep_time(choosing, threshold, job->is_nearest,
                                              sweep_kernel_for(searcher->family)->vector_bytes)
                          : NO_SWEEP;
    const uint64_t allowance = choice_allowance(choosing, job->sweep_time);
    bool is_done = false;
    if (job->sweep_time != NO_SWEEP) {
        /* What has been spent is a reason not to start, but none to stop just before the end. */
        if (searcher->way != WAY_SWEEP && job->spent + expected <= allowance &&
            !walk_timed(job, threshold, allowance, &is_done))
            return false;
        if (!is_done && !searcher_try_sweep(searcher, job->wanted, &job->has_swept))
            return false;
    }
    return is_done || job->has_swept || walk_timed(job, threshold, UINT64_MAX, &is_done);
}

static bool find_within(attempt *job) {
    const gs_cost threshold = job->wanted->threshold;
    uint64_t *const usual = choice_usual_time(&job->searcher->choosing, threshold);
    if (!walk_or_sweep(job, threshold, *usual))
        return false;
    /* A walk that gave up would have taken longer. If none was tried, one is again before long. */
    const uint64_t taken = job->has_swept ? 2 * job->latest : job->latest;
    *usual = taken == 0 ? *usual - *usual / 64 : *usual - *usual / 4 + taken / 4;
    return true;
}

/* A walk costs about ten times as much for each further plain edit, so the walks before the last
 * add little. The step grows whenever a walk was not half as dear again as the last, but up to a
 * few edits it never skips a whole number of them. */
static bool find_nearest(attempt *job) {
    enum { CAREFUL_EDITS = 6, MOST_GROWTH = 8 };
    const gs_searcher *const searcher = job->searcher;
    const plain_costs *const plain = &searcher->tries->plain;
    const gs_cost limit = job->wanted->threshold;
    const gs_cost edit = MAX(MIN(plain->replace, plain->add), 1);
    /* Where every edit is free or forbidden, only a pattern's prices set entries apart. */
    const gs_cost cheapest =
        searcher->tries->cheapest != 0 ? searcher->tries->cheapest : searcher->asked.price_factor;
    gs_cost step = MAX(cheapest, (MIN(edit, GS_COST_ONE) + 1) / 2);
    uint64_t earlier = 0;
    uint64_t expected = 0;
    for (gs_cost threshold = 0;;) {
        if (!walk_or_sweep(job, threshold, expected))
            return false;
        if (job->has_swept || threshold == limit || matches_suffice(&searcher->found))
            return true;
        if (threshold > 0 && 2 * job->latest <= 3 * earlier)
            step = MIN(2 * step, limit);
        expected = job->latest * MIN(MAX(job->latest / (earlier + 1), 2), MOST_GROWTH);
        earlier = job->latest;
        gs_cost next = threshold + step;
        if (threshold / edit < CAREFUL_EDITS)
            next = MIN(next, (threshold / edit + 1) * edit);
        threshold = MIN(next, limit);
    }
}

bool strategy_find(gs_searcher *searcher, const gs_search_options *wanted) {
    attempt job = {searcher, wanted, wanted->top != 0 || wanted->best != 0,
                   .may_sweep = searcher->part == GS_WHOLE &&
                                (searcher->way == WAY_CHEAPEST || searcher->way == WAY_SWEEP)};
    const plain_costs *const plain = &searcher->tries->plain;
    const gs_cost cheapest = MIN(MIN(plain->replace, plain->add), searcher->tries->cheapest);
    if (!job.is_nearest && wanted->threshold <= 2 * cheapest && searcher->way != WAY_SWEEP)
        return searcher_walk(searcher, wanted, NULL);
    const bool ok = job.is_nearest ? find_nearest(&job) : find_within(&job);
    /* A search that was stopped counts too, or a time limit would keep the sweep away for good. */
    choice_note(&searcher->choosing, job.spent, job.sweep_time);
    return ok;
}
