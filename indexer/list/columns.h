/* Decides which columns of a table hold the entries and their counts. */
#ifndef GS_INDEXER_COLUMNS_H
#define GS_INDEXER_COLUMNS_H

#include "common/table/sample.h"

typedef struct {
    size_t heading_rows;
    bool has_header;      /* as the last of them */
    bool is_header_named; /* by the user, so it is no guess */
    size_t columns;       /* that a row may fill */
    size_t entry;         /* or NO_COLUMN */
    size_t count;         /* likewise */
    bool of_ranks;        /* which the user named as the counts */

    /* The signs that this is a table at all: */
    bool names_entry;
    bool has_labels; /* a column that is headed id, rank or the like, or that numbers the rows */
    size_t numbers;  /* columns of them */
    bool has_plain_counts;    /* in every row; and they fall, or the entries are single words */
    bool has_inner_fractions; /* in a column that is not the last */
} list_columns;

list_columns columns_guess(const table_sample *sample);

/* Finds those that `options` name, and guesses the rest. May split the sample anew. */
gs_status columns_find(table_sample *sample, const gs_list_options *options, list_columns *found,
                       gs_error *error);

/* Whether most lines hold more than an entry seems to: a number of its own, or a pronunciation. */
bool lines_look_like_rows(const table_sample *sample);

#endif
