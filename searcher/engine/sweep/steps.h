/* A query's letters and steps in the sweep's codes, as one flat list. */
#ifndef GS_SWEEP_STEPS_H
#define GS_SWEEP_STEPS_H

#include "common/query/graph.h"
#include "common/text/fold.h"
#include "searcher/engine/sweep/layout.h"

enum { LONGEST_SIDE = MAX_FOLDED * MAX_RULE_LETTERS };

/* A rule, a swap, or a pattern's further alternative. */
typedef struct {
    gs_cost cost;
    uint32_t first_code; /* of the letters that it takes from the entry */
    uint16_t count;
    uint16_t from;
    uint16_t to;
    bool is_anywhere; /* it takes none of the query, and applies at every cell */
} coded_step;

/* Starts zeroed; keeps its memory between queries. */
typedef struct {
    size_t last;
    u8_vec query; /* of a pattern, the first alternatives */
    plain_costs plain;
    gs_cost factor;
    bool is_plain; /* every edit costs the same, and no steps are listed */
    bool is_exact; /* codes and steps leave nothing out, so they give more than a lower bound */
    bool is_too_many;
    VEC(coded_step) list; /* those that apply anywhere come first */
    u8_vec codes;
    size_t longest; /* count */
} coded_steps;

/* Whether every step that this query can take costs the same. */
bool steps_are_plain(const query_graph *asked, const rule_tries *tries, uint32_t flags);

/* Lists those within `cutoff`, or sets `is_too_many`. The query may not be `uneven`. Returns false
 * when memory runs out. */
bool steps_gather(coded_steps *steps, const letter_table *letters, const query_graph *asked,
                  const rule_tries *tries, uint32_t flags, gs_cost cutoff);

void steps_free(coded_steps *steps);

#endif
