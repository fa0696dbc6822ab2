/* Comparing two strings: their distance, its alignments, and the table behind both. */
#ifndef GSEARCH_COMPARE_H
#define GSEARCH_COMPARE_H

#include "gsearch.h"

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Comparing two strings ------------------------------------------------------------------- */

typedef struct gs_comparer gs_comparer;

/* What counts as one letter. With GS_WORDS, rules are read as words too, and a query cannot be a
 * pattern. */
typedef enum gs_unit { GS_LETTERS = 0, GS_WORDS = 1 } gs_unit;

typedef enum gs_edit_kind {
    GS_EDIT_SAME = 0, /* after folding */
    GS_EDIT_REPLACE = 1,
    GS_EDIT_ADD = 2,
    GS_EDIT_REMOVE = 3,
    GS_EDIT_SWAP = 4,
    GS_EDIT_RULE = 5,
    GS_EDIT_OUTSIDE = 6, /* an end of the entry that the metric's part leaves out */
    GS_EDIT_FOLDED = 7   /* several steps that share a letter which folds to several */
} gs_edit_kind;

/* A stretch of the query or the entry. Words are joined by one space. */
typedef struct gs_piece {
    const char *text; /* in NFC; ends in a NUL */
    size_t length;    /* in bytes */
    size_t letters;   /* after folding */
} gs_piece;

typedef struct gs_edit {
    gs_edit_kind kind;
    gs_piece from; /* of the query, or of a pattern's reading */
    gs_piece to;   /* of the entry */
    gs_cost cost;  /* with the price of the reading */
    /* The steps of a GS_EDIT_FOLDED, with the shared letter folded: for "ß" to "s", one that keeps
     * an "s" and one that removes the other. */
    const struct gs_edit *parts;
    size_t part_count;
} gs_edit;

/* The rules are copied. To explain a match, give the metric of its search, with any stored rules
 * named in it. */
gs_status gs_comparer_new(const gs_metric *metric, gs_unit unit, gs_comparer **comparer,
                          gs_error *error);
void gs_comparer_free(gs_comparer *comparer);

/* Copies the pair that the functions below work on; their results live until the next call on the
 * comparer. `letters`, which may be NULL, receives the two lengths after folding. A query that is
 * the same as last time is not prepared again. */
gs_status gs_comparer_set(gs_comparer *comparer, const char *query, size_t query_length,
                          const char *entry, size_t entry_length, size_t letters[2],
                          gs_error *error);

/* GS_COST_INFINITE if there is no way. Needs memory in proportion to the strings. */
gs_status gs_comparer_distance(gs_comparer *comparer, gs_cost *distance, gs_error *error);

/* Gives the next optimal alignment, or NULL in `edits` after the last. The order is always the
 * same. The edits spell both strings whole, and their costs add up to the distance. */
gs_status gs_comparer_next(gs_comparer *comparer, const gs_edit **edits, size_t *count,
                           gs_error *error);

/* Counts the optimal alignments without listing them. UINT64_MAX means that many or more. */
gs_status gs_comparer_count(gs_comparer *comparer, uint64_t *count, gs_error *error);

/* The cheapest step from one cell of the table to another. */
typedef struct gs_table_step {
    size_t source; /* row * columns + column */
    size_t target;
    gs_edit edit;
    bool optimal; /* some optimal alignment takes it */
    bool first;   /* the first one does */
} gs_table_step;

/* A row for each place in the query, and a column for each in the entry. */
typedef struct gs_table {
    size_t rows;
    size_t columns;
    const gs_piece *row_labels; /* the letter before each place; alternatives are joined by "|" */
    const gs_piece *column_labels;
    const gs_cost *cells;       /* row by row: the least cost of getting there */
    const gs_table_step *steps; /* from each cell that can be reached */
    size_t step_count;
} gs_table;

/* For drawing, so only for short strings. */
gs_status gs_comparer_table(gs_comparer *comparer, const gs_table **table, gs_error *error);

#ifdef __cplusplus
}
#endif

#endif
