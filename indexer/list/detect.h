/* Decides how a word list is laid out, from the file as a whole. */
#ifndef GS_INDEXER_DETECT_H
#define GS_INDEXER_DETECT_H

#include "indexer/list/layout.h"
#include "indexer/list/lines.h"

typedef struct {
    span body;          /* the lines outside it are a title, a header, a total or a code fence */
    const layout *form; /* NULL for a plain list */
    bool strict;     /* the lines are a table's rows: a second cell is a count, a quote is closed */
    bool quoted;     /* quotes around an entry are a spreadsheet's */
    bool grouped;    /* some count has thousands separators */
    char padding[2]; /* in a plain list, the separator that ends every row, if any */

    /* What is in doubt: */
    const char *odd_line; /* in the body, though it may be a title or a total */
    const layout *near;   /* a layout that a plain list came close to */
    size_t near_rows;     /* that have a count in it */
    size_t rows;
    size_t columns; /* of a table that has more than two, and so cannot be read; else 0 */
} list_shape;

/* `is_sheet` says that the file's name ends in .csv or .tsv. The shape may point to `table`. */
list_shape detect_shape(span text, gs_list_format format, bool is_sheet, layout *table);

#endif
