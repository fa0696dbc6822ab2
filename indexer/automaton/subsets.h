/* The subset construction, depth first, for automata without cycles. Equal subtrees become one
 * node, so what it makes is minimal. Union, copying and reversal differ only in what their states
 * are. */
#ifndef GS_AUTOMATON_SUBSETS_H
#define GS_AUTOMATON_SUBSETS_H

#include "indexer/automaton/store.h"

/* A letter, in the high half, and the state that it leads to. */
static inline uint64_t move_of(uint32_t letter, uint32_t state) {
    return (uint64_t)letter << 32 | state;
}

/* A state with this bit is met only once, so a subset that has it is not remembered. */
#define FLEETING_STATE (UINT32_C(1) << 31)

/* Appends the moves of the states in moves[first] up to moves[end], and gives their joint value. */
typedef uint32_t subset_expander(void *context, u64_vec *moves, size_t first, size_t end);

typedef struct {
    memo_key key;
    size_t first_move;
    size_t next_move;
    size_t first_edge;
    uint32_t value;
    uint32_t letter; /* that led here */
} open_subset;

/* Starts zeroed but for its first four members. */
typedef struct {
    run_store *store;
    subset_expander *expand;
    void *context;
    bool states_are_nodes; /* of the store, unless they are fleeting; they may then repeat */
    memo_table known;
    u64_vec moves;
    u64_vec spare;
    u64_vec edges;
    u32_vec node;
    u32_vec seen; /* for each node, the last subset that had it */
    uint32_t subset_count;
    VEC(open_subset) path;
} subset_builder;

run_id subsets_build(subset_builder *builder, number_run start);
void subsets_free(subset_builder *builder);

#endif
