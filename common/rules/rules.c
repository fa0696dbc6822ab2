#include "common/rules/rules.h"

#include "common/base/error.h"

gs_status gs_rules_new(gs_rules **rules, gs_error *error) {
    *rules = calloc(1, sizeof **rules);
    if (*rules == NULL)
        return fail_memory(error);
    (*rules)->plain = PLAIN_COSTS_INIT;
    return GS_OK;
}

void gs_rules_free(gs_rules *rules) {
    if (rules == NULL)
        return;
    object_cache_clear(&rules->tries);
    vec_free(&rules->list);
    vec_free(&rules->letters);
    vec_free(&rules->text);
    vec_free(&rules->files);
    vec_free(&rules->remarks);
    free(rules);
}

const char *gs_rules_text(const gs_rules *rules) {
    return rules->text.count > 0 ? rules->text.items : "";
}

void rules_roll_back(gs_rules *rules, const gs_rules *before) {
    rules->list.count = before->list.count;
    rules->letters.count = before->letters.count;
    rules->text.count = before->text.count;
    rules->files.count = before->files.count;
    rules->remarks.count = before->remarks.count;
    rules->skipped = before->skipped;
    rules->plain = before->plain;
    rules->names_english = before->names_english;
    if (rules->text.items != NULL)
        rules->text.items[rules->text.count] = '\0';
}
