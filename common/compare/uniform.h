/* A short cut for the plain Levenshtein distance: Myers' bit vectors, 64 cells at a time. */
#ifndef GS_COMPARE_UNIFORM_H
#define GS_COMPARE_UNIFORM_H

#include "common/compare/steps.h"

/* Starts zeroed; may be reused for any pair. */
typedef struct {
    u64_vec places; /* by letter: where the strip has it. All 0 between calls */
    u8_vec slopes;  /* along the edge between two strips */
    u32_vec reversed;
    u32_vec before;
} uniform_scratch;

typedef struct {
    const uint32_t *letters;
    size_t count;
} letter_string;

/* Whether the three plain edits cost the same and nothing else applies. Only for a query whose
 * typed letters are its arcs: no pattern, and folded beforehand. */
bool uniform_fits(const string_pair *pair);

/* Returns false when memory runs out. */
bool uniform_distance(const string_pair *pair, uniform_scratch *scratch, gs_cost *distance);

/* A cell on an optimal path, and the edits before it. */
typedef struct {
    size_t query;
    size_t entry;
    size_t edits;
} uniform_cut;

/* Cuts two whole strings that are `edits` apart, halfway down the query. They are parts of the pair
 * that uniform_distance last had, and the query has two letters or more. Returns false when memory
 * runs out or the work is stopped. */
bool uniform_halve(letter_string query, letter_string entry, size_t edits, stop_check *stopping,
                   uniform_scratch *scratch, uniform_cut *cut);

void uniform_free(uniform_scratch *scratch);

#endif
