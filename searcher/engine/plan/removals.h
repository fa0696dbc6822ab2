/* The last stage of a plan: the steps that stay within a row, removing letters of the query. */
#ifndef GS_SEARCHER_PLAN_REMOVALS_H
#define GS_SEARCHER_PLAN_REMOVALS_H

#include "searcher/engine/plan/tables.h"

/* Returns false when memory runs out, or the limiter ends the search. */
bool plan_removals(plan *made, const query_graph *asked, const rule_tries *tries,
                   work_limiter *limiter);

#endif
