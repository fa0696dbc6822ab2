#include "searcher/join/decide/chance.h"

#include <math.h>

/* docs/join.md says how these were fitted. */
static const float feature_weights[FEATURES] = {
    [FEATURE_ALWAYS] = -6.6F, [FEATURE_SHARES] = 6.7F,     [FEATURE_TRIGRAMS] = 5.3F,
    [FEATURE_RARITY] = 3.3F,  [FEATURE_ELSEWHERE] = -1.5F, [FEATURE_HABIT] = -2.5F,
    [FEATURE_FIRST] = 0.7F,   [FEATURE_NEIGHBOURS] = 0.7F, [FEATURE_ALL_MET] = 0.7F,
    [FEATURE_REMARK] = -0.9F, [FEATURE_REMARKS] = -1.1F,   [FEATURE_NUMBERS] = -1.7F,
};

float strength_of(const float features[FEATURES]) {
    float evidence = 0;
    for (size_t i = 0; i < FEATURES; i++)
        evidence += feature_weights[i] * features[i];
    return expf(evidence);
}

/* By expectation and maximisation, from a belief that counts for some names. */
double odds_of_answer(const float *sums, size_t count) {
    enum { ROUNDS = 30, BELIEVED_NAMES = 20 };
    const double believed_share = 0.6;
    double odds = believed_share / (1 - believed_share);
    for (size_t round = 0; round < ROUNDS; round++) {
        double answered = BELIEVED_NAMES * believed_share;
        double names = BELIEVED_NAMES;
        for (size_t i = 0; i < count; i++) {
            if (sums[i] >= certain_strength)
                continue;
            answered += odds * sums[i] / (1 + odds * sums[i]);
            names++;
        }
        odds = fmin(answered / (names - answered), most_odds);
    }
    return odds;
}

double chance_of(double odds, float strength, float sum) {
    return round(1000 * odds * strength / (1 + odds * sum)) / 1000;
}
