/* Makes the tables for one walk. */
#ifndef GS_SEARCHER_PLAN_H
#define GS_SEARCHER_PLAN_H

#include "searcher/engine/plan/tables.h"

/* `made` starts zeroed and may be reused with the same `sides`. Returns false when memory runs
 * out, or the limiter ends the search. */
bool plan_make(plan *made, right_sides *sides, const plan_request *request, size_t vector_lanes);
void plan_free(plan *made);

#endif
