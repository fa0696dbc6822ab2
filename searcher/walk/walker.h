/* The state of one pass, shared by the walk, the row step and the rule threads.
 *
 * The walk goes level by level, so that edges can be prefetched and rows computed without a branch
 * for each. A level is taken in batches, and a batch's descendants are finished before the next
 * batch starts, which bounds memory. So tasks, rows and threads are all stacks:
 *
 *   tasks  | root | level 1: done, BATCH, waiting | level 2: BATCH, waiting | children of it
 *   rows   | root | that batch's                  | that batch's            |
 */
#ifndef GS_SEARCHER_WALKER_H
#define GS_SEARCHER_WALKER_H

#include "searcher/plan/plan.h"
#include "searcher/walk/kernel.h"

/* An edge that is to get a row. */
typedef struct {
    uint32_t slot;
    uint32_t label;
    uint32_t parent; /* within the batch above */
} task;

typedef struct {
    size_t first_task; /* of the current batch */
    size_t count;      /* in the batch */
    size_t end_task;   /* of the level */
    size_t first_row;
    size_t end_thread; /* of the batch's threads */
} level;

/* A row below which something can still match. */
typedef struct {
    label_set wanted;
    trie_edge edge;
    uint32_t row; /* within the batch */
} survivor;

/* A rule that is part-way through its right side. */
typedef struct {
    const rule_node *node;
    gs_cost spent;
    uint32_t to; /* the cell where it will land */
} rule_thread;

typedef struct {
    label_set wanted; /* by its threads */
    size_t first;
    size_t count;
} row_threads;

typedef struct walker {
    const plan *plan;
    const pass_plan *pass;
    direction way;
    const kernel *kernel;
    const trie_slot *slots;
    const uint8_t *weights;
    const label_view *labels;
    size_t stride; /* of a row; with swaps, the swaps it has opened follow it */
    size_t batch_limit;

    VEC(level) levels;
    VEC(task) tasks;
    u8_vec row_bytes;
    VEC(row_threads) row_threads; /* beside the rows, if the plan has long rules */
    VEC(rule_thread) threads;

    /* Of the current batch: */
    level *batch;
    u8_vec open_bytes; /* its rows before letters are removed and limits applied */
    u64_vec starters; /* for each vector of each row above, the cells where a long rule can start */
    u32_vec ruled;    /* the rows with starters, or with threads in the row above */
    u32_vec hits;     /* the rows whose last cell is alive at the end of an entry */
    VEC(survivor) survivors;
    u32_vec rare_survivors; /* places in `survivors` */
} walker;

/* A shift across lanes is a load at an offset, so there is room before the first row. The stray
 * lanes that it brings in always meet a dead cost. */
static inline uint8_t *walker_row(const walker *walking, size_t row) {
    return walking->row_bytes.items + (row + 1) * walking->stride;
}

static inline uint8_t *walker_open_row(const walker *walking, size_t row_in_batch) {
    return walking->open_bytes.items + (row_in_batch + 1) * walking->stride;
}

#endif
