/* The errors of an optimal alignment, in memory proportional to the strings. */
#ifndef GS_COMPARE_TOTALS_H
#define GS_COMPARE_TOTALS_H

#include "common/compare/distance.h"
#include "common/compare/readings.h"
#include "common/compare/uniform.h"

/* The preferred way from one cell to the end of the table. */
typedef struct {
    gs_cost cost; /* COST_NEVER if there is none */
    uint32_t replacements;
    uint32_t additions;
    uint32_t removals;
    uint32_t reference;
} way_on;

/* Starts zeroed; may be reused. */
typedef struct {
    VEC(way_on) cells; /* a ring of rows */
    VEC(cell_range) ranges;
    query_graph part; /* of a long query */
} totals_scratch;

typedef struct {
    const string_pair *pair;
    const site_readings *readings;
    const gs_totals_options *options;
    totals_scratch *scratch;
} totals_job;

/* These add to `sum`, and return false when memory runs out. */

/* Of the first optimal alignment. `distance` is the pair's, or COST_NEVER if that is not known. */
bool totals_count(const totals_job *job, gs_cost distance, gs_totals *sum);

/* Far faster for long strings, but of any optimal alignment. The pair is of whole strings, and
 * `uniform` has just given its `distance`. */
bool totals_count_by_halves(const totals_job *job, gs_cost distance, uniform_scratch *uniform,
                            gs_totals *sum);

void totals_free(totals_scratch *scratch);

#endif
