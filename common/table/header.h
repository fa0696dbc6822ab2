/* Finds a header, and its columns, by a name that the user gives. */
#ifndef GS_TABLE_HEADER_H
#define GS_TABLE_HEADER_H

#include "common/table/sample.h"

/* The row that has the name, or NO_COLUMN. One of several cells is preferred, since a title may be
 * just that name. */
size_t header_find(const table_sample *sample, const char *name);

/* Its cell in that row, or NO_COLUMN. One that is spelled just so comes before one that differs in
 * case or accents. */
size_t header_column(const table_sample *sample, size_t row, const char *name);

/* Whether the column rises by one, from 0 or 1. */
bool column_numbers_rows(const table_sample *sample, size_t first_row, size_t column);

/* 0 or 1: R and pandas write no name above the column that numbers the rows. */
size_t header_unnamed_columns(const table_sample *sample, size_t header);

/* Says that the row lacks the name, and lists those that it has. */
gs_status header_fail_missing(const table_sample *sample, size_t row, const char *name,
                              gs_error *error);

#endif
