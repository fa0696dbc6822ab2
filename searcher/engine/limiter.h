/* Counts the work of one search, and ends it at a limit or when the caller asks. */
#ifndef GS_ENGINE_LIMITER_H
#define GS_ENGINE_LIMITER_H

#include "common/index/index.h"

typedef struct {
    uint64_t work;        /* in trie edges, or what takes about as long */
    uint64_t layout_work; /* the part of it that went on the sweep's layout */
    uint64_t next_check;  /* at the limit and the stopper */
    uint64_t most_work;
    gs_stopper *stop;
    void *context;
    size_t most_matches;
    gs_status verdict; /* why the search was ended; GS_OK if it was not */
} work_limiter;

/* Whether a search that went through all entries would never end. */
static inline bool is_beyond_listing(const gs_index *index) {
    return index->info.format_version > FIRST_FORMAT_VERSION &&
           index->header.entries > MAX_LISTED_FORMS;
}

void limiter_start(work_limiter *limiter, const gs_index *index);

/* The next three return false if the search must end. */
bool limiter_check(work_limiter *limiter);

static inline bool limiter_spend(work_limiter *limiter, uint64_t work) {
    limiter->work += work;
    return limiter->work < limiter->next_check || limiter_check(limiter);
}

/* `stop` may be NULL. */
static inline bool limiter_heed(work_limiter *limiter, gs_stopper *stop, void *context) {
    limiter->stop = stop;
    limiter->context = context;
    return stop == NULL || limiter_check(limiter);
}

/* The error for a search that did not finish: the limiter's reason, or else lack of memory. */
gs_status limiter_failure(const work_limiter *limiter, gs_error *error);

/* Refuses a kind of search that has to read every entry, if that would never end. */
gs_status limiter_allows_scan(const gs_index *index, const char *what, gs_error *error);

#endif
