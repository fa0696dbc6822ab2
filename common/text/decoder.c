#include "common/text/decoder.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "common/base/error.h"
#include "common/base/strings.h"
#include "common/text/utf8_evidence.h"
#include "common/text/words.h"

enum {
    LONGEST_MARK = 4,
    SAMPLE_BYTES = 4096,
    MOST_GROWTH = 12,
    MOST_HELD_BYTES = 1 << 16,
};

enum { UNDECODED_LEAD = 0xFC, TRAIL = 0x80, TRAIL_BITS = 6, TRAIL_MASK = 0x3F };

bool undecoded_byte(span text, char *byte) {
    if (text.length < UNDECODED_SIZE || (unsigned char)text.bytes[0] < UNDECODED_LEAD)
        return false;
    *byte = (char)((unsigned char)text.bytes[0] << TRAIL_BITS | (text.bytes[1] & TRAIL_MASK));
    return true;
}

static gs_status choose(decoder *stream, const char *encoding, gs_error *error) {
    converter_close(stream->converter);
    stream->converter = NULL;
    if (equals_in_any_case(encoding, "UTF-8") || equals_in_any_case(encoding, "UTF8"))
        return GS_OK;
    /* iconv takes "" for the locale's encoding and "//IGNORE" as leave to drop bytes. */
    const bool plain_name = encoding[0] != '\0' && strchr(encoding, '/') == NULL;
    if (plain_name)
        stream->converter = converter_open(encoding, "UTF-8");
    if (stream->converter == NULL && plain_name && errno != EINVAL)
        return fail_errno(error, "cannot decode %s", encoding);
    if (stream->converter == NULL)
        return fail(error, GS_ERROR_INPUT, "unknown encoding \"%s\"; `iconv -l` lists the names",
                    encoding);
    (void)snprintf(stream->encoding, sizeof stream->encoding, "%s", encoding);
    return GS_OK;
}

gs_status decoder_init(decoder *stream, const char *encoding, gs_error *error) {
    return encoding == NULL ? GS_OK : choose(stream, encoding, error);
}

void decoder_free(decoder *stream) {
    converter_close(stream->converter);
    vec_free(&stream->pending);
    trace_free(&stream->trace);
}

typedef struct {
    span start;
    const char *meaning;
} signature;

static const char *look_up(const signature *known, size_t count, span bytes) {
    for (const signature *one = known; one < known + count; one++)
        if (span_starts_with(bytes, one->start))
            return one->meaning;
    return NULL;
}

static const char *marked_encoding(span start) {
    static const signature marks[] = {
        {{"\xEF\xBB\xBF", 3}, "UTF-8"},    {{"\xFF\xFE\0\0", 4}, "UTF-32LE"},
        {{"\0\0\xFE\xFF", 4}, "UTF-32BE"}, {{"\xFF\xFE", 2}, "UTF-16LE"},
        {{"\xFE\xFF", 2}, "UTF-16BE"},
    };
    return look_up(marks, COUNT_OF(marks), start);
}

/* What to say of a file that is often given in place of its text. */
static const char *packed_format(span start) {
    static const signature formats[] = {
        {{"\x1F\x8B\x08", 3}, "a gzip file; unpack it with zcat"},
        {{"\xFD\x37\x7A\x58", 4}, "an xz file; unpack it with xzcat"},
        {{"\x28\xB5\x2F\xFD", 4}, "a Zstandard file; unpack it with zstdcat"},
        {{"PK\3\4", 4},
         "a zip archive or an office document; unpack it, or save it as CSV or text"},
        {{"\xD0\xCF\x11\xE0", 4}, "an office document; save it as CSV or text"},
    };
    const bool binary = memchr(start.bytes, '\0', MIN(start.length, SAMPLE_BYTES)) != NULL;
    return binary ? look_up(formats, COUNT_OF(formats), start) : NULL;
}

/* Without a mark, UTF-16 shows in the high bytes of its letters and line ends: control codes that
 * other text does not hold, on one side of most pairs. */
static const char *unmarked_encoding(span start) {
    const size_t pairs = MIN(start.length, SAMPLE_BYTES) / 2;
    size_t zeros[2] = {0, 0};
    size_t controls[2] = {0, 0};
    for (size_t i = 0; i < 2 * pairs; i++) {
        zeros[i % 2] += start.bytes[i] == 0;
        controls[i % 2] += (unsigned char)start.bytes[i] < '\t';
    }
    for (size_t high = 0; high < 2; high++)
        if (zeros[high] > 4 * zeros[1 - high] && pairs >= 2 && 4 * controls[high] > 3 * pairs)
            return high == 1 ? "UTF-16LE" : "UTF-16BE";
    return NULL;
}

/* How far to step over a fault so that the rest stays in phase. */
static size_t code_unit_bytes(const char *encoding) {
    if (contains_in_any_case(encoding, "UTF-32") || contains_in_any_case(encoding, "UTF32"))
        return 4;
    return contains_in_any_case(encoding, "UTF-16") || contains_in_any_case(encoding, "UTF16") ? 2
                                                                                               : 1;
}

static void probe_bytes(decoder *stream) {
    for (size_t i = 0; i < COUNT_OF(stream->is_in_word); i++) {
        const char byte = (char)i;
        char decoded[2 * MOST_GROWTH];
        conversion job = {&byte, 1, decoded, sizeof decoded};
        (void)converter_run(stream->converter, &job);
        const char *const at_once = job.out;
        (void)converter_flush(stream->converter, &job);
        stream->holds_letters = stream->holds_letters || job.out > at_once;
        uint32_t letter = ' ';
        if (job.out > decoded)
            (void)utf8_decode(decoded, (size_t)(job.out - decoded), &letter);
        const sign_kind kind = sign_of(letter);
        stream->is_in_word[i] = kind == SIGN_LETTER || kind == SIGN_MARK;
    }
}

static gs_status decide(decoder *stream, gs_error *error) {
    const span start = {stream->pending.items, stream->pending.count};
    const char *const packed = packed_format(start);
    if (packed != NULL)
        return fail(error, GS_ERROR_INPUT, "this is not text but %s", packed);
    const char *encoding = marked_encoding(start);
    if (encoding == NULL &&
        (stream->converter == NULL || equals_in_any_case(stream->encoding, "UTF-16")))
        encoding = unmarked_encoding(start);
    stream->decided = true;
    stream->may_be_utf8 =
        encoding == NULL && stream->converter != NULL && code_unit_bytes(stream->encoding) == 1;
    if (encoding != NULL)
        TRY(choose(stream, encoding, error));
    stream->tracing = stream->tracing && stream->converter != NULL;
    if (stream->tracing && stream->may_be_utf8)
        probe_bytes(stream);
    return GS_OK;
}

/* Converts `bytes`, and leaves in them a letter that is cut short, unless they are `whole`. */
static bool convert(decoder *stream, span *bytes, bool whole, char_vec *text) {
    if (!vec_reserve(text, text->count + MOST_GROWTH * (bytes->length + 1)))
        return false;
    conversion job = {bytes->bytes, bytes->length, text->items + text->count,
                      text->capacity - text->count};
    while (job.in_left > 0) {
        const conversion_end stop = converter_run(stream->converter, &job);
        if (stop == STOPPED_FOR_ROOM)
            return false;
        if (stop < STOPPED_AT_FAULT || (stop == STOPPED_IN_LETTER && !whole))
            break;
        const size_t skipped = MIN(code_unit_bytes(stream->encoding), job.in_left);
        for (const char *const end = job.in + skipped; job.in < end;
             job.in++, job.in_left--, job.room -= UNDECODED_SIZE) {
            *job.out++ = (char)(UNDECODED_LEAD | (unsigned char)*job.in >> TRAIL_BITS);
            *job.out++ = (char)(TRAIL | (*job.in & TRAIL_MASK));
        }
    }
    /* Some code pages hold a letter back in case an accent follows. */
    if (whole && !converter_flush(stream->converter, &job))
        return false;
    text->count = (size_t)(job.out - text->items);
    *bytes = (span){job.in, job.in_left};
    return true;
}

/* The fewest bytes that may make a letter; a whole word, if letters are held back. */
static size_t piece_size(const decoder *stream, span bytes) {
    size_t size = 1;
    while (stream->holds_letters && size < bytes.length &&
           stream->is_in_word[(unsigned char)bytes.bytes[size - 1]] &&
           stream->is_in_word[(unsigned char)bytes.bytes[size]])
        size++;
    return size;
}

/* The same a piece at a time, to see which bytes give which text. */
static bool convert_traced(decoder *stream, span *bytes, bool whole, char_vec *text) {
    for (size_t size = 0; size < bytes->length;) {
        size = size == 0 ? piece_size(stream, *bytes) : size + 1;
        span left = {bytes->bytes, size};
        const size_t before = text->count;
        if (!convert(stream, &left, stream->holds_letters || (whole && size == bytes->length),
                     text))
            return false;
        if (left.length == size)
            continue;
        if (!trace_add(&stream->trace, (span){bytes->bytes, size - left.length},
                       text->count - before))
            return false;
        *bytes = span_from(*bytes, size - left.length);
        size = 0;
    }
    return true;
}

/* Decodes the first `length` bytes of `rest`, and takes them off it. */
static gs_status decode(decoder *stream, span *rest, size_t length, bool is_utf8, bool whole,
                        char_vec *text, gs_error *error) {
    span left = {rest->bytes, length};
    bool ok = true;
    if (is_utf8) {
        ok = chars_append(text, left.bytes, length) &&
             (!stream->tracing || trace_add(&stream->trace, left, length));
        left.length = 0;
    } else {
        ok = (stream->tracing ? convert_traced : convert)(stream, &left, whole, text);
    }
    *rest = span_from(*rest, length - left.length);
    return ok ? GS_OK : fail_memory(error);
}

/* The bytes up to the end of the line that holds the one at `at`; 0 if that has not come yet. */
static size_t through_line(span bytes, size_t at) {
    for (; at < bytes.length; at++)
        if (bytes.bytes[at] == '\n' || bytes.bytes[at] == '\r')
            return at + 1;
    return 0;
}

/* Decodes up to the next line that shows the encoding, and perhaps that line too. Leaves `rest` as
 * it is if it must wait for more. */
static gs_status settle_encoding(decoder *stream, span *rest, bool at_end, char_vec *text,
                                 gs_error *error) {
    size_t ascii = 0;
    while (ascii < rest->length && (unsigned char)rest->bytes[ascii] < 0x80)
        ascii++;
    size_t line = ascii; /* where the line of the first other byte starts */
    while (line > 0 && rest->bytes[line - 1] != '\n' && rest->bytes[line - 1] != '\r')
        line--;
    if (line > 0 || ascii == rest->length)
        return decode(stream, rest, line > 0 ? line : ascii, false, at_end && line == 0, text,
                      error);
    const size_t end = through_line(*rest, ascii);
    utf8_evidence all;
    TRY(weigh_utf8(*rest, !at_end, stream->encoding, &all, error));
    if (end == 0 && !at_end && all.verdict != NOT_UTF8 && rest->length < MOST_HELD_BYTES)
        return GS_OK;
    utf8_evidence own = all;
    if (end > 0 && (stream->by_lines || all.verdict == PERHAPS_UTF8))
        TRY(weigh_utf8((span){rest->bytes, end}, false, stream->encoding, &own, error));
    if (own.verdict == PERHAPS_UTF8)
        own.verdict = stream->utf8_letters > 0 ? PLAINLY_UTF8 : all.verdict;
    if (own.verdict != PLAINLY_UTF8) {
        stream->may_be_utf8 = false;
        stream->utf8_letters = 0;
        return GS_OK;
    }
    stream->utf8_letters += MAX(own.letters, 1);
    stream->may_be_utf8 = stream->utf8_letters < CONVINCING_LETTERS;
    /* The line may have begun in an earlier block, with a letter that is still held back. */
    TRY(decode(stream, rest, 0, false, true, text, error));
    if (!stream->may_be_utf8)
        return choose(stream, "UTF-8", error);
    return decode(stream, rest, end > 0 ? end : rest->length, true, false, text, error);
}

gs_status decoder_feed(decoder *stream, span bytes, char_vec *text, gs_error *error) {
    char_vec *const pending = &stream->pending;
    const bool at_end = bytes.length == 0;
    if (!chars_append(pending, bytes.bytes, bytes.length))
        return fail_memory(error);
    if (!stream->decided) {
        /* A short first line must not wait for more: its writer may be waiting for the answer. */
        if (!at_end && pending->count < LONGEST_MARK && bytes.bytes[bytes.length - 1] != '\n' &&
            bytes.bytes[bytes.length - 1] != '\r')
            return GS_OK;
        TRY(decide(stream, error));
    }
    span rest = {pending->items, pending->count};
    for (size_t before = 0; stream->may_be_utf8 && rest.length > 0 && rest.length != before;) {
        before = rest.length;
        TRY(settle_encoding(stream, &rest, at_end, text, error));
    }
    if (!stream->may_be_utf8 || at_end)
        TRY(decode(stream, &rest, rest.length, stream->converter == NULL, at_end, text, error));
    memmove(pending->items, rest.bytes, rest.length);
    pending->count = rest.length;
    return GS_OK;
}
