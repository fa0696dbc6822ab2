/* Takes a batch to disk: lock, open, patch or rebuild, publish. */
#include "common/base/options.h"
#include "indexer/update/patch.h"
#include "indexer/update/rebuild.h"
#include "indexer/write/publish.h"

/* The tries may outgrow a fresh build's by one part in this many. */
enum { SLACK_DIVISOR = 8 };

static bool is_bloated(const gs_index *index) {
    const uint64_t built = index->header.built_slots;
    return index->info.edges + DIRECTIONS > built + built / SLACK_DIVISOR;
}

static gs_status make_next(const gs_index *old, const change_set *changes, gs_index **next,
                           gs_error *error) {
    /* A larger batch would only be patched to be thrown away. */
    if (changes->list.count <= old->info.entries / SLACK_DIVISOR)
        TRY(index_patch(old, changes, next, error));
    if (*next != NULL && !is_bloated(*next))
        return GS_OK;
    gs_index_close(*next);
    *next = NULL;
    return index_rebuild(old, changes, next, error);
}

static void note_absent(const change_set *changes, const char *path,
                        const gs_commit_options *options) {
    if (changes->absent == 0 || options->note == NULL)
        return;
    const span word = changes->first_absent;
    const int shown = quoted_length(word.bytes, word.length);
    gs_error remark;
    if (changes->absent == 1)
        error_set(&remark, GS_OK, "%s: \"%.*s\" was not there to remove", path, shown, word.bytes);
    else
        error_set(&remark, GS_OK, "%s: \"%.*s\" and %zu more were not there to remove", path, shown,
                  word.bytes, changes->absent - 1);
    options->note(options->context, remark.message);
}

static gs_status commit_locked(gs_batch *batch, replacement *turn, change_set *changes,
                               gs_error *error) {
    gs_index *old = NULL;
    gs_index *next = NULL;
    /* By the name that was locked: a symlink may point elsewhere by now. */
    TRY(gs_index_open(turn->path, &old, error));
    gs_status status = batch_resolve(batch, old, changes, error);
    if (status == GS_OK && changes->list.count > 0)
        status = make_next(old, changes, &next, error);
    if (status == GS_OK)
        status = publication_commit(turn, next, error);
    gs_index_close(next);
    gs_index_close(old);
    return status;
}

gs_status gs_batch_commit(gs_batch *batch, const char *path, const gs_commit_options *options,
                          gs_error *error) {
    gs_commit_options known = GS_COMMIT_OPTIONS_INIT;
    TRY(options_read(&known, sizeof known, options, error));
    change_set changes = {0};
    replacement turn;
    gs_status status = publication_begin(&turn, path, error);
    if (status == GS_OK)
        status = commit_locked(batch, &turn, &changes, error);
    replacement_end(&turn);
    if (status == GS_OK)
        note_absent(&changes, path, &known);
    vec_free(&changes.list);
    return status;
}
