/* Counts the work of one search, and ends it at a limit. */
#ifndef GS_ENGINE_WATCH_H
#define GS_ENGINE_WATCH_H

#include "common/index/index.h"

typedef struct {
    uint64_t work; /* in trie edges, or what takes about as long */
    uint64_t most_work;
    size_t most_matches;
    gs_status verdict; /* why the search was ended; GS_OK if it was not */
} search_watch;

/* Whether a search that went through all entries would never end. */
static inline bool is_beyond_listing(const gs_index *index) {
    return index->info.format_version > FIRST_FORMAT_VERSION &&
           index->header.entries > MAX_LISTED_FORMS;
}

void watch_start(search_watch *watch, const gs_index *index);

/* Returns false if the search must end. */
static inline bool watch_spend(search_watch *watch, uint64_t work) {
    watch->work += work;
    if (watch->work > watch->most_work)
        watch->verdict = GS_ERROR_LIMIT;
    return watch->verdict == GS_OK;
}

/* The error for a search that did not finish: the watch's reason, or else lack of memory. */
gs_status watch_failure(const search_watch *watch, gs_error *error);

/* Refuses a kind of search that has to read every entry, if that would never end. */
gs_status watch_allows_scan(const gs_index *index, const char *what, gs_error *error);

#endif
