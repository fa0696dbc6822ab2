#include "indexer/write/writer.h"

#include <errno.h>
#include <string.h>

#include "common/base/error.h"
#include "common/index/seal.h"
#include "common/index/store.h"

/* Room for LMDB's own pages and for rounding each value up to whole pages. */
#define MAP_SLACK_BYTES ((size_t)4 << 20)

static int put_part(MDB_txn *transaction, MDB_dbi database, part_kind kind, index_part part) {
    for (size_t at = 0; at < part.size; at += PART_PIECE_BYTES) {
        char name[PART_KEY_SIZE];
        MDB_val key = {part_key(kind, at / PART_PIECE_BYTES, name), name};
        MDB_val value = {MIN(part.size - at, PART_PIECE_BYTES), NULL};
        const int code = mdb_put(transaction, database, &key, &value, MDB_RESERVE);
        if (code != 0)
            return code;
        memcpy(value.mv_data, (const char *)part.bytes + at, value.mv_size);
    }
    return 0;
}

static int put_parts(MDB_env *environment, const gs_index *index) {
    MDB_txn *transaction = NULL;
    int code = mdb_txn_begin(environment, NULL, 0, &transaction);
    if (code != 0)
        return code;
    MDB_dbi database = 0;
    code = mdb_dbi_open(transaction, NULL, 0, &database);
    for (part_kind kind = 0; code == 0 && kind < PART_KINDS; kind++)
        code = put_part(transaction, database, kind, index->parts[kind]);
    if (code == 0)
        return mdb_txn_commit(transaction);
    mdb_txn_abort(transaction);
    return code;
}

gs_status index_write(const gs_index *index, int descriptor, const char *path, gs_error *error) {
    size_t map_bytes = MAP_SLACK_BYTES;
    for (part_kind kind = 0; kind < PART_KINDS; kind++)
        map_bytes += index->parts[kind].size;
    MDB_env *environment = NULL;
    int code = store_open(descriptor, path, MDB_NOSYNC, map_bytes, &environment);
    if (code == 0)
        code = put_parts(environment, index);
    if (environment != NULL)
        mdb_env_close(environment);
    /* LMDB reports every short write as EIO. */
    TRY(store_status(code,
                     code == EIO ? "cannot write (is the disk full, or the file size limited?)"
                                 : "cannot write",
                     error));
    return seal_write(descriptor, index->info.format_version, index->context.bytes,
                      index->context.size, error);
}
