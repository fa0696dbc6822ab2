#include "bindings/sqlite/edition.h"

#include <stdlib.h>

static gs_status fill(edition *made, const table_arguments *given, rule_cache *cache,
                      gs_error *error) {
    if (gs_index_open_named(given->index, NULL, &made->index, error) != GS_OK)
        return error->status;
    const rule_request wanted = {given->rules, gs_index_describe(made->index)->rules, given->swap};
    const loaded_rules *found = NULL;
    if (rule_cache_get(cache, wanted, &found, error) != GS_OK)
        return error->status;
    made->rule_file = found->file;
    const gs_metric metric = {sizeof metric, found->rules, given->flags, given->part};
    return gs_searcher_new(made->index, &metric, &made->searcher, error);
}

gs_status edition_open(const table_arguments *given, rule_cache *cache, edition **opened,
                       gs_error *error) {
    edition *const made = calloc(1, sizeof *made);
    if (made == NULL)
        return refuse(error, GS_ERROR_MEMORY, "out of memory");
    const gs_status status = fill(edition_hold(made), given, cache, error);
    if (status == GS_OK)
        *opened = made;
    else
        edition_release(made);
    return status;
}

bool edition_is_stale(edition *held, const table_arguments *given) {
    if (gs_index_is_stale(held->index))
        return true;
    if (held->rule_file.info.kind != FILE_REGULAR)
        return false;
    const char *const path = rule_file_path(given->rules);
    return file_has_changed(&held->rule_file, path) && path_exists(path);
}

edition *edition_hold(edition *held) {
    held->holders++;
    return held;
}

void edition_release(edition *held) {
    if (held == NULL || --held->holders > 0)
        return;
    gs_searcher_free(held->searcher);
    gs_index_close(held->index);
    free(held);
}
