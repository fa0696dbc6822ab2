/* gdist(a, b [, rules]) */
#include "bindings/sqlite/extension.h"

static void free_comparer(void *comparer) {
    gs_comparer_free(comparer);
}

static gs_status give_distance(sqlite3_context *call, gs_comparer *comparer, sqlite3_value **values,
                               gs_error *error) {
    sql_text sides[2];
    gs_cost distance = 0;
    if (text_of(values[0], "the first string", &sides[0], error) != GS_OK ||
        text_of(values[1], "the second string", &sides[1], error) != GS_OK)
        return error->status;
    if (sides[0].bytes == NULL || sides[1].bytes == NULL)
        return GS_OK;
    interrupt_poll polling = {.db = sqlite3_context_db_handle(call)};
    gs_comparer_set_stopper(comparer, is_interrupted, &polling);
    if (gs_comparer_set(comparer, sides[0].bytes, sides[0].length, sides[1].bytes, sides[1].length,
                        NULL, error) != GS_OK ||
        gs_comparer_distance(comparer, &distance, error) != GS_OK)
        return error->status;
    sqlite3_result_double(call, cost_value(distance));
    return GS_OK;
}

static void plain_distance(sqlite3_context *call, int count, sqlite3_value **values) {
    gs_error error;
    (void)count;
    if (give_distance(call, sqlite3_user_data(call), values, &error) != GS_OK)
        give_failure(call, "gdist", &error);
}

static gs_status make_comparer(rule_cache *cache, const char *source, gs_comparer **comparer,
                               gs_error *error) {
    const loaded_rules *found = NULL;
    if (rule_cache_get(cache, (rule_request){.source = source}, &found, error) != GS_OK)
        return error->status;
    const gs_metric metric = {sizeof metric, found->rules, 0, GS_WHOLE};
    return gs_comparer_new(&metric, GS_LETTERS, comparer, error);
}

/* SQLite keeps the comparer for the statement, if the rules are a constant. */
static void weighted_distance(sqlite3_context *call, int count, sqlite3_value **values) {
    enum { RULES = 2 };
    gs_comparer *const kept = sqlite3_get_auxdata(call, RULES);
    gs_comparer *comparer = kept;
    sql_text source;
    gs_error error;
    (void)count;
    gs_status status = text_of(values[RULES], "the rules", &source, &error);
    if (status == GS_OK && source.bytes == NULL)
        return;
    if (status == GS_OK && comparer == NULL)
        status = make_comparer(sqlite3_user_data(call), source.bytes, &comparer, &error);
    if (status != GS_OK || give_distance(call, comparer, values, &error) != GS_OK)
        give_failure(call, "gdist", &error);
    if (comparer != kept)
        sqlite3_set_auxdata(call, RULES, comparer, free_comparer);
}

int add_gdist(sqlite3 *db, rule_cache *cache) {
    gs_comparer *plain = NULL;
    const gs_status status = gs_comparer_new(NULL, GS_LETTERS, &plain, NULL);
    if (status != GS_OK)
        return result_code(status);
    const int result = sqlite3_create_function_v2(
        db, "gdist", 2, SQLITE_UTF8 | SQLITE_DETERMINISTIC | SQLITE_INNOCUOUS, plain,
        plain_distance, NULL, NULL, free_comparer);
    /* SQLite keeps a direct-only function out of a CHECK only if it is deterministic too. */
    return result != SQLITE_OK
               ? result
               : sqlite3_create_function_v2(
                     db, "gdist", 3, SQLITE_UTF8 | SQLITE_DETERMINISTIC | SQLITE_DIRECTONLY,
                     rule_cache_hold(cache), weighted_distance, NULL, NULL, rule_cache_release);
}
