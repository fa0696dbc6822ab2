#include "searcher/engine/fragments/stretches.h"

#include "common/base/error.h"
#include "common/index/trie.h"
#include "common/text/fold.h"

enum { MOST_STRETCHES = 10000000 };

/* A stretch that is still to be extended: from a place among some letters, or below a slot. */
typedef struct {
    uint32_t node;
    uint32_t place;
} loose_end;

typedef struct {
    stretch_tree *tree;
    const gs_index *index;
    const query_graph *asked;
    uint32_t flags;
    uint32_t entry; /* being scanned, from 1 */
    VEC(loose_end) in_letters;
    VEC(loose_end) in_trie;
    uint32_t letters[MOST_FOLDED_LETTERS]; /* of that entry */
    trie_trail trail;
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

/* Extends a stretch by the letter at its place, in every way that the query allows. */
static bool take_letter(search *state, loose_end from, uint32_t letter) {
    const uint32_t cell = state->tree->items[from.node].to;
    for (const query_arc *arc = arcs_begin(state->asked, cell); arc < arcs_end(state->asked, cell);
         arc++) {
        if (arc->letter != letter || arc->price == COST_NEVER)
            continue;
        const uint32_t longer = grow(state, from.node, arc);
        if (longer == 0 || !vec_push(&state->in_letters, (loose_end){longer, from.place + 1}))
            return false;
        stretch *const found = &state->tree->items[longer];
        found->entries += found->latest_entry != state->entry;
        found->latest_entry = state->entry;
    }
    return true;
}

/* Extends `node` along the letters; past their end it is to go on below `slot`, if there is one.
 * `whole` says that they are all that is left of an entry. */
static bool follow(search *state, uint32_t node, const uint32_t *letters, size_t count,
                   uint32_t slot, bool whole) {
    for (loose_end next = {node, 0};; next = state->in_letters.items[--state->in_letters.count]) {
        if (next.place < count) {
            if (!take_letter(state, next, letters[next.place]))
                return false;
        } else {
            state->tree->items[next.node].is_entry |= whole;
            if (slot != NO_SLOT && !vec_push(&state->in_trie, (loose_end){next.node, slot}))
                return false;
        }
        if (state->in_letters.count == 0)
            return true;
    }
}

static bool follow_children(search *state, uint32_t node, uint32_t slot) {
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

static bool descend(search *state, uint32_t cell) {
    bool ok = follow_children(state, cell, state->index->fragments.root);
    while (ok && state->in_trie.count > 0) {
        const loose_end next = state->in_trie.items[--state->in_trie.count];
        ok = follow_children(state, next.node, next.place);
    }
    return ok;
}

static bool scan_entry(void *context, const char *word, size_t length, uint64_t count) {
    (void)count;
    search *const state = context;
    const query_graph *const asked = state->asked;
    uint32_t *const letters = state->letters;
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
    search *const state = calloc(1, sizeof *state);
    if (state == NULL)
        return fail_memory(error);
    state->tree = tree;
    state->index = index;
    state->asked = asked;
    state->flags = flags;
    bool ok = vec_resize(tree, (size_t)asked->last + 1);
    for (uint32_t cell = 0; ok && cell <= asked->last; cell++)
        tree->items[cell] = (stretch){.to = cell};
    if (!index->info.has_fragments)
        ok = ok && trie_each(index, &index->tries[FORWARD], (span){"", 0}, &state->trail,
                             scan_entry, state);
    for (uint32_t cell = 0; ok && index->info.has_fragments && cell < asked->last; cell++)
        ok = descend(state, cell);
    if (ok)
        link_shorter(state);
    vec_free(&state->in_letters);
    vec_free(&state->in_trie);
    free(state);
    if (!ok && tree->count == MOST_STRETCHES)
        return fail(error, GS_ERROR_LIMIT,
                    "more than the limit of %d stretches of the pattern occur in entries; give it "
                    "fewer alternatives",
                    MOST_STRETCHES);
    return ok ? GS_OK : fail_memory(error);
}
