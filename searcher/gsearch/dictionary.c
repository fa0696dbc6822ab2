#include "searcher/gsearch/dictionary.h"

#include <string.h>

#include "gsearch_update.h"

static gs_status index_list(const arguments *given, const char *list, gs_index **index,
                            gs_error *error) {
    gs_builder *builder = NULL;
    TRY(gs_builder_new(&builder, error));
    gs_status status = gs_builder_read(builder, list, &given->list, error);
    if (status == GS_OK)
        status = gs_builder_open(builder, NULL, index, error);
    gs_builder_free(builder);
    return status;
}

static bool names_stored_rules(const arguments *given) {
    for (size_t i = 0; i < given->rule_sources.count; i++)
        if (strcmp(given->rule_sources.items[i], "stored") == 0)
            return true;
    return false;
}

/* An index gives back the text of the rules that it was built with. */
static gs_status text_of_rules(const gs_rules *rules, char **text, gs_error *error) {
    gs_builder *builder = NULL;
    gs_index *empty = NULL;
    gs_build_options options = GS_BUILD_OPTIONS_INIT;
    options.rules = rules;
    TRY(gs_builder_new(&builder, error));
    gs_status status = gs_builder_open(builder, &options, &empty, error);
    if (status == GS_OK && (*text = strdup(gs_index_describe(empty)->rules)) == NULL)
        status = fail_memory(error);
    gs_index_close(empty);
    gs_builder_free(builder);
    return status;
}

/* Rule files are read once only: one may be a pipe, or be gone when the stored rules change. */
static gs_status keep_named_rules(dictionary *words, gs_error *error) {
    arguments one = *words->given;
    one.swap = false;
    one.rule_sources.count = 1;
    for (size_t i = 0; i < words->given->rule_sources.count; i++, one.rule_sources.items++) {
        if (!vec_push(&words->named_rules, NULL))
            return fail_memory(error);
        if (names_stored_rules(&one))
            continue;
        gs_rules *rules = NULL;
        gs_status status = arguments_load_rules(&one, NULL, &rules, error);
        if (status == GS_OK)
            status = text_of_rules(rules, &words->named_rules.items[i], error);
        gs_rules_free(rules);
        TRY(status);
    }
    return GS_OK;
}

static gs_status load_rules(dictionary *words, gs_error *error) {
    gs_rules_free(words->rules);
    words->rules = NULL;
    if (words->named_rules.count == 0)
        return arguments_load_rules(words->given, words->index, &words->rules, error);
    TRY(gs_rules_new(&words->rules, error));
    for (size_t i = 0; i < words->named_rules.count; i++) {
        const char *const text = words->named_rules.items[i];
        TRY(gs_rules_add(words->rules, text != NULL ? text : gs_index_describe(words->index)->rules,
                         error));
    }
    return words->given->swap ? gs_rules_add(words->rules, ">swap:1", error) : GS_OK;
}

static gs_status start_searching(dictionary *words, gs_error *error) {
    words->metric = words->given->metric;
    words->metric.rules = words->rules;
    return gs_searcher_new(words->index, &words->metric, &words->searchers[0], error);
}

static void close_index(dictionary *words) {
    for (size_t thread = 0; thread < MOST_THREADS; thread++) {
        gs_searcher_free(words->searchers[thread]);
        words->searchers[thread] = NULL;
    }
    gs_index_close(words->index);
    words->index = NULL;
}

gs_status dictionary_open(dictionary *words, const arguments *given, const char *list,
                          gs_error *error) {
    words->given = given;
    TRY(list != NULL ? index_list(given, list, &words->index, error)
                     : gs_index_open(given->index_path, &words->index, error));
    if (names_stored_rules(given))
        TRY(keep_named_rules(words, error));
    TRY(load_rules(words, error));
    return start_searching(words, error);
}

void dictionary_close(dictionary *words) {
    close_index(words);
    gs_rules_free(words->rules);
    for (size_t i = 0; i < words->named_rules.count; i++)
        free(words->named_rules.items[i]);
    vec_free(&words->named_rules);
    *words = (dictionary){0};
}

bool dictionary_is_stale(const dictionary *words) {
    return gs_index_is_stale(words->index);
}

gs_status dictionary_reopen(dictionary *words, gs_error *error) {
    const arguments *const given = words->given;
    gs_index *newer = NULL;
    TRY(gs_index_open(given->index_path, &newer, error));
    close_index(words);
    words->index = newer;
    if (given->rule_sources.count == 0 || names_stored_rules(given))
        TRY(load_rules(words, error));
    return start_searching(words, error);
}

gs_status dictionary_searcher(dictionary *words, size_t thread, gs_searcher **searcher,
                              gs_error *error) {
    if (words->searchers[thread] == NULL)
        TRY(gs_searcher_new(words->index, &words->metric, &words->searchers[thread], error));
    *searcher = words->searchers[thread];
    return GS_OK;
}
