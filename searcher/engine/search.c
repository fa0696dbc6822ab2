/* gs_search: its options, and the order of exact matches. */
#include "common/base/options.h"
#include "common/text/fold.h"
#include "searcher/engine/strategy.h"

/* No entry that can be reached at all is further away than this. */
static gs_cost furthest(const gs_searcher *searcher) {
    const gs_cost letters =
        searcher->asked.last + (gs_cost)MAX_FOLDED * searcher->index->header.longest;
    return letters * (searcher->tries->dearest + searcher->asked.dearest_price);
}

static gs_cost share_of_letters(const gs_searcher *searcher, gs_cost per_letter) {
    gs_cost share = 0;
    return per_letter == 0 ||
                   __builtin_mul_overflow(per_letter, (gs_cost)searcher->asked.last, &share)
               ? GS_COST_INFINITE
               : share;
}

/* Every entry has the empty part, so none is further away than that. */
static bool cap_at_empty_part(gs_searcher *searcher, gs_cost *threshold) {
    gs_cost distance = 0;
    if (!rescore(&searcher->rescoring, (span){"", 0}, *threshold, &distance))
        return false;
    *threshold = MIN(*threshold, distance);
    return true;
}

static bool is_spelled_as(const gs_match *match, const u32_vec *letters) {
    size_t at = 0;
    for (size_t i = 0; i < letters->count; i++) {
        uint32_t letter = 0;
        at += utf8_decode(match->word + at, match->length - at + 1, &letter);
        if (letter != letters->items[i])
            return false;
    }
    return at == match->length;
}

/* The entries that equal the query are at distance 0 under any rules, but `top` may have cut them
 * off. So they are searched for apart, and the other matches follow. */
static gs_status put_exact_first(gs_searcher *searcher, span query, const gs_search_options *wanted,
                                 gs_error *error) {
    const gs_match *equal = NULL;
    size_t equals = 0;
    TRY(searcher_need_helper(searcher, searcher->flags, GS_WHOLE, &searcher->equals, error));
    TRY(engine_ask(searcher->equals, query, error));
    TRY(engine_walk(searcher->equals, 0, NULL, &equal, &equals, error));
    const gs_match *const found = searcher->found.results.items;
    const size_t count = searcher->found.results.count;
    if (!vec_reserve(&searcher->reordered, equals + count))
        return fail_memory(error);
    gs_match *const all = searcher->reordered.items;
    size_t total = 0;
    for (size_t round = 0; round < 2; round++)
        for (size_t i = 0; i < equals; i++)
            if (is_spelled_as(&equal[i], &searcher->asked.typed) == (round == 0))
                all[total++] = equal[i];
    /* Both lists are in the same order. */
    for (size_t i = 0, met = 0; i < count; i++) {
        if (met < equals && strcmp(found[i].word, equal[met].word) == 0)
            met++;
        else
            all[total++] = found[i];
    }
    searcher->reordered.count = wanted->top != 0 && !wanted->ties ? MIN(total, wanted->top) : total;
    return GS_OK;
}

gs_status gs_search(gs_searcher *searcher, const char *query, size_t length,
                    const gs_search_options *options, const gs_match **matches, size_t *count,
                    gs_error *error) {
    *matches = NULL;
    *count = 0;
    gs_search_options wanted = GS_SEARCH_OPTIONS_INIT;
    TRY(options_read(&wanted, sizeof wanted, options, error));
    if (wanted.threshold < 0 || wanted.threshold_per_letter < 0)
        return fail(error, GS_ERROR_INPUT, "the threshold is negative; use 0 or more");
    TRY(engine_ask(searcher, (span){query, length}, error));
    if (!limiter_heed(&searcher->limiter, wanted.stop, wanted.context))
        return limiter_failure(&searcher->limiter, error);
    wanted.threshold = MIN(MIN(wanted.threshold, furthest(searcher)),
                           share_of_letters(searcher, wanted.threshold_per_letter));
    if (searcher->part != GS_WHOLE && !cap_at_empty_part(searcher, &wanted.threshold))
        return fail_memory(error);
    if (!strategy_find(searcher, &wanted))
        return limiter_failure(&searcher->limiter, error);
    if (wanted.exact_first)
        TRY(put_exact_first(searcher, (span){query, length}, &wanted, error));
    *matches = wanted.exact_first ? searcher->reordered.items : searcher->found.results.items;
    *count = wanted.exact_first ? searcher->reordered.count : searcher->found.results.count;
    return GS_OK;
}
