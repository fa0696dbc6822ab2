#include "indexer/automaton/subsets.h"

enum { FEW_MOVES = 32, DIGIT_BITS = 8, DIGITS = 1 << DIGIT_BITS, LETTER_BITS = 21 };

static uint32_t letter_of(uint64_t move) {
    return (uint32_t)(move >> 32);
}

static void sort_few(uint64_t *moves, size_t count) {
    for (size_t i = 1; i < count; i++) {
        const uint64_t moved = moves[i];
        size_t at = i;
        for (; at > 0 && moved < moves[at - 1]; at--)
            moves[at] = moves[at - 1];
        moves[at] = moved;
    }
}

static void sort_by_digit(uint64_t *moves, size_t count, unsigned shift, uint64_t *spare) {
    uint32_t next[DIGITS + 1] = {0};
    for (size_t i = 0; i < count; i++)
        next[(moves[i] >> shift) % DIGITS + 1]++;
    for (size_t digit = 1; digit < DIGITS; digit++)
        next[digit] += next[digit - 1];
    for (size_t i = 0; i < count; i++)
        spare[next[(moves[i] >> shift) % DIGITS]++] = moves[i];
    memcpy(moves, spare, count * sizeof *moves);
}

static void sort_by_letter(subset_builder *builder, size_t first) {
    uint64_t *const moves = builder->moves.items + first;
    const size_t count = builder->moves.count - first;
    if (count <= FEW_MOVES) {
        sort_few(moves, count);
        return;
    }
    uint32_t differing = 0;
    for (size_t i = 1; i < count; i++)
        differing |= letter_of(moves[i] ^ moves[0]);
    for (unsigned shift = 0; shift < LETTER_BITS; shift += DIGIT_BITS)
        if ((differing >> shift) % DIGITS != 0 &&
            budget_allocated(builder->store->work, vec_reserve(&builder->spare, count)))
            sort_by_digit(moves, count, 32 + shift, builder->spare.items);
}

/* Returns the new end. */
static size_t drop_repeats(subset_builder *builder, size_t first, size_t end) {
    u32_vec *const seen = &builder->seen;
    while (seen->count <= builder->store->table.count)
        if (!budget_allocated(builder->store->work, vec_push(seen, 0)))
            return first + 1;
    uint64_t *const moves = builder->moves.items;
    const uint32_t stamp = ++builder->subset_count;
    size_t kept = first;
    for (size_t i = first; i < end; i++) {
        const uint32_t state = (uint32_t)moves[i];
        if (state < FLEETING_STATE && seen->items[state] == stamp)
            continue;
        if (state < FLEETING_STATE)
            seen->items[state] = stamp;
        moves[kept++] = moves[i];
    }
    return kept;
}

static uint64_t scramble(uint64_t number) {
    number = (number ^ number >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    number = (number ^ number >> 27) * UINT64_C(0x94D049BB133111EB);
    return number ^ number >> 31;
}

/* 96 bits stand in for the subset, in whatever order it comes: among ten million subsets, two
 * collide once in 10^15 builds. All zeros for one that is fleeting. */
static memo_key key_of(const uint64_t *moves, size_t count) {
    memo_key key = {0, 0};
    for (size_t i = 0; i < count; i++) {
        const uint32_t state = (uint32_t)moves[i];
        if (state >= FLEETING_STATE)
            return (memo_key){0, 0};
        const uint64_t mixed = scramble((state + 1) * UINT64_C(0x9E3779B97F4A7C15));
        key.wide += mixed;
        key.narrow += (uint32_t)(mixed * (mixed >> 32 | 1) >> 32);
    }
    return key;
}

/* Gives the subset's node if that is known, or else puts it on the path. */
static uint32_t reach(subset_builder *builder, size_t first, size_t end) {
    budget *const work = builder->store->work;
    if (builder->states_are_nodes && end - first > 1)
        end = drop_repeats(builder, first, end);
    const uint64_t move = builder->moves.items[first];
    if (builder->states_are_nodes && end - first == 1 && (uint32_t)move < FLEETING_STATE)
        return (uint32_t)move;
    const memo_key key = key_of(builder->moves.items + first, end - first);
    const uint32_t known = key.wide != 0 ? memo_get(&builder->known, key) : NOT_KNOWN;
    if (known != NOT_KNOWN)
        return known;
    const size_t own = builder->moves.count;
    const uint32_t value = builder->expand(builder->context, &builder->moves, first, end);
    if (budget_spend(work, end - first + builder->moves.count - own) &&
        budget_check(work, builder->moves.count <= MAX_BUILD_NUMBERS / 2, GS_ERROR_LIMIT))
        sort_by_letter(builder, own);
    (void)budget_allocated(
        work, vec_push(&builder->path,
                       (open_subset){key, own, own, builder->edges.count, value, letter_of(move)}));
    return NOT_KNOWN;
}

static run_id close_subset(subset_builder *builder, const open_subset *subset) {
    const uint64_t *const edges = builder->edges.items + subset->first_edge;
    const size_t count = builder->edges.count - subset->first_edge;
    builder->edges.count = subset->first_edge;
    builder->moves.count = subset->first_move;
    if (!budget_allocated(builder->store->work, vec_reserve(&builder->node, 1 + 2 * count)))
        return EMPTY_RUN;
    uint32_t *const node = builder->node.items;
    node[0] = subset->value;
    for (size_t i = 0; i < count; i++) {
        node[1 + i] = letter_of(edges[i]);
        node[1 + count + i] = (uint32_t)edges[i];
    }
    const run_id made = count == 0 && subset->value == 0
                            ? EMPTY_RUN
                            : store_add(builder->store, (number_run){node, 1 + 2 * count});
    if (subset->key.wide != 0)
        memo_put(&builder->known, subset->key, made, builder->store->work);
    return made;
}

run_id subsets_build(subset_builder *builder, number_run start) {
    budget *const work = builder->store->work;
    builder->path.count = builder->edges.count = 0;
    if (start.count == 0 || !budget_allocated(work, vec_resize(&builder->moves, start.count) &&
                                                        vec_reserve(&builder->edges, 1)))
        return EMPTY_RUN;
    for (size_t i = 0; i < start.count; i++)
        builder->moves.items[i] = start.items[i];
    uint32_t made = reach(builder, 0, start.count);
    while (work->status == GS_OK && builder->path.count > 0) {
        open_subset *const subset = &builder->path.items[builder->path.count - 1];
        uint32_t letter = subset->letter;
        if (subset->next_move == builder->moves.count) {
            made = close_subset(builder, subset);
            builder->path.count--;
        } else {
            const size_t first = subset->next_move;
            size_t end = first + 1;
            letter = letter_of(builder->moves.items[first]);
            while (end < builder->moves.count && letter_of(builder->moves.items[end]) == letter)
                end++;
            subset->next_move = end;
            made = reach(builder, first, end);
        }
        if (made != NOT_KNOWN && made != EMPTY_RUN)
            (void)budget_allocated(work, vec_push(&builder->edges, move_of(letter, made)));
    }
    return work->status == GS_OK ? made : EMPTY_RUN;
}

void subsets_free(subset_builder *builder) {
    memo_free(&builder->known);
    vec_free(&builder->moves);
    vec_free(&builder->spare);
    vec_free(&builder->edges);
    vec_free(&builder->node);
    vec_free(&builder->seen);
    vec_free(&builder->path);
}
