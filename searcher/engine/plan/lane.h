/* The number that holds one cell of a table. Whatever includes this is written once, and compiled
 * for each LANE_BITS that it serves; cmake/kernels.cmake keeps the copies' names apart. */
#ifndef GS_PLAN_LANE_H
#define GS_PLAN_LANE_H

#include "common/base/vec.h"

#ifndef LANE_BITS
#define LANE_BITS 8
#endif

/* A lane_total holds the sum or difference of a few lanes. */
#if LANE_BITS == 8
typedef uint8_t lane_value;
typedef int32_t lane_total;
#elif LANE_BITS == 16
typedef uint16_t lane_value;
typedef int32_t lane_total;
#else
typedef uint32_t lane_value;
typedef int64_t lane_total;
#endif

#define LANE_DEAD ((lane_value)UINT32_MAX)
#define LANE_MAX (LANE_DEAD - 1)

typedef VEC(lane_value) lane_vec;

static inline void lane_fill(lane_value *first, lane_value value, size_t count) {
    if (LANE_BITS == 8 || value == LANE_DEAD)
        memset(first, (uint8_t)value, count * sizeof *first);
    else
        for (size_t i = 0; i < count; i++)
            first[i] = value;
}

#endif
