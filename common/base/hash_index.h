/* A hash table of numbers. The keys stay with the caller, who finds each one by its number. */
#ifndef GS_BASE_HASH_INDEX_H
#define GS_BASE_HASH_INDEX_H

#include "common/base/vec.h"

#define NO_NUMBER UINT32_MAX

/* Starts zeroed. A slot is 0, or the high half of a hash above a number plus 1. Its own bits say
 * where it belongs, so the table grows without the keys, and few keys are ever compared. */
typedef struct {
    u64_vec slots;
    size_t count;
} hash_index;

/* Whether the number stands for the key that `wanted` describes. */
typedef bool key_test(const void *wanted, uint32_t number);

static inline size_t hash_index_home(const hash_index *table, uint64_t hash_or_slot) {
    return (size_t)(hash_or_slot >> 32) & (table->slots.count - 1);
}

static inline size_t hash_index_after(const hash_index *table, size_t at) {
    return (at + 1) & (table->slots.count - 1);
}

/* NO_NUMBER if the key is not there. */
static inline uint32_t hash_index_find(const hash_index *table, uint64_t hash, key_test *is_key,
                                       const void *wanted) {
    if (table->count == 0)
        return NO_NUMBER;
    for (size_t at = hash_index_home(table, hash);; at = hash_index_after(table, at)) {
        const uint64_t slot = table->slots.items[at];
        if (slot == 0 || (slot >> 32 == hash >> 32 && is_key(wanted, (uint32_t)slot - 1)))
            return (uint32_t)slot - 1;
    }
}

/* For a key that is not there. Returns false when memory or numbers run out. */
bool hash_index_add(hash_index *table, uint64_t hash, size_t number);

/* For one that is. */
void hash_index_remove(hash_index *table, uint64_t hash, uint32_t number);

void hash_index_free(hash_index *table);

#endif
