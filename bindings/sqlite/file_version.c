#include "bindings/sqlite/file_version.h"

#include <xxhash.h>

#include "common/os/clock.h"

enum {
    COARSEST_FILE_TIME_MS = 2000,
    MOST_HASHED_BYTES = 512 << 20 /* twice the limit of a rule file */
};

/* 0 for a file that cannot be read, which loading it will then say. */
static uint64_t hash_of(const char *path) {
    const int descriptor = file_open_at_once(path);
    char bytes[4096];
    uint64_t hash = 0;
    for (size_t size = sizeof bytes, done = 0; descriptor != NO_FILE && done < MOST_HASHED_BYTES &&
                                               file_read_some(descriptor, bytes, &size) && size > 0;
         done += size, size = sizeof bytes)
        hash = XXH3_64bits_withSeed(bytes, size, hash);
    file_close(descriptor);
    return hash;
}

file_version file_version_of(const char *path) {
    const file_info info = path_info(path);
    if (info.kind != FILE_REGULAR)
        return (file_version){.info = info, .is_settled = true};
    return (file_version){info, hash_of(path), milliseconds_now(), false};
}

bool file_has_changed(file_version *known, const char *path) {
    const file_info now = path_info(path);
    if (now.kind == FILE_PIPE || now.kind == FILE_DEVICE || !is_same_version(&known->info, &now) ||
        known->info.changed_at != now.changed_at)
        return true;
    if (known->is_settled)
        return false;
    const bool is_last_look = milliseconds_now() - known->first_seen > COARSEST_FILE_TIME_MS;
    if (hash_of(path) != known->hash)
        return true;
    known->is_settled = is_last_look;
    return false;
}
