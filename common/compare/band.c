#include "common/compare/band.h"

static inline void set_code(band *kept, size_t place, uint64_t code) {
    if (kept->code_size == sizeof(uint16_t))
        ((uint16_t *)kept->codes)[place] = (uint16_t)code;
    else if (kept->code_size == sizeof(uint32_t))
        ((uint32_t *)kept->codes)[place] = (uint32_t)code;
    else
        ((uint64_t *)kept->codes)[place] = code;
}

static void keep_row(void *context, size_t row, const gs_cost *cells, cell_range range) {
    band *const kept = context;
    kept->rows.items[row] = (band_row){kept->count, range, NO_CELLS};
    for (uint32_t cell = range.first; cell < range.end; cell++)
        set_code(kept, kept->count++,
                 cells[cell] == COST_NEVER ? 0 : 2 * (uint64_t)(cells[cell] / kept->unit + 1));
}

bool band_fill(band *kept, const string_pair *pair, gs_cost distance, row_ring *ring) {
    kept->unit = MAX(cost_common_factor(pair->tries->factor, pair->asked->price_factor), 1);
    const gs_cost highest = 2 * (distance / kept->unit + 1) + 1;
    kept->code_size = highest <= UINT16_MAX   ? sizeof(uint16_t)
                      : highest <= UINT32_MAX ? sizeof(uint32_t)
                                              : sizeof(uint64_t);
    /* Room for the whole table, so that it never moves. Pages past the band are not touched. */
    const size_t rows = pair->entry_length + 1;
    size_t bytes = 0;
    if (__builtin_mul_overflow(rows, (pair->asked->last + 1) * kept->code_size, &bytes))
        return false;
    if (bytes > kept->capacity) {
        free(kept->codes);
        kept->codes = malloc(bytes);
        kept->capacity = kept->codes != NULL ? bytes : 0;
    }
    if (kept->codes == NULL || !vec_resize(&kept->rows, rows))
        return false;
    for (size_t row = 0; row < rows; row++)
        kept->rows.items[row] = (band_row){0, NO_CELLS, NO_CELLS};
    kept->count = 0;
    return distance_rows(pair, distance, ring, keep_row, kept);
}

void band_mark(band *kept, uint32_t cell, size_t at) {
    band_row *const row = &kept->rows.items[at];
    set_code(kept, row->start + cell - row->kept.first, band_code(kept, cell, at) | 1);
    range_include(&row->marked, cell);
}

void band_free(band *kept) {
    vec_free(&kept->rows);
    free(kept->codes);
    *kept = (band){0};
}
