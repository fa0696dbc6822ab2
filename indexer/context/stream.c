#include "indexer/context/stream.h"

#include <zlib.h>

#include "common/base/error.h"
#include "common/os/files.h"

enum { BLOCK_BYTES = 1 << 16, GZIP_WINDOW = 16 + MAX_WBITS };

struct byte_stream {
    int descriptor;
    bool owns_descriptor;
    uint64_t file_bytes; /* 0 if not known */
    uint64_t passed;
    bool is_packed;
    bool is_inside_member;
    z_stream unpacker;
    span waiting; /* in `plain` */
    char plain[BLOCK_BYTES];
    char packed[BLOCK_BYTES];
};

static gs_status read_file(byte_stream *stream, char *block, size_t *size, gs_error *error) {
    *size = 0;
    for (size_t more = 1; more > 0 && *size < BLOCK_BYTES; *size += more) {
        more = BLOCK_BYTES - *size;
        TRY(read_some(stream->descriptor, block + *size, &more, error));
    }
    stream->passed += *size;
    return GS_OK;
}

/* A gzip file may be several, one after another, and be padded with zeros. */
static gs_status unpack_block(byte_stream *stream, size_t *size, gs_error *error) {
    z_stream *const state = &stream->unpacker;
    state->next_out = (Bytef *)stream->plain;
    state->avail_out = BLOCK_BYTES;
    while (state->avail_out > 0) {
        if (state->avail_in == 0) {
            size_t got = 0;
            TRY(read_file(stream, stream->packed, &got, error));
            state->next_in = (Bytef *)stream->packed;
            state->avail_in = (uInt)got;
        }
        if (!stream->is_inside_member && state->avail_in == 0)
            break;
        if (!stream->is_inside_member && *state->next_in == 0) {
            state->next_in++;
            state->avail_in--;
            continue;
        }
        const int code = inflate(state, Z_NO_FLUSH);
        stream->is_inside_member = code != Z_STREAM_END;
        if (code == Z_MEM_ERROR)
            return fail_memory(error);
        if (code == Z_BUF_ERROR)
            return fail(error, GS_ERROR_INPUT,
                        "the gzip file is cut short; fetch or pack it again");
        if (code != Z_OK && (code != Z_STREAM_END || inflateReset(state) != Z_OK))
            return fail(error, GS_ERROR_INPUT, "the gzip file is damaged (%s)",
                        state->msg != NULL ? state->msg : "zlib does not say how");
    }
    *size = BLOCK_BYTES - state->avail_out;
    return GS_OK;
}

static gs_status refill(byte_stream *stream, gs_error *error) {
    stream->waiting = (span){stream->plain, 0};
    return stream->is_packed ? unpack_block(stream, &stream->waiting.length, error)
                             : read_file(stream, stream->plain, &stream->waiting.length, error);
}

static gs_status start_unpacking(byte_stream *stream, gs_error *error) {
    /* The static library refers to zlib only weakly. */
    int (*volatile const linked)(z_streamp, int) = inflate;
    if (linked == NULL)
        return fail(error, GS_ERROR_SYSTEM,
                    "this program was linked without zlib; unpack the file with gunzip");
    stream->unpacker.next_in = memcpy(stream->packed, stream->plain, stream->waiting.length);
    stream->unpacker.avail_in = (uInt)stream->waiting.length;
    if (inflateInit2(&stream->unpacker, GZIP_WINDOW) != Z_OK)
        return fail_memory(error);
    stream->is_packed = true;
    return refill(stream, error);
}

gs_status stream_open(const char *path, byte_stream **opened, gs_error *error) {
    byte_stream *const stream = *opened = calloc(1, sizeof *stream);
    if (stream == NULL)
        return fail_memory(error);
    const bool is_stdin = strcmp(path, "-") == 0;
    stream->descriptor = is_stdin ? STANDARD_INPUT : file_open(path);
    stream->owns_descriptor = !is_stdin && stream->descriptor != NO_FILE;
    if (stream->descriptor == NO_FILE)
        return fail_errno(error, "cannot open");
    const file_info file = descriptor_info(stream->descriptor);
    stream->file_bytes = file.kind == FILE_REGULAR ? file.size : 0;
    TRY(refill(stream, error));
    return span_starts_with(stream->waiting, span_of("\x1F\x8B")) ? start_unpacking(stream, error)
                                                                  : GS_OK;
}

void stream_close(byte_stream *stream) {
    if (stream != NULL && stream->is_packed)
        (void)inflateEnd(&stream->unpacker);
    if (stream != NULL && stream->owns_descriptor)
        file_close(stream->descriptor);
    free(stream);
}

span stream_start(const byte_stream *stream) {
    return stream->waiting;
}

gs_status stream_read(void *context, char *bytes, size_t *size, gs_error *error) {
    byte_stream *const stream = context;
    if (stream->waiting.length == 0)
        TRY(refill(stream, error));
    *size = MIN(*size, stream->waiting.length);
    memcpy(bytes, stream->waiting.bytes, *size);
    stream->waiting = span_from(stream->waiting, *size);
    return GS_OK;
}

int stream_percent(const byte_stream *stream) {
    return stream->file_bytes == 0 ? -1 : (int)MIN(100 * stream->passed / stream->file_bytes, 100);
}
