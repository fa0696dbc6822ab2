/* One join of two sides: the tables, and then the candidates of every messy name. */
#ifndef GS_JOIN_RUN_H
#define GS_JOIN_RUN_H

#include "searcher/join/matcher.h"
#include "searcher/join/stage.h"

typedef struct {
    name_candidate_vec kept;
    uint32_t ends[BATCH_ITEMS]; /* of each name's among them */
} name_batch;

/* Starts zeroed. */
typedef struct {
    gs_join_options options;
    join_tables tables;
    VEC(matcher) matchers;       /* one for each thread */
    VEC(alike_vec) word_batches; /* what `tables.alikes` points into */
    VEC(name_batch) name_batches;
    VEC(float) sums; /* of the strengths of each messy name's candidates */
    double odds;
} join_run;

/* `sides` and `rules` must outlive the run. Free it even after a failure. */
gs_status run_join(join_run *run, const join_sides *sides, const gs_rules *rules,
                   const gs_join_options *options, gs_error *error);

/* Those that may be wanted, the strongest first. */
const name_candidate *run_candidates(const join_run *run, uint32_t messy_name, size_t *count);

/* Leaves it zeroed. */
void run_free(join_run *run);

#endif
