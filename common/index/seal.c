#include "common/index/seal.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

#define XXH_STATIC_LINKING_ONLY
#if defined(GS_HAVE_XXH_DISPATCH)
#include <xxh_x86dispatch.h>
#else
#include <xxhash.h>
#endif

#include "common/base/error.h"
#include "common/index/index.h"

/* Small enough to stay in the cache between the read and the hash. */
enum { BLOCK_BYTES = 1 << 16 };

/* Every format version keeps this layout, so that an old release can name a newer file. */
typedef struct {
    char magic[8];
    uint64_t version;
    uint64_t sealed_bytes;
    uint64_t sum; /* XXH3 of every byte before it */
} seal;

static const seal fresh_seal = {"gsearch\n", FORMAT_VERSION, 0, 0};

/* Returns how many bytes it read, fewer only at the end of the file, or -1. */
static ssize_t read_at(int descriptor, void *bytes, size_t size, uint64_t offset) {
    size_t done = 0;
    while (done < size) {
        const ssize_t got =
            pread(descriptor, (char *)bytes + done, size - done, (off_t)(offset + done));
        if (got == 0)
            break;
        if (got < 0 && errno != EINTR)
            return -1;
        done += got > 0 ? (size_t)got : 0;
    }
    return (ssize_t)done;
}

/* Reading is several times faster than faulting a map in. */
static gs_status sum_file(int descriptor, const seal *last, uint64_t *sum, gs_error *error) {
    _Alignas(64) char block[BLOCK_BYTES];
    XXH3_state_t state;
    XXH3_INITSTATE(&state);
    (void)XXH3_64bits_reset(&state);
    for (uint64_t at = 0; at < last->sealed_bytes; at += sizeof block) {
        const size_t size = MIN(sizeof block, last->sealed_bytes - at);
        const ssize_t got = read_at(descriptor, block, size, at);
        if (got < 0)
            return fail_errno(error, "cannot read");
        if ((size_t)got < size)
            return fail_damaged(error, "it was cut short while being read");
        (void)XXH3_64bits_update(&state, block, size);
    }
    (void)XXH3_64bits_update(&state, last, offsetof(seal, sum));
    *sum = XXH3_64bits_digest(&state);
    return GS_OK;
}

gs_status seal_write(int descriptor, gs_error *error) {
    const off_t end = lseek(descriptor, 0, SEEK_END);
    if (end < 0)
        return fail_errno(error, "cannot write");
    seal last = fresh_seal;
    last.sealed_bytes = (uint64_t)end;
    TRY(sum_file(descriptor, &last, &last.sum, error));
    for (size_t done = 0; done < sizeof last;) {
        const ssize_t put = write(descriptor, (const char *)&last + done, sizeof last - done);
        if (put < 0 && errno != EINTR)
            return fail_errno(error, "cannot write");
        done += put > 0 ? (size_t)put : 0;
    }
    return GS_OK;
}

static bool read_seal(int descriptor, uint64_t file_size, seal *last) {
    return file_size >= sizeof *last &&
           read_at(descriptor, last, sizeof *last, file_size - sizeof *last) == sizeof *last &&
           memcmp(last->magic, fresh_seal.magic, sizeof last->magic) == 0;
}

/* An index that has lost its seal still starts as LMDB, and has our key on its first leaf. */
static bool starts_like_index(int descriptor, uint64_t file_size) {
    enum { LMDB_MAGIC_AT = 16, THROUGH_FIRST_LEAF = 3 * 4096 };
    static const char lmdb_magic[] = "\xDE\xC0\xEF\xBE";
    char start[BLOCK_BYTES];
    char key[PART_KEY_SIZE];
    const size_t key_length = part_key(PART_HEADER, 0, key);
    const ssize_t got = read_at(descriptor, start, sizeof start, 0);
    return got >= LMDB_MAGIC_AT + (ssize_t)strlen(lmdb_magic) &&
           memcmp(start + LMDB_MAGIC_AT, lmdb_magic, strlen(lmdb_magic)) == 0 &&
           (file_size < THROUGH_FIRST_LEAF || memmem(start, (size_t)got, key, key_length) != NULL);
}

bool seal_recognises(int descriptor, uint64_t file_size) {
    seal last;
    return read_seal(descriptor, file_size, &last) || starts_like_index(descriptor, file_size);
}

gs_status seal_check(int descriptor, uint64_t file_size, gs_error *error) {
    if (file_size == 0)
        return fail(error, GS_ERROR_INDEX, "the file is empty; make an index with `gidx build`");
    seal last;
    if (!read_seal(descriptor, file_size, &last)) {
        if (starts_like_index(descriptor, file_size))
            return fail_damaged(error, "it is truncated, or its seal is broken");
        return fail(error, GS_ERROR_INDEX,
                    "not a gsearch index; make one from a word list with `gidx build`");
    }
    if (last.sealed_bytes != file_size - sizeof last)
        return fail_damaged(error, "its size is not the one on its seal");
    uint64_t sum = 0;
    TRY(sum_file(descriptor, &last, &sum, error));
    if (last.version > FORMAT_VERSION)
        return fail(error, GS_ERROR_INDEX,
                    "the index has format version %llu and this release reads up to %d; %s",
                    (unsigned long long)last.version, FORMAT_VERSION,
                    sum == last.sum ? "upgrade gsearch"
                                    : "it is damaged, or needs a newer gsearch");
    return sum == last.sum ? GS_OK : fail_damaged(error, "its checksum does not match");
}
