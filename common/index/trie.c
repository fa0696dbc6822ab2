#include "common/index/trie.h"

#include <string.h>

#include "common/base/error.h"

child_cursor children_of(const trie *tree, uint32_t slot) {
    const trie_edge edge = tree->slots[slot].edge;
    const uint32_t tag = edge_child(edge, COMMON_LABELS);
    return (child_cursor){edge.mask & ~RARE_BIT, edge_first(edge), tag,
                          (edge.mask & RARE_BIT) != 0 ? tree->slots[tag].tag.remaining : 0};
}

uint32_t next_child(const gs_index *index, const trie *tree, child_cursor *cursor,
                    uint32_t *label) {
    if (cursor->common_mask != 0) {
        *label = (uint32_t)__builtin_ctz(cursor->common_mask);
        if (cursor->rare_left == 0 ||
            index->alphabet[*label] < index->alphabet[tree->slots[cursor->rare_tag].tag.label]) {
            cursor->common_mask &= cursor->common_mask - 1;
            return cursor->common_slot++;
        }
    }
    if (cursor->rare_left == 0)
        return NO_SLOT;
    *label = tree->slots[cursor->rare_tag].tag.label;
    cursor->rare_left--;
    cursor->rare_tag += 2;
    return cursor->rare_tag - 1;
}

/* COMMON_LABELS if the letter has no common label. */
static uint32_t common_label(const gs_index *index, uint32_t letter) {
    if (letter < COUNT_OF(index->ascii_labels))
        return index->ascii_labels[letter];
    uint32_t label = 0;
    for (uint32_t count = MIN(index->letter_count, COMMON_LABELS); count > 1; count -= count / 2)
        label += index->alphabet[label + count / 2] <= letter ? count / 2 : 0;
    return index->letter_count > 0 && index->alphabet[label] == letter ? label : COMMON_LABELS;
}

uint32_t trie_child(const gs_index *index, const trie *tree, uint32_t slot, uint32_t letter) {
    const trie_edge edge = tree->slots[slot].edge;
    const uint32_t label = common_label(index, letter);
    if ((edge.mask >> label & 1U) == 0)
        return NO_SLOT;
    uint32_t found = edge_child(edge, label);
    if (label < COMMON_LABELS)
        return found;
    for (uint32_t count = tree->slots[found].tag.remaining; count > 1; count -= count / 2) {
        const uint32_t middle = found + count / 2 * 2;
        found = index->alphabet[tree->slots[middle].tag.label] <= letter ? middle : found;
    }
    return index->alphabet[tree->slots[found].tag.label] == letter ? found + 1 : NO_SLOT;
}

uint32_t trie_descend(const gs_index *index, const trie *tree, span text, size_t *rank) {
    const direction way = tree->way;
    const uint32_t *const ranks = tree->ranks;
    uint32_t slot = tree->root;
    *rank = 0;
    while (text.length > 0) {
        size_t at = way == FORWARD ? 0 : text.length - 1;
        while (at > 0 && utf8_is_continuation(text.bytes[at]))
            at--;
        uint32_t letter = 0;
        const size_t size = utf8_decode(text.bytes + at, text.length - at, &letter);
        text = (span){text.bytes + (way == FORWARD ? size : 0), text.length - size};
        const bool passes_entry = edge_is_final(tree->slots[slot].edge);
        slot = trie_child(index, tree, slot, letter);
        if (slot == NO_SLOT)
            break;
        if (ranks != NULL)
            *rank += (size_t)ranks[slot] + passes_entry;
    }
    return slot;
}

bool index_find(const gs_index *index, span word, uint64_t *count) {
    size_t rank = 0;
    const uint32_t slot = trie_descend(index, &index->tries[FORWARD], word, &rank);
    if (slot == NO_SLOT || !edge_is_final(index->tries[FORWARD].slots[slot].edge))
        return false;
    *count = index_count_at(index, rank);
    return true;
}

static char *word_start(growing_word *word, size_t length) {
    return word->way == FORWARD ? word->bytes : word->bytes + MAX_WORD_BYTES - length;
}

static size_t word_grow(growing_word *word, size_t length, span more) {
    memcpy(word->way == FORWARD ? word->bytes + length : word_start(word, length + more.length),
           more.bytes, more.length);
    length += more.length;
    word_start(word, length)[length] = '\0';
    return length;
}

bool trie_each(const gs_index *index, const trie *tree, span text, trie_trail *trail,
               gs_entry_visitor *visit, void *context) {
    size_t rank = 0;
    uint32_t slot = trie_descend(index, tree, text, &rank);
    if (slot == NO_SLOT)
        return true;
    growing_word *const word = &trail->word;
    word->way = tree->way;
    size_t length = word_grow(word, 0, text);
    for (size_t depth = 0;; depth++) {
        if (edge_is_final(tree->slots[slot].edge)) {
            const uint64_t count = tree->ranks != NULL ? index_count_at(index, rank++) : 1;
            if (!visit(context, word_start(word, length), length, count))
                return false;
        }
        trail->path[depth].children = children_of(tree, slot);
        trail->path[depth].length = length;
        uint32_t label = 0;
        while ((slot = next_child(index, tree, &trail->path[depth].children, &label)) == NO_SLOT)
            if (depth-- == 0)
                return true;
        char letter[4];
        length = word_grow(word, trail->path[depth].length,
                           (span){letter, utf8_encode(index->alphabet[label], letter)});
    }
}

gs_status gs_index_each(const gs_index *index, gs_entry_visitor *visit, void *context,
                        gs_error *error) {
    trie_trail *const trail = malloc(sizeof *trail);
    if (trail == NULL)
        return fail_memory(error);
    (void)trie_each(index, &index->tries[FORWARD], (span){"", 0}, trail, visit, context);
    free(trail);
    return GS_OK;
}
