/* The entries of a build, packed one after another. */
#ifndef GS_INDEXER_BUILD_ENTRIES_H
#define GS_INDEXER_BUILD_ENTRIES_H

#include <string.h>

#include "common/text/unicode.h"
#include "indexer/build/inflected.h"
#include "indexer/context/context.h"

typedef struct {
    uint64_t key;  /* scratch for sorting */
    size_t offset; /* of the word in the pool */
} entry_handle;

struct gs_builder {
    char_vec pool; /* for each entry: 8 bytes of count, the word in NFC, a NUL */
    VEC(entry_handle) handles;
    gs_rules *rules;       /* that came with its lists */
    inflected_words forms; /* further entries, from a hunspell dictionary */
    context_source context;
    u32_vec letters; /* scratch */
};

static inline bool builder_has_forms(const gs_builder *builder) {
    return builder->forms.words.root != EMPTY_RUN;
}

/* A list_entry_handler for a builder. */
gs_status builder_take(void *builder, span entry, const uint64_t *count, gs_error *error);

static inline char *entry_word(const gs_builder *builder, size_t i) {
    return builder->pool.items + builder->handles.items[i].offset;
}

static inline uint64_t entry_count(const gs_builder *builder, size_t i) {
    uint64_t count = 0;
    memcpy(&count, entry_word(builder, i) - sizeof count, sizeof count);
    return count;
}

static inline size_t shared_bytes(const char *a, const char *b) {
    size_t shared = 0;
    while (a[shared] != '\0' && a[shared] == b[shared])
        shared++;
    return shared;
}

/* Puts the handles in code point order. */
void entries_sort(gs_builder *builder);

/* Joins repeats, which must be neighbours, and adds up their counts. */
gs_status entries_join_repeats(gs_builder *builder, gs_error *error);

/* Reverses the letters of every word. */
void entries_reverse(gs_builder *builder);

/* Gives `suffixes`, which borrows the pool, a handle for each distinct suffix of the entries. They
 * are now reversed and sorted; the handles hold once they are reversed again, and have no counts.
 * Returns false when memory runs out. */
bool entries_list_suffixes(const gs_builder *reversed, gs_builder *suffixes);

#endif
