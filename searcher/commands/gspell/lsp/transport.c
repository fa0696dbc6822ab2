#include "searcher/commands/gspell/lsp/transport.h"

#include <stdio.h>

#include "common/base/digits.h"
#include "common/base/strings.h"
#include "common/os/files.h"

enum { BLOCK_BYTES = 1 << 16, LONGEST_HEADER = 1 << 12 };

#define NO_LENGTH SIZE_MAX

static span waiting(const message_source *source) {
    return (span){source->bytes.items + source->start, source->bytes.count - source->start};
}

static gs_status read_more(message_source *source, gs_error *error) {
    char_vec *const bytes = &source->bytes;
    if (source->start > 0)
        memmove(bytes->items, bytes->items + source->start, bytes->count -= source->start);
    source->start = 0;
    if (!vec_reserve(bytes, bytes->count + BLOCK_BYTES))
        return fail_memory(error);
    size_t size = BLOCK_BYTES;
    if (!file_read_some(source->descriptor, bytes->items + bytes->count, &size))
        return fail_errno(error, "stdin: cannot read");
    source->at_end = size == 0;
    bytes->count += size;
    return GS_OK;
}

/* Of a line that is too long, only the end is kept. NULL bytes at the end of the input. */
static gs_status read_line(message_source *source, span *line, gs_error *error) {
    for (;;) {
        const span rest = waiting(source);
        const char *const end = memchr(rest.bytes, '\n', rest.length);
        *line =
            (span){end != NULL ? rest.bytes : NULL, end != NULL ? (size_t)(end - rest.bytes) : 0};
        if (end != NULL || source->at_end) {
            source->start += line->length + (end != NULL);
            return GS_OK;
        }
        source->start += rest.length - MIN(rest.length, LONGEST_HEADER);
        TRY(read_more(source, error));
    }
}

/* The name may follow the rest of a message whose own length was wrong or missing. */
static size_t length_in(span line, size_t otherwise) {
    static const char name[] = "content-length:";
    for (size_t at = line.length - MIN(line.length, LONGEST_HEADER);
         at + strlen(name) <= line.length; at++) {
        if (!starts_alike(line.bytes + at, name, strlen(name)))
            continue;
        const span value = span_trim(span_from(line, at + strlen(name)));
        if (value.length > 0 && count_digits(value.bytes, value.length) == value.length)
            return MIN(digits_value(value.bytes, value.length), NO_LENGTH - 1);
    }
    return otherwise;
}

static bool is_surrogate(const char *escape, const char *firsts) {
    return escape[0] == '\\' && escape[1] == 'u' && (escape[2] | 0x20) == 'd' &&
           escape[3] != '\0' && strchr(firsts, escape[3]) != NULL;
}

/* An editor's text may hold half of a pair, which jansson refuses. U+FFFD takes as many units. */
static void mend_surrogates(char *text, size_t length) {
    const size_t size = strlen("\\uD800");
    for (size_t at = 0; at + size <= length; at++) {
        if (is_surrogate(text + at, "89abAB") && at + 2 * size <= length &&
            is_surrogate(text + at + size, "cdefCDEF"))
            at += 2 * size - 1;
        else if (is_surrogate(text + at, "89abcdefABCDEF"))
            memcpy(text + at + 2, (const char[]){'F', 'F', 'F', 'D'}, 4);
        else
            at += text[at] == '\\';
    }
}

static gs_status read_body(message_source *source, size_t length, json_t **message,
                           gs_error *error) {
    while (waiting(source).length < length && !source->at_end)
        TRY(read_more(source, error));
    if (waiting(source).length < length)
        return GS_OK;
    char *const body = source->bytes.items + source->start;
    source->start += length;
    mend_surrogates(body, length);
    json_error_t cause;
    *message = json_loadb(body, length, JSON_ALLOW_NUL | JSON_DECODE_ANY, &cause);
    return *message != NULL
               ? GS_OK
               : fail(error, GS_ERROR_INPUT, "the message is not JSON: %s", cause.text);
}

gs_status message_read(message_source *source, json_t **message, gs_error *error) {
    *message = NULL;
    if (!vec_reserve(&source->bytes, 1))
        return fail_memory(error);
    size_t length = NO_LENGTH;
    for (bool has_header = false;; has_header = true) {
        span line;
        do
            TRY(read_line(source, &line, error));
        while (!has_header && line.bytes != NULL && span_trim(line).length == 0);
        if (line.bytes == NULL)
            return GS_OK;
        if (span_trim(line).length == 0)
            break;
        length = length_in(line, length);
    }
    /* The body is then passed over as the start of the next header. */
    if (length == NO_LENGTH)
        return fail(error, GS_ERROR_INPUT, "the message has no valid Content-Length header");
    if (length > MOST_MESSAGE_BYTES)
        return fail(error, GS_ERROR_LIMIT, "the message is longer than the limit of %d MiB",
                    MOST_MESSAGE_BYTES >> 20);
    return read_body(source, length, message, error);
}

void message_frame(output *out, size_t start) {
    char header[sizeof "Content-Length: 18446744073709551615\r\n\r\n"];
    const size_t length = out->text.count - start;
    const size_t size =
        (size_t)snprintf(header, sizeof header, "Content-Length: %zu\r\n\r\n", length);
    if (output_room(out, size) == NULL)
        return;
    memmove(out->text.items + start + size, out->text.items + start, length);
    memcpy(out->text.items + start, header, size);
    out->text.count += size;
}
