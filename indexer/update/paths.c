#include "indexer/update/paths.h"

#include "common/base/error.h"
#include "common/index/trie.h"
#include "indexer/write/repack.h"

#define NO_LETTER UINT32_MAX /* comes after every letter */

/* A node to be made anew. `rank` and `entries` mean something only in a trie with ranks. */
typedef struct {
    uint32_t slot;     /* of its old edge, or NO_SLOT */
    uint32_t rank;     /* of the first old entry at or below it */
    uint32_t entries;  /* old ones, at or below it */
    size_t spelled;    /* the bytes on the way to it */
    size_t first, end; /* the changes at or below it, in `order` */
} changed_node;

/* The old node's edges, in code point order. */
typedef struct {
    child_cursor cursor;
    uint32_t slot;
    uint32_t letter;
} old_children;

/* A node on the path, whose children are being made. */
typedef struct {
    changed_node rest; /* what lies below it and is still to do */
    old_children old;
    size_t first_child; /* among the finished ones */
    loose_edge edge;
} open_node;

typedef struct {
    const gs_index *old;
    const trie *tree;
    const change_set *changes;
    const uint32_t *labels;
    size_t *old_ranks;
    VEC(const entry_change *) order; /* as this trie spells their words */
    packer packed;
    VEC(open_node) path;
    VEC(loose_edge) children; /* the finished ones of each node on the path */
} path_copy;

/* Reads the letter that follows `spelled` bytes of the word, and returns its size. */
static size_t letter_after(span word, direction way, size_t spelled, uint32_t *letter) {
    size_t at = way == FORWARD ? spelled : word.length - spelled - 1;
    while (utf8_is_continuation(word.bytes[at]))
        at--;
    return utf8_decode(word.bytes + at, word.length - at, letter);
}

static int by_reversed_word(const void *left, const void *right) {
    const span a = (*(const entry_change *const *)left)->word;
    const span b = (*(const entry_change *const *)right)->word;
    for (size_t spelled = 0; spelled < MIN(a.length, b.length);) {
        uint32_t of_a = 0;
        uint32_t of_b = 0;
        (void)letter_after(a, BACKWARD, spelled, &of_a);
        spelled += letter_after(b, BACKWARD, spelled, &of_b);
        if (of_a != of_b)
            return ORDER(of_a, of_b);
    }
    return ORDER(a.length, b.length);
}

/* Describes the entry, if any, that ends at the node, and leaves in `node` what lies below. */
static loose_edge take_own_entry(const path_copy *copy, changed_node *node) {
    const entry_change *const change = copy->order.items[node->first];
    const bool was_entry =
        node->slot != NO_SLOT && edge_is_final(copy->tree->slots[node->slot].edge);
    bool is_entry = was_entry;
    uint64_t count = 1;
    if (change->word.length == node->spelled) {
        is_entry = change->is_entry;
        count = change->count;
        if (copy->tree->ranks != NULL)
            copy->old_ranks[change - copy->changes->list.items] = node->rank;
        node->first++;
    } else if (was_entry && copy->packed.counted) {
        const size_t start = copy->tree->way == FORWARD ? 0 : change->word.length - node->spelled;
        (void)index_find(copy->old, (span){change->word.bytes + start, node->spelled}, &count);
    }
    node->rank += was_entry;
    node->entries -= was_entry;
    return is_entry ? loose_entry(count) : (loose_edge){0};
}

static void advance(const path_copy *copy, old_children *old) {
    uint32_t label = 0;
    old->slot = next_child(copy->old, copy->tree, &old->cursor, &label);
    old->letter = old->slot == NO_SLOT ? NO_LETTER : copy->old->alphabet[label];
}

static uint32_t entries_before(const path_copy *copy, const changed_node *node,
                               const old_children *old) {
    return copy->tree->ranks == NULL ? 0
           : old->slot == NO_SLOT    ? node->entries
                                     : copy->tree->ranks[old->slot];
}

/* Splits off the child with the lowest letter that is left, old or new. NO_LETTER if none is. */
static uint32_t take_child(const path_copy *copy, changed_node *node, old_children *old,
                           changed_node *child) {
    const uint32_t before = entries_before(copy, node, old);
    *child = (changed_node){NO_SLOT, node->rank + before, 0, 0, node->first, node->first};
    uint32_t lowest = old->letter;
    for (; child->end < node->end; child->end++) {
        uint32_t letter = 0;
        const size_t size = letter_after(copy->order.items[child->end]->word, copy->tree->way,
                                         node->spelled, &letter);
        if (letter > lowest)
            break;
        lowest = letter;
        child->spelled = node->spelled + size;
    }
    node->first = child->end;
    if (lowest != NO_LETTER && lowest == old->letter) {
        child->slot = old->slot;
        advance(copy, old);
        child->entries = entries_before(copy, node, old) - before;
    }
    return lowest;
}

static bool open_changed(path_copy *copy, changed_node node, uint32_t label) {
    open_node opened = {.rest = node, .first_child = copy->children.count};
    opened.edge = take_own_entry(copy, &opened.rest);
    opened.edge.label = label;
    if (node.slot != NO_SLOT)
        opened.old.cursor = children_of(copy->tree, node.slot);
    advance(copy, &opened.old);
    return vec_push(&copy->path, opened);
}

/* Makes the nodes on the path, and all below them, up to the edge to the root. */
static gs_status copy_nodes(path_copy *copy, loose_edge *made, gs_error *error) {
    for (;;) {
        open_node *const node = &copy->path.items[copy->path.count - 1];
        changed_node child;
        const uint32_t letter = take_child(copy, &node->rest, &node->old, &child);
        if (letter == NO_LETTER) {
            const size_t count = copy->children.count - node->first_child;
            copy->children.count = node->first_child;
            *made = node->edge;
            TRY(packer_add_node(&copy->packed, copy->children.items + node->first_child, count,
                                made, error));
            if (--copy->path.count == 0)
                return GS_OK;
        } else if (child.first == child.end) {
            *made = repack_kept_edge(&copy->packed, child.slot, child.entries);
            made->label = copy->labels[letter];
        } else if (open_changed(copy, child, copy->labels[letter])) {
            continue;
        } else {
            return fail_memory(error);
        }
        if (leads_to_entries(*made) && !vec_push(&copy->children, *made))
            return fail_memory(error);
    }
}

static gs_status copy_all(path_copy *copy, direction way, gs_index *next, gs_error *error) {
    const size_t count = copy->changes->list.count;
    if (!vec_resize(&copy->order, count) || !vec_reserve(&copy->children, 1) ||
        !repack_start(&copy->packed, copy->old, way))
        return fail_memory(error);
    for (size_t i = 0; i < count; i++)
        copy->order.items[i] = &copy->changes->list.items[i];
    if (way == BACKWARD)
        qsort(copy->order.items, count, sizeof *copy->order.items, by_reversed_word);
    const changed_node root = {
        .slot = copy->tree->root, .entries = (uint32_t)copy->old->header.entries, .end = count};
    loose_edge edge;
    TRY(open_changed(copy, root, 0) ? copy_nodes(copy, &edge, error) : fail_memory(error));
    return packer_finish(&copy->packed, &edge, next, error);
}

gs_status paths_copy(const gs_index *old, direction way, const change_set *changes,
                     const uint32_t *labels, size_t *old_ranks, gs_index *next, gs_error *error) {
    path_copy copy = {.old = old, .tree = &old->tries[way], .changes = changes, .labels = labels};
    copy.old_ranks = old_ranks;
    const gs_status status = copy_all(&copy, way, next, error);
    vec_free(&copy.order);
    vec_free(&copy.path);
    vec_free(&copy.children);
    packer_free(&copy.packed);
    return status;
}
