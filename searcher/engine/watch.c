#include "searcher/engine/watch.h"

#include "common/base/error.h"

/* Only for an index that is beyond listing. */
enum { MAX_SEARCH_STEPS = 200000000, MAX_MATCHES = 5000000 };

void watch_start(search_watch *watch, const gs_index *index) {
    const bool is_limited = is_beyond_listing(index);
    *watch = (search_watch){.most_work = is_limited ? MAX_SEARCH_STEPS : UINT64_MAX,
                            .most_matches = is_limited ? MAX_MATCHES : SIZE_MAX};
}

gs_status watch_failure(const search_watch *watch, gs_error *error) {
    if (watch->verdict == GS_OK)
        return fail_memory(error);
    return fail(
        error, GS_ERROR_LIMIT,
        "among so many forms a search has a limit of %d matches and %d steps; make it narrower",
        MAX_MATCHES, MAX_SEARCH_STEPS);
}

gs_status watch_allows_scan(const gs_index *index, const char *what, gs_error *error) {
    if (!is_beyond_listing(index))
        return GS_OK;
    return fail(error, GS_ERROR_LIMIT,
                "%s would have to go through all %llu forms, and the limit for that is %d", what,
                (unsigned long long)index->header.entries, MAX_LISTED_FORMS);
}
