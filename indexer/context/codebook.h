/* Rounds many costs to CODE_VALUES of them. */
#ifndef GS_INDEXER_CONTEXT_CODEBOOK_H
#define GS_INDEXER_CONTEXT_CODEBOOK_H

#include "common/context/ngrams.h"

enum { COST_VALUES = 1 << 16 };

/* Zero it, and count each cost in `uses`. */
typedef struct {
    uint32_t uses[COST_VALUES];
    uint8_t codes[COST_VALUES];
} cost_coder;

static inline size_t cost_place(int16_t cost) {
    return (size_t)(cost - INT16_MIN);
}

/* Fills `codes`, and the value of each. So few distinct costs as there are codes stay exact. */
void coder_choose(cost_coder *coder, int16_t values[CODE_VALUES]);

#endif
