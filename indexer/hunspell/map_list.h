/* Collects the pairs of one of a morphology's maps, in any order. */
#ifndef GS_HUNSPELL_MAP_LIST_H
#define GS_HUNSPELL_MAP_LIST_H

#include "indexer/automaton/store.h"

/* Starts zeroed. */
typedef struct {
    u32_vec pool; /* for each pair: the two lengths, the key and the value */
    u32_vec starts;
} map_list;

/* The numbers of a struct of 32-bit members. */
#define RECORD_RUN(record) ((number_run){(const uint32_t *)&(record), sizeof(record) / 4})

void map_list_add(map_list *pairs, letter_run key, number_run value, budget *work);

static inline letter_run map_list_key(const map_list *pairs, uint32_t start) {
    return (letter_run){pairs->pool.items + start + 2, pairs->pool.items[start]};
}

static inline number_run map_list_value(const map_list *pairs, uint32_t start) {
    const letter_run key = map_list_key(pairs, start);
    return (number_run){key.items + key.count, pairs->pool.items[start + 1]};
}

/* The values of one key follow each other in the order in which they came. Frees the list. */
run_id map_list_finish(map_list *pairs, run_store *store);

void map_list_free(map_list *pairs);

#endif
