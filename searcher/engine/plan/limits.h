/* The first stage of a plan: its unit, its passes, and what each cell may hold in them. */
#ifndef GS_SEARCHER_PLAN_LIMITS_H
#define GS_SEARCHER_PLAN_LIMITS_H

#include "searcher/engine/plan/tables.h"

/* Needs the plan's `last` and `width`. Returns false when memory runs out. */
bool plan_limits(plan *made, const plan_request *request);

#endif
