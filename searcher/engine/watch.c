#include "searcher/engine/watch.h"

#include "common/base/error.h"

/* Only for an index that is beyond listing. */
enum { MAX_SEARCH_STEPS = 200000000, MAX_MATCHES = 5000000 };

enum { WORK_BETWEEN_LOOKS = 8192 };

void watch_start(search_watch *watch, const gs_index *index) {
    const bool is_limited = is_beyond_listing(index);
    *watch = (search_watch){.next_look = WORK_BETWEEN_LOOKS,
                            .most_work = is_limited ? MAX_SEARCH_STEPS : UINT64_MAX,
                            .most_matches = is_limited ? MAX_MATCHES : SIZE_MAX};
}

bool watch_look(search_watch *watch) {
    if (watch->work > watch->most_work)
        watch->verdict = GS_ERROR_LIMIT;
    else if (watch->verdict == GS_OK && watch->stop != NULL && watch->stop(watch->context))
        watch->verdict = GS_ERROR_STOPPED;
    watch->next_look = watch->verdict == GS_OK ? watch->work + WORK_BETWEEN_LOOKS : 0;
    return watch->verdict == GS_OK;
}

gs_status watch_failure(const search_watch *watch, gs_error *error) {
    if (watch->verdict == GS_OK)
        return fail_memory(error);
    if (watch->verdict == GS_ERROR_STOPPED)
        return fail(error, GS_ERROR_STOPPED, "the search was stopped");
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
