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
    lane_size size;            /* LANE_8 or LANE_16 */
    uint32_t limit;            /* the most that is wanted; no more than a lane can tell apart */
    ptrdiff_t lowest_diagonal; /* that a path within the limit can touch */
    ptrdiff_t highest_diagonal;
    const uint32_t *rest; /* by diagonal, repeated: the least from there to the last cell */
    void *table;          /* two columns and four vectors more */
    union {
        uint8_t narrow[BLOCK_ENTRIES];
        uint16_t wide[BLOCK_ENTRIES / 2];
    } distances;
} sweep_block;

/* Gives those of the `wanted` lanes whose lower bound is within the limit, and if there are any,
 * sets `distances`. */
typedef uint64_t block_filler(sweep_block *block, entry_codes entries, uint64_t wanted);

/* Sets the distances of a pack of no more entries than the scorer has lanes. */
typedef void pack_scorer(const scorer *scoring, scored_pack *pack);

typedef struct {
    size_t vector_bytes;
    block_filler *fill[LANE_SIZES]; /* none for LANE_32 */
    pack_scorer *score[LANE_SIZES]; /* none for LANE_8 */
} sweep_kernel;

static inline void *vector_aligned(uint8_t *bytes, size_t width) {
    return bytes + (-(uintptr_t)bytes & (width - 1));
}

#endif
