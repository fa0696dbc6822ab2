/* gidx add and gidx remove */
#include <string.h>

#include "indexer/gidx/commands.h"

static gs_status fill(gs_batch *batch, gs_change change, const arguments *given, gs_error *error) {
    bool listed = given->operand_count == 0;
    for (size_t i = 0; i < given->operand_count; i++) {
        const char *const word = given->operands[i];
        if (is_stdin(word))
            listed = true;
        else if (arguments_name_columns(given))
            TRY(gs_batch_read(batch, change, word, &given->list, error));
        else
            TRY(gs_batch_put(batch, change, word, strlen(word), NULL, error));
    }
    if (listed)
        return gs_batch_read(batch, change, "-", &given->list, error);
    if (!arguments_name_columns(given) &&
        (given->list.format != GS_LIST_DETECT || given->list.encoding != NULL))
        return fail_usage(error, "%s apply only to a list on standard input",
                          "--format and --encoding");
    return GS_OK;
}

static gs_status update(const arguments *given, gs_change change, gs_error *error) {
    gs_batch *batch = NULL;
    TRY(gs_batch_new(&batch, error));
    gs_commit_options options = GS_COMMIT_OPTIONS_INIT;
    options.note = report_note;
    gs_status status = fill(batch, change, given, error);
    if (status == GS_OK)
        status = gs_batch_commit(batch, given->index_path, &options, error);
    gs_batch_free(batch);
    return status;
}

gs_status run_add(const gidx_arguments *given, gs_error *error) {
    return update(&given->shared, GS_ADD, error);
}

gs_status run_remove(const gidx_arguments *given, gs_error *error) {
    return update(&given->shared, GS_REMOVE, error);
}
