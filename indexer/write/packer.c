#include "indexer/write/packer.h"

#include <string.h>

#define XXH_INLINE_ALL
#include <xxhash.h>

#include "common/base/error.h"

static bool has_ranks(const packer *packed) {
    return packed->counted && packed->part == PART_FORWARD;
}

static size_t table_home(const packer *packed, packed_node node, size_t table_size) {
    return XXH3_64bits(packed->slots.items + node.first, node.length * sizeof(trie_slot)) &
           (table_size - 1);
}

static bool grow_table(packer *packed) {
    const size_t size = MAX(2 * packed->table_size, 256);
    packed_node *const table = calloc(size, sizeof *table);
    if (table == NULL)
        return false;
    for (size_t i = 0; i < packed->table_size; i++) {
        if (packed->table[i].length == 0)
            continue;
        size_t at = table_home(packed, packed->table[i], size);
        while (table[at].length != 0)
            at = (at + 1) & (size - 1);
        table[at] = packed->table[i];
    }
    free(packed->table);
    packed->table = table;
    packed->table_size = size;
    return true;
}

/* Common labels are in the parent's mask, so nodes that differ only in those are equal here. A tag
 * can have the bytes of an edge, and then only the lengths tell them apart. */
static bool are_equal(const packer *packed, packed_node a, packed_node b) {
    return a.length == b.length &&
           memcmp(packed->slots.items + a.first, packed->slots.items + b.first,
                  a.length * sizeof(trie_slot)) == 0 &&
           memcmp(packed->lengths.items + a.first, packed->lengths.items + b.first,
                  a.length * sizeof(length_set)) == 0 &&
           (!has_ranks(packed) ||
            memcmp(packed->ranks.items + a.first, packed->ranks.items + b.first,
                   a.length * sizeof(uint32_t)) == 0);
}

/* `node` lies just past the slots in use. Keeps it, or finds its twin; returns the first slot. */
static uint32_t share(packer *packed, packed_node node) {
    size_t at = table_home(packed, node, packed->table_size);
    while (packed->table[at].length != 0 && !are_equal(packed, packed->table[at], node))
        at = (at + 1) & (packed->table_size - 1);
    if (packed->table[at].length == 0) {
        packed->table[at] = node;
        packed->table_used++;
        packed->slots.count += node.length;
    }
    const uint32_t first = packed->table[at].first;
    for (uint32_t i = 0; packed->counted && i < node.length; i++)
        packed->weights.items[first + i] =
            MAX(packed->weights.items[first + i], packed->weights.items[node.first + i]);
    return first;
}

static gs_status make_room(packer *packed, size_t more, gs_error *error) {
    const size_t size = packed->slots.count + more;
    if (size > MAX_TRIE_SLOTS)
        return fail(error, GS_ERROR_LIMIT, "a trie has more than the limit of %zu edges",
                    MAX_TRIE_SLOTS);
    if (!vec_reserve(&packed->slots, size) || !vec_reserve(&packed->lengths, size) ||
        (has_ranks(packed) && !vec_reserve(&packed->ranks, size)) ||
        (packed->counted && !vec_reserve(&packed->weights, size)) ||
        (2 * packed->table_used >= packed->table_size && !grow_table(packed)))
        return fail_memory(error);
    return GS_OK;
}

static void put(packer *packed, size_t at, const loose_edge *loose, uint32_t rank) {
    packed->slots.items[at].edge = loose->edge;
    packed->lengths.items[at] = loose->lengths;
    if (has_ranks(packed))
        packed->ranks.items[at] = rank;
    if (packed->counted)
        packed->weights.items[at] = loose->weight;
}

gs_status packer_add_node(packer *packed, const loose_edge *children, size_t count,
                          loose_edge *parent, gs_error *error) {
    if (count == 0)
        return GS_OK;
    uint32_t rare_left = 0;
    for (size_t i = 0; i < count; i++) {
        parent->edge.mask |= 1U << MIN(children[i].label, COMMON_LABELS);
        rare_left += children[i].label >= COMMON_LABELS;
    }
    const packed_node node = {(uint32_t)packed->slots.count, (uint32_t)count + rare_left};
    TRY(make_room(packed, node.length, error));
    size_t common = node.first;
    size_t rare = node.first + count - rare_left;
    uint32_t rank = 0;
    for (const loose_edge *child = children; child < children + count; child++) {
        const bool is_rare = child->label >= COMMON_LABELS;
        if (is_rare) {
            put(packed, rare, &(loose_edge){0}, 0);
            packed->slots.items[rare++].tag = (rare_tag){child->label, rare_left--};
        }
        put(packed, is_rare ? rare++ : common++, child, rank);
        parent->lengths |= lengths_above(child->edge, child->lengths);
        rank += child->entries;
        parent->weight = MAX(parent->weight, child->weight);
    }
    parent->entries += rank;
    parent->edge.link |= share(packed, node) << 1;
    return GS_OK;
}

gs_status packer_finish(packer *packed, const loose_edge *root, gs_index *index, gs_error *error) {
    TRY(make_room(packed, 1, error));
    put(packed, packed->slots.count, root, 0);
    const size_t count = packed->slots.count + 1;
    index_own_part(index, packed->part, packed->slots.items, count * sizeof(trie_slot));
    index_own_part(index, lengths_part(packed->part), packed->lengths.items,
                   count * sizeof(length_set));
    if (packed->counted)
        index_own_part(index, PART_FORWARD_WEIGHTS + (packed->part - PART_FORWARD),
                       packed->weights.items, count);
    if (has_ranks(packed))
        index_own_part(index, PART_RANKS, packed->ranks.items, count * sizeof(uint32_t));
    packed->slots.items = NULL;
    packed->lengths.items = NULL;
    packed->weights.items = NULL;
    packed->ranks.items = NULL;
    return GS_OK;
}

void packer_free(packer *packed) {
    vec_free(&packed->slots);
    vec_free(&packed->lengths);
    vec_free(&packed->ranks);
    vec_free(&packed->weights);
    free(packed->table);
}
