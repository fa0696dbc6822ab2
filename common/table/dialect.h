/* Tells from the first rows of a table of tabs or bars how it is written. */
#ifndef GS_TABLE_DIALECT_H
#define GS_TABLE_DIALECT_H

#include "common/table/row.h"

/* At least one, as the dialect so far cuts them. */
typedef struct {
    const cell_vec *cells;
    const split_row *rows;
    size_t count;
    size_t columns; /* that they most often fill */
} first_rows;

/* The frame, the padding and the ruling. The rows lie in `text`. */
void dialect_find_bars(table_dialect *dialect, const first_rows *seen, span text);

/* The widths of rows, and whether cells are quoted. */
void dialect_find_quoting(table_dialect *dialect, const first_rows *seen);

#endif
