/* gs_search_fragments, which counts the entries that hold each fragment by an infix search. */
#include <string.h>

#include "common/base/error.h"
#include "common/text/fold.h"
#include "searcher/engine/searcher.h"

static gs_status count_holders(void *context, const uint32_t *letters, size_t count,
                               gs_fragment *counted, gs_error *error) {
    gs_searcher *const searcher = context;
    TRY(searcher_need_helper(searcher, searcher->flags & FOLD_FLAGS, GS_INFIX, &searcher->holders,
                             error));
    gs_searcher *const holders = searcher->holders;
    if (!vec_resize(&holders->asked.typed, count))
        return fail_memory(error);
    memcpy(holders->asked.typed.items, letters, count * sizeof *letters);
    TRY(query_from_typed(&holders->asked, 0, holders->tries, error));
    if (!searcher_walk(holders, &(gs_search_options){.threshold = 0}, NULL))
        return limiter_failure(&holders->limiter, error);
    counted->entries = holders->found.results.count;
    for (size_t i = 0; i < counted->entries && !counted->is_entry; i++) {
        const gs_match *const holder = &holders->found.results.items[i];
        counted->is_entry =
            folded_length((span){holder->word, holder->length}, holders->flags) == count;
    }
    return GS_OK;
}

gs_status gs_search_fragments(gs_searcher *searcher, const char *query, size_t length,
                              const gs_fragment **fragments, size_t *count, gs_error *error) {
    *fragments = NULL;
    *count = 0;
    TRY(limiter_allows_scan(searcher->index, "a search for fragments", error));
    TRY(engine_ask(searcher, (span){query, length}, error));
    const fragment_query asked = {searcher->index, &searcher->asked, searcher->flags, count_holders,
                                  searcher};
    TRY(fragments_find(&searcher->fragments, &asked, error));
    *fragments = searcher->fragments.results.items;
    *count = searcher->fragments.results.count;
    return GS_OK;
}
