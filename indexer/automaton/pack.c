#include "indexer/automaton/pack.h"

#include "common/base/error.h"
#include "common/index/trie.h"
#include "indexer/build/alphabet.h"
#include "indexer/write/packer.h"

typedef struct {
    trie_edge edge;
    length_set lengths;
    uint16_t height; /* up to a limit past any entry's length */
} packed_edge;

/* A letter's uses are its edges: those are what a search reads. */
static bool count_uses(const automaton *words, u64_vec *uses) {
    for (run_id id = 0; id <= words->root; id++) {
        const node_view node = node_at(&words->nodes.table, id);
        for (size_t i = 0; i < node.letters.count; i++)
            if (!alphabet_count_use(uses, node.letters.items[i]))
                return false;
    }
    return true;
}

static gs_status pack_node(node_view node, const alphabet *letters, const packed_edge *earlier,
                           loose_edge *children, packer *packed, packed_edge *made,
                           gs_error *error) {
    loose_edge own = {.edge = {.link = node.value != 0}};
    unsigned height = 0;
    for (size_t i = 0; i < node.letters.count; i++) {
        const packed_edge *const child = &earlier[node.children[i]];
        children[i] = (loose_edge){.label = letters->labels.items[node.letters.items[i]],
                                   .edge = child->edge,
                                   .lengths = child->lengths};
        height = MAX(height, child->height + 1U);
    }
    TRY(packer_add_node(packed, children, node.letters.count, &own, error));
    *made = (packed_edge){own.edge, own.lengths, (uint16_t)MIN(height, UINT16_MAX)};
    return GS_OK;
}

static gs_status pack_trie(const automaton *words, const alphabet *letters, part_kind part,
                           gs_index *index, gs_error *error) {
    packer packed = {.part = part};
    packed_edge *const edges = calloc((size_t)words->root + 1, sizeof *edges);
    loose_edge *const children = calloc(letters->letters.count + 1, sizeof *children);
    gs_status status = edges != NULL && children != NULL ? GS_OK : fail_memory(error);
    for (run_id id = 0; status == GS_OK && id <= words->root; id++)
        status = pack_node(node_at(&words->nodes.table, id), letters, edges, children, &packed,
                           &edges[id], error);
    if (status == GS_OK) {
        const packed_edge root = edges[words->root];
        index->header.longest = root.height;
        index->header.built_slots += packed.slots.count + 1;
        status = packer_finish(&packed, &(loose_edge){.edge = root.edge, .lengths = root.lengths},
                               index, error);
    }
    packer_free(&packed);
    free(edges);
    free(children);
    return status;
}

static gs_status pack_both(const automaton *words, const alphabet *letters,
                           const gs_build_options *options, gs_index *index, gs_error *error) {
    budget work = {.progress = options->progress, .context = options->context};
    index->header.entries = automaton_count(words, &work);
    if (index->header.entries > MAX_FORMS)
        return fail(error, GS_ERROR_LIMIT, "more than the limit of 10^18 forms");
    TRY(index_copy_part(index, PART_ALPHABET, letters->letters.items,
                        letters->letters.count * sizeof(uint32_t), error));
    automaton reversed = automaton_reverse(words, &work);
    gs_status status = budget_status(&work, error);
    if (status == GS_OK)
        status = pack_trie(&reversed, letters, PART_BACKWARD, index, error);
    automaton_free(&reversed);
    TRY(status);
    if (index->header.longest > MAX_WORD_LETTERS)
        return fail(error, GS_ERROR_LIMIT, "a form is longer than the limit of %d letters",
                    MAX_WORD_LETTERS);
    if (options->progress != NULL)
        options->progress(options->context, "forward trie", 0, index->header.entries);
    return pack_trie(words, letters, PART_FORWARD, index, error);
}

gs_status automaton_pack(const automaton *words, const gs_build_options *options, gs_index *index,
                         gs_error *error) {
    alphabet letters = {0};
    u64_vec uses = {0};
    const gs_status status = count_uses(words, &uses) && alphabet_from_uses(&letters, &uses)
                                 ? pack_both(words, &letters, options, index, error)
                                 : fail_memory(error);
    vec_free(&uses);
    alphabet_free(&letters);
    return status;
}

typedef struct {
    const gs_index *index;
    budget *work;
} unpacking;

/* A state is the slot of an edge. */
static uint32_t expand_slot(void *context, u64_vec *moves, size_t first, size_t end) {
    (void)end;
    const unpacking *const job = context;
    const trie *const tree = &job->index->tries[FORWARD];
    const uint32_t slot = (uint32_t)moves->items[first];
    child_cursor children = children_of(tree, slot);
    uint32_t label = 0;
    for (uint32_t child; (child = next_child(job->index, tree, &children, &label)) != NO_SLOT;)
        (void)budget_allocated(job->work,
                               vec_push(moves, move_of(job->index->alphabet[label], child)));
    return edge_is_final(tree->slots[slot].edge) ? IS_WORD : 0;
}

run_id automaton_unpack(const gs_index *index, run_store *store) {
    unpacking job = {index, store->work};
    subset_builder subsets = {store, expand_slot, &job, .states_are_nodes = false};
    const run_id root = subsets_build(&subsets, (number_run){&index->tries[FORWARD].root, 1});
    subsets_free(&subsets);
    return root;
}
