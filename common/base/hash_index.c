#include "common/base/hash_index.h"

enum { FIRST_SLOTS = 64 };

static uint64_t slot_of(uint64_t hash, uint32_t number) {
    return hash >> 32 << 32 | (number + 1);
}

static void settle(hash_index *table, uint64_t slot) {
    size_t at = hash_index_home(table, slot);
    while (table->slots.items[at] != 0)
        at = hash_index_after(table, at);
    table->slots.items[at] = slot;
}

static bool grow(hash_index *table) {
    const size_t size = MAX(2 * table->slots.count, FIRST_SLOTS);
    hash_index larger = {{calloc(size, sizeof(uint64_t)), size, size}, table->count};
    if (larger.slots.items == NULL)
        return false;
    for (size_t at = 0; at < table->slots.count; at++)
        if (table->slots.items[at] != 0)
            settle(&larger, table->slots.items[at]);
    vec_free(&table->slots);
    *table = larger;
    return true;
}

bool hash_index_add(hash_index *table, uint64_t hash, size_t number) {
    if (number >= NO_NUMBER || (4 * table->count >= 3 * table->slots.count && !grow(table)))
        return false;
    settle(table, slot_of(hash, (uint32_t)number));
    table->count++;
    return true;
}

void hash_index_remove(hash_index *table, uint64_t hash, uint32_t number) {
    uint64_t *const slots = table->slots.items;
    size_t at = hash_index_home(table, hash);
    while (slots[at] != slot_of(hash, number))
        at = hash_index_after(table, at);
    slots[at] = 0;
    table->count--;
    /* Those that follow it may have been pushed past it. */
    for (at = hash_index_after(table, at); slots[at] != 0; at = hash_index_after(table, at)) {
        const uint64_t slot = slots[at];
        slots[at] = 0;
        settle(table, slot);
    }
}

void hash_index_free(hash_index *table) {
    vec_free(&table->slots);
    table->count = 0;
}
