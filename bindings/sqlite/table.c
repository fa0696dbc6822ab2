/* The virtual table. */
#include <stdlib.h>
#include <string.h>

#include "bindings/sqlite/edition.h"
#include "bindings/sqlite/plan.h"

typedef struct {
    sqlite3_vtab base;
    sqlite3 *db;
    rule_cache *cache;
    table_arguments given;
    edition *latest; /* NULL until it is needed */
} search_table;

typedef struct {
    sqlite3_vtab_cursor base;
    edition *held;
    gs_match *matches; /* and their words after them */
    size_t room;       /* in bytes */
    size_t count;
    size_t at;
    size_t top; /* 0 if no condition gave it */
} search_cursor;

static int fail_with(char **message, const gs_error *error) {
    sqlite3_free(*message);
    *message = sqlite3_mprintf("gsearch: %s", error->message);
    return result_code(error->status);
}

static int disconnect(sqlite3_vtab *base) {
    search_table *const table = (search_table *)base;
    edition_release(table->latest);
    rule_cache_release(table->cache);
    table_arguments_free(&table->given);
    free(table);
    return SQLITE_OK;
}

static gs_status read_arguments(search_table *table, int count, const char *const *arguments,
                                gs_error *error) {
    enum { FIRST_OWN = 3 }; /* after the names of the module, the database and the table */
    for (int i = FIRST_OWN; i < count; i++)
        if (argument_take(&table->given, arguments[i], error) != GS_OK)
            return error->status;
    return table->given.index != NULL
               ? GS_OK
               : refuse(error, GS_ERROR_INPUT, "name the index, as in gsearch(index='words.gidx')");
}

/* It touches no file: a view may connect before SQLite refuses it, and a table whose index is gone
 * can still be dropped. The word is the key, by which SQLite merges the sides of an OR. */
static int connect_table(sqlite3 *db, void *cache, int count, const char *const *arguments,
                         sqlite3_vtab **made, char **message) {
    int result = sqlite3_declare_vtab(db, "CREATE TABLE x(word TEXT PRIMARY KEY, distance REAL, "
                                          "count INTEGER, top INTEGER HIDDEN) WITHOUT ROWID");
    if (result == SQLITE_OK)
        result = sqlite3_vtab_config(db, SQLITE_VTAB_DIRECTONLY);
    search_table *const table = result == SQLITE_OK ? calloc(1, sizeof *table) : NULL;
    if (table == NULL)
        return result == SQLITE_OK ? SQLITE_NOMEM : result;
    table->db = db;
    table->cache = rule_cache_hold(cache);
    gs_error error;
    if (read_arguments(table, count, arguments, &error) != GS_OK) {
        (void)disconnect(&table->base);
        return fail_with(message, &error);
    }
    *made = &table->base;
    return SQLITE_OK;
}

static gs_status refresh(search_table *table, gs_error *error) {
    if (table->latest != NULL && !edition_is_stale(table->latest, &table->given))
        return GS_OK;
    edition_release(table->latest);
    table->latest = NULL;
    return edition_open(&table->given, table->cache, &table->latest, error);
}

static int create_table(sqlite3 *db, void *cache, int count, const char *const *arguments,
                        sqlite3_vtab **made, char **message) {
    const int result = connect_table(db, cache, count, arguments, made, message);
    gs_error error;
    if (result != SQLITE_OK || refresh((search_table *)*made, &error) == GS_OK)
        return result;
    (void)disconnect(*made);
    *made = NULL;
    return fail_with(message, &error);
}

static int open_cursor(sqlite3_vtab *base, sqlite3_vtab_cursor **opened) {
    search_table *const table = (search_table *)base;
    search_cursor *const cursor = calloc(1, sizeof *cursor);
    gs_error error;
    if (cursor == NULL)
        return SQLITE_NOMEM;
    if (refresh(table, &error) != GS_OK) {
        free(cursor);
        return fail_with(&base->zErrMsg, &error);
    }
    cursor->held = edition_hold(table->latest);
    *opened = &cursor->base;
    return SQLITE_OK;
}

static int close_cursor(sqlite3_vtab_cursor *base) {
    search_cursor *const cursor = (search_cursor *)base;
    edition_release(cursor->held);
    free(cursor->matches);
    free(cursor);
    return SQLITE_OK;
}

/* The matches are copied, since the searcher's next search may be another cursor's. */
static gs_status search(search_cursor *cursor, const search_request *request, gs_error *error) {
    const gs_match *matches = NULL;
    size_t count = 0;
    const gs_status status =
        gs_search(cursor->held->searcher, request->query.bytes, request->query.length,
                  &request->options, &matches, &count, error);
    if (status != GS_OK || count == 0)
        return status;
    size_t size = count * sizeof *matches;
    for (size_t i = 0; i < count; i++)
        size += matches[i].length;
    if (size > cursor->room) {
        free(cursor->matches);
        cursor->matches = malloc(size);
        cursor->room = cursor->matches != NULL ? size : 0;
    }
    if (cursor->matches == NULL)
        return refuse(error, GS_ERROR_MEMORY, "out of memory");
    char *word = (char *)(cursor->matches + count);
    for (size_t i = 0; i < count; word += matches[i++].length) {
        cursor->matches[i] = matches[i];
        cursor->matches[i].word = memcpy(word, matches[i].word, matches[i].length);
    }
    cursor->count = count;
    return GS_OK;
}

static int filter(sqlite3_vtab_cursor *base, int number, const char *plan, int count,
                  sqlite3_value **values) {
    search_cursor *const cursor = (search_cursor *)base;
    const search_table *const table = (search_table *)base->pVtab;
    interrupt_poll polling = {.db = table->db};
    search_request request;
    gs_error error;
    (void)number;
    (void)count;
    cursor->count = cursor->at = 0;
    gs_status status = plan_read(plan, values, &request, &error);
    request.options.exact_first = table->given.exact_first;
    request.options.stop = is_interrupted;
    request.options.context = &polling;
    cursor->top = request.has_top ? request.options.top : 0;
    if (status == GS_OK && request.query.bytes != NULL)
        status = search(cursor, &request, &error);
    return status == GS_OK || status == GS_ERROR_STOPPED ? result_code(status)
                                                         : fail_with(&base->pVtab->zErrMsg, &error);
}

static int next_row(sqlite3_vtab_cursor *base) {
    ((search_cursor *)base)->at++;
    return SQLITE_OK;
}

static int is_past_end(sqlite3_vtab_cursor *base) {
    const search_cursor *const cursor = (search_cursor *)base;
    return cursor->at >= cursor->count;
}

static int give_column(sqlite3_vtab_cursor *base, sqlite3_context *result, int column) {
    const search_cursor *const cursor = (search_cursor *)base;
    const gs_match *const match = &cursor->matches[cursor->at];
    if (column == COLUMN_WORD)
        sqlite3_result_text(
            result, match->word, (int)match->length,
            SQLITE_TRANSIENT); /* NOLINT(performance-no-int-to-ptr): SQLite's own macro */
    else if (column == COLUMN_DISTANCE)
        sqlite3_result_double(result, cost_value(match->distance));
    else if (column == COLUMN_COUNT && match->count > INT64_MAX)
        sqlite3_result_double(result, (double)match->count);
    else if (column == COLUMN_COUNT)
        sqlite3_result_int64(result, (int64_t)match->count);
    else if (cursor->top != 0)
        sqlite3_result_int64(result, (int64_t)cursor->top);
    else /* a condition that the search never saw would quietly give the wrong rows */
        sqlite3_result_error(result,
                             "gsearch: top needs a condition such as top = 5 beside the MATCH; in "
                             "a LEFT JOIN, put both in ON",
                             -1);
    return SQLITE_OK;
}

int add_search_table(sqlite3 *db, rule_cache *cache) {
    static const sqlite3_module module = {.xCreate = create_table,
                                          .xConnect = connect_table,
                                          .xBestIndex = plan_choose,
                                          .xDisconnect = disconnect,
                                          .xDestroy = disconnect,
                                          .xOpen = open_cursor,
                                          .xClose = close_cursor,
                                          .xFilter = filter,
                                          .xNext = next_row,
                                          .xEof = is_past_end,
                                          .xColumn = give_column};
    return sqlite3_create_module_v2(db, "gsearch", &module, rule_cache_hold(cache),
                                    rule_cache_release);
}
