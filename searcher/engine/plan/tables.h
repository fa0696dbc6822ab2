/* A query, its rules and a threshold, turned into the tables that the walk reads.
 *
 * A row has one lane for each cell of the query, and counts in `unit`s. Where the tables can only
 * give a lower bound, the plan is not `exact`: the walk then finds every match and perhaps a few
 * more, and the two-string table gives their true distances. */
#ifndef GS_SEARCHER_PLAN_TABLES_H
#define GS_SEARCHER_PLAN_TABLES_H

#include "searcher/engine/plan/request.h"
#include "searcher/engine/plan/right_sides.h"

enum { NEAR_REMOVALS = 3 }; /* runs of removed letters this short are closed in one go */

/* The cost vectors of one class of letters in one pass, each a row wide. */
typedef enum {
    COSTS_ADD,         /* lane j: from cell j of the row above */
    COSTS_REPLACE,     /* lane j: from cell j - 1; a match costs only its price */
    COSTS_SWAP_FIRST,  /* lane j: opens a swap at cell j */
    COSTS_SWAP_SECOND, /* lane j: closes the swap opened at cell j - 2 */
    COSTS_RULE_START,  /* lane j: added to cell j, stays alive if a longer rule can start there */
    COST_VECTORS
} cost_vector;

/* The first letter of some rules' right sides, at one place in the query. */
typedef struct {
    uint32_t node;  /* among the right sides */
    uint32_t place; /* of its letter */
    uint32_t next;  /* the next one with the same class and cell, or 0 */
    uint16_t to;
    lane_value price;
    lane_value most; /* that its cell may hold */
} rule_opening;

/* The backward pass numbers the cells from the query's end. */
typedef struct {
    bool runs;
    bool free_start;      /* entry letters before the query cost nothing */
    u32_vec lead;         /* the labels that every path starts with; they need no rows */
    lane_vec limits;      /* the most that each cell may hold; two rows wide */
    lane_vec removals;    /* vector d - 1, lane j: remove the d letters before cell j */
    u32_vec far_removals; /* the lengths past NEAR_REMOVALS to apply, from the last back */
    lane_vec penalties;   /* a vector for each weight, if counts have a price */
    u64_vec wanted;       /* a label_set for each bucket of values, and each cell in it */
    u64_vec most_wanted;  /* if rows are `crowded`: all that can follow each vector of cells */
    VEC(rule_opening) openings; /* only those with more than the cost vectors hold */
    u32_vec first_opening;      /* by class and cell; valid where COSTS_RULE_START is alive */
} pass_plan;

typedef struct {
    const letter_table *letters;
    right_sides *sides; /* which the walk adds to */
    gs_cost threshold;
    gs_cost unit;
    bool exact;
    bool swaps; /* each row has a vector of those that it has opened */
    bool long_rules;
    bool priced;
    bool open_end; /* a hit stands for every entry below it */
    bool by_fragments;
    bool by_lengths; /* the walk holds the lengths below each edge against its row */
    bool crowded;    /* rows are long, and have many live cells */
    uint32_t last;   /* the query's last cell */
    size_t width;    /* of a row: whole vectors */
    unsigned bucket_shift;
    size_t buckets;

    /* Letters that no step names share class 0. */
    u8_vec class_of;      /* by place in the letter table */
    u32_vec classed;      /* the places to reset */
    lane_vec class_costs; /* by class, direction and cost_vector */
    pass_plan passes[DIRECTIONS];
} plan;

static inline size_t plan_class_lanes(const plan *made) {
    return (size_t)DIRECTIONS * COST_VECTORS * made->width;
}

static inline lane_value *plan_costs(const plan *made, size_t class, direction way,
                                     cost_vector which) {
    return made->class_costs.items + class * plan_class_lanes(made) +
           ((size_t)way * COST_VECTORS + which) * made->width;
}

/* A cost in units, rounded down. */
static inline lane_value plan_lane(const plan *made, gs_cost cost) {
    if (cost > made->threshold)
        return LANE_DEAD;
    return (lane_value)(cost == 0 ? 0 : cost / made->unit);
}

#endif
