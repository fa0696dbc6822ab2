/* Gives each letter of a build its label. */
#ifndef GS_INDEXER_BUILD_ALPHABET_H
#define GS_INDEXER_BUILD_ALPHABET_H

#include "indexer/build/entries.h"

typedef struct {
    u32_vec letters;  /* by label */
    u32_vec labels;   /* by letter */
    uint32_t longest; /* entry, in letters */
} alphabet;

/* These return false when memory runs out. `uses` is by letter, and `chosen` starts zeroed. */
static inline bool alphabet_count_use(u64_vec *uses, uint32_t letter) {
    while (uses->count <= letter)
        if (!vec_push(uses, 0))
            return false;
    uses->items[letter]++;
    return true;
}

bool alphabet_from_uses(alphabet *chosen, const u64_vec *uses);
bool alphabet_choose(alphabet *chosen, const gs_builder *builder);
void alphabet_free(alphabet *chosen);

#endif
