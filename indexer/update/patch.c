#include "indexer/update/patch.h"

#include <string.h>

#include "common/base/error.h"
#include "indexer/build/alphabet.h"
#include "indexer/build/counts.h"
#include "indexer/update/paths.h"

#define NO_LABEL UINT32_MAX

typedef struct {
    const gs_index *old;
    const change_set *changes;
    alphabet letters;
    /* For each change, the entries before its word: */
    VEC(size_t) old_ranks;
    VEC(size_t) new_ranks;
} patching;

/* A letter that has no label gets the next one. */
static bool give_label(alphabet *letters, uint32_t letter) {
    while (letters->labels.count <= letter)
        if (!vec_push(&letters->labels, NO_LABEL))
            return false;
    if (letters->labels.items[letter] != NO_LABEL)
        return true;
    letters->labels.items[letter] = (uint32_t)letters->letters.count;
    return vec_push(&letters->letters, letter);
}

/* Extends the alphabet, and brings the header up to date but for the counts. */
static bool survey(patching *patch, index_header *header) {
    for (uint32_t label = 0; label < patch->old->letter_count; label++)
        if (!give_label(&patch->letters, patch->old->alphabet[label]))
            return false;
    header->entries = patch->changes->entries;
    for (size_t i = 0; i < patch->changes->list.count; i++) {
        const entry_change *const change = &patch->changes->list.items[i];
        uint32_t length = 0;
        for (size_t at = 0; at < change->word.length; length++) {
            uint32_t letter = 0;
            at += utf8_decode(change->word.bytes + at, change->word.length - at, &letter);
            if (!give_label(&patch->letters, letter))
                return false;
        }
        header->longest = MAX(header->longest, length);
        /* A build would now do without this path, unless it is shared. */
        if (!change->is_entry)
            header->built_slots -= MIN(header->built_slots, (uint64_t)DIRECTIONS * length);
    }
    return true;
}

static bool brings_counts(const change_set *changes) {
    for (size_t i = 0; i < changes->list.count; i++)
        if (changes->list.items[i].is_entry && changes->list.items[i].count != 1)
            return true;
    return false;
}

/* Finds the last change at or before `rank`. From there on the old entries follow in order. */
static uint64_t count_after_changes(const void *context, size_t rank) {
    const patching *const patch = context;
    const size_t *const new_ranks = patch->new_ranks.items;
    if (rank < new_ranks[0])
        return index_count_at(patch->old, rank);
    size_t last = 0;
    for (size_t left = patch->new_ranks.count; left > 1; left -= left / 2)
        last += new_ranks[last + left / 2] <= rank ? left / 2 : 0;
    const entry_change *const change = &patch->changes->list.items[last];
    const size_t past = rank - new_ranks[last];
    if (past == 0 && change->is_entry)
        return change->count;
    return index_count_at(patch->old, patch->old_ranks.items[last] + change->was_entry + past -
                                          change->is_entry);
}

static gs_status store_counts(patching *patch, gs_index *next, gs_error *error) {
    if (!vec_resize(&patch->new_ranks, patch->changes->list.count))
        return fail_memory(error);
    size_t come = 0;
    size_t gone = 0;
    for (size_t i = 0; i < patch->changes->list.count; i++) {
        patch->new_ranks.items[i] = patch->old_ranks.items[i] + come - gone;
        come += patch->changes->list.items[i].is_entry;
        gone += patch->changes->list.items[i].was_entry;
    }
    return counts_store(next, count_after_changes, patch, false, error);
}

static gs_status finish(const patching *patch, gs_index *next, gs_error *error) {
    const u32_vec *const letters = &patch->letters.letters;
    TRY(index_copy_part(next, PART_ALPHABET, letters->items, letters->count * sizeof(uint32_t),
                        error));
    TRY(index_copy_part(next, PART_HEADER, &next->header, sizeof next->header, error));
    return index_borrow_language(next, patch->old, error);
}

static gs_status patch_parts(patching *patch, gs_index *next, bool *done, gs_error *error) {
    const gs_index *const old = patch->old;
    const bool counted = old->info.has_counts;
    next->parts[PART_RULES] = index_borrow_part(old, PART_RULES);
    next->header = old->header;
    if (!survey(patch, &next->header) || !vec_resize(&patch->old_ranks, patch->changes->list.count))
        return fail_memory(error);
    if ((old->letter_count < COMMON_LABELS && patch->letters.letters.count > old->letter_count) ||
        (!counted && brings_counts(patch->changes)))
        return GS_OK;
    for (direction way = FORWARD; way < DIRECTIONS; way++)
        TRY(paths_copy(old, way, patch->changes, patch->letters.labels.items,
                       patch->old_ranks.items, next, error));
    if (counted)
        TRY(store_counts(patch, next, error));
    *done = counted == (next->header.count_bytes != 0);
    return *done ? finish(patch, next, error) : GS_OK;
}

gs_status index_patch(const gs_index *old, const change_set *changes, gs_index **next,
                      gs_error *error) {
    *next = NULL;
    if (old->info.has_fragments)
        return GS_OK;
    gs_index *const patched = calloc(1, sizeof *patched);
    if (patched == NULL)
        return fail_memory(error);
    patching patch = {.old = old, .changes = changes};
    bool done = false;
    const gs_status status = patch_parts(&patch, patched, &done, error);
    alphabet_free(&patch.letters);
    vec_free(&patch.old_ranks);
    vec_free(&patch.new_ranks);
    if (status == GS_OK && done)
        *next = patched;
    else
        gs_index_close(patched);
    return status;
}
