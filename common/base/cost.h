/* Exact decimal costs. */
#ifndef GS_BASE_COST_H
#define GS_BASE_COST_H

#include "gsearch.h"

/* A dearer step is never taken. */
#define COST_DEAREST_STEP (1000000 * GS_COST_ONE)

/* Above every real distance; larger thresholds are cut to it. */
#define COST_ANY (INT64_C(1) << 59)

/* A step that is never taken or a cell that is not reached. Three of these add without overflow. */
#define COST_NEVER (INT64_C(1) << 61)

gs_status cost_parse(const char *text, size_t length, gs_cost *cost, gs_error *error);

static inline gs_cost cost_of_step(gs_cost cost) {
    return cost > COST_DEAREST_STEP ? COST_NEVER : cost;
}

/* The largest cost that divides `factor` and `cost`. Zero and COST_NEVER divide by anything. */
gs_cost cost_common_factor(gs_cost factor, gs_cost cost);

#endif
