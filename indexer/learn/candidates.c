#include "indexer/learn/candidates.h"

#include <string.h>

#define XXH_INLINE_ALL
#include <xxhash.h>

enum { FIRST_SLOTS = 1024 };

rewrite rewrite_of(const uint32_t *wrong, size_t wrong_length, const uint32_t *right,
                   size_t right_length, anchor where) {
    rewrite sides = {.anchor = where};
    for (size_t i = 0; i < MOST_SIDE_LETTERS; i++) {
        sides.wrong[i] = i < wrong_length ? wrong[i] : 0;
        sides.right[i] = i < right_length ? right[i] : 0;
    }
    return sides;
}

/* The slot that holds these sides, or the empty one where they belong. */
static uint32_t *slot_of(const candidate_table *table, const rewrite *sides) {
    const size_t mask = table->slots.count - 1;
    for (size_t at = XXH3_64bits(sides, sizeof *sides) & mask;; at = (at + 1) & mask) {
        uint32_t *const slot = &table->slots.items[at];
        if (*slot == 0 || memcmp(&table->list.items[*slot - 1].sides, sides, sizeof *sides) == 0)
            return slot;
    }
}

static bool grow_slots(candidate_table *table) {
    const size_t size = MAX((size_t)FIRST_SLOTS, 2 * table->slots.count);
    if (size > UINT32_MAX || !vec_resize(&table->slots, size))
        return false;
    memset(table->slots.items, 0, size * sizeof *table->slots.items);
    for (uint32_t i = 0; i < table->list.count; i++)
        *slot_of(table, &table->list.items[i].sides) = i + 1;
    return true;
}

rule_candidate *candidates_find(const candidate_table *table, const rewrite *sides) {
    const uint32_t number = table->slots.count > 0 ? *slot_of(table, sides) : 0;
    return number != 0 ? &table->list.items[number - 1] : NULL;
}

rule_candidate *candidates_add(candidate_table *table, const rewrite *sides) {
    if (2 * table->list.count >= table->slots.count && !grow_slots(table))
        return NULL;
    uint32_t *const slot = slot_of(table, sides);
    if (*slot == 0) {
        if (!vec_push(&table->list, (rule_candidate){.sides = *sides}))
            return NULL;
        *slot = (uint32_t)table->list.count;
    }
    return &table->list.items[*slot - 1];
}

void candidates_free(candidate_table *table) {
    vec_free(&table->list);
    vec_free(&table->slots);
}
