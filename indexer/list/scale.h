/* Turns figures that are no counts into counts in the same order. */
#ifndef GS_INDEXER_SCALE_H
#define GS_INDEXER_SCALE_H

#include "indexer/list/layout.h"

typedef enum {
    SCALE_NONE,
    SCALE_FRACTIONS,  /* shares, figures per million, Zipf values */
    SCALE_LOGARITHMS, /* none is above 0 */
    SCALE_RANKS       /* the lowest is the likeliest */
} scale_kind;

typedef struct {
    scale_kind kind;
    char point;
    long double highest; /* without its sign */
    long double factor;
} count_scale;

/* Looks at the counts of all rows. */
count_scale scale_choose(span body, const layout *form, bool of_ranks);

/* Returns false if the cell is no figure of the scale's kind. */
bool scale_apply(const count_scale *scale, span cell, uint64_t *count);

#endif
