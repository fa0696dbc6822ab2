#include "common/base/numbering.h"

#define XXH_INLINE_ALL
#include <xxhash.h>

enum { FIRST_SLOTS = 64, HALF = 32 };

static uint64_t hash_of(u32_run run) {
    return XXH3_64bits(run.items, run.count * sizeof *run.items);
}

static uint64_t slot_of(uint64_t hash, uint32_t number) {
    return hash >> HALF << HALF | (number + 1);
}

static uint32_t number_in(uint64_t slot) {
    return (uint32_t)slot - 1;
}

static bool is_same(u32_run one, u32_run other) {
    size_t at = 0;
    while (at < one.count && one.count == other.count && one.items[at] == other.items[at])
        at++;
    return at == one.count && at == other.count;
}

/* A slot's own bits say where it belongs, so the table grows in one pass, without the runs. */
static size_t home_of(const u64_vec *slots, uint64_t hash_or_slot) {
    return (size_t)(hash_or_slot >> HALF) & (slots->count - 1);
}

static size_t after(const u64_vec *slots, size_t at) {
    return (at + 1) & (slots->count - 1);
}

/* The slot that holds the run, or the empty one where it belongs. */
static uint64_t *slot_for(const numbering *runs, u32_run run, uint64_t hash) {
    for (size_t at = home_of(&runs->slots, hash);; at = after(&runs->slots, at)) {
        uint64_t *const slot = &runs->slots.items[at];
        if (*slot == 0 ||
            (*slot >> HALF == hash >> HALF && is_same(run, numbering_run(runs, number_in(*slot)))))
            return slot;
    }
}

static void settle(u64_vec *slots, uint64_t slot) {
    size_t at = home_of(slots, slot);
    while (slots->items[at] != 0)
        at = after(slots, at);
    slots->items[at] = slot;
}

static bool make_room(numbering *runs) {
    if (2 * runs->ends.count < runs->slots.count)
        return true;
    u64_vec larger = {0};
    if (!vec_zeros(&larger, MAX(2 * runs->slots.count, FIRST_SLOTS)))
        return false;
    for (size_t at = 0; at < runs->slots.count; at++)
        if (runs->slots.items[at] != 0)
            settle(&larger, runs->slots.items[at]);
    vec_free(&runs->slots);
    runs->slots = larger;
    return true;
}

uint32_t numbering_find(const numbering *runs, u32_run run) {
    return runs->slots.count == 0 ? NO_NUMBER : number_in(*slot_for(runs, run, hash_of(run)));
}

bool numbering_add(numbering *runs, u32_run run, uint32_t *number) {
    if (!make_room(runs))
        return false;
    const uint64_t hash = hash_of(run);
    uint64_t *const slot = slot_for(runs, run, hash);
    if (*slot == 0) {
        const size_t end = runs->values.count + run.count;
        if (!vec_reserve(&runs->values, end) || !vec_push(&runs->ends, (uint32_t)end))
            return false;
        for (size_t at = 0; at < run.count; at++)
            runs->values.items[runs->values.count++] = run.items[at];
        *slot = slot_of(hash, numbering_count(runs) - 1);
    }
    *number = number_in(*slot);
    return true;
}

/* Those that follow it may have been pushed past it. */
static void empty_slot(u64_vec *slots, size_t at) {
    slots->items[at] = 0;
    for (at = after(slots, at); slots->items[at] != 0; at = after(slots, at)) {
        const uint64_t slot = slots->items[at];
        slots->items[at] = 0;
        settle(slots, slot);
    }
}

void numbering_truncate(numbering *runs, size_t kept) {
    for (; runs->ends.count > kept; runs->ends.count--) {
        const u32_run run = numbering_run(runs, numbering_count(runs) - 1);
        empty_slot(&runs->slots, (size_t)(slot_for(runs, run, hash_of(run)) - runs->slots.items));
        runs->values.count -= run.count;
    }
}

void numbering_free(numbering *runs) {
    vec_free(&runs->values);
    vec_free(&runs->ends);
    vec_free(&runs->slots);
}
