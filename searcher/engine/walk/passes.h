/* A walk in lanes of LANE_BITS. */
#ifndef GS_WALK_PASSES_H
#define GS_WALK_PASSES_H

#include "searcher/engine/walk/walk.h"
#include "searcher/engine/walk/walker.h"

struct walk_passes {
    const kernel *code;
    right_sides sides;
    plan plan;
    walker walkers[DIRECTIONS];
};

#endif
