/* What the sweep's compiled loops are given: one vector of entries of one length. */
#ifndef GS_SWEEP_BLOCK_H
#define GS_SWEEP_BLOCK_H

#include "searcher/engine/sweep/scorer.h"

/* The table has a column for each place in the entry, and in it a vector for each cell of the
 * query. Both count from the end. A diagonal is a cell's number less its column's. */
typedef struct {
    const sweep_costs *costs;
    size_t last;
    size_t length;
    bool is_plain;
    bool swaps;
    uint8_t limit;             /* the most that is wanted; with LANE_DEAD, any entry may be */
    ptrdiff_t lowest_diagonal; /* that a path within the limit can touch */
    ptrdiff_t highest_diagonal;
    const uint32_t *rest; /* by diagonal, four times: the least from there to the last cell */
    uint8_t *table;       /* two columns and four vectors more */
    uint8_t distances[BLOCK_ENTRIES];
} sweep_block;

typedef struct {
    size_t lanes;
    /* Gives those of the `wanted` lanes whose lower bound is within the limit, and if there are
     * any, sets `distances`. From LANE_MAX on they mean that much or more. */
    uint64_t (*fill)(sweep_block *block, entry_codes entries, uint64_t wanted);
    /* Sets the distances of a pack of at most half as many entries as there are lanes. */
    void (*score)(const scorer *scoring, scored_pack *pack);
} sweep_kernel;

#ifndef SCORE_PACK
#define SCORE_PACK score_pack_portable
#endif

void SCORE_PACK(const scorer *scoring, scored_pack *pack);

static inline void *vector_aligned(uint8_t *bytes, size_t width) {
    return bytes + (-(uintptr_t)bytes & (width - 1));
}

#endif
