#include "common/index/seal.h"

#include <string.h>

#define XXH_STATIC_LINKING_ONLY
#include <xxhash.h>

#include "common/base/error.h"
#include "common/base/strings.h"
#include "common/index/index.h"

/* Chooses its vectors at run time, but only some builds of xxHash have it: Debian's static one does
 * not. */
extern __typeof__(XXH3_64bits_update) XXH3_64bits_update_dispatch __attribute__((weak));

/* Small enough to stay in the cache between the read and the hash. */
enum { BLOCK_BYTES = 1 << 16 };

/* Every format version keeps this layout, so that an old release can name a newer file. */
typedef struct {
    char magic[8];
    uint64_t version;
    uint64_t sealed_bytes;
    uint64_t sum; /* XXH3 of every byte before it */
} seal;

static const seal fresh_seal = {"gsearch\n", 0, 0, 0};

/* Between a context model and the seal. With it, LMDB's bytes can be checked alone. */
typedef struct {
    char magic[8];
    uint64_t version;
    sealed_context context;
    uint64_t sum; /* XXH3 of the bytes before the model, and then of the fields above */
} inner_seal;

static const inner_seal fresh_inner_seal = {"context\n", 0, {0, 0, 0}, 0};

/* What a sum is taken of: the file's first bytes, and then some in memory. */
typedef struct {
    uint64_t file_bytes;
    const void *tail;
    size_t tail_bytes;
} summed;

static summed summed_by(const seal *last) {
    return (summed){last->sealed_bytes, last, offsetof(seal, sum)};
}

static summed summed_by_inner(const inner_seal *inner) {
    return (summed){inner->context.offset, inner, offsetof(inner_seal, sum)};
}

static void hash_more(XXH3_state_t *state, const void *bytes, size_t size) {
    (void)(XXH3_64bits_update_dispatch != NULL ? XXH3_64bits_update_dispatch
                                               : XXH3_64bits_update)(state, bytes, size);
}

uint64_t seal_sum(const void *bytes, size_t size) {
    XXH3_state_t state;
    XXH3_INITSTATE(&state);
    (void)XXH3_64bits_reset(&state);
    hash_more(&state, bytes, size);
    return XXH3_64bits_digest(&state);
}

static bool read_whole(int descriptor, void *bytes, size_t size, uint64_t offset) {
    size_t got = size;
    return file_read_at(descriptor, bytes, &got, offset) && got == size;
}

/* Reading is several times faster than faulting a map in. */
static gs_status sum_blocks(int descriptor, summed what, char *block, uint64_t *sum,
                            gs_error *error) {
    XXH3_state_t state;
    XXH3_INITSTATE(&state);
    (void)XXH3_64bits_reset(&state);
    for (uint64_t at = 0; at < what.file_bytes; at += BLOCK_BYTES) {
        const size_t size = MIN(BLOCK_BYTES, what.file_bytes - at);
        size_t got = size;
        if (!file_read_at(descriptor, block, &got, at))
            return fail_errno(error, "cannot read");
        if (got < size)
            return fail_damaged(error, "it was cut short while being read");
        hash_more(&state, block, size);
    }
    hash_more(&state, what.tail, what.tail_bytes);
    *sum = XXH3_64bits_digest(&state);
    return GS_OK;
}

static gs_status sum_file(int descriptor, summed what, uint64_t *sum, gs_error *error) {
    enum { CACHE_LINE = 64 };
    char *const block = aligned_alloc(CACHE_LINE, BLOCK_BYTES);
    const gs_status status =
        block != NULL ? sum_blocks(descriptor, what, block, sum, error) : fail_memory(error);
    free(block);
    return status;
}

static gs_status append(int descriptor, const void *bytes, size_t size, gs_error *error) {
    return file_write(descriptor, bytes, size) ? GS_OK : fail_errno(error, "cannot write");
}

gs_status seal_write(int descriptor, uint32_t version, const void *context, size_t context_size,
                     gs_error *error) {
    uint64_t end = 0;
    if (!file_go_to_end(descriptor, &end))
        return fail_errno(error, "cannot write");
    seal last = fresh_seal;
    last.version = version;
    last.sealed_bytes = end;
    if (context_size > 0) {
        inner_seal inner = fresh_inner_seal;
        inner.version = version;
        inner.context = (sealed_context){end, context_size, seal_sum(context, context_size)};
        TRY(sum_file(descriptor, summed_by_inner(&inner), &inner.sum, error));
        TRY(append(descriptor, context, context_size, error));
        TRY(append(descriptor, &inner, sizeof inner, error));
        last.sealed_bytes += context_size + sizeof inner;
    }
    TRY(sum_file(descriptor, summed_by(&last), &last.sum, error));
    return append(descriptor, &last, sizeof last, error);
}

static bool read_seal(int descriptor, uint64_t file_size, seal *last) {
    return file_size >= sizeof *last &&
           read_whole(descriptor, last, sizeof *last, file_size - sizeof *last) &&
           memcmp(last->magic, fresh_seal.magic, sizeof last->magic) == 0;
}

static bool holds_header_key(int descriptor, uint64_t end) {
    char key[PART_KEY_SIZE];
    const size_t key_length = part_key(PART_HEADER, 0, key);
    char piece[2048];
    for (uint64_t at = 0; at < end; at += sizeof piece - key_length) {
        size_t got = sizeof piece;
        if (!file_read_at(descriptor, piece, &got, at) || got == 0)
            return false;
        if (find_bytes(piece, got, key, key_length) != NULL)
            return true;
    }
    return false;
}

/* An index that has lost its seal still starts as LMDB, and has our key on its first leaf. That is
 * its third page, and pages are as large as on the machine that wrote it. */
static bool starts_like_index(int descriptor, uint64_t file_size) {
    enum { SMALLEST_PAGE = 4096, LARGEST_PAGE = 1 << 16 };
    static const uint32_t lmdb_magic = 0xBEEFC0DE;
    struct {
        uint64_t page_header[2];
        uint32_t magic, version;
        uint64_t address, map_size;
        uint32_t page_size;
    } meta = {0};
    if (!file_read_at(descriptor, &meta, &(size_t){sizeof meta}, 0) || meta.magic != lmdb_magic)
        return false;
    const uint64_t page = MIN(MAX(meta.page_size, SMALLEST_PAGE), LARGEST_PAGE);
    return file_size < 3 * page || holds_header_key(descriptor, 3 * LARGEST_PAGE);
}

bool seal_recognises(int descriptor, uint64_t file_size) {
    seal last;
    return read_seal(descriptor, file_size, &last) || starts_like_index(descriptor, file_size);
}

static bool read_inner_seal(int descriptor, const seal *last, inner_seal *inner) {
    const uint64_t at = last->sealed_bytes - sizeof *inner;
    return last->version > FIRST_FORMAT_VERSION && last->version <= FORMAT_VERSION &&
           last->sealed_bytes >= sizeof *inner &&
           read_whole(descriptor, inner, sizeof *inner, at) &&
           memcmp(inner->magic, fresh_inner_seal.magic, sizeof inner->magic) == 0 &&
           inner->version == last->version && inner->context.offset < at &&
           inner->context.size == at - inner->context.offset;
}

gs_status seal_check(int descriptor, uint64_t file_size, sealed_context *context, gs_error *error) {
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
    inner_seal inner;
    const bool has_context = read_inner_seal(descriptor, &last, &inner);
    *context = has_context ? inner.context : (sealed_context){0};
    uint64_t sum = 0;
    TRY(sum_file(descriptor, has_context ? summed_by_inner(&inner) : summed_by(&last), &sum,
                 error));
    if (last.version > FORMAT_VERSION)
        return fail(error, GS_ERROR_INDEX,
                    "the index has format version %llu and this release reads up to %d; %s",
                    (unsigned long long)last.version, FORMAT_VERSION,
                    sum == last.sum ? "upgrade gsearch"
                                    : "it is damaged, or needs a newer gsearch");
    return sum == (has_context ? inner.sum : last.sum)
               ? GS_OK
               : fail_damaged(error, "its checksum does not match");
}

gs_status seal_check_whole(int descriptor, uint64_t file_size, gs_error *error) {
    seal last;
    uint64_t sum = 0;
    if (!read_seal(descriptor, file_size, &last))
        return fail_damaged(error, "it is truncated, or its seal is broken");
    TRY(sum_file(descriptor, summed_by(&last), &sum, error));
    return sum == last.sum ? GS_OK : fail_damaged(error, "its checksum does not match");
}
