/* gidx build */

#include "common/cli/lookup.h"
#include "common/cli/progress.h"
#include "common/os/cli/terminal.h"
#include "indexer/gidx/commands.h"

static void show_summary(const char *path) {
    gs_index *index = NULL;
    if (gs_index_open(path, &index, NULL) != GS_OK)
        return;
    const gs_index_info *const info = gs_index_describe(index);
    report("wrote %s: %llu entries in %.1f MB", path, (unsigned long long)info->entries,
           (double)info->bytes / 1e6);
    gs_index_close(index);
}

static void note_over_progress(void *line, const char *message) {
    progress_clear(line);
    report_note(NULL, message);
}

static gs_status build(const gidx_arguments *given, gs_builder *builder, const gs_rules *rules,
                       gs_error *error) {
    const arguments *const shared = &given->shared;
    progress_line line = {0};
    gs_list_options list = shared->list;
    list.note = note_over_progress;
    list.progress = progress_of_build;
    list.context = &line;
    progress_show(&line, "reading");
    gs_status status = GS_OK;
    for (size_t i = 0; status == GS_OK && i < shared->operand_count; i++)
        status = gs_builder_read(builder, shared->operands[i], &list, error);
    for (size_t i = 0; status == GS_OK && i < given->context_paths.count; i++)
        status = gs_builder_read_context(builder, given->context_paths.items[i], &list, error);
    gs_build_options options = GS_BUILD_OPTIONS_INIT;
    options.rules = rules;
    options.fragments = given->fragments;
    options.progress = progress_of_build;
    options.context = &line;
    if (status == GS_OK)
        status = gs_builder_write(builder, shared->index_path, &options, error);
    progress_clear(&line);
    if (is_terminal(STANDARD_ERROR) && status == GS_OK)
        show_summary(shared->index_path);
    return status;
}

gs_status run_build(const gidx_arguments *given, gs_error *error) {
    if (given->shared.operand_count == 0)
        return fail_usage(error, "build: name a word list, or %s for standard input", "-");
    size_t uses = arguments_read_stdin(&given->shared);
    for (size_t i = 0; i < given->context_paths.count; i++)
        uses += is_stdin(given->context_paths.items[i]);
    if (given->context_paths.count > 0)
        TRY(arguments_share_stdin(&given->shared, uses, "the list, the context and the rules",
                                  error));
    lookup old = {.given = &given->shared};
    gs_builder *builder = NULL;
    /* `-r stored` keeps the rules of the index that is being replaced. */
    gs_status status = arguments_name_stored_rules(old.given) ? lookup_open(&old, error)
                                                              : lookup_load_rules(&old, error);
    if (status == GS_OK)
        status = gs_builder_new(&builder, error);
    if (status == GS_OK)
        status = build(given, builder, old.rules, error);
    gs_builder_free(builder);
    lookup_close(&old);
    return status;
}
