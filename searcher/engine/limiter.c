#include "searcher/engine/limiter.h"

#include "common/base/error.h"

/* Only for an index that is beyond listing. */
enum { MAX_SEARCH_STEPS = 200000000, MAX_MATCHES = 5000000 };

enum { WORK_BETWEEN_LOOKS = 8192 };

void limiter_start(work_limiter *limiter, const gs_index *index) {
    const bool is_limited = is_beyond_listing(index);
    *limiter = (work_limiter){.next_check = WORK_BETWEEN_LOOKS,
                              .most_work = is_limited ? MAX_SEARCH_STEPS : UINT64_MAX,
                              .most_matches = is_limited ? MAX_MATCHES : SIZE_MAX};
}

bool limiter_check(work_limiter *limiter) {
    if (limiter->work > limiter->most_work)
        limiter->verdict = GS_ERROR_LIMIT;
    else if (limiter->verdict == GS_OK && limiter->stop != NULL && limiter->stop(limiter->context))
        limiter->verdict = GS_ERROR_STOPPED;
    limiter->next_check = limiter->verdict == GS_OK ? limiter->work + WORK_BETWEEN_LOOKS : 0;
    return limiter->verdict == GS_OK;
}

gs_status limiter_failure(const work_limiter *limiter, gs_error *error) {
    if (limiter->verdict == GS_OK)
        return fail_memory(error);
    if (limiter->verdict == GS_ERROR_STOPPED)
        return fail(error, GS_ERROR_STOPPED, "the search was stopped");
    return fail(
        error, GS_ERROR_LIMIT,
        "among so many forms a search has a limit of %d matches and %d steps; make it narrower",
        MAX_MATCHES, MAX_SEARCH_STEPS);
}

gs_status limiter_allows_scan(const gs_index *index, const char *what, gs_error *error) {
    if (!is_beyond_listing(index))
        return GS_OK;
    return fail(error, GS_ERROR_LIMIT,
                "%s would have to go through all %llu forms, and the limit for that is %d", what,
                (unsigned long long)index->header.entries, MAX_LISTED_FORMS);
}
