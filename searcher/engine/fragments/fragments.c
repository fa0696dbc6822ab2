#include "searcher/engine/fragments/fragments.h"

#include <string.h>

#include "common/base/error.h"
#include "common/base/limits.h"

/* Its text is appended to the others, and pointed at once they have stopped moving. */
static gs_status add_fragment(fragment_list *found, const fragment_query *query, size_t node,
                              gs_error *error) {
    const stretch *const all = found->stretches.items;
    gs_fragment added = {.entries = all[node].entries, .is_entry = all[node].is_entry};
    if (!vec_reserve(&found->letters, MOST_FOLDED_LETTERS))
        return fail_memory(error);
    uint32_t *const letters = found->letters.items;
    size_t first = MOST_FOLDED_LETTERS;
    for (; node > query->asked->last; node = all[node].parent)
        letters[--first] = query->asked->arcs.items[all[node].arc].letter;
    const size_t count = MOST_FOLDED_LETTERS - first;
    if (count < 2)
        return GS_OK;
    if (query->index->info.has_fragments)
        TRY(query->count_holders(query->context, letters + first, count, &added, error));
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

gs_status fragments_find(fragment_list *found, const fragment_query *query, gs_error *error) {
    found->text.count = found->results.count = 0;
    TRY(stretches_find(&found->stretches, query->index, query->asked, query->flags, error));
    for (size_t node = 0; node < found->stretches.count; node++)
        if (found->stretches.items[node].first_child == 0 &&
            !found->stretches.items[node].grows_left)
            TRY(add_fragment(found, query, node, error));
    if (found->results.count > 0)
        put_in_order(found);
    return GS_OK;
}

void fragments_free(fragment_list *found) {
    vec_free(&found->stretches);
    vec_free(&found->letters);
    vec_free(&found->text);
    vec_free(&found->results);
}
