/* A searcher, and one search of it in each way. */
#include "searcher/engine/searcher.h"

#include "common/base/error.h"
#include "common/base/options.h"

static gs_status set_up(gs_searcher *searcher, const gs_metric *metric, gs_error *error) {
    searcher->flags = metric->flags;
    searcher->part = metric->part;
    searcher->found.limiter = searcher->parts.hits.limiter = &searcher->limiter;
    limiter_start(&searcher->limiter, searcher->index);
    if (metric->part == GS_INFIX)
        TRY(limiter_allows_scan(searcher->index, "an infix search", error));
    TRY(kernel_family_choose(&searcher->family, error));
    const gs_index *const index = searcher->index;
    TRY(metric->rules != NULL
            ? rule_tries_take(metric->rules, metric->flags, &searcher->tries, error)
            : rule_tries_take_text(&index->derived, index->info.rules, metric->flags,
                                   &searcher->tries, error));
    if (!letter_table_build(&searcher->letters, searcher->index, metric->flags))
        return fail_memory(error);
    searcher->sweeping.rescoring = &searcher->rescoring;
    searcher->probing.letters = searcher->sweeping.letters = &searcher->letters;
    searcher->rescoring.flags = metric->flags;
    searcher->rescoring.pair =
        (string_pair){.asked = &searcher->asked, .tries = searcher->tries, .part = metric->part};
    searcher->choosing = (chooser){index, &searcher->letters, &searcher->asked, searcher->tries,
                                   .flags = metric->flags};
    return chooser_start(&searcher->choosing, error);
}

gs_status gs_searcher_new(const gs_index *index, const gs_metric *metric, gs_searcher **searcher,
                          gs_error *error) {
    *searcher = NULL;
    gs_metric known;
    TRY(metric_read(&known, metric, error));
    gs_searcher *const made = calloc(1, sizeof *made);
    if (made == NULL)
        return fail_memory(error);
    made->index = index;
    const gs_status status = set_up(made, &known, error);
    if (status == GS_OK)
        *searcher = made;
    else
        gs_searcher_free(made);
    return status;
}

gs_status searcher_need_helper(const gs_searcher *searcher, uint32_t flags, gs_part part,
                               gs_searcher **helper, gs_error *error) {
    const gs_rules none = {.plain = PLAIN_COSTS_INIT};
    const gs_metric plain = {sizeof plain, &none, flags, part};
    return *helper != NULL ? GS_OK : gs_searcher_new(searcher->index, &plain, helper, error);
}

void gs_searcher_free(gs_searcher *searcher) {
    if (searcher == NULL)
        return;
    cached_release(searcher->tries);
    chooser_free(&searcher->choosing);
    letter_table_free(&searcher->letters);
    query_free(&searcher->asked);
    walk_free(&searcher->walk);
    probe_free(&searcher->probing);
    sweep_free(&searcher->sweeping);
    vec_free(&searcher->rescoring.letters);
    row_ring_free(&searcher->rescoring.ring);
    parts_free(&searcher->parts);
    matches_free(&searcher->found);
    fragments_free(&searcher->fragments);
    gs_searcher_free(searcher->holders);
    gs_searcher_free(searcher->equals);
    vec_free(&searcher->reordered);
    free(searcher);
}

gs_status engine_ask(gs_searcher *searcher, span text, gs_error *error) {
    limiter_start(&searcher->limiter, searcher->index);
    return query_read(&searcher->asked, text, searcher->flags, MAX_WORD_LETTERS, searcher->tries,
                      error);
}

static bool walk_for_entries(gs_searcher *searcher, const gs_search_options *wanted,
                             uint64_t most_edges) {
    matches_start(&searcher->found, searcher->index, wanted,
                  searcher->walk.planned.exact ? NULL : &searcher->rescoring, true);
    return walk_run(&searcher->walk, searcher->index, MIN(most_edges, INT64_MAX), &searcher->found);
}

/* Walks for the parts that fit, and then finds the entries that have them. Gives up, leaving
 * `parts.allowance` negative, after about that much work, or where the walk `should_widen`. */
static bool walk_for_parts(gs_searcher *searcher, const gs_search_options *wanted,
                           int64_t allowance) {
    const plan_outline *const made = &searcher->walk.planned;
    part_list *const parts = &searcher->parts;
    gs_search_options within = GS_SEARCH_OPTIONS_INIT;
    within.threshold = wanted->threshold;
    matches_start(&parts->hits, searcher->index, &within, made->exact ? NULL : &searcher->rescoring,
                  false);
    matches_start(&searcher->found, searcher->index, wanted, NULL, true);
    const uint64_t edges_before = searcher->walk.edges;
    if (!walk_run(&searcher->walk, searcher->index, (uint64_t)allowance, &parts->hits))
        return false;
    const uint64_t work_a_byte = made->exact ? 1 : 1 + searcher->asked.last / 2;
    parts->allowance = allowance - (int64_t)(searcher->walk.edges - edges_before +
                                             parts->hits.text.count * work_a_byte);
    const part_place place = made->by_fragments            ? ANYWHERE
                             : searcher->part == GS_SUFFIX ? AT_END
                                                           : AT_START;
    return parts->allowance < 0 || searcher->walk.should_widen ||
           parts_expand(parts, place, &searcher->found);
}

/* The fragment dictionary meets a stretch once for each place where it can start. With cheap
 * insertions or a wide threshold that is dearer than going through all entries, so it gets a share
 * of what that would cost at the least. */
static int64_t fragment_allowance(const gs_index *index) {
    enum { SHARE = 4, NEGLIGIBLE_EDGES = 2000 };
    return (int64_t)(index->header.entries + index->tries[FORWARD].root) / SHARE + NEGLIGIBLE_EDGES;
}

static bool is_for_probe(const gs_searcher *searcher, gs_cost threshold) {
    return searcher->part == GS_WHOLE && (searcher->flags & GS_PATTERN) == 0 &&
           searcher->way != WAY_WALK &&
           probe_serves(&searcher->letters, &searcher->asked, searcher->tries, threshold);
}

bool searcher_try_walk(gs_searcher *searcher, const gs_search_options *wanted,
                       const short_cuts *cuts, uint64_t most_edges, bool *is_done) {
    const gs_index *const index = searcher->index;
    *is_done = true;
    if (cuts == NULL && is_for_probe(searcher, wanted->threshold)) {
        matches_start(&searcher->found, index, wanted, NULL, true);
        if (!probe_run(&searcher->probing, probe_kernel_for(searcher->family), &searcher->asked,
                       searcher->tries, &searcher->found))
            return false;
        if (!searcher->probing.has_overflowed)
            return matches_finish(&searcher->found);
    }
    plan_request request = {
        &searcher->letters,
        &searcher->asked,
        searcher->tries,
        wanted->threshold,
        cost_common_factor(searcher->tries->factor, searcher->asked.price_factor),
        true,
        searcher->part,
        searcher->part == GS_INFIX && index->info.has_fragments,
        cuts != NULL ? *cuts : (short_cuts){0},
        &searcher->limiter};
    /* A plan that proves dear gives way to one in wider lanes, or without the fragments. */
    for (;;) {
        if (!walk_plan(&searcher->walk, searcher->family, &request) ||
            !(searcher->part == GS_WHOLE
                  ? walk_for_entries(searcher, wanted, most_edges)
                  : walk_for_parts(searcher, wanted,
                                   request.by_fragments ? fragment_allowance(index) : INT64_MAX)))
            return false;
        if (searcher->walk.should_widen)
            request.may_round = false;
        else if (request.by_fragments && searcher->parts.allowance < 0)
            request.by_fragments = false;
        else
            break;
    }
    *is_done = !searcher->walk.has_given_up;
    return !*is_done || matches_finish(&searcher->found);
}

bool searcher_walk(gs_searcher *searcher, const gs_search_options *wanted, const short_cuts *cuts) {
    bool is_done = false;
    return searcher_try_walk(searcher, wanted, cuts, UINT64_MAX, &is_done);
}

bool searcher_try_sweep(gs_searcher *searcher, const gs_search_options *wanted, bool *is_done) {
    const sweep_layout *const layout =
        choice_layout(&searcher->choosing, MOST_LAYOUT_BYTES, &searcher->limiter);
    *is_done = false;
    if (layout == NULL)
        return searcher->limiter.verdict == GS_OK;
    matches_start(&searcher->found, searcher->index, wanted, NULL, true);
    if (!sweep_run(&searcher->sweeping, layout, sweep_kernel_for(searcher->family),
                   &searcher->found))
        return false;
    *is_done = !searcher->sweeping.steps.is_too_many;
    return !*is_done || matches_finish(&searcher->found);
}

gs_status engine_walk(gs_searcher *searcher, gs_cost threshold, const short_cuts *cuts,
                      const gs_match **matches, size_t *count, gs_error *error) {
    if (!searcher_walk(searcher, &(gs_search_options){.threshold = threshold}, cuts))
        return limiter_failure(&searcher->limiter, error);
    *matches = searcher->found.results.items;
    *count = searcher->found.results.count;
    return GS_OK;
}

gs_status engine_distance(gs_searcher *searcher, span entry, gs_cost bound, gs_cost *distance,
                          gs_error *error) {
    return rescore(&searcher->rescoring, entry, bound, distance) ? GS_OK : fail_memory(error);
}

uint64_t engine_edges(const gs_searcher *searcher) {
    return searcher->walk.edges;
}
