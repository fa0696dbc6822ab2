/* Picks the stretches that cannot grow, and counts the entries that hold each. */
#include <string.h>

#include "common/base/error.h"
#include "common/text/fold.h"
#include "searcher/engine/searcher.h"

static gs_status need_holders(gs_searcher *searcher, gs_error *error) {
    if (searcher->fragments.holders != NULL)
        return GS_OK;
    const gs_rules none = {.plain = PLAIN_COSTS_INIT};
    const gs_metric exact = {sizeof exact, &none, searcher->flags & FOLD_FLAGS, GS_INFIX};
    return gs_searcher_new(searcher->index, &exact, &searcher->fragments.holders, error);
}

static gs_status count_holders(gs_searcher *searcher, const uint32_t *letters, size_t count,
                               gs_fragment *counted, gs_error *error) {
    TRY(need_holders(searcher, error));
    gs_searcher *const holders = searcher->fragments.holders;
    if (!vec_resize(&holders->asked.typed, count))
        return fail_memory(error);
    memcpy(holders->asked.typed.items, letters, count * sizeof *letters);
    TRY(query_from_typed(&holders->asked, 0, &holders->tries, error));
    if (!searcher_walk(holders, &(gs_search_options){.threshold = 0}, NULL))
        return fail_memory(error);
    counted->entries = holders->found.results.count;
    for (size_t i = 0; i < counted->entries && !counted->is_entry; i++) {
        const gs_match *const holder = &holders->found.results.items[i];
        uint32_t folded[MOST_FOLDED_LETTERS];
        counted->is_entry =
            fold_text((span){holder->word, holder->length}, holders->flags, folded) == count;
    }
    return GS_OK;
}

/* Its text is appended to the others, and pointed at once they have stopped moving. */
static gs_status add_fragment(gs_searcher *searcher, size_t node, gs_error *error) {
    fragment_list *const found = &searcher->fragments;
    const stretch *const all = found->stretches.items;
    gs_fragment added = {.entries = all[node].entries, .is_entry = all[node].is_entry};
    uint32_t letters[MOST_FOLDED_LETTERS];
    size_t first = COUNT_OF(letters);
    for (; node > searcher->asked.last; node = all[node].parent)
        letters[--first] = searcher->asked.arcs.items[all[node].arc].letter;
    const size_t count = COUNT_OF(letters) - first;
    if (count < 2)
        return GS_OK;
    if (searcher->index->info.has_fragments)
        TRY(count_holders(searcher, letters + first, count, &added, error));
    const size_t before = found->text.count;
    if (!utf8_append(&found->text, letters + first, count))
        return fail_memory(error);
    added.start = node;
    added.length = found->text.count++ - before;
    return vec_push(&found->results, added) ? GS_OK : fail_memory(error);
}

static int compare_fragments(const void *left, const void *right) {
    const gs_fragment *const a = left;
    const gs_fragment *const b = right;
    return a->start != b->start ? ORDER(a->start, b->start) : strcmp(a->text, b->text);
}

/* Two readings can fold to the same text. */
static void put_in_order(fragment_list *found) {
    gs_fragment *const all = found->results.items;
    const char *text = found->text.items;
    for (size_t i = 0; i < found->results.count; text += all[i++].length + 1)
        all[i].text = text;
    qsort(all, found->results.count, sizeof *all, compare_fragments);
    size_t kept = 0;
    for (size_t i = 0; i < found->results.count; i++)
        if (kept == 0 || compare_fragments(&all[kept - 1], &all[i]) != 0)
            all[kept++] = all[i];
    found->results.count = kept;
}

gs_status gs_search_fragments(gs_searcher *searcher, const char *query, size_t length,
                              const gs_fragment **fragments, size_t *count, gs_error *error) {
    fragment_list *const found = &searcher->fragments;
    *fragments = NULL;
    *count = found->text.count = found->results.count = 0;
    TRY(searcher_ask(searcher, (span){query, length}, error));
    TRY(stretches_find(&found->stretches, searcher->index, &searcher->asked, searcher->flags,
                       error));
    for (size_t node = 0; node < found->stretches.count; node++)
        if (found->stretches.items[node].first_child == 0 &&
            !found->stretches.items[node].grows_left)
            TRY(add_fragment(searcher, node, error));
    if (found->results.count > 0)
        put_in_order(found);
    *fragments = found->results.items;
    *count = found->results.count;
    return GS_OK;
}

void fragments_free(fragment_list *found) {
    vec_free(&found->stretches);
    gs_searcher_free(found->holders);
    vec_free(&found->text);
    vec_free(&found->results);
}
