/* Tries each layout on a whole word list, to find the one that fits best. */
#ifndef GS_INDEXER_TALLY_H
#define GS_INDEXER_TALLY_H

#include "indexer/list/layout.h"
#include "indexer/list/lines.h"

/* How the rows of a body read in one layout. */
typedef struct {
    const layout *form;
    span body;
    size_t heading_rows; /* above the body */
    bool named;          /* the heading ends in the usual names of the two columns */
    bool labelled;       /* or it calls the numbers ids, ranks or the like */
    size_t rows;
    size_t counted; /* rows with a number for a count */
    size_t unfit;   /* of those, with one that is no count */
    size_t in_step; /* of those, with the line's own number, from 0 or 1 */
    size_t split;   /* with two cells or more */
    size_t wide;    /* with three or more, a number among them */
    size_t columns; /* in the last wide row */
    size_t score;
    bool quoted_entries;
    bool quoted_counts;
    bool grouped;
    uint64_t sum;
    list_row last;
} tally;

/* Fills in a tally whose first five fields are set. */
tally tally_rows(tally seen);

/* `form` is NULL if no layout splits any row. Sets `columns` for a table of three or more. */
tally tally_best(span text, size_t *columns);

/* Whether enough rows have a count to take the layout unasked. */
bool tally_fits(const tally *seen);

#endif
