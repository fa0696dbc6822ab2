/* The order of matches: distance, then higher count, then code point. */
#ifndef GS_SEARCHER_ORDER_H
#define GS_SEARCHER_ORDER_H

#include "common/base/vec.h"
#include "gsearch.h"

typedef struct {
    size_t offset; /* of its word in a shared text */
    size_t length;
    gs_cost distance;
    uint64_t count;
} found_entry;

typedef VEC(found_entry) found_entry_vec;

typedef struct {
    u64_vec keys;
    found_entry_vec moved;
} order_scratch;

typedef enum { BY_RANK, BY_WORD_ALONE } ordering;

/* No word may come twice, and `text` must be readable eight bytes past each. Returns false when
 * memory runs out. */
bool order_entries(found_entry_vec *entries, const char *text, ordering how,
                   order_scratch *scratch);

void order_scratch_free(order_scratch *scratch);

#endif
