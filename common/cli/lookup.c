#include "common/cli/lookup.h"

#include <string.h>

static gs_status read_named_rules(lookup *opened, gs_error *error) {
    const arguments *const given = opened->given;
    for (size_t i = opened->named.count; i < given->rule_sources.count; i++) {
        const char *const source = given->rule_sources.items[i];
        if (!vec_push(&opened->named, NULL))
            return fail_memory(error);
        if (strcmp(source, "stored") == 0)
            continue;
        TRY(gs_rules_new(&opened->named.items[i], error));
        if (strcmp(source, "none") != 0)
            TRY(gs_rules_load(opened->named.items[i], source, given->list.encoding, error));
    }
    return GS_OK;
}

gs_status lookup_load_rules(lookup *opened, gs_error *error) {
    TRY(read_named_rules(opened, error));
    gs_rules_free(opened->rules);
    TRY(gs_rules_new(&opened->rules, error));
    const char *const stored =
        opened->index != NULL ? gs_index_describe(opened->index)->rules : NULL;
    if (opened->named.count == 0 && stored != NULL)
        TRY(gs_rules_add(opened->rules, stored, error));
    for (size_t i = 0; i < opened->named.count; i++) {
        const gs_rules *const named = opened->named.items[i];
        if (named == NULL && stored == NULL)
            return fail(
                error, GS_ERROR_INPUT,
                "-r stored: there is no index here; save its rules with `gidx rules stored`");
        TRY(gs_rules_add(opened->rules, named != NULL ? gs_rules_text(named) : stored, error));
    }
    return opened->given->swap ? gs_rules_add(opened->rules, ">swap:1", error) : GS_OK;
}

gs_status lookup_open(lookup *opened, gs_error *error) {
    gs_index_close(opened->index);
    TRY(gs_index_open(opened->given->index_path, &opened->index, error));
    return lookup_load_rules(opened, error);
}

void lookup_close(lookup *opened) {
    for (size_t i = 0; i < opened->named.count; i++)
        gs_rules_free(opened->named.items[i]);
    vec_free(&opened->named);
    gs_rules_free(opened->rules);
    gs_index_close(opened->index);
}
