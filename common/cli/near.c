#include "common/cli/near.h"

/* Infinite if it cannot be worked out: the hint is only a courtesy. */
static gs_cost slips_between(span typed, span name) {
    gs_rules *rules = NULL;
    gs_comparer *comparer = NULL;
    gs_cost distance = GS_COST_INFINITE;
    if (gs_rules_new(&rules, NULL) == GS_OK && gs_rules_add(rules, ">swap:1", NULL) == GS_OK &&
        gs_comparer_new(&(gs_metric){sizeof(gs_metric), rules, GS_IGNORE_CASE, GS_WHOLE},
                        GS_LETTERS, &comparer, NULL) == GS_OK &&
        gs_comparer_set(comparer, typed.bytes, typed.length, name.bytes, name.length, NULL, NULL) ==
            GS_OK)
        (void)gs_comparer_distance(comparer, &distance, NULL);
    gs_comparer_free(comparer);
    gs_rules_free(rules);
    return distance;
}

void near_offer(near_name *nearest, const char *name) {
    enum { LETTERS_A_SLIP = 3, MOST_SLIPS = 3 };
    const size_t slips = MIN(MAX(nearest->typed.length, strlen(name)) / LETTERS_A_SLIP, MOST_SLIPS);
    const gs_cost distance = slips_between(nearest->typed, span_of(name));
    if (distance <= (gs_cost)slips * GS_COST_ONE &&
        (nearest->name == NULL || distance < nearest->distance)) {
        nearest->name = name;
        nearest->distance = distance;
    }
}
