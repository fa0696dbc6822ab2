/* A rule file. What loads must load the same from the text that an index stores, and search. */
#include "common/rules/rules.h"
#include "tests/fuzz/harness.h"

static void require_same(const gs_rules *a, const gs_rules *b) {
    REQUIRE(a->list.count == b->list.count && a->letters.count == b->letters.count);
    REQUIRE(memcmp(&a->plain, &b->plain, sizeof a->plain) == 0);
    for (size_t i = 0; i < a->letters.count; i++)
        REQUIRE(a->letters.items[i] == b->letters.items[i]);
    for (size_t i = 0; i < a->list.count; i++) {
        const rule *const one = &a->list.items[i];
        const rule *const other = &b->list.items[i];
        REQUIRE(one->left_length + one->right_length > 0 && one->cost >= 0);
        REQUIRE(one->left_length == other->left_length && one->letters == other->letters &&
                one->cost == other->cost && one->anchor == other->anchor);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static gs_index *index;
    if (index == NULL)
        index = sample_index("");
    gs_rules *rules = NULL;
    gs_rules *stored = NULL;
    gs_error error;
    REQUIRE(gs_rules_new(&rules, NULL) == GS_OK && gs_rules_new(&stored, NULL) == GS_OK);
    if (accepted(gs_rules_load(rules, file_holding(data, size), NULL, &error), &error)) {
        REQUIRE(gs_rules_add(stored, rules->text.count > 0 ? rules->text.items : "", NULL) ==
                GS_OK);
        gs_metric metric = GS_METRIC_INIT;
        metric.rules = rules;
        metric.flags = size % 4;
        REQUIRE(check_search(index, &metric, (span){"laul", 4}) != SIZE_MAX);
    }
    require_same(rules, stored);
    gs_rules_free(rules);
    gs_rules_free(stored);
    return 0;
}
