/* The cells of the table that can lie on an optimal path, kept for the way back. Each holds its
 * value and a mark, in as few bytes as the distance allows. */
#ifndef GS_COMPARE_BAND_H
#define GS_COMPARE_BAND_H

#include "common/compare/distance.h"

typedef struct {
    size_t start; /* among the codes */
    cell_range kept;
    cell_range marked;
} band_row;

/* Starts zeroed; may be reused. A code is 0 for no value, or else 2 * (value / unit + 1) + mark. */
typedef struct {
    VEC(band_row) rows;
    void *codes;
    size_t capacity; /* in bytes */
    size_t count;
    size_t code_size;
    gs_cost unit;
} band;

/* `distance` is the pair's, and finite. Returns false when memory runs out. */
bool band_fill(band *kept, const string_pair *pair, gs_cost distance, row_ring *ring);
void band_free(band *kept);

/* The cell must have a value. */
void band_mark(band *kept, uint32_t cell, size_t at);

static inline uint64_t band_code(const band *kept, uint32_t cell, size_t at) {
    const band_row *const row = &kept->rows.items[at];
    if (cell < row->kept.first || cell >= row->kept.end)
        return 0;
    const size_t place = row->start + cell - row->kept.first;
    if (kept->code_size == sizeof(uint16_t))
        return ((const uint16_t *)kept->codes)[place];
    if (kept->code_size == sizeof(uint32_t))
        return ((const uint32_t *)kept->codes)[place];
    return ((const uint64_t *)kept->codes)[place];
}

static inline bool code_is_marked(uint64_t code) {
    return (code & 1) != 0;
}

/* `code` is not 0. */
static inline gs_cost band_value(const band *kept, uint64_t code) {
    return (gs_cost)(code / 2 - 1) * kept->unit;
}

#endif
