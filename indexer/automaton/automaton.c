#include "indexer/automaton/automaton.h"

void automaton_free(automaton *words) {
    store_free(&words->nodes);
    words->root = EMPTY_RUN;
}

/* A node whose children are being visited. */
typedef struct {
    run_id node;
    uint32_t next;
} open_node;

typedef VEC(open_node) node_path;

/* Its children have been copied. `copies` holds each node's copy, plus 1. */
static run_id copy_node(node_view node, uint32_t value, const uint32_t *copies, u32_vec *room,
                        run_store *store) {
    size_t count = 0;
    for (size_t i = 0; i < node.letters.count; i++)
        count += copies[node.children[i]] - 1 != EMPTY_RUN;
    if ((count == 0 && value == 0) ||
        !budget_allocated(store->work, vec_resize(room, 1 + 2 * count)))
        return EMPTY_RUN;
    room->items[0] = value;
    for (size_t i = 0, at = 1; i < node.letters.count; i++) {
        if (copies[node.children[i]] - 1 == EMPTY_RUN)
            continue;
        room->items[at] = node.letters.items[i];
        room->items[at++ + count] = copies[node.children[i]] - 1;
    }
    return store_add(store, (number_run){room->items, room->count});
}

run_id automaton_copy(const run_table *from, run_id root, value_changer *change,
                      const void *context, run_store *store) {
    budget *const work = store->work;
    uint32_t *const copies = calloc((size_t)from->count + 1, sizeof *copies);
    node_path path = {0};
    u32_vec room = {0};
    (void)budget_allocated(work, copies != NULL && vec_push(&path, (open_node){root, 0}));
    while (path.count > 0 && budget_spend(work, 1)) {
        open_node *const open = &path.items[path.count - 1];
        const node_view node = node_at(from, open->node);
        while (open->next < node.letters.count && copies[node.children[open->next]] != 0)
            open->next++;
        if (open->next < node.letters.count) {
            const open_node child = {node.children[open->next], 0};
            (void)budget_allocated(work, vec_push(&path, child));
            continue;
        }
        const uint32_t value = node.value != 0 ? change(context, node.value) : 0;
        copies[open->node] = copy_node(node, value, copies, &room, store) + 1;
        path.count--;
    }
    const run_id copy = copies != NULL && work->status == GS_OK ? copies[root] - 1 : EMPTY_RUN;
    free(copies);
    vec_free(&path);
    vec_free(&room);
    return copy;
}

static uint32_t keep_if_chosen(const void *context, uint32_t value) {
    const uint32_t *const bits = context;
    return (value & (bits[0] | bits[1])) == bits[0] ? IS_WORD : 0;
}

automaton automaton_select(const run_table *from, run_id root, uint32_t wanted, uint32_t shunned,
                           budget *work) {
    automaton chosen = {.nodes = {.work = work}};
    chosen.root =
        automaton_copy(from, root, keep_if_chosen, (uint32_t[]){wanted, shunned}, &chosen.nodes);
    store_close(&chosen.nodes);
    return chosen;
}

/* The edges that lead to each node, and the nodes where words end. */
typedef struct {
    run_id root;
    uint32_t *starts;
    uint64_t *moves;
    u32_vec ends;
    budget *work;
} inbound_edges;

static bool list_inbound(const run_table *nodes, inbound_edges *inbound) {
    inbound->starts = calloc((size_t)nodes->count + 2, sizeof *inbound->starts);
    inbound->moves = malloc((nodes->starts[nodes->count] / 2 + 1) * sizeof *inbound->moves);
    if (inbound->starts == NULL || inbound->moves == NULL)
        return false;
    uint32_t *const next = inbound->starts + 1; /* becomes the starts as the edges are placed */
    for (run_id id = 0; id < nodes->count; id++) {
        const node_view node = node_at(nodes, id);
        for (size_t i = 0; i < node.letters.count; i++)
            next[node.children[i] + 1]++;
        if (node.value != 0 && !vec_push(&inbound->ends, id))
            return false;
    }
    for (run_id id = 0; id < nodes->count; id++)
        next[id + 1] += next[id];
    for (run_id id = 0; id < nodes->count; id++) {
        const node_view node = node_at(nodes, id);
        for (size_t i = 0; i < node.letters.count; i++)
            inbound->moves[next[node.children[i]]++] = move_of(node.letters.items[i], id);
    }
    return true;
}

static uint32_t expand_backward(void *context, u64_vec *moves, size_t first, size_t end) {
    const inbound_edges *const inbound = context;
    bool has_root = false;
    for (size_t i = first; i < end; i++) {
        const run_id id = (run_id)moves->items[i];
        const uint32_t last = inbound->starts[id + 1];
        has_root |= id == inbound->root;
        if (!vec_reserve(moves, moves->count + last - inbound->starts[id]))
            return budget_allocated(inbound->work, false);
        for (uint32_t edge = inbound->starts[id]; edge < last; edge++)
            moves->items[moves->count++] = inbound->moves[edge];
    }
    return has_root ? IS_WORD : 0;
}

automaton automaton_reverse(const automaton *words, budget *work) {
    automaton reversed = {.nodes = {.work = work}};
    inbound_edges inbound = {.root = words->root, .work = work};
    subset_builder subsets = {&reversed.nodes, expand_backward, &inbound,
                              .states_are_nodes = false};
    if (words->root != EMPTY_RUN &&
        budget_allocated(work, list_inbound(&words->nodes.table, &inbound)))
        reversed.root =
            subsets_build(&subsets, (number_run){inbound.ends.items, inbound.ends.count});
    subsets_free(&subsets);
    store_close(&reversed.nodes);
    free(inbound.starts);
    free(inbound.moves);
    vec_free(&inbound.ends);
    return reversed;
}

uint64_t automaton_count(const automaton *words, budget *work) {
    uint64_t *const counts = calloc((size_t)words->root + 1, sizeof *counts);
    if (counts == NULL)
        return budget_allocated(work, false);
    for (run_id id = 0; id <= words->root; id++) {
        const node_view node = node_at(&words->nodes.table, id);
        counts[id] = node.value != 0;
        for (size_t i = 0; i < node.letters.count; i++)
            if (__builtin_add_overflow(counts[id], counts[node.children[i]], &counts[id]))
                counts[id] = UINT64_MAX;
    }
    const uint64_t count = counts[words->root];
    free(counts);
    return count;
}

void automaton_walk(const run_table *nodes, run_id root, path_visitor *visit, void *context,
                    budget *work) {
    node_path path = {0};
    u32_vec letters = {0};
    for (run_id id = root; id != EMPTY_RUN && budget_spend(work, 1);) {
        if (!budget_allocated(work, vec_reserve(&letters, path.count + 1)))
            break;
        const walk_order order = visit(context, (letter_run){letters.items, path.count}, id);
        if (order == WALK_STOP ||
            (order == WALK_DOWN && !budget_allocated(work, vec_push(&path, (open_node){id, 0}))))
            break;
        for (id = EMPTY_RUN; id == EMPTY_RUN && path.count > 0;) {
            open_node *const open = &path.items[path.count - 1];
            const node_view node = node_at(nodes, open->node);
            if (open->next == node.letters.count) {
                path.count--;
            } else {
                letters.items[path.count - 1] = node.letters.items[open->next];
                id = node.children[open->next++];
            }
        }
    }
    vec_free(&path);
    vec_free(&letters);
}
