/* What the extension's files share. */
#ifndef GS_SQLITE_EXTENSION_H
#define GS_SQLITE_EXTENSION_H

#include <sqlite3ext.h>

#include "bindings/sqlite/arguments.h"
#include "bindings/sqlite/rule_cache.h"

SQLITE_EXTENSION_INIT3

int add_gidx_build(sqlite3 *db);
int add_gdist(sqlite3 *db, rule_cache *cache);
int add_search_table(sqlite3 *db, rule_cache *cache);

typedef struct {
    const char *bytes; /* NULL for SQL's NULL */
    size_t length;
} sql_text;

/* A number counts as its text. A blob, and a NUL inside, are refused. */
gs_status text_of(sqlite3_value *value, const char *what, sql_text *text, gs_error *error);

int result_code(gs_status status);
void give_failure(sqlite3_context *call, const char *function, const gs_error *error);

static inline double cost_value(gs_cost cost) {
    return cost == GS_COST_INFINITE ? __builtin_inf() : (double)cost / (double)GS_COST_ONE;
}

/* Set `db` and zero the rest. */
typedef struct {
    sqlite3 *db;
    int64_t next_look;
} interrupt_poll;

/* A gs_stopper. */
bool is_interrupted(void *polling);

#endif
