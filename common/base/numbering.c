#include "common/base/numbering.h"

#define XXH_INLINE_ALL
#include <xxhash.h>

typedef struct {
    const numbering *runs;
    u32_run run;
} wanted_run;

static uint64_t hash_of(u32_run run) {
    return XXH3_64bits(run.items, run.count * sizeof *run.items);
}

static bool is_wanted(const void *context, uint32_t number) {
    const wanted_run *const wanted = context;
    const u32_run one = wanted->run;
    const u32_run other = numbering_run(wanted->runs, number);
    size_t at = 0;
    while (at < one.count && one.count == other.count && one.items[at] == other.items[at])
        at++;
    return at == one.count && at == other.count;
}

uint32_t numbering_find(const numbering *runs, u32_run run) {
    return hash_index_find(&runs->numbers, hash_of(run), is_wanted, &(wanted_run){runs, run});
}

bool numbering_add(numbering *runs, u32_run run, uint32_t *number) {
    if ((*number = numbering_find(runs, run)) != NO_NUMBER)
        return true;
    const size_t end = runs->values.count + run.count;
    *number = numbering_count(runs);
    if (!vec_reserve(&runs->values, end) || !vec_reserve(&runs->ends, runs->ends.count + 1) ||
        !hash_index_add(&runs->numbers, hash_of(run), *number))
        return false;
    runs->ends.items[runs->ends.count++] = (uint32_t)end;
    for (size_t at = 0; at < run.count; at++)
        runs->values.items[runs->values.count++] = run.items[at];
    return true;
}

void numbering_truncate(numbering *runs, size_t kept) {
    for (; runs->ends.count > kept; runs->ends.count--) {
        const uint32_t last = numbering_count(runs) - 1;
        const u32_run run = numbering_run(runs, last);
        hash_index_remove(&runs->numbers, hash_of(run), last);
        runs->values.count -= run.count;
    }
}

void numbering_free(numbering *runs) {
    vec_free(&runs->values);
    vec_free(&runs->ends);
    hash_index_free(&runs->numbers);
}
