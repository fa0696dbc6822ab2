/* From features to the chance that a candidate is right.
 *
 * A candidate's strength is how much likelier it is to be the answer than that there is none. With
 * the odds that a name has an answer at all, its chance is
 *
 *     odds × strength / (1 + odds × the sum of all candidates' strengths). */
#ifndef GS_JOIN_DECIDE_CHANCE_H
#define GS_JOIN_DECIDE_CHANCE_H

#include "searcher/join/score/features.h"

/* Of a name that is equal once folded: far above what features can give. */
static const float certain_strength = 1e8F;

static const double most_odds = 3;

float strength_of(const float features[FEATURES]);

/* The odds that best explain the sums of all names' strengths. Certain names have no say: a table
 * that is mostly clean tells nothing of the rest. */
double odds_of_answer(const float *sums, size_t count);

/* In thousandths. */
double chance_of(double odds, float strength, float sum);

#endif
