#include "searcher/engine/fragments/stretches.h"

#include "common/base/error.h"
#include "common/index/trie.h"
#include "common/text/fold.h"

enum { MOST_STRETCHES = 10000000 };

typedef struct {
    stretch_tree *tree;
    const gs_index *index;
    const query_graph *asked;
    uint32_t flags;
    uint32_t entry; /* being scanned, from 1 */
} search;

/* The node that is `parent` and one arc more; 0 if there is no room for it. */
static uint32_t grow(const search *state, uint32_t parent, const query_arc *arc) {
    stretch_tree *const tree = state->tree;
    const stretch fresh = {.parent = parent,
                           .arc = (uint32_t)(arc - state->asked->arcs.items),
                           .to = arc->to,
                           .next_sibling = tree->items[parent].first_child};
    for (uint32_t node = fresh.next_sibling; node != 0; node = tree->items[node].next_sibling)
        if (tree->items[node].arc == fresh.arc)
            return node;
    if (tree->count == MOST_STRETCHES || !vec_push(tree, fresh))
        return 0;
    return tree->items[parent].first_child = (uint32_t)tree->count - 1;
}

static bool descend(const search *state, uint32_t node, uint32_t slot);

/* Extends `node` along the letters in every way that the query allows; past their end it goes on
 * below `slot`, if there is one. `whole` says that they are all that is left of an entry. */
static bool follow(const search *state, uint32_t node, const uint32_t *letters, size_t count,
                   uint32_t slot, bool whole) {
    if (count == 0) {
        state->tree->items[node].is_entry |= whole;
        return slot == NO_SLOT || descend(state, node, slot);
    }
    const uint32_t cell = state->tree->items[node].to;
    for (const query_arc *arc = arcs_begin(state->asked, cell); arc < arcs_end(state->asked, cell);
         arc++) {
        if (arc->letter != *letters || arc->price == COST_NEVER)
            continue;
        const uint32_t longer = grow(state, node, arc);
        if (longer == 0)
            return false;
        stretch *const found = &state->tree->items[longer];
        found->entries += found->latest_entry != state->entry;
        found->latest_entry = state->entry;
        if (!follow(state, longer, letters + 1, count - 1, slot, whole))
            return false;
    }
    return true;
}

static bool descend(const search *state, uint32_t node, uint32_t slot) {
    const gs_index *const index = state->index;
    child_cursor children = children_of(&index->fragments, slot);
    uint32_t label = 0;
    for (uint32_t child;
         (child = next_child(index, &index->fragments, &children, &label)) != NO_SLOT;) {
        uint32_t folded[MAX_FOLDED];
        const size_t length = fold_letter(index->alphabet[label], state->flags, folded);
        /* A stretch may start inside a letter that folds to several. */
        const size_t starts = node <= state->asked->last ? length : 1;
        for (size_t at = 0; at < starts; at++)
            if (!follow(state, node, folded + at, length - at, child, false))
                return false;
    }
    return true;
}

static bool scan_entry(void *context, const char *word, size_t length, uint64_t count) {
    (void)count;
    search *const state = context;
    const query_graph *const asked = state->asked;
    uint32_t letters[MOST_FOLDED_LETTERS];
    const size_t total = fold_text((span){word, length}, state->flags, letters);
    state->entry++;
    for (uint32_t cell = 0; cell < asked->last; cell++)
        for (size_t at = 0; at < total; at++)
            if (!follow(state, cell, letters + at, total - at, NO_SLOT, at == 0))
                return false;
    return true;
}

/* What occurs also occurs without its first letter, so `grow` only finds here. */
static void link_shorter(const search *state) {
    stretch *const all = state->tree->items;
    const uint32_t last_root = state->asked->last;
    for (size_t node = (size_t)last_root + 1; node < state->tree->count; node++) {
        stretch *const longer = &all[node];
        longer->shorter =
            longer->parent <= last_root
                ? longer->to
                : grow(state, all[longer->parent].shorter, state->asked->arcs.items + longer->arc);
        all[longer->shorter].grows_left = true;
    }
}

gs_status stretches_find(stretch_tree *tree, const gs_index *index, const query_graph *asked,
                         uint32_t flags, gs_error *error) {
    search state = {tree, index, asked, flags, 0};
    bool ok = vec_resize(tree, (size_t)asked->last + 1);
    for (uint32_t cell = 0; ok && cell <= asked->last; cell++)
        tree->items[cell] = (stretch){.to = cell};
    if (!index->info.has_fragments)
        ok = ok && trie_each(index, &index->tries[FORWARD], (span){"", 0}, scan_entry, &state);
    for (uint32_t cell = 0; ok && index->info.has_fragments && cell < asked->last; cell++)
        ok = descend(&state, cell, index->fragments.root);
    if (!ok && tree->count == MOST_STRETCHES)
        return fail(error, GS_ERROR_LIMIT,
                    "more than the limit of %d stretches of the pattern occur in entries; give it "
                    "fewer alternatives",
                    MOST_STRETCHES);
    if (!ok)
        return fail_memory(error);
    link_shorter(&state);
    return GS_OK;
}
