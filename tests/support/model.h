/* The distance by brute force, straight from its definition. It shares no code with the library. */
#ifndef GS_TESTS_MODEL_H
#define GS_TESTS_MODEL_H

#include "gsearch.h"

enum { MODEL_LETTERS = 320, MODEL_RULES = 24, MODEL_ALTERNATIVES = 3 };

#define MODEL_NEVER (INT64_C(1) << 60)

typedef struct {
    size_t length;
    uint32_t letters[MODEL_LETTERS];
} word;

typedef struct {
    word left;
    word right;
    gs_cost cost;
    char anchor; /* 's', 'e' or 0 */
} model_rule;

typedef struct {
    gs_cost replace, add, remove, swap;
    size_t rule_count;
    model_rule rules[MODEL_RULES];
    uint32_t flags;
    gs_part part;
} model_metric;

/* Protection: 0 for none, 1 where only rules may edit, 2 where nothing may. */
typedef struct {
    size_t count;
    uint32_t letters[MODEL_ALTERNATIVES];
    gs_cost prices[MODEL_ALTERNATIVES];
    int protection;
    int gap_protection; /* of the place before it */
} model_position;

typedef struct {
    size_t length;
    model_position positions[MODEL_LETTERS + 1]; /* the last has only its gap */
} model_query;

/* Knows the letters that tests/support/cases.c draws from. */
word model_fold(const word *text, uint32_t flags);

/* The cost of pairing a plain query's letters from `i` to `i_end` with the entry's from `j` to
 * `j_end` in one step, without folding; MODEL_NEVER or more if no step does. */
gs_cost model_step(const model_metric *metric, const word *query, size_t i, size_t i_end,
                   const word *entry, size_t j, size_t j_end);

/* The least over all readings and, if the metric asks, all parts; MODEL_NEVER if there is no way.
 */
gs_cost model_distance(const model_metric *metric, const model_query *query, const word *entry);

#endif
