#include "searcher/gsearch/dictionary.h"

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

gs_status dictionary_open(dictionary *words, const arguments *given, const char *list,
                          gs_error *error) {
    TRY(list != NULL ? index_list(given, list, &words->index, error)
                     : gs_index_open(given->index_path, &words->index, error));
    TRY(arguments_load_rules(given, words->index, &words->rules, error));
    words->metric = given->metric;
    words->metric.rules = words->rules;
    return gs_searcher_new(words->index, &words->metric, &words->searchers[0], error);
}

void dictionary_close(dictionary *words) {
    for (size_t thread = 0; thread < MOST_THREADS; thread++)
        gs_searcher_free(words->searchers[thread]);
    gs_rules_free(words->rules);
    gs_index_close(words->index);
    *words = (dictionary){0};
}

gs_status dictionary_searcher(dictionary *words, size_t thread, gs_searcher **searcher,
                              gs_error *error) {
    if (words->searchers[thread] == NULL)
        TRY(gs_searcher_new(words->index, &words->metric, &words->searchers[thread], error));
    *searcher = words->searchers[thread];
    return GS_OK;
}
