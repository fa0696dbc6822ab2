/* The stage of a plan that says how long the rest of a matching entry can be. */
#ifndef GS_SEARCHER_PLAN_LENGTHS_H
#define GS_SEARCHER_PLAN_LENGTHS_H

#include "searcher/engine/plan/tables.h"

/* Sets `by_lengths`, and if so adds the lengths to both passes' `wanted`, in the highest bucket
 * that allows each. */
void plan_lengths(plan *made, const query_graph *asked, const rule_tries *tries);

#endif
