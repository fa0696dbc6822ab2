/* The sizes of lane for which the inner loops are compiled. */
#ifndef GS_PLAN_LANE_SIZE_H
#define GS_PLAN_LANE_SIZE_H

#include "common/base/vec.h"
#include "gsearch.h"

typedef enum { LANE_8, LANE_16, LANE_32, LANE_SIZES } lane_size;

static inline size_t lane_bytes(lane_size size) {
    return (size_t)1 << size;
}

/* The value of a lane that is out of reach. */
static inline uint32_t lane_dead(lane_size size) {
    return UINT32_MAX >> (32 - 8 * lane_bytes(size));
}

/* The narrowest lane that can count up to `units`, or else the widest. */
static inline lane_size lane_size_for(gs_cost units) {
    return units < UINT8_MAX ? LANE_8 : units < UINT16_MAX ? LANE_16 : LANE_32;
}

/* A unit in which the threshold is less than `dead`. A round one keeps round costs exact, so that
 * rounding lets no extra plain edit through. */
static inline gs_cost round_unit(gs_cost threshold, uint32_t dead) {
    static const gs_cost tenths[] = {10, 20, 25, 40, 50};
    for (gs_cost power = 1;; power *= 10)
        for (size_t i = 0; i < COUNT_OF(tenths); i++)
            if (threshold < dead * (tenths[i] * power / 10))
                return tenths[i] * power / 10;
}

/* With fewer, rounding down many rules' costs makes a lower bound that lets most entries through.
 */
enum { FEWEST_UNITS_AN_EDIT = 4 };

/* The value in each lane of four bytes, which a plain load spreads over a vector. */
static inline uint32_t lane_repeated(uint32_t value, lane_size size) {
    return value * (UINT32_MAX / lane_dead(size));
}

#endif
