/* An index in memory: its parts, wherever they lie, and typed views of them. */
#ifndef GS_INDEX_INDEX_H
#define GS_INDEX_INDEX_H

#include "common/context/ngrams.h"
#include "common/index/format.h"
#include "common/morphology/morphology.h"
#include "common/os/files.h"
#include "common/os/mapping.h"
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
    /* The context model lies outside LMDB, and is unchecked until index_context is called. */
    index_part context;
    sealed_context context_seal; /* zeros unless it is in the index's own file */
    file_mapping context_map;

    index_header header;
    const uint32_t *alphabet; /* each label's letter */
    uint32_t letter_count;
    uint8_t ascii_labels[0x80]; /* each one's common label, or COMMON_LABELS */
    trie tries[DIRECTIONS];
    trie fragments; /* its slots are NULL unless info.has_fragments */
    bool has_morphology;
    morphology language;
    gs_index *compound_parts; /* NULL without compounds */
    gs_index_info info;
    object_cache derived; /* what searchers and spellers make of it */

    char *path; /* NULL for an index that was built in memory */
    starting_folder folder;
    file_info file;
    bool is_cached; /* so its file can be made again */
    struct MDB_env *environment;
    struct MDB_txn *transaction;
};

/* Hands `bytes`, from malloc, to the index. */
static inline void index_own_part(gs_index *index, part_kind part, void *bytes, size_t size) {
    index->parts[part] = (index_part){bytes, size, bytes};
}

/* Gives the index a copy of the bytes as one of its parts. */
gs_status index_copy_part(gs_index *index, part_kind part, const void *bytes, size_t size,
                          gs_error *error);

static inline index_part index_borrow_part(const gs_index *lender, part_kind part) {
    return (index_part){lender->parts[part].bytes, lender->parts[part].size, NULL};
}

/* Gives the context model, or NULL if there is none. The first call checks its sum. */
gs_status index_context(const gs_index *index, const ngram_model **model, gs_error *error);

/* Borrows the morphology, the parts of compounds and the context model, and binds. */
gs_status index_borrow_language(gs_index *index, const gs_index *lender, gs_error *error);

/* It has more entries than anything could go through. */
static inline bool index_is_vast(const gs_index *index) {
    return index->header.entries > MAX_ENTRIES;
}

/* Whether the entries far outnumber the edges, so that it is better to work on those. */
static inline bool index_is_dense(const gs_index *index) {
    enum { ENTRIES_AN_EDGE = 16 };
    return !index->info.has_counts && !index->info.has_fragments &&
           index->header.entries / ENTRIES_AN_EDGE > index->info.edges;
}

/* Sets the views from the parts, after checking that their sizes agree. */
gs_status index_bind(gs_index *index, gs_error *error);

/* The count of the entry with this place in code point order. */
uint64_t index_count_at(const gs_index *index, size_t rank);

#define fail_damaged(error, what)                                                                  \
    fail(error, GS_ERROR_INDEX, "the index is damaged (%s); restore it or build it again", what)

#endif
