/* The state of one pass, shared by the walk, the row step and the partial rules.
 *
 * The walk goes level by level, so that edges can be prefetched and rows computed without a branch
 * for each. A level is taken in batches, and a batch's descendants are finished before the next
 * batch starts, which bounds memory. So tasks, recipes, rows and partial rules are all stacks:
 *
 *   tasks  | root | level 1: done, BATCH, waiting | level 2: BATCH, waiting | children of it
 *   rows   | root | that batch's                  | that batch's            |
 *
 * Siblings whose letters no affordable step names have the same row, so they share one recipe.
 */
#ifndef GS_SEARCHER_WALKER_H
#define GS_SEARCHER_WALKER_H

#include "searcher/engine/plan/tables.h"
#include "searcher/engine/walk/kernel.h"

/* An edge to be visited. */
typedef struct {
    uint32_t slot;
    uint32_t label;
    uint32_t parent; /* task, within the batch above */
    uint32_t recipe; /* never lower than that of the task before */
} task;

/* A row to be computed. */
typedef struct {
    uint32_t label;
    uint32_t parent; /* row, within the batch above */
    uint32_t slot;   /* of its first task */
} recipe;

typedef struct {
    size_t first_task; /* of the current batch */
    size_t count;      /* of its tasks */
    size_t first_recipe;
    size_t first_row;
    size_t rows;
    size_t end_partial;
    size_t end_task; /* of the whole level */
} level;

/* What a finished row lets through. */
typedef struct {
    label_set wanted;
    uint32_t followed; /* as an edge's mask */
    uint32_t matches;  /* 1 if its last cell is alive */
} row_outlook;

/* A rule that is part-way through its right side. Number 0 ends a row's list. */
typedef struct {
    uint32_t node;
    uint32_t next;     /* of the same row */
    uint32_t followed; /* the labels that can go on with it, as an edge's mask */
    uint16_t to;       /* the cell where it will land */
    lane_value spent;
} partial_rule;

typedef struct {
    label_set wanted; /* by its partial rules */
    uint32_t first;
} row_partials;

/* A row's way into a list: of the partial rules above it, or of the openings of one cell. */
typedef struct {
    uint32_t item;
    uint16_t row;    /* in the batch */
    lane_value held; /* by that cell, in the row above */
} row_cursor;

/* The cells of one vector of the row above where a long rule can start with the row's letter. */
typedef struct {
    uint64_t cells;
    uint32_t first_cell;
    uint32_t row;
} rule_starts;

/* A partial rule that takes a row's letter. */
typedef struct {
    uint32_t node; /* that it gets to */
    uint16_t row;
    uint16_t to;
    lane_value spent;
    lane_value slack; /* once it has landed */
} rule_arrival;

struct walker;

/* Computes the rows of the walker's current batch, lists its hits, and adds tasks for its common
 * children, for which there must be room. Returns false when memory runs out. */
typedef bool batch_step(struct walker *walking);

struct kernel {
    size_t lanes;
    batch_step *(*step_for)(const plan *made);
};

typedef struct walker {
    const plan *plan;
    const pass_plan *pass;
    direction way;
    size_t lanes;
    batch_step *step;
    const trie_slot *slots;
    const length_set *lengths;
    const uint8_t *weights;
    const label_view *labels;
    size_t stride; /* of a row; with swaps, the swaps it has opened follow it */
    size_t batch_limit;

    VEC(level) levels;
    VEC(task) tasks;
    VEC(recipe) recipes;
    lane_vec row_cells;
    VEC(row_partials) row_partials; /* beside the rows, if the plan has long rules */
    VEC(partial_rule) partials;

    /* Of the current batch: */
    level *batch;
    lane_vec open_cells; /* its rows before letters are removed and limits applied */
    VEC(rule_starts) starts;
    VEC(row_cursor) cursors;
    VEC(rule_arrival) arrivals;
    VEC(row_outlook) outlooks;
    u32_vec hits;           /* the tasks whose last cell is alive at the end of an entry */
    u32_vec survivors;      /* the tasks below which something can still match */
    u32_vec rare_survivors; /* those with rare labels to follow */
    u32_vec path;           /* scratch: the labels on the way to a hit */
} walker;

/* A shift across lanes is a load at an offset, so there is room before the first row. The stray
 * lanes that it brings in always meet a dead cost. */
static inline lane_value *walker_row(const walker *walking, size_t row) {
    return walking->row_cells.items + (row + 1) * walking->stride;
}

static inline lane_value *walker_open_row(const walker *walking, size_t row_in_batch) {
    return walking->open_cells.items + (row_in_batch + 1) * walking->stride;
}

/* In a plan with prices, each task has its own row. */
static inline const lane_value *walker_penalty(const walker *walking, size_t row, size_t width) {
    const uint32_t slot = walking->tasks.items[walking->batch->first_task + row].slot;
    return walking->pass->penalties.items + walking->weights[slot] * width;
}

static inline bool walker_is_at_root(const walker *walking) {
    return walking->batch == walking->levels.items;
}

static inline const task *walker_task(const walker *walking, size_t task_in_batch) {
    return &walking->tasks.items[walking->batch->first_task + task_in_batch];
}

static inline void walker_add_recipe(walker *walking, uint32_t label, uint32_t row, uint32_t slot) {
    walking->recipes.items[walking->recipes.count++] = (recipe){label, row, slot};
}

/* The task takes the latest recipe. */
static inline void walker_add_task(walker *walking, uint32_t slot, uint32_t label,
                                   uint32_t parent) {
    walking->tasks.items[walking->tasks.count++] =
        (task){slot, label, parent, (uint32_t)walking->recipes.count - 1};
}

#endif
