/* libgsearch_sqlite: gidx_build(), gdist() and the virtual table gsearch. */
#include "bindings/sqlite/extension.h"

#include <stdio.h>
#include <string.h>

#include "common/os/clock.h"

SQLITE_EXTENSION_INIT1

gs_status text_of(sqlite3_value *value, const char *what, sql_text *text, gs_error *error) {
    const int type = sqlite3_value_type(value);
    *text = (sql_text){NULL, 0};
    if (type == SQLITE_NULL)
        return GS_OK;
    if (type == SQLITE_BLOB)
        return refuse(error, GS_ERROR_INPUT, "%s is a blob; CAST it AS TEXT", what);
    text->bytes = (const char *)sqlite3_value_text(value);
    if (text->bytes == NULL)
        return refuse(error, GS_ERROR_MEMORY, "out of memory");
    text->length = (size_t)sqlite3_value_bytes(value);
    return strlen(text->bytes) == text->length
               ? GS_OK
               : refuse(error, GS_ERROR_INPUT, "%s holds a NUL", what);
}

int result_code(gs_status status) {
    return status == GS_OK              ? SQLITE_OK
           : status == GS_ERROR_MEMORY  ? SQLITE_NOMEM
           : status == GS_ERROR_STOPPED ? SQLITE_INTERRUPT
                                        : SQLITE_ERROR;
}

void give_failure(sqlite3_context *call, const char *function, const gs_error *error) {
    if (error->status == GS_ERROR_STOPPED) { /* in SQLite's own words */
        sqlite3_result_error_code(call, SQLITE_INTERRUPT);
        return;
    }
    char message[sizeof error->message + 32];
    (void)snprintf(message, sizeof message, "%s: %s", function, error->message);
    sqlite3_result_error(call, message, -1);
    sqlite3_result_error_code(call, result_code(error->status));
}

/* Before 3.41 SQLite has no call that asks, but it prepares nothing while an interrupt is due. */
bool is_interrupted(void *context) {
    enum { LOOK_EVERY_MS = 20 };
    interrupt_poll *const polling = context;
    const int64_t now = milliseconds_now();
    if (now < polling->next_look)
        return false;
    const bool is_first = polling->next_look == 0;
    polling->next_look = now + LOOK_EVERY_MS;
    sqlite3_stmt *nothing = NULL;
    return !is_first &&
           sqlite3_prepare_v2(polling->db, " ", -1, &nothing, NULL) == SQLITE_INTERRUPT;
}

/* SQLite makes this name from that of the file. */
__attribute__((visibility("default"))) int
sqlite3_gsearchsqlite_init(sqlite3 *db, char **message, const sqlite3_api_routines *api);

int sqlite3_gsearchsqlite_init(sqlite3 *db, char **message, const sqlite3_api_routines *api) {
    enum { FIRST_WITH_DIRECT_ONLY_TABLES = 3031000 };
    SQLITE_EXTENSION_INIT2(api)
    if (sqlite3_libversion_number() < FIRST_WITH_DIRECT_ONLY_TABLES) {
        *message = sqlite3_mprintf("gsearch needs SQLite 3.31 or later");
        return SQLITE_ERROR;
    }
    rule_cache *const cache = rule_cache_new();
    if (cache == NULL)
        return SQLITE_NOMEM;
    int result = add_gidx_build(db);
    if (result == SQLITE_OK)
        result = add_gdist(db, cache);
    if (result == SQLITE_OK)
        result = add_search_table(db, cache);
    rule_cache_release(cache);
    return result;
}
