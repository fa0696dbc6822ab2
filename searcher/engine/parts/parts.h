/* From the parts that a walk hits to the entries that have them. An entry's distance is that of its
 * best part. */
#ifndef GS_SEARCHER_PARTS_H
#define GS_SEARCHER_PARTS_H

#include "common/index/trie.h"
#include "searcher/engine/matches.h"
#include "searcher/engine/parts/completion.h"

/* Where in an entry the hits' text lies. */
typedef enum { AT_START, AT_END, ANYWHERE } part_place;

/* Starts zeroed; keeps its memory between searches of one index. */
typedef struct {
    match_list hits;
    completer completing;
    /* Of the work that expanding may still do, in trie edges. Below 0, it was given up. */
    int64_t allowance;
    trie_trail entries;
    trie_trail suffixes;
    size_t above[MAX_WORD_LETTERS + 1];
} part_list;

/* Adds to `found` the entries that may be wanted. Returns false when memory runs out. */
bool parts_expand(part_list *parts, part_place place, match_list *found);

void parts_free(part_list *parts);

#endif
