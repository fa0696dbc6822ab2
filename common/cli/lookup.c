#include "common/cli/lookup.h"

#include <string.h>

#include "common/cli/near.h"
#include "common/cli/progress.h"
#include "common/os/cli/terminal.h"
#include "common/rules/choice.h"

static gs_status load_named(gs_rules *rules, const char *source, const char *encoding,
                            gs_error *error) {
    const gs_status status = gs_rules_load(rules, source, encoding, error);
    if (status != GS_ERROR_SYSTEM || path_exists(source))
        return status;
    near_name nearest = {.typed = span_of(source)};
    for (size_t i = 0; gs_rule_set_name(i) != NULL; i++)
        near_offer(&nearest, gs_rule_set_name(i));
    near_offer(&nearest, "stored");
    if (nearest.name == NULL)
        return status;
    return fail(error, status, "%s: cannot open: no such file or built-in set; did you mean %s?",
                source, nearest.name);
}

static gs_status review_named_rules(const lookup *opened, gs_error *error) {
    gs_metric metric = opened->given->metric;
    metric.rules = opened->rules;
    for (size_t i = 0; i < opened->named.count; i++)
        if (opened->named.items[i] != NULL)
            TRY(gs_rules_review(opened->named.items[i], &metric, opened->unit, report_note, NULL,
                                error));
    return GS_OK;
}

gs_status lookup_read_rule_files(lookup *opened, gs_error *error) {
    const arguments *const given = opened->given;
    for (size_t i = opened->named.count; i < given->rule_sources.count; i++) {
        const char *const source = given->rule_sources.items[i];
        if (!vec_push(&opened->named, NULL))
            return fail_memory(error);
        const rule_source_kind kind = rule_source_kind_of(source, TAKES_STORED);
        if (kind == RULES_STORED)
            continue;
        TRY(gs_rules_new(&opened->named.items[i], error));
        if (kind == RULES_NAMED)
            TRY(load_named(opened->named.items[i], source, given->list.encoding, error));
    }
    return GS_OK;
}

static gs_status choose_rules(lookup *opened, gs_error *error) {
    if (opened->index == NULL && arguments_name_stored_rules(opened->given))
        return fail(error, GS_ERROR_INPUT,
                    "-r stored: there is no index here; save its rules with `gidx rules stored`");
    const size_t count = opened->named.count;
    const char **const sources = calloc(count + 1, sizeof *sources);
    if (sources == NULL)
        return fail_memory(error);
    for (size_t i = 0; i < count; i++)
        if (opened->named.items[i] != NULL)
            sources[i] = gs_rules_text(opened->named.items[i]);
    const char *const stored = opened->index != NULL ? gs_index_describe(opened->index)->rules : "";
    gs_rules_free(opened->rules);
    const gs_status status =
        rules_choose(sources, count, stored, opened->given->swap, &opened->rules, error);
    free(sources);
    return status;
}

gs_status lookup_load_rules(lookup *opened, gs_error *error) {
    const bool is_first = opened->rules == NULL;
    TRY(lookup_read_rule_files(opened, error));
    TRY(choose_rules(opened, error));
    return is_first ? review_named_rules(opened, error) : GS_OK;
}

/* Programs that talk to a command take anything on its stderr for trouble. */
static void note_on_terminal(void *line, const char *message) {
    progress_clear(line);
    if (is_terminal(STANDARD_ERROR))
        report("%s", message);
}

gs_status open_named(const char *name, gs_index **index, gs_error *error) {
    progress_line line = {0};
    const gs_open_options options = {sizeof options, note_on_terminal, progress_of_build, &line};
    const gs_status status = gs_index_open_named(name, &options, index, error);
    progress_clear(&line);
    return status;
}

gs_status lookup_open(lookup *opened, gs_error *error) {
    gs_index_close(opened->index);
    TRY(open_named(opened->has_name ? opened->name : opened->given->index_path, &opened->index,
                   error));
    return lookup_load_rules(opened, error);
}

void lookup_close(lookup *opened) {
    for (size_t i = 0; i < opened->named.count; i++)
        gs_rules_free(opened->named.items[i]);
    vec_free(&opened->named);
    gs_rules_free(opened->rules);
    gs_index_close(opened->index);
}
