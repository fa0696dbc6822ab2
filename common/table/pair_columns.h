/* Decides which columns of a table of pairs hold what. */
#ifndef GS_TABLE_PAIR_COLUMNS_H
#define GS_TABLE_PAIR_COLUMNS_H

#include "common/table/sample.h"

typedef enum {
    PAIRS_TO_COMPARE, /* as they stand, perhaps after a name */
    PAIRS_TO_SCORE,   /* the same, but the reference first if the header names one */
    PAIRS_TO_LEARN    /* the wrong form first, and perhaps a count */
} pair_purpose;

typedef enum { NO_SIDE_MISSING, NO_WRONG_FORMS, NO_RIGHT_FORMS } missing_side;

typedef struct {
    size_t heading_rows;
    bool has_header; /* as the last of them */
    size_t sides[2];
    size_t name;          /* or NO_COLUMN */
    size_t count;         /* likewise */
    size_t columns;       /* that a row may fill */
    missing_side missing; /* as the last row of the heading shows, or else the first below it */
} pair_columns;

/* `has_names` says that the first column does; otherwise that is guessed. */
pair_columns pair_columns_find(const table_sample *sample, pair_purpose purpose, bool has_names);

#endif
