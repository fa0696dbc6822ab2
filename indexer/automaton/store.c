#include "indexer/automaton/store.h"

#define XXH_INLINE_ALL
#include <xxhash.h>

#include "common/base/error.h"

enum { FIRST_SIZE = 64 };

void budget_review(budget *work) {
    enum { REPORT_EVERY = 1 << 20 };
    work->next_report = work->steps + REPORT_EVERY;
    if (budget_check(work, work->steps <= MAX_BUILD_STEPS, GS_ERROR_LIMIT) &&
        work->progress != NULL)
        work->progress(work->context, "making the automaton", 0, 0);
}

gs_status budget_status(const budget *work, gs_error *error) {
    if (work->status == GS_ERROR_LIMIT)
        return fail(error, GS_ERROR_LIMIT,
                    "the stems and affixes combine in too many ways: their automaton is past the "
                    "limit of %llu million steps or %d MiB",
                    (unsigned long long)(MAX_BUILD_STEPS / 1000000),
                    (int)(MAX_BUILD_NUMBERS * sizeof(uint32_t) >> 20));
    return work->status == GS_OK ? GS_OK : fail_memory(error);
}

static memo_entry *memo_place(const memo_table *known, memo_key key) {
    uint64_t mixed = (key.wide ^ key.wide >> 29) * UINT64_C(0x9E3779B97F4A7C15);
    mixed = (mixed + key.narrow) * UINT64_C(0xBF58476D1CE4E5B9);
    for (size_t at = mixed >> 32;; at++) {
        memo_entry *const entry = &known->entries[at & (known->size - 1)];
        if (entry->value == 0 || (entry->wide == key.wide && entry->narrow == key.narrow))
            return entry;
    }
}

uint32_t memo_get(const memo_table *known, memo_key key) {
    return known->size == 0 ? NOT_KNOWN : memo_place(known, key)->value - 1;
}

static bool memo_grow(memo_table *known, budget *work) {
    memo_table larger = {NULL, MAX(2 * known->size, FIRST_SIZE), known->used};
    if (!budget_check(work, larger.size <= MAX_BUILD_NUMBERS / 4, GS_ERROR_LIMIT) ||
        !budget_allocated(work, (larger.entries = calloc(larger.size, sizeof(memo_entry))) != NULL))
        return false;
    for (size_t i = 0; i < known->size; i++) {
        const memo_entry old = known->entries[i];
        if (old.value != 0)
            *memo_place(&larger, (memo_key){old.wide, old.narrow}) = old;
    }
    free(known->entries);
    *known = larger;
    return true;
}

void memo_put(memo_table *known, memo_key key, uint32_t value, budget *work) {
    if (4 * known->used >= 3 * known->size && !memo_grow(known, work))
        return;
    memo_entry *const entry = memo_place(known, key);
    known->used += entry->value == 0;
    *entry = (memo_entry){key.wide, key.narrow, value + 1};
}

void memo_free(memo_table *known) {
    free(known->entries);
    *known = (memo_table){0};
}

typedef struct {
    const run_table *runs;
    number_run run;
} wanted_run;

static bool is_wanted(const void *context, uint32_t id) {
    const wanted_run *const wanted = context;
    const number_run old = run_at(wanted->runs, id);
    return old.count == wanted->run.count && run_starts_with(old, wanted->run);
}

static bool make_room(run_store *store, size_t numbers) {
    const bool has_room = vec_reserve(&store->starts, store->starts.count + 3) &&
                          vec_reserve(&store->numbers, store->numbers.count + numbers);
    while (has_room && store->starts.count < 2) /* the empty run */
        store->starts.items[store->starts.count++] = 0;
    store->table.starts = store->starts.items;
    store->table.numbers = store->numbers.items;
    return has_room;
}

run_id store_add(run_store *store, number_run run) {
    enum { STEPS_A_RUN = 8 }; /* it waits on memory */
    if (run.count == 0 || !budget_spend(store->work, STEPS_A_RUN + run.count / 2) ||
        !budget_check(store->work, store->numbers.count + run.count <= MAX_BUILD_NUMBERS,
                      GS_ERROR_LIMIT) ||
        !budget_allocated(store->work, make_room(store, run.count)))
        return EMPTY_RUN;
    const uint64_t hash = XXH3_64bits(run.items, run.count * sizeof *run.items);
    const run_id known =
        hash_index_find(&store->ids, hash, is_wanted, &(wanted_run){&store->table, run});
    if (known != NO_NUMBER)
        return known;
    const run_id id = (run_id)store->starts.count - 1;
    if (!budget_allocated(store->work, hash_index_add(&store->ids, hash, id)))
        return EMPTY_RUN;
    (void)run_copy(store->numbers.items + store->numbers.count, run);
    store->numbers.count += run.count;
    store->starts.items[store->starts.count++] = (uint32_t)store->numbers.count;
    store->table.count = id + 1;
    return id;
}

void store_close(run_store *store) {
    hash_index_free(&store->ids);
}

void store_free(run_store *store) {
    store_close(store);
    vec_free(&store->starts);
    vec_free(&store->numbers);
    store->table = (run_table){0};
}
