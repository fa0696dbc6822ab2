/* Where automata are built: runs that are each kept once, memos, and a budget for both.
 *
 * A failure is noted in the budget, and from then on every operation gives the empty run at once.
 * So callers need check only at the end. */
#ifndef GS_AUTOMATON_STORE_H
#define GS_AUTOMATON_STORE_H

#include "common/base/hash_index.h"
#include "common/morphology/runs.h"

/* Starts zeroed. */
typedef struct {
    uint64_t steps;
    gs_status status; /* GS_ERROR_MEMORY or GS_ERROR_LIMIT after a failure */
    /* If set, as in gs_build_options; it hears of no totals, since none are known. */
    void (*progress)(void *context, const char *stage, uint64_t done, uint64_t total);
    void *context;
    uint64_t next_report;
} budget;

#define MAX_BUILD_STEPS UINT64_C(600000000)
enum { MAX_BUILD_NUMBERS = 1 << 26 }; /* in one store, or waiting for one */

/* Each returns whether the work may go on. */
static inline bool budget_check(budget *work, bool is_fine, gs_status otherwise) {
    if (!is_fine && work->status == GS_OK)
        work->status = otherwise;
    return is_fine && work->status == GS_OK;
}

static inline bool budget_allocated(budget *work, bool has_memory) {
    return budget_check(work, has_memory, GS_ERROR_MEMORY);
}

void budget_review(budget *work);

static inline bool budget_spend(budget *work, uint64_t steps) {
    work->steps += steps;
    if (work->steps > work->next_report)
        budget_review(work);
    return work->status == GS_OK;
}

gs_status budget_status(const budget *work, gs_error *error);

typedef struct {
    uint64_t wide;
    uint32_t narrow;
} memo_key;

typedef struct {
    uint64_t wide;
    uint32_t narrow;
    uint32_t value; /* plus 1; 0 in an empty place */
} memo_entry;

/* Starts zeroed. */
typedef struct {
    memo_entry *entries;
    size_t size;
    size_t used;
} memo_table;

#define NOT_KNOWN UINT32_MAX

uint32_t memo_get(const memo_table *known, memo_key key);
void memo_put(memo_table *known, memo_key key, uint32_t value, budget *work);
void memo_free(memo_table *known);

/* Starts zeroed but for `work`. A run comes after those that were there when it was made. */
typedef struct {
    budget *work;
    run_table table; /* moves as the store grows */
    u32_vec starts;
    u32_vec numbers;
    hash_index ids;
} run_store;

/* `run` must not lie in the store. */
run_id store_add(run_store *store, number_run run);

/* Frees what only adding needs. */
void store_close(run_store *store);
void store_free(run_store *store);

#endif
