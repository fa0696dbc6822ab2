#include "bindings/sqlite/edition.h"

#include <stdlib.h>
#include <string.h>

static gs_status fill(edition *made, const table_arguments *given, gs_error *error) {
    const bool is_stored = given->rules == NULL || strcmp(given->rules, "stored") == 0;
    if (gs_index_open_named(given->index, NULL, &made->index, error) != GS_OK ||
        gs_rules_new(&made->rules, error) != GS_OK ||
        (is_stored ? gs_rules_add(made->rules, gs_index_describe(made->index)->rules, error)
                   : rules_add_source(made->rules, given->rules, error)) != GS_OK ||
        (given->swap && gs_rules_add(made->rules, ">swap:1", error) != GS_OK))
        return error->status;
    made->metric = (gs_metric){sizeof made->metric, made->rules, given->flags, given->part};
    return gs_searcher_new(made->index, &made->metric, &made->spare, error);
}

gs_status edition_open(const table_arguments *given, edition **opened, gs_error *error) {
    edition *const made = calloc(1, sizeof *made);
    if (made == NULL)
        return refuse(error, GS_ERROR_MEMORY, "out of memory");
    made->holders = 1;
    const gs_status status = fill(made, given, error);
    if (status == GS_OK)
        *opened = made;
    else
        edition_release(made, NULL);
    return status;
}

gs_status edition_hold(edition *held, gs_searcher **searcher, gs_error *error) {
    *searcher = held->spare;
    held->spare = NULL;
    const gs_status status =
        *searcher != NULL ? GS_OK : gs_searcher_new(held->index, &held->metric, searcher, error);
    held->holders += status == GS_OK;
    return status;
}

void edition_release(edition *held, gs_searcher *searcher) {
    if (held == NULL)
        return;
    if (held->spare == NULL)
        held->spare = searcher;
    else
        gs_searcher_free(searcher);
    if (--held->holders > 0)
        return;
    gs_searcher_free(held->spare);
    gs_rules_free(held->rules);
    gs_index_close(held->index);
    free(held);
}
