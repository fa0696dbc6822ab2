/* Gives each letter of a build its label. */
#ifndef GS_INDEXER_ALPHABET_H
#define GS_INDEXER_ALPHABET_H

#include "indexer/entries.h"

typedef struct {
    u32_vec letters;  /* by label */
    u32_vec labels;   /* by letter */
    uint32_t longest; /* entry, in letters */
} alphabet;

/* `chosen` starts zeroed. Returns false when memory runs out. */
bool alphabet_choose(alphabet *chosen, const gs_builder *builder);
void alphabet_free(alphabet *chosen);

#endif
