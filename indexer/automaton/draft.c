/* A state is a node of the store or, if it is fleeting, a place among the letters. */
#include "indexer/automaton/draft.h"

#define NODE_MARK (UINT32_C(1) << 31)

static uint32_t state_at(const draft *pieces, size_t place) {
    const uint32_t next = pieces->letters.items[place];
    return next >= NODE_MARK ? next - NODE_MARK : FLEETING_STATE + (uint32_t)place;
}

void draft_add(draft *pieces, letter_run front, letter_run back, run_id node) {
    budget *const work = pieces->store->work;
    const size_t start = pieces->letters.count;
    const size_t end = start + front.count + back.count + 1;
    if (node == EMPTY_RUN || !budget_spend(work, end - start) ||
        !budget_check(work, end <= MAX_BUILD_NUMBERS, GS_ERROR_LIMIT) ||
        !budget_allocated(work, vec_resize(&pieces->letters, end)))
        return;
    *run_copy(run_copy(pieces->letters.items + start, front), back) = NODE_MARK + node;
    (void)budget_allocated(work, vec_push(&pieces->states, state_at(pieces, start)));
}

static uint32_t join_values(draft *pieces, uint32_t one, uint32_t other) {
    if (pieces->bit_runs == NULL || one == 0 || other == 0 || one == other)
        return one | other;
    const number_run a = run_at(&pieces->bit_runs->table, one);
    const number_run b = run_at(&pieces->bit_runs->table, other);
    if (!budget_allocated(pieces->store->work, vec_resize(&pieces->bits, MAX(a.count, b.count))))
        return 0;
    for (size_t i = 0; i < pieces->bits.count; i++)
        pieces->bits.items[i] = (i < a.count ? a.items[i] : 0) | (i < b.count ? b.items[i] : 0);
    return store_add(pieces->bit_runs, (number_run){pieces->bits.items, pieces->bits.count});
}

static uint32_t expand(void *context, u64_vec *moves, size_t first, size_t end) {
    draft *const pieces = context;
    uint32_t value = 0;
    bool has_memory = true;
    for (size_t i = first; has_memory && i < end; i++) {
        const uint32_t state = (uint32_t)moves->items[i];
        if (state >= FLEETING_STATE) {
            const size_t place = state - FLEETING_STATE;
            has_memory =
                vec_push(moves, move_of(pieces->letters.items[place], state_at(pieces, place + 1)));
            continue;
        }
        const node_view node = node_at(&pieces->store->table, state);
        value = join_values(pieces, value, node.value);
        has_memory = vec_reserve(moves, moves->count + node.letters.count);
        for (size_t edge = 0; has_memory && edge < node.letters.count; edge++)
            moves->items[moves->count++] = move_of(node.letters.items[edge], node.children[edge]);
    }
    (void)budget_allocated(pieces->store->work, has_memory);
    return value;
}

run_id draft_finish(draft *pieces, draft_mark since) {
    subset_builder *const subsets = &pieces->subsets;
    subsets->store = pieces->store;
    subsets->expand = expand;
    subsets->context = pieces;
    subsets->states_are_nodes = true;
    const size_t count = pieces->states.count - since.states;
    const run_id made =
        count == 0
            ? EMPTY_RUN
            : subsets_build(subsets, (number_run){pieces->states.items + since.states, count});
    pieces->letters.count = since.letters;
    pieces->states.count = since.states;
    return made;
}

run_id draft_end(draft *pieces, uint32_t value) {
    return value == 0 ? EMPTY_RUN : store_add(pieces->store, (number_run){&value, 1});
}

void draft_free(draft *pieces) {
    vec_free(&pieces->letters);
    vec_free(&pieces->states);
    vec_free(&pieces->bits);
    subsets_free(&pieces->subsets);
}
