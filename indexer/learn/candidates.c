#include "indexer/learn/candidates.h"

#include <string.h>

#define XXH_INLINE_ALL
#include <xxhash.h>

rewrite rewrite_of(const uint32_t *wrong, size_t wrong_length, const uint32_t *right,
                   size_t right_length, anchor where) {
    rewrite sides = {.anchor = where};
    for (size_t i = 0; i < MOST_SIDE_LETTERS; i++) {
        sides.wrong[i] = i < wrong_length ? wrong[i] : 0;
        sides.right[i] = i < right_length ? right[i] : 0;
    }
    return sides;
}

typedef struct {
    const candidate_table *table;
    const rewrite *sides;
} wanted_rule;

static uint64_t hash_of(const rewrite *sides) {
    return XXH3_64bits(sides, sizeof *sides);
}

static bool is_wanted(const void *context, uint32_t number) {
    const wanted_rule *const wanted = context;
    return memcmp(&wanted->table->list.items[number].sides, wanted->sides, sizeof(rewrite)) == 0;
}

rule_candidate *candidates_find(const candidate_table *table, const rewrite *sides) {
    const uint32_t number =
        hash_index_find(&table->numbers, hash_of(sides), is_wanted, &(wanted_rule){table, sides});
    return number != NO_NUMBER ? &table->list.items[number] : NULL;
}

rule_candidate *candidates_add(candidate_table *table, const rewrite *sides) {
    rule_candidate *const known = candidates_find(table, sides);
    if (known != NULL)
        return known;
    if (!vec_reserve(&table->list, table->list.count + 1) ||
        !hash_index_add(&table->numbers, hash_of(sides), table->list.count))
        return NULL;
    table->list.items[table->list.count] = (rule_candidate){.sides = *sides};
    return &table->list.items[table->list.count++];
}

void candidates_free(candidate_table *table) {
    vec_free(&table->list);
    hash_index_free(&table->numbers);
}
