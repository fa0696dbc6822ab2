/* Decides how a word list is laid out, from the file as a whole. */
#ifndef GS_INDEXER_DETECT_H
#define GS_INDEXER_DETECT_H

#include "indexer/list/layout.h"
#include "indexer/list/lines.h"
#include "indexer/list/scale.h"

typedef struct {
    span body;          /* the lines outside it are a title, a header, a total or a code fence */
    const layout *form; /* NULL for a plain list */
    bool strict;     /* the lines are a table's rows: a second cell is a count, a quote is closed */
    bool quoted;     /* quotes around an entry are a spreadsheet's */
    bool grouped;    /* some count has thousands separators */
    bool has_counts; /* in some row, or by its header */
    bool labelled;   /* the numbers are ids, ranks or the like, and no counts */
    bool is_picked;  /* out of a table, so nothing is left to guess about the entries */
    count_scale scale;
    char padding[2]; /* in a plain list, the separator that ends every row, if any */

    /* What is in doubt: */
    const char *odd_line; /* in the body, though it may be a title or a total */
    bool in_step;         /* the counts go 1, 2, 3 */
    const layout *near;   /* a layout that a plain list came close to */
    size_t near_rows;     /* that have a count in it */
    size_t rows;
    size_t columns; /* of a table that has more than two; else 0 */
} list_shape;

/* Leaves out a Markdown code fence, and Excel's "sep=" line. */
span without_frame(span text);

/* `is_sheet` says that the file's name ends in .csv or .tsv. */
list_shape detect_shape(span text, gs_list_format format, bool is_sheet);

/* For lines of entry<TAB>count that were picked out of a table. */
list_shape picked_shape(span text, bool of_ranks);

#endif
