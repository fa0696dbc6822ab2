/* The examples that a learner has been given. */
#ifndef GS_LEARN_PAIRS_H
#define GS_LEARN_PAIRS_H

#include "common/text/unicode.h"

typedef struct {
    size_t letters; /* where the wrong form starts in gs_learner.letters; the right one follows */
    uint32_t wrong_length;
    uint32_t right_length;
    double count; /* a double, since counts of 64 bits are added up */
} example;

struct gs_learner {
    VEC(example) pairs;
    u32_vec letters;
    u32_vec scratch;
    char_vec rules; /* the last result */
};

static inline const uint32_t *wrong_form(const gs_learner *learner, const example *pair) {
    return learner->letters.items + pair->letters;
}

static inline const uint32_t *right_form(const gs_learner *learner, const example *pair) {
    return wrong_form(learner, pair) + pair->wrong_length;
}

static inline int letters_compare(const uint32_t *a, const uint32_t *b, size_t length) {
    for (size_t i = 0; i < length; i++)
        if (a[i] != b[i])
            return ORDER(a[i], b[i]);
    return 0;
}

/* Sorts the pairs and joins repeats, so that the order of the input changes nothing. Returns false
 * when memory runs out. */
bool pairs_settle(gs_learner *learner);

#endif
