/* An index in memory: its parts, wherever they lie, and typed views of them. */
#ifndef GS_INDEX_INDEX_H
#define GS_INDEX_INDEX_H

#include <sys/stat.h>

#include "common/index/format.h"
#include "common/rules/tries.h"

typedef struct {
    const void *bytes; /* aligned to 8 */
    size_t size;
    void *owned; /* `bytes` again, unless they lie in the map */
} index_part;

typedef struct {
    const trie_slot *slots;
    uint32_t root; /* the slot of the root's edge */
    direction way;
    const length_set *lengths; /* beside the slots */
    const uint8_t *weights;    /* beside the slots; NULL without counts */
    /* Beside the slots: the entries below the node's edges that come before this one in code point
     * order. Only in the forward trie of an index with counts. */
    const uint32_t *ranks;
} trie;

struct gs_index {
    index_part parts[PART_KINDS];

    index_header header;
    const uint32_t *alphabet; /* each label's letter */
    uint32_t letter_count;
    trie tries[DIRECTIONS];
    trie fragments; /* its slots are NULL unless info.has_fragments */
    gs_index_info info;

    char *path; /* NULL for an index that was built in memory */
    int folder; /* where a relative `path` starts, or else AT_FDCWD */
    struct stat file;
    struct MDB_env *environment;
    struct MDB_txn *transaction;
};

/* Hands `bytes`, from malloc, to the index. */
static inline void index_own_part(gs_index *index, part_kind part, void *bytes, size_t size) {
    index->parts[part] = (index_part){bytes, size, bytes};
}

/* Sets the views from the parts, after checking that their sizes agree. */
gs_status index_bind(gs_index *index, gs_error *error);

/* The count of the entry with this place in code point order. */
uint64_t index_count_at(const gs_index *index, size_t rank);

#define fail_damaged(error, what)                                                                  \
    fail(error, GS_ERROR_INDEX, "the index is damaged (%s); restore it or build it again", what)

#endif
