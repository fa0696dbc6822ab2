/* The one table reader. Gives rows of cells, whatever the separator, in memory that does not grow
 * with the file. Which rows are a heading is for the caller to say, from the sample. */
#ifndef GS_TABLE_TABLE_H
#define GS_TABLE_TABLE_H

#include "common/table/sample.h"
#include "common/text/reader.h"

/* Set the first two fields and zero the rest. */
typedef struct {
    reader *input;
    bool is_dialogue; /* the writer may be waiting for the answer to each row */

    /* Lives from table_start to the first table_next, and may meanwhile be split anew. */
    table_sample sample;
    text_line line;
    bool holds_line; /* that is still to be given */
    bool is_fenced;  /* it began with ```, so a line like that is a ruling */

    /* The latest row, which lives until the next call: */
    split_row row; /* its `count` is 0 past the last */
    cell_vec cells;
    size_t line_number; /* where it starts */
    char_vec joined;
} table_reader;

/* Reads enough for a sample, as sample_take does with `others`. */
gs_status table_start(table_reader *table, unsigned others, gs_error *error);

/* The number of the line where a row of the sample starts. */
size_t table_sample_line(const table_reader *table, size_t row);

/* Reads the next row, which may be empty. A failure names the file and line; after GS_ERROR_INPUT
 * or GS_ERROR_LIMIT, the next call goes on below it. */
gs_status table_next(table_reader *table, gs_error *error);

static inline span table_cell(const table_reader *table, size_t column) {
    return row_cell(&table->cells, &table->row, column);
}

static inline bool table_quotes_cell(const table_reader *table, size_t column) {
    return row_quotes_cell(&table->cells, &table->row, column);
}

/* As row_text. */
static inline bool table_text(const table_reader *table, size_t column, char_vec *buffer,
                              span *text) {
    return row_text(&table->cells, &table->row, column, buffer, text);
}

/* Fails if a quote opens a cell and none closes it, between commas or semicolons. Elsewhere it is a
 * letter. */
gs_status table_check_quotes(const table_reader *table, gs_error *error);

void table_free(table_reader *table);

#endif
