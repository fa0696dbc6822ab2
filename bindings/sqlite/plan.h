/* Which of a query's conditions the search takes over, and the bounds that they make. */
#ifndef GS_SQLITE_PLAN_H
#define GS_SQLITE_PLAN_H

#include "bindings/sqlite/extension.h"

enum { COLUMN_WORD, COLUMN_DISTANCE, COLUMN_COUNT, COLUMN_TOP };

/* xBestIndex. The plan is a string with a letter for each value that xFilter is to get. */
int plan_choose(sqlite3_vtab *table, sqlite3_index_info *info);

typedef struct {
    sql_text query; /* NULL bytes if no row can meet the conditions */
    gs_search_options options;
    bool has_top; /* a condition gave it */
} search_request;

gs_status plan_read(const char *plan, sqlite3_value **values, search_request *request,
                    gs_error *error);

#endif
