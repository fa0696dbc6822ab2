/* The entries below some prefixes, likeliest first, without listing the rest. The entries below a
 * prefix have neighbouring ranks, so this is a matter of range maxima over the counts. */
#ifndef GS_SEARCHER_COMPLETION_H
#define GS_SEARCHER_COMPLETION_H

#include "common/base/limits.h"
#include "common/index/index.h"

typedef struct {
    uint64_t count; /* of `best` */
    uint32_t best;
    uint32_t first;
    uint32_t end;
} rank_range;

/* Starts zeroed; serves one index, which has counts. */
typedef struct {
    const gs_index *index;
    u32_vec
        peaks; /* the best rank in each block of ranks, then in each block of those, and so on */
    VEC(rank_range) heap;
    char word[MAX_WORD_BYTES + 1];
} completer;

/* These return false when memory runs out. No prefix may start another. */
bool completer_start(completer *completing, const gs_index *index);
bool completer_add(completer *completing, span prefix);

/* Visits by falling count, then in code point order, until the visitor stops it. */
bool completer_each(completer *completing, gs_entry_visitor *visit, void *context);

void completer_free(completer *completing);

#endif
