/* Scores the entries that the sweep's lower bound lets through, under the whole rules, with one
 * entry to a lane of 16 or 32 bits. Steps of one letter are taken in all lanes at once. Longer ones
 * are rare at any one cell, so an automaton over their letters finds them, and they are applied
 * lane by lane. */
#ifndef GS_SWEEP_SCORER_H
#define GS_SWEEP_SCORER_H

#include "searcher/engine/sweep/costs.h"

enum { MOST_PACKED = BLOCK_ENTRIES / 2, LONGEST_SCORED_STEP = 15 };

/* Codes and costs are repeated, for lanes_spread. */
typedef struct {
    uint32_t code;
    uint32_t remove;
    uint32_t removals; /* how many long steps that take no letter land here */
} scored_cell;

/* Its cells are offsets into a column. One that applies anywhere goes from the cell past the last,
 * which always holds 0, to the cell `count` past the last. From there it is applied to all cells.
 */
typedef struct {
    uint16_t from;
    uint16_t to;
    uint16_t cost;  /* in lanes of 32 bits, its place among `wide_costs` */
    uint16_t count; /* of the entry's letters */
} long_step;

/* So many are copied at once, whether or not they are all wanted. */
enum { STEPS_AT_ONCE = 8 };

typedef struct {
    long_step step;
    uint32_t next; /* that ends in the same state, or removes up to the same cell; 0 ends a list */
} listed_step;

typedef struct {
    uint32_t first_step; /* those of its suffixes are among them */
    uint32_t step_count;
    uint32_t fallback; /* the state for its longest proper suffix */
} scorer_state;

/* Starts zeroed; keeps its memory between queries. */
typedef struct {
    size_t last;
    lane_size size;
    size_t lanes;
    gs_cost unit; /* set to 0 for a new query */
    bool is_usable;
    bool is_exact;
    /* A table for each cell, of replacing the letter before it, and then one of adding a letter. A
     * look-up gives bytes, so each table has a plane for each byte of its costs. */
    u8_vec tables;
    size_t planes;
    u32_vec wide_costs;
    VEC(scored_cell) cells;
    VEC(listed_step) listed; /* while the tables are made */
    VEC(long_step) steps;    /* the removals by cell, and then those of each state */
    VEC(long_step) found;    /* room for one column's */

    uint8_t symbols[UINT8_MAX + 1]; /* by code; 0 for those that no long step takes */
    size_t symbol_count;
    VEC(scorer_state) states;
    u32_vec moves; /* by state and symbol */
    u32_vec queue;

    size_t column_mask; /* column j lies at j & this */
    size_t column_cells;
    u8_vec table; /* those columns, and one more for the long steps' landings */
} scorer;

/* The entries that wait to be scored. */
typedef struct {
    size_t count;
    size_t longest;
    uint32_t lengths[MOST_PACKED];
    uint32_t entries[MOST_PACKED];
    entry_codes codes[MOST_PACKED];
    uint32_t distances[MOST_PACKED];
} scored_pack;

/* A rough scorer rounds fine costs down to a unit in which 16 bits and one plane are enough. */
typedef enum { SCORE_ROUGHLY, SCORE_FINELY, SCORE_GRAINS } score_grain;

/* Makes the tables, in a unit in which `cutoff` fits, unless those that it has will do. It may only
 * fall. With very long or very many steps it is not usable. Returns false when memory runs out. */
bool scorer_fit(scorer *scoring, const coded_steps *steps, gs_cost cutoff, score_grain grain,
                size_t vector_bytes);

static inline uint8_t *scorer_table(const scorer *scoring, size_t cell) {
    return scoring->tables.items + cell * scoring->planes * COST_SLOTS;
}

void scorer_free(scorer *scoring);

#endif
