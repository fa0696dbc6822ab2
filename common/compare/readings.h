/* Which of the query's arcs a step takes. In a pattern, several readings can join two cells. */
#ifndef GS_COMPARE_READINGS_H
#define GS_COMPARE_READINGS_H

#include "common/base/limits.h"
#include "common/compare/steps.h"
#include "common/text/fold.h"

typedef struct {
    size_t count;
    uint32_t arcs[MAX_FOLDED * MAX_RULE_LETTERS]; /* their numbers in the query */
} reading;

/* The reading behind each rule site of a pattern. Empty for a plain query, which has but one. */
typedef struct {
    u32_vec arcs;
    u64_vec ends; /* of each site's arcs */
} site_readings;

/* Returns false when memory runs out. */
bool site_readings_find(site_readings *found, const string_pair *pair);
void site_readings_free(site_readings *found);

/* The step leaves a cell `at` letters into the entry. */
void reading_of_step(const site_readings *sites, const string_pair *pair, size_t at,
                     const table_step *step, reading *taken);

/* Whether two steps from one such cell join the same two pieces. */
bool steps_pair_alike(const site_readings *sites, const string_pair *pair, size_t at,
                      const table_step *one, const table_step *other);

#endif
