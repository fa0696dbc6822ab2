/* What a plan is to be made for, whatever the size of its lanes. */
#ifndef GS_PLAN_REQUEST_H
#define GS_PLAN_REQUEST_H

#include "common/query/graph.h"
#include "searcher/engine/engine.h"
#include "searcher/engine/limiter.h"
#include "searcher/engine/plan/letters.h"

typedef struct {
    const letter_table *letters;
    const query_graph *asked;
    const rule_tries *tries;
    gs_cost threshold;
    gs_cost factor; /* divides every cost and price; 0 if each step is free or forbidden */
    bool may_round; /* the costs, for the sake of narrower lanes */
    gs_part part;
    bool by_fragments; /* an infix is a prefix in the fragment dictionary */
    short_cuts cuts;
    work_limiter *limiter;
} plan_request;

static inline bool rules_abound(const query_graph *asked) {
    return asked->sites.count > 2 * (size_t)asked->last;
}

#endif
