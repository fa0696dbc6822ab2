#include "indexer/update/batch.h"

#include "common/base/error.h"
#include "common/index/trie.h"
#include "indexer/build/entries.h"
#include "indexer/build/source.h"

typedef enum { REQUEST_ADD, REQUEST_ADD_COUNTED, REQUEST_REMOVE } request_kind;

/* Requests are kept as a builder's entries, each after a byte for its kind. Their places in the
 * pool keep their order through sorting. */
struct gs_batch {
    gs_builder *requests;
};

static request_kind kind_of(const gs_builder *requests, size_t i) {
    return (request_kind) * (entry_word(requests, i) - sizeof(uint64_t) - 1);
}

gs_status gs_batch_new(gs_batch **batch, gs_error *error) {
    *batch = NULL;
    gs_batch *const made = calloc(1, sizeof *made);
    if (made == NULL)
        return fail_memory(error);
    const gs_status status = gs_builder_new(&made->requests, error);
    if (status == GS_OK)
        *batch = made;
    else
        free(made);
    return status;
}

void gs_batch_free(gs_batch *batch) {
    if (batch != NULL)
        gs_builder_free(batch->requests);
    free(batch);
}

gs_status gs_batch_put(gs_batch *batch, gs_change change, const char *word, size_t length,
                       const uint64_t *count, gs_error *error) {
    if ((unsigned)change > GS_REMOVE)
        return fail(error, GS_ERROR_INPUT, "unknown change %d", (int)change);
    const request_kind kind = change == GS_REMOVE ? REQUEST_REMOVE
                              : count != NULL     ? REQUEST_ADD_COUNTED
                                                  : REQUEST_ADD;
    if (!vec_push(&batch->requests->pool, (char)kind))
        return fail_memory(error);
    return gs_builder_add(batch->requests, word, length, kind == REQUEST_ADD_COUNTED ? *count : 0,
                          error);
}

typedef struct {
    gs_batch *batch;
    gs_change change;
} listed_change;

static gs_status put_listed(void *context, span entry, const uint64_t *count, gs_error *error) {
    const listed_change *const listed = context;
    return gs_batch_put(listed->batch, listed->change, entry.bytes, entry.length, count, error);
}

gs_status gs_batch_read(gs_batch *batch, gs_change change, const char *path,
                        const gs_list_options *options, gs_error *error) {
    const gs_builder before = *batch->requests;
    const gs_status status = source_read(
        path, options, &(entry_sink){put_listed, &(listed_change){batch, change}, NULL}, error);
    if (status != GS_OK) {
        batch->requests->pool.count = before.pool.count;
        batch->requests->handles.count = before.handles.count;
    }
    return status;
}

/* Plays the requests from `first` up to `end`, all for one word, on `change`, which comes in as the
 * index has it. Only those after the last removal matter. */
static gs_status play(const gs_builder *requests, size_t first, size_t end, entry_change *change,
                      gs_error *error) {
    const entry_handle *const handles = requests->handles.items;
    size_t removed_at = 0;
    for (size_t i = first; i < end; i++)
        if (kind_of(requests, i) == REQUEST_REMOVE)
            removed_at = MAX(removed_at, handles[i].offset);
    if (removed_at != 0 || !change->was_entry) {
        change->is_entry = false;
        change->count = 1;
    }
    uint64_t sum = 0;
    for (size_t i = first; i < end; i++) {
        if (handles[i].offset <= removed_at)
            continue;
        change->is_entry = true;
        if (__builtin_add_overflow(sum, entry_count(requests, i), &sum))
            return fail(error, GS_ERROR_LIMIT,
                        "the counts of \"%.*s\" add up to more than the limit of 64 bits",
                        quoted_length(change->word.bytes, change->word.length), change->word.bytes);
        if (kind_of(requests, i) == REQUEST_ADD_COUNTED)
            change->count = sum;
    }
    return GS_OK;
}

static gs_status resolve_word(const gs_builder *requests, size_t first, size_t end,
                              const gs_index *index, change_set *changes, gs_error *error) {
    const span word = {entry_word(requests, first), strlen(entry_word(requests, first))};
    uint64_t old_count = 0;
    const bool found = index_find(index, word, &old_count);
    entry_change change = {word, old_count, found, found};
    TRY(play(requests, first, end, &change, error));
    if (!found && !change.is_entry) {
        if (changes->absent++ == 0)
            changes->first_absent = word;
        return GS_OK;
    }
    if (found && change.is_entry && change.count == old_count)
        return GS_OK;
    changes->entries = changes->entries + change.is_entry - found;
    return vec_push(&changes->list, change) ? GS_OK : fail_memory(error);
}

gs_status batch_resolve(gs_batch *batch, const gs_index *index, change_set *changes,
                        gs_error *error) {
    gs_builder *const requests = batch->requests;
    entries_sort(requests);
    changes->entries = index->header.entries;
    for (size_t first = 0, end = 1; first < requests->handles.count; first = end++) {
        while (end < requests->handles.count &&
               strcmp(entry_word(requests, first), entry_word(requests, end)) == 0)
            end++;
        TRY(resolve_word(requests, first, end, index, changes, error));
    }
    if (changes->entries > MAX_ENTRIES && index->info.has_counts)
        return fail(error, GS_ERROR_LIMIT, "more than the limit of %d entries", MAX_ENTRIES);
    return GS_OK;
}
