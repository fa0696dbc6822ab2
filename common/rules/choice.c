#include "common/rules/choice.h"

#include <string.h>

#include "common/base/error.h"

rule_source_kind rule_source_kind_of(const char *source, unsigned takes) {
    const bool takes_lines = (takes & TAKES_LINES) != 0;
    if ((takes & TAKES_STORED) != 0 && strcmp(source, "stored") == 0)
        return RULES_STORED;
    if (strcmp(source, "none") == 0 || (takes_lines && source[0] == '\0'))
        return RULES_NONE;
    return takes_lines && strpbrk(source, ":\n") != NULL ? RULES_LINES : RULES_NAMED;
}

static gs_status add_chosen(gs_rules *rules, const char *const *sources, size_t count,
                            const char *stored, bool swap, gs_error *error) {
    if (count == 0)
        TRY(gs_rules_add(rules, stored, error));
    for (size_t i = 0; i < count; i++)
        TRY(gs_rules_add(rules, sources[i] != NULL ? sources[i] : stored, error));
    return swap ? gs_rules_add(rules, ">swap:1", error) : GS_OK;
}

gs_status rules_choose(const char *const *sources, size_t count, const char *stored, bool swap,
                       gs_rules **chosen, gs_error *error) {
    TRY(gs_rules_new(chosen, error));
    const gs_status status = add_chosen(*chosen, sources, count, stored, swap, error);
    if (status != GS_OK) {
        gs_rules_free(*chosen);
        *chosen = NULL;
    }
    return status;
}
