/* Counts the work of one search, and ends it at a limit or when the caller asks. */
#ifndef GS_ENGINE_WATCH_H
#define GS_ENGINE_WATCH_H

#include "common/index/index.h"

typedef struct {
    uint64_t work;        /* in trie edges, or what takes about as long */
    uint64_t layout_work; /* the part of it that went on the sweep's layout */
    uint64_t next_look;   /* at the limit and the stopper */
    uint64_t most_work;
    gs_stopper *stop;
    void *context;
    size_t most_matches;
    gs_status verdict; /* why the search was ended; GS_OK if it was not */
} search_watch;

/* Whether a search that went through all entries would never end. */
static inline bool is_beyond_listing(const gs_index *index) {
    return index->info.format_version > FIRST_FORMAT_VERSION &&
           index->header.entries > MAX_LISTED_FORMS;
}

void watch_start(search_watch *watch, const gs_index *index);

/* The next three return false if the search must end. */
bool watch_look(search_watch *watch);

static inline bool watch_spend(search_watch *watch, uint64_t work) {
    watch->work += work;
    return watch->work < watch->next_look || watch_look(watch);
}

/* `stop` may be NULL. */
static inline bool watch_heed(search_watch *watch, gs_stopper *stop, void *context) {
    watch->stop = stop;
    watch->context = context;
    return stop == NULL || watch_look(watch);
}

/* The error for a search that did not finish: the watch's reason, or else lack of memory. */
gs_status watch_failure(const search_watch *watch, gs_error *error);

/* Refuses a kind of search that has to read every entry, if that would never end. */
gs_status watch_allows_scan(const gs_index *index, const char *what, gs_error *error);

#endif
