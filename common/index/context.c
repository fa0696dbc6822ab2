/* An index's context model, which is checked only when it is first wanted. */

#include "common/base/error.h"
#include "common/index/index.h"
#include "common/index/seal.h"

/* Opening does not see this damage, so the cache would serve the same file for ever. */
static gs_status fail_wrong_sum(const gs_index *index, gs_error *error) {
    if (index->is_cached && path_remove_from(&index->folder, index->path))
        return fail(error, GS_ERROR_INDEX,
                    "the cached index was damaged, and has been removed; run again");
    return fail_damaged(error, "the checksum of its context model does not match");
}

static gs_status check_and_bind(void *model, const void *source, gs_error *error) {
    const gs_index *const index = source;
    const index_part *const part = &index->context;
    if (index->context_seal.size != 0 &&
        seal_sum(part->bytes, part->size) != index->context_seal.sum)
        return fail_wrong_sum(index, error);
    return ngram_bind(model, part->bytes, part->size)
               ? GS_OK
               : fail_damaged(error, "its context model has a wrong size");
}

gs_status index_context(const gs_index *index, const ngram_model **model, gs_error *error) {
    static const cached_kind kind = {sizeof(ngram_model), check_and_bind, NULL};
    void *taken = NULL;
    *model = NULL;
    if (index->context.size == 0)
        return GS_OK;
    TRY(object_cache_get(&index->derived, &kind, 0, index, &taken, error));
    *model = taken;
    cached_release(taken); /* the cache keeps it for as long as the index is open */
    return GS_OK;
}

uint64_t gs_index_context_bytes(const gs_index *index) {
    return index->context.size;
}
