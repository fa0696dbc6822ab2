#include "searcher/commands/gsearch/dictionary.h"

static gs_status index_list(lookup *opened, const char *list, gs_error *error) {
    gs_builder *builder = NULL;
    TRY(gs_builder_new(&builder, error));
    gs_status status = gs_builder_read(builder, list, &opened->given->list, error);
    if (status == GS_OK)
        status = gs_builder_open(builder, NULL, &opened->index, error);
    gs_builder_free(builder);
    TRY(status);
    return lookup_load_rules(opened, error);
}

static void free_tools(dictionary *words) {
    for (search_tools *own = words->tools; own < words->tools + MAX_THREADS; own++) {
        gs_searcher_free(own->searcher);
        gs_comparer_free(own->comparer);
        *own = (search_tools){0};
    }
}

gs_status dictionary_open(dictionary *words, const char *list, gs_error *error) {
    free_tools(words);
    TRY(list != NULL ? index_list(&words->opened, list, error)
                     : lookup_open(&words->opened, error));
    search_tools first; /* so that a bad metric is refused before any input is read */
    return dictionary_tools(words, 0, &first, error);
}

void dictionary_close(dictionary *words) {
    free_tools(words);
    lookup_close(&words->opened);
}

gs_status dictionary_tools(dictionary *words, size_t thread, search_tools *tools, gs_error *error) {
    search_tools *const own = &words->tools[thread];
    gs_metric metric = words->opened.given->metric;
    metric.rules = words->opened.rules;
    if (own->searcher == NULL)
        TRY(gs_searcher_new(words->opened.index, &metric, &own->searcher, error));
    if (own->comparer == NULL && words->explains)
        TRY(gs_comparer_new(&metric, GS_LETTERS, &own->comparer, error));
    *tools = *own;
    return GS_OK;
}
