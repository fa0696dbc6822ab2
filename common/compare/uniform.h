/* A short cut for the plain Levenshtein distance: Myers' bit vectors, 64 cells at a time. */
#ifndef GS_COMPARE_UNIFORM_H
#define GS_COMPARE_UNIFORM_H

#include "common/compare/steps.h"

/* Starts zeroed; may be reused for any pair. */
typedef struct {
    u64_vec places; /* by letter: where the strip has it. All 0 between calls */
    u8_vec slopes;  /* along the edge between two strips */
} uniform_scratch;

/* Whether the three plain edits cost the same and nothing else applies. Not for patterns. */
bool uniform_fits(const string_pair *pair);

/* Returns false when memory runs out. */
bool uniform_distance(const string_pair *pair, uniform_scratch *scratch, gs_cost *distance);

void uniform_free(uniform_scratch *scratch);

#endif
