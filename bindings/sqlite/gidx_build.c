/* The aggregate gidx_build(path, word [, count]).
 *
 * SQLite also calls an aggregate's final function to clean up after a statement that failed half
 * way, and does not say so. That must not replace an index with half of its rows. The one sign is
 * the depth of the call: in the usual course it lies a fixed way from that of the steps, and in a
 * clean-up deeper. A trial statement shows the usual way. */
#include <stdlib.h>
#include <string.h>

#include "bindings/sqlite/extension.h"
#include "common/base/strings.h"

#define CALL_DEPTH() ((uintptr_t)__builtin_dwarf_cfa())

typedef struct {
    char *path;
    gs_builder *builder;
    int64_t words;
    bool has_failed;
    uintptr_t step_depth;
} build_state;

static void trial_step(sqlite3_context *call, int count, sqlite3_value **values) {
    (void)count;
    (void)values;
    *(uintptr_t *)sqlite3_user_data(call) = CALL_DEPTH();
}

static void trial_final(sqlite3_context *call) {
    *(uintptr_t *)sqlite3_user_data(call) -= CALL_DEPTH();
}

static gs_status check_usual_course(uintptr_t way, gs_error *error) {
    sqlite3 *db = NULL;
    uintptr_t usual = 0;
    const bool is_tried = sqlite3_open(":memory:", &db) == SQLITE_OK &&
                          sqlite3_create_function(db, "trial", 0, SQLITE_UTF8, &usual, NULL,
                                                  trial_step, trial_final) == SQLITE_OK &&
                          sqlite3_exec(db, "SELECT trial()", NULL, NULL, NULL) == SQLITE_OK;
    (void)sqlite3_close(db);
    if (!is_tried)
        return refuse(error, GS_ERROR_MEMORY, "out of memory");
    return way == usual ? GS_OK
                        : refuse(error, GS_ERROR_INPUT, "the statement did not reach its last row");
}

static gs_status count_of(sqlite3_value *value, uint64_t *count, gs_error *error) {
    const int type = sqlite3_value_numeric_type(value);
    if (type == SQLITE_NULL)
        return GS_OK;
    const int64_t whole = sqlite3_value_int64(value);
    *count = (uint64_t)whole;
    if (whole >= 0 && (type == SQLITE_INTEGER ||
                       (type == SQLITE_FLOAT && (double)whole == sqlite3_value_double(value))))
        return GS_OK;
    const char *const text =
        type == SQLITE_BLOB ? "a blob" : (const char *)sqlite3_value_text(value);
    if (text == NULL)
        return refuse(error, GS_ERROR_MEMORY, "out of memory");
    if (text[0] == '\0') { /* what .import makes of an empty cell */
        *count = 1;
        return GS_OK;
    }
    return refuse(error, GS_ERROR_INPUT, "a count is a whole number from 0, not %.*s",
                  shown_length(text), text);
}

static gs_status take_path(build_state *state, sqlite3_value *value, gs_error *error) {
    sql_text path;
    if (text_of(value, "the path", &path, error) != GS_OK)
        return error->status;
    if (path.length == 0)
        return refuse(error, GS_ERROR_INPUT, "the first argument is the path of the index");
    if (state->path != NULL)
        return strcmp(state->path, path.bytes) == 0
                   ? GS_OK
                   : refuse(error, GS_ERROR_INPUT,
                            "the first argument is the path, and must be the same in every row");
    state->path = string_copy(path.bytes);
    return state->path != NULL ? gs_builder_new(&state->builder, error)
                               : refuse(error, GS_ERROR_MEMORY, "out of memory");
}

static gs_status take_row(build_state *state, int given, sqlite3_value **values, gs_error *error) {
    sql_text word;
    uint64_t count = 1;
    if (take_path(state, values[0], error) != GS_OK ||
        text_of(values[1], "a word", &word, error) != GS_OK)
        return error->status;
    if (word.bytes == NULL || strspn(word.bytes, " \t\r\n") == word.length)
        return GS_OK;
    if (given > 2 && count_of(values[2], &count, error) != GS_OK)
        return error->status;
    const gs_status status = gs_builder_add(state->builder, word.bytes, word.length, count, error);
    state->words += status == GS_OK;
    /* The library knows the rest of Unicode's white space. */
    return status == GS_ERROR_INPUT && strcmp(error->message, "the entry is empty") == 0 ? GS_OK
                                                                                         : status;
}

static void build_step(sqlite3_context *call, int count, sqlite3_value **values) {
    build_state *const state = sqlite3_aggregate_context(call, sizeof *state);
    gs_error error;
    if (state == NULL) {
        sqlite3_result_error_nomem(call);
        return;
    }
    state->step_depth = CALL_DEPTH();
    state->has_failed = take_row(state, count, values, &error) != GS_OK;
    if (state->has_failed)
        give_failure(call, "gidx_build", &error);
}

static void build_final(sqlite3_context *call) {
    build_state *const state = sqlite3_aggregate_context(call, 0);
    interrupt_poll polling = {.db = sqlite3_context_db_handle(call)};
    gs_build_options options = GS_BUILD_OPTIONS_INIT;
    options.stop = is_interrupted;
    options.context = &polling;
    gs_error error;
    if (state == NULL || (state->words == 0 && !state->has_failed)) {
        sqlite3_result_error(call, "gidx_build: there are no words, so no index was written", -1);
    } else if (!state->has_failed) {
        if (check_usual_course(state->step_depth - CALL_DEPTH(), &error) == GS_OK &&
            gs_builder_write(state->builder, state->path, &options, &error) == GS_OK)
            sqlite3_result_int64(call, state->words);
        else
            give_failure(call, "gidx_build", &error);
    }
    if (state != NULL) {
        gs_builder_free(state->builder);
        free(state->path);
    }
}

int add_gidx_build(sqlite3 *db) {
    int result = SQLITE_OK;
    for (int count = 2; result == SQLITE_OK && count <= 3; count++)
        result = sqlite3_create_function(db, "gidx_build", count, SQLITE_UTF8 | SQLITE_DIRECTONLY,
                                         NULL, NULL, build_step, build_final);
    return result;
}
