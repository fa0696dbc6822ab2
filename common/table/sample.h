/* The first rows of a table, and the separator that they show. */
#ifndef GS_TABLE_SAMPLE_H
#define GS_TABLE_SAMPLE_H

#include "common/table/row.h"

enum { SAMPLE_ROWS = 200, MOST_HEADING_ROWS = 10 };

/* Starts zeroed; may be reused. It points into the text, and has no empty rows. */
typedef struct {
    span text;
    bool is_cut; /* the text may end inside a row */
    separator_kind separator;
    table_dialect dialect;
    VEC(split_row) rows;
    cell_vec cells;
    size_t titles;  /* the rows before the first of several cells */
    size_t columns; /* that rows most often fill */
    size_t usual;   /* the rows that fill so many */
    size_t parted;  /* the rows that fill several */
} table_sample;

/* A set of separators. */
#define ALLOW(kind) (1U << (kind))

/* Splits the text at the separator that suits it: a tab, a semicolon, a comma, one of the `others`,
 * or else nothing. These return false when memory runs out. */
bool sample_take(table_sample *sample, span text, bool is_cut, unsigned others);
bool sample_split(table_sample *sample, separator_kind kind);

void sample_free(table_sample *sample);

static inline span sample_cell(const table_sample *sample, size_t row, size_t column) {
    return row_cell(&sample->cells, &sample->rows.items[row], column);
}

/* Nine in ten. */
static inline bool is_most(size_t part, size_t all) {
    return part > 0 && 10 * part >= 9 * all;
}

/* A phrase or a comment. A single word is likelier to be an entry. */
static inline bool may_be_title(span line) {
    return span_holds(line, ' ') || (line.length > 0 && line.bytes[0] == '#');
}

/* Whether a comma or semicolon has no space after it, as none in a sentence has. */
bool has_tight_separator(span line);

#endif
