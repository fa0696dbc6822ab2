#include "searcher/engine/probe/prober.h"

/* The walk needs no more memory for a large answer than for a small one, so it takes those. */
enum { MOST_STEPS = 30000 };

bool prober_grow(prober *probing, size_t count) {
    probing->has_overflowed = count > MOST_STEPS;
    return !probing->has_overflowed && vec_reserve(&probing->forks, count) &&
           vec_reserve(&probing->asides, count) && vec_reserve(&probing->steps, count);
}
