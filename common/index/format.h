/* The bytes of an index. docs/index-format.md has the tables and a worked example. */
#ifndef GS_INDEX_FORMAT_H
#define GS_INDEX_FORMAT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

_Static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "an index is read in place");

/* An index that needs nothing of the newest version is written as the first. */
enum { FIRST_FORMAT_VERSION = 1, FORMAT_VERSION = 2 };

typedef enum {
    PART_HEADER,
    PART_ALPHABET,
    PART_FORWARD,
    PART_BACKWARD,
    PART_FORWARD_LENGTHS,
    PART_BACKWARD_LENGTHS,
    PART_RULES,
    /* Only where some count is not 1: */
    PART_COUNTS,
    PART_RANKS,
    PART_FORWARD_WEIGHTS,
    PART_BACKWARD_WEIGHTS,
    /* Only if asked for: a forward trie of every suffix of every entry. */
    PART_FRAGMENTS,
    PART_FRAGMENT_LENGTHS,
    /* From version 2, and only for a hunspell dictionary that needs them: */
    PART_MORPHOLOGY,
    /* The parts of its compounds, as the first six parts of an index of their own. */
    PART_COMPOUND_HEADER,
    PART_COMPOUND_ALPHABET,
    PART_COMPOUND_FORWARD,
    PART_COMPOUND_BACKWARD,
    PART_COMPOUND_FORWARD_LENGTHS,
    PART_COMPOUND_BACKWARD_LENGTHS,
    PART_KINDS
} part_kind;

/* A longer part goes on in further values, since LMDB cannot write one of 2 GiB. */
#define PART_PIECE_BYTES ((size_t)1 << 30)

enum { PART_KEY_SIZE = 40 };

/* Writes the LMDB key of one piece of a part, and returns its length. */
size_t part_key(part_kind part, size_t piece, char key[PART_KEY_SIZE]);

typedef struct {
    uint64_t entries;
    uint64_t rule_count;
    uint64_t built_slots; /* in both tries at the last full build; updates leave dead ones */
    uint32_t longest;     /* no entry has more letters */
    uint32_t count_bytes; /* 1, 2, 4 or 8; 0 if every count is 1 */
} index_header;

/* Where a file has its context model, and that model's own checksum. */
typedef struct {
    uint64_t offset;
    uint64_t size; /* 0 without one */
    uint64_t sum;
} sealed_context;

/* A letter's label is its place in the alphabet. The commonest letters get the labels below
 * COMMON_LABELS, in code point order, and each a bit in an edge's mask; the rare ones share one. */
enum { COMMON_LABELS = 31 };
#define RARE_BIT (UINT32_C(1) << COMMON_LABELS)

/* A trie is an array of 8-byte slots, children before parents, the root's edge last. An edge
 * describes the node it leads to, so the walk knows a node's letters before it touches the node:
 *
 *   edge: mask 1..0101, first --.
 *                               v
 *                               | edge 0 | edge 2 | tag 40 | edge 40 | tag 33 | edge 33 |
 *                                 common, by label  rare, in code point order
 */
typedef struct {
    uint32_t mask; /* the labels of the node's own edges */
    uint32_t link; /* the node's first slot, times two, plus one if an entry ends there */
} trie_edge;

typedef struct {
    uint32_t label;
    uint32_t remaining; /* rare edges in the node from here on, this one included */
} rare_tag;

typedef union {
    trie_edge edge;
    rare_tag tag;
} trie_slot;

#define MAX_TRIE_SLOTS ((size_t)INT32_MAX)

static inline bool edge_is_final(trie_edge edge) {
    return (edge.link & 1U) != 0;
}

static inline uint32_t edge_first(trie_edge edge) {
    return edge.link >> 1;
}

/* The slot of the node's edge with a common `label`, or with COMMON_LABELS of its first tag. */
static inline uint32_t edge_child(trie_edge edge, uint32_t label) {
    return edge_first(edge) + (uint32_t)__builtin_popcount(edge.mask & ((1U << label) - 1));
}

/* Beside each edge: bit i says that an entry ends i + 1 letters below it; the last, that many or
 * more. */
typedef uint16_t length_set;
enum { LENGTH_BITS = 16 };

/* What a child adds to its parent's lengths. */
static inline length_set lengths_above(trie_edge child, length_set below) {
    return (length_set)(edge_is_final(child) | (unsigned)below << 1 |
                        (below & 1U << (LENGTH_BITS - 1)));
}

static inline part_kind lengths_part(part_kind slots) {
    return slots == PART_FRAGMENTS ? PART_FRAGMENT_LENGTHS
                                   : PART_FORWARD_LENGTHS + (slots - PART_FORWARD);
}

/* An edge's weight is at least that of every count below it. */
static inline uint8_t count_weight(uint64_t count) {
    return count == 0 ? 0 : (uint8_t)(64 - __builtin_clzll(count));
}

#endif
