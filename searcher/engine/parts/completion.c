#include "searcher/engine/parts/completion.h"

#include "common/index/trie.h"

enum { BLOCK = 16 };

static bool is_likelier(const rank_range *a, const rank_range *b) {
    return a->count != b->count ? a->count > b->count : a->best < b->best;
}

/* `level` is NULL for the ranks themselves. */
static void consider(const gs_index *index, const uint32_t *level, size_t at, rank_range *range) {
    const uint32_t rank = level != NULL ? level[at] : (uint32_t)at;
    const rank_range other = {index_count_at(index, rank), rank, range->first, range->end};
    if (is_likelier(&other, range))
        *range = other;
}

static bool find_peaks(completer *completing) {
    const size_t entries = completing->index->header.entries;
    if (!vec_reserve(&completing->peaks, entries / (BLOCK - 1)))
        return false;
    const uint32_t *level = NULL;
    for (size_t blocks = entries / BLOCK; blocks > 0; blocks /= BLOCK) {
        uint32_t *const next = completing->peaks.items + completing->peaks.count;
        for (size_t block = 0; block < blocks; block++) {
            rank_range range = {.best = UINT32_MAX};
            for (size_t at = block * BLOCK; at < (block + 1) * BLOCK; at++)
                consider(completing->index, level, at, &range);
            next[block] = range.best;
        }
        completing->peaks.count += blocks;
        level = next;
    }
    return true;
}

static rank_range best_in(const completer *completing, uint32_t first, uint32_t end) {
    rank_range range = {0, UINT32_MAX, first, end};
    const uint32_t *level = NULL;
    const uint32_t *next = completing->peaks.items;
    for (size_t size = completing->index->header.entries; first < end;
         first /= BLOCK, end /= BLOCK) {
        while (first < end && first % BLOCK != 0)
            consider(completing->index, level, first++, &range);
        while (first < end && end % BLOCK != 0)
            consider(completing->index, level, --end, &range);
        level = next;
        size /= BLOCK;
        next += size;
    }
    return range;
}

static bool push(completer *completing, uint32_t first, uint32_t end) {
    if (first == end)
        return true;
    const rank_range range = best_in(completing, first, end);
    if (!vec_push(&completing->heap, range))
        return false;
    rank_range *const heap = completing->heap.items;
    size_t at = completing->heap.count - 1;
    for (; at > 0 && is_likelier(&range, &heap[(at - 1) / 2]); at = (at - 1) / 2)
        heap[at] = heap[(at - 1) / 2];
    heap[at] = range;
    return true;
}

static rank_range pop(completer *completing) {
    rank_range *const heap = completing->heap.items;
    const size_t count = --completing->heap.count;
    const rank_range top = heap[0];
    size_t at = 0;
    for (size_t child = 1; child < count; at = child, child = 2 * at + 1) {
        child += child + 1 < count && is_likelier(&heap[child + 1], &heap[child]);
        if (!is_likelier(&heap[child], &heap[count]))
            break;
        heap[at] = heap[child];
    }
    heap[at] = heap[count];
    return top;
}

/* Follows the entry that is `*rank` places after the first at `slot`, or else the last one there.
 * Writes its further letters to `word`, if given, and leaves in `rank` how far it fell short. */
static size_t follow_rank(const gs_index *index, uint32_t slot, uint32_t *rank, char *word) {
    const trie *const tree = &index->tries[FORWARD];
    size_t length = 0;
    for (;;) {
        const trie_edge edge = tree->slots[slot].edge;
        if (edge.mask == 0 || (edge_is_final(edge) && (*rank)-- == 0)) {
            *rank += edge.mask != 0;
            return length;
        }
        child_cursor children = children_of(tree, slot);
        uint32_t taken = 0;
        uint32_t label = 0;
        for (uint32_t child; (child = next_child(index, tree, &children, &label)) != NO_SLOT &&
                             tree->ranks[child] <= *rank;) {
            slot = child;
            taken = label;
        }
        *rank -= tree->ranks[slot];
        if (word != NULL)
            length += utf8_encode(index->alphabet[taken], word + length);
    }
}

bool completer_start(completer *completing, const gs_index *index) {
    completing->index = index;
    completing->heap.count = 0;
    return completing->peaks.items != NULL || find_peaks(completing);
}

bool completer_add(completer *completing, span prefix) {
    const gs_index *const index = completing->index;
    size_t first = 0;
    const uint32_t slot = trie_descend(index, &index->tries[FORWARD], prefix, &first);
    uint32_t short_by = MAX_ENTRIES;
    (void)follow_rank(index, slot, &short_by, NULL);
    return index->header.entries == 0 ||
           push(completing, (uint32_t)first, (uint32_t)first + MAX_ENTRIES - short_by + 1);
}

bool completer_each(completer *completing, gs_entry_visitor *visit, void *context) {
    const gs_index *const index = completing->index;
    while (completing->heap.count > 0) {
        const rank_range range = pop(completing);
        char *const word = completing->word;
        uint32_t rank = range.best;
        const size_t length = follow_rank(index, index->tries[FORWARD].root, &rank, word);
        word[length] = '\0';
        if (!visit(context, word, length, range.count))
            break;
        if (!push(completing, range.first, range.best) ||
            !push(completing, range.best + 1, range.end))
            return false;
    }
    return true;
}

void completer_free(completer *completing) {
    vec_free(&completing->peaks);
    vec_free(&completing->heap);
}
