/* A table in memory, with every cell as it was written. */
#ifndef GS_GJOIN_SHEET_H
#define GS_GJOIN_SHEET_H

#include "common/text/unicode.h"

/* Starts zeroed. Row 0 is the header. */
typedef struct {
    char_vec text;  /* each cell ends in a byte that UTF-8 lacks */
    u64_vec ends;   /* of each row in it */
    size_t columns; /* of the widest row */
} sheet;

/* These return false when memory runs out. */
bool sheet_add_cell(sheet *table, span cell);
bool sheet_end_row(sheet *table, size_t cells);

/* The cells of a row, for sheet_next_cell. */
span sheet_row(const sheet *table, size_t row);

/* Takes a cell off the front. Past the row's end, they are empty. */
span sheet_next_cell(span *cells);

span sheet_cell(const sheet *table, size_t row, size_t column);

void sheet_free(sheet *table);

#endif
