#include "common/text/decoder.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "common/base/error.h"

enum {
    LONGEST_MARK = 4,
    SAMPLE_BYTES = 4096,
    MOST_GROWTH = 12,
    CONVINCING_LETTERS = 8,
    LAST_LATIN_LETTER = 0x17F,
};

enum { UNDECODED_LEAD = 0xFC, TRAIL = 0x80, TRAIL_BITS = 6, TRAIL_MASK = 0x3F };

bool undecoded_byte(span text, char *byte) {
    if (text.length < UNDECODED_SIZE || (unsigned char)text.bytes[0] < UNDECODED_LEAD)
        return false;
    *byte = (char)((unsigned char)text.bytes[0] << TRAIL_BITS | (text.bytes[1] & TRAIL_MASK));
    return true;
}

static gs_status choose(decoder *stream, const char *encoding, gs_error *error) {
    if (stream->converting)
        (void)iconv_close(stream->converter);
    stream->converting = false;
    if (strcasecmp(encoding, "UTF-8") == 0 || strcasecmp(encoding, "UTF8") == 0)
        return GS_OK;
    /* iconv takes "" for the locale's encoding and "//IGNORE" as leave to drop bytes. */
    const bool plain_name = encoding[0] != '\0' && strchr(encoding, '/') == NULL;
    if (plain_name) {
        stream->converter = iconv_open("UTF-8", encoding);
        stream->converting = (intptr_t)stream->converter != -1;
    }
    if (!stream->converting && plain_name && errno != EINVAL)
        return fail_errno(error, "cannot decode %s", encoding);
    if (!stream->converting)
        return fail(error, GS_ERROR_INPUT, "unknown encoding \"%s\"; `iconv -l` lists the names",
                    encoding);
    (void)snprintf(stream->encoding, sizeof stream->encoding, "%s", encoding);
    return GS_OK;
}

gs_status decoder_init(decoder *stream, const char *encoding, gs_error *error) {
    return encoding == NULL ? GS_OK : choose(stream, encoding, error);
}

void decoder_free(decoder *stream) {
    if (stream->converting)
        (void)iconv_close(stream->converter);
    vec_free(&stream->pending);
}

typedef struct {
    span start;
    const char *meaning;
} signature;

static const char *look_up(const signature *known, size_t count, span bytes) {
    for (const signature *one = known; one < known + count; one++)
        if (bytes.length >= one->start.length &&
            memcmp(bytes.bytes, one->start.bytes, one->start.length) == 0)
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
    if (strcasestr(encoding, "UTF-32") != NULL || strcasestr(encoding, "UTF32") != NULL)
        return 4;
    return strcasestr(encoding, "UTF-16") != NULL || strcasestr(encoding, "UTF16") != NULL ? 2 : 1;
}

static gs_status decide(decoder *stream, gs_error *error) {
    const span start = {stream->pending.items, stream->pending.count};
    const char *const packed = packed_format(start);
    if (packed != NULL)
        return fail(error, GS_ERROR_INPUT, "this is not text but %s", packed);
    const char *encoding = marked_encoding(start);
    if (encoding == NULL && (!stream->converting || strcasecmp(stream->encoding, "UTF-16") == 0))
        encoding = unmarked_encoding(start);
    stream->decided = true;
    stream->doubted =
        encoding == NULL && stream->converting && code_unit_bytes(stream->encoding) == 1;
    return encoding == NULL ? GS_OK : choose(stream, encoding, error);
}

static bool is_latin_code_page(const decoder *stream) {
    char probe[] = "\xE9";
    char decoded[MOST_GROWTH];
    char *in = probe;
    char *out = decoded;
    size_t in_left = 1;
    size_t out_left = sizeof decoded;
    (void)iconv(stream->converter, &in, &in_left, &out, &out_left);
    (void)iconv(stream->converter, NULL, NULL, NULL, NULL);
    uint32_t letter = LETTER_INVALID;
    if (out > decoded)
        (void)utf8_decode(decoded, (size_t)(out - decoded), &letter);
    return letter <= LAST_LATIN_LETTER;
}

/* One --encoding serves all of a command's files, and some may be UTF-8. A code page seldom forms
 * valid UTF-8 by chance: a Latin one hardly once, another never for long. */
static gs_status reconsider(decoder *stream, bool at_end, gs_error *error) {
    const span bytes = {stream->pending.items, stream->pending.count};
    size_t letters = 0;
    bool latin = false;
    for (size_t at = 0, size = 0; at < bytes.length; at += size) {
        uint32_t letter = 0;
        size = utf8_decode(bytes.bytes + at, bytes.length - at, &letter);
        stream->doubted = stream->doubted && letter < 0x80;
        if (letter == LETTER_INVALID && !at_end && letters >= CONVINCING_LETTERS &&
            bytes.length - at < LONGEST_MARK)
            break; /* the block may end inside a letter */
        if (letter == LETTER_INVALID)
            return GS_OK;
        letters += size > 1;
        latin = latin || (size > 1 && letter <= LAST_LATIN_LETTER);
    }
    const bool is_utf8 = letters >= CONVINCING_LETTERS || (latin && is_latin_code_page(stream));
    return is_utf8 ? choose(stream, "UTF-8", error) : GS_OK;
}

static bool convert(decoder *stream, bool at_end, char_vec *text) {
    char *in = stream->pending.items;
    size_t in_left = stream->pending.count;
    if (!vec_reserve(text, text->count + MOST_GROWTH * (in_left + 1)))
        return false;
    char *out = text->items + text->count;
    size_t out_left = text->capacity - text->count;
    while (in_left > 0 && iconv(stream->converter, &in, &in_left, &out, &out_left) == (size_t)-1) {
        if (errno == E2BIG)
            return false;
        if (errno == EINVAL && !at_end)
            break;
        const size_t skipped = MIN(code_unit_bytes(stream->encoding), in_left);
        for (const char *const end = in + skipped; in < end;
             in++, in_left--, out_left -= UNDECODED_SIZE) {
            *out++ = (char)(UNDECODED_LEAD | (unsigned char)*in >> TRAIL_BITS);
            *out++ = (char)(TRAIL | (*in & TRAIL_MASK));
        }
    }
    /* Some code pages hold a letter back in case an accent follows. */
    if (at_end && iconv(stream->converter, NULL, NULL, &out, &out_left) == (size_t)-1)
        return false;
    text->count = (size_t)(out - text->items);
    memmove(stream->pending.items, in, in_left);
    stream->pending.count = in_left;
    return true;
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
    if (stream->doubted)
        TRY(reconsider(stream, at_end, error));
    if (stream->converting)
        return convert(stream, at_end, text) ? GS_OK : fail_memory(error);
    if (!chars_append(text, pending->items, pending->count))
        return fail_memory(error);
    pending->count = 0;
    return GS_OK;
}
