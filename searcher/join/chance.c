#include "searcher/join/chance.h"

#include <math.h>

/* docs/join.md says how these were fitted. */
static const float clue_weights[CLUES] = {
    [CLUE_ALWAYS] = -6.6F, [CLUE_SHARES] = 6.7F,     [CLUE_TRIGRAMS] = 5.3F,
    [CLUE_RARITY] = 3.3F,  [CLUE_ELSEWHERE] = -1.5F, [CLUE_HABIT] = -2.5F,
    [CLUE_FIRST] = 0.7F,   [CLUE_NEIGHBOURS] = 0.7F, [CLUE_ALL_MET] = 0.7F,
    [CLUE_REMARK] = -0.9F, [CLUE_REMARKS] = -1.1F,   [CLUE_NUMBERS] = -1.7F,
};

float strength_of(const float clues[CLUES]) {
    float evidence = 0;
    for (size_t i = 0; i < CLUES; i++)
        evidence += clue_weights[i] * clues[i];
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
