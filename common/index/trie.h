/* Plain movement in an index's tries: to a child, down a word, and over entries in order. */
#ifndef GS_INDEX_TRIE_H
#define GS_INDEX_TRIE_H

#include "common/base/limits.h"
#include "common/index/index.h"

#define NO_SLOT UINT32_MAX

/* The edges of one node that are still to be seen. */
typedef struct {
    uint32_t common_mask;
    uint32_t common_slot;
    uint32_t rare_tag;
    uint32_t rare_left;
} child_cursor;

child_cursor children_of(const trie *tree, uint32_t slot);

/* Gives the next edge in code point order, or NO_SLOT. */
uint32_t next_child(const gs_index *index, const trie *tree, child_cursor *cursor, uint32_t *label);

/* The edge with `letter` below the edge at `slot`, or NO_SLOT. */
uint32_t trie_child(const gs_index *index, const trie *tree, uint32_t slot, uint32_t letter);

/* Follows valid UTF-8 from the root, from its end in the backward trie, and gives the last edge or
 * NO_SLOT. In a trie with ranks, `rank` is that of the first entry from there. */
uint32_t trie_descend(const gs_index *index, const trie *tree, span text, size_t *rank);

/* Whether `word`, in NFC, is an entry, and if so its count. */
bool index_find(const gs_index *index, span word, uint64_t *count);

/* A word that grows at its end going forward, and at its start going backward. */
typedef struct {
    direction way;
    char bytes[MAX_WORD_BYTES + 1];
} growing_word;

/* Where trie_each is. Too large for a small stack. */
typedef struct {
    struct {
        child_cursor children;
        size_t length;
    } path[MAX_WORD_LETTERS + 1];
    growing_word word;
} trie_trail;

/* Visits the words that start with `text`, in code point order, or in the backward trie those that
 * end with it. Only the forward trie gives counts. Returns false if the visitor stopped it. */
bool trie_each(const gs_index *index, const trie *tree, span text, trie_trail *trail,
               gs_entry_visitor *visit, void *context);

#endif
