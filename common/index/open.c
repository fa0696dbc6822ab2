/* Opening and closing an index file. */
#include <errno.h>
#include <string.h>

#include "common/base/error.h"
#include "common/base/strings.h"
#include "common/index/index.h"
#include "common/index/seal.h"
#include "common/index/store.h"

/* A part is used in place, unless it is in several pieces or so small that LMDB misaligns it. */
static int load_part(gs_index *index, MDB_dbi database, part_kind kind) {
    index_part *const part = &index->parts[kind];
    for (size_t piece = 0;; piece++) {
        char name[PART_KEY_SIZE];
        MDB_val key = {part_key(kind, piece, name), name};
        MDB_val value;
        const int code = mdb_get(index->transaction, database, &key, &value);
        if (code != 0 || value.mv_size == 0)
            return code == MDB_NOTFOUND ? 0 : code;
        if (piece == 0 && value.mv_size < PART_PIECE_BYTES &&
            (uintptr_t)value.mv_data % sizeof(uint64_t) == 0) {
            *part = (index_part){value.mv_data, value.mv_size, NULL};
            return 0;
        }
        char *const joined = realloc(part->owned, part->size + value.mv_size);
        if (joined == NULL)
            return ENOMEM;
        memcpy(joined + part->size, value.mv_data, value.mv_size);
        index_own_part(index, kind, joined, part->size + value.mv_size);
    }
}

static gs_status map_context(gs_index *index, int descriptor, gs_error *error) {
    const sealed_context *const place = &index->context_seal;
    if (place->size == 0)
        return GS_OK;
    if (place->offset % sizeof(uint64_t) != 0)
        return fail_damaged(error, "its context model is misplaced");
    const void *const bytes =
        mapping_open(&index->context_map, descriptor, place->offset, place->size);
    if (bytes == NULL)
        return store_status(errno, "cannot read", error);
    index->context = (index_part){bytes, place->size, NULL};
    return GS_OK;
}

static gs_status load(gs_index *index, int descriptor, gs_error *error) {
    index->file = descriptor_info(descriptor);
    if (index->file.kind == FILE_ABSENT)
        return fail_errno(error, "cannot read");
    if (index->file.kind != FILE_REGULAR)
        return fail(error, GS_ERROR_INDEX, "not a gsearch index but a %s",
                    index->file.kind == FILE_FOLDER ? "folder" : "pipe or device");
    TRY(seal_check(descriptor, index->file.size, &index->context_seal, error));
    TRY(map_context(index, descriptor, error));

    /* A map size of 1 means the file's own; the default is the writer's, which can be vast. */
    int code = store_open(descriptor, index->path, MDB_RDONLY | MDB_NOTLS, 1, &index->environment);
    MDB_dbi database = 0;
    if (code == 0)
        code = mdb_txn_begin(index->environment, NULL, MDB_RDONLY, &index->transaction);
    if (code == 0)
        code = mdb_dbi_open(index->transaction, NULL, 0, &database);
    for (part_kind kind = 0; code == 0 && kind < PART_KINDS; kind++)
        code = load_part(index, database, kind);
    TRY(store_status(code, "cannot read", error));
    return index_bind(index, error);
}

/* The program may later move to another working folder. */
static gs_status remember_path(gs_index *index, const char *path, gs_error *error) {
    index->path = string_copy(path);
    if (index->path == NULL)
        return fail_memory(error);
    return starting_folder_open(&index->folder, path)
               ? GS_OK
               : fail_errno(error, "cannot open the working folder");
}

gs_status gs_index_open(const char *path, gs_index **index, gs_error *error) {
    *index = NULL;
    const int descriptor = file_open_at_once(path);
    if (descriptor == NO_FILE && errno == ENOENT)
        return fail(error, GS_ERROR_SYSTEM, "%s: no such index file; make one with `gidx build`",
                    path);
    if (descriptor == NO_FILE)
        return fail_errno(error, "%s: cannot open the index", path);
    gs_index *const opened = calloc(1, sizeof *opened);
    gs_status status = opened != NULL ? remember_path(opened, path, error) : fail_memory(error);
    if (status == GS_OK)
        status = load(opened, descriptor, error);
    file_close(descriptor);
    if (status == GS_OK)
        *index = opened;
    else
        gs_index_close(opened);
    return located(status, error, path, 0);
}

/* The open file keeps its number from being used again. */
bool gs_index_is_stale(const gs_index *index) {
    if (index->path == NULL)
        return false;
    const file_info now = path_info_from(&index->folder, index->path);
    return now.kind != FILE_ABSENT && !is_same_version(&now, &index->file);
}

void gs_index_close(gs_index *index) {
    if (index == NULL)
        return;
    object_cache_clear(&index->derived);
    if (index->compound_parts != NULL)
        object_cache_clear(&index->compound_parts->derived);
    for (part_kind kind = 0; kind < PART_KINDS; kind++)
        free(index->parts[kind].owned);
    free(index->compound_parts);
    free(index->context.owned);
    mapping_close(&index->context_map);
    if (index->transaction != NULL)
        mdb_txn_abort(index->transaction);
    if (index->environment != NULL)
        mdb_env_close(index->environment);
    starting_folder_close(&index->folder);
    free(index->path);
    free(index);
}
