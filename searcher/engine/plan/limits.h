/* The first stage of a plan: its unit, its passes, and what each cell may hold in them. */
#ifndef GS_SEARCHER_PLAN_LIMITS_H
#define GS_SEARCHER_PLAN_LIMITS_H

#include "searcher/engine/plan/tables.h"

/* Needs the plan's `last` and `width`. Returns false when memory runs out. */
bool plan_limits(plan *made, const query_graph *asked, const rule_tries *tries,
                 const plan_request *request);

static inline bool rules_abound(const query_graph *asked) {
    return asked->sites.count > 2 * (size_t)asked->last;
}

#endif
