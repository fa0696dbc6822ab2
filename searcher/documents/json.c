#include "searcher/documents/json.h"

#include <utf8proc.h>

#include "searcher/documents/scan.h"

static const char escape_signs[] = "\"\\/bfnrt";
static const char escaped_bytes[] = "\"\\/\b\f\n\r\t";

enum { UNIT_ESCAPE_BYTES = sizeof "\\u0000" - 1 };

size_t json_skip_space(span text, size_t at) {
    while (is_blank(byte_at(text, at)) || is_line_end(byte_at(text, at)))
        at++;
    return at;
}

/* The value of \uXXXX at `at`, or -1. */
static int32_t escaped_unit(span text, size_t at) {
    int32_t unit = text_has(text, at, "\\u") ? 0 : -1;
    for (size_t i = strlen("\\u"); unit >= 0 && i < UNIT_ESCAPE_BYTES; i++) {
        const int digit = hex_digit_value(byte_at(text, at + i));
        unit = digit < 0 ? -1 : 16 * unit + digit;
    }
    return unit;
}

/* ---- Checking -------------------------------------------------------------------------------- */

static const char *check_string(span text, size_t *at) {
    for (++*at; byte_at(text, *at) != '"'; ++*at) {
        const char byte = byte_at(text, *at);
        if ((unsigned char)byte < ' ')
            return *at >= text.length || is_line_end(byte) ? "a string is not closed"
                                                           : "a string holds a control character";
        if (byte == '\\' && !is_among(byte_at(text, *at + 1), escape_signs) &&
            escaped_unit(text, *at) < 0)
            return "a string holds an unknown escape";
        *at += byte == '\\';
    }
    ++*at;
    return NULL;
}

static size_t bare_value_end(span text, size_t at) {
    while (is_ascii_alnum(byte_at(text, at)) || is_among(byte_at(text, at), "+-."))
        at++;
    return at;
}

/* Python writes NaN and Infinity, and Jupyter reads them. */
static const char *check_scalar(span text, size_t *at) {
    if (byte_at(text, *at) == '"')
        return check_string(text, at);
    const span value = text_between(text, *at, bare_value_end(text, *at));
    bool is_number = is_among(byte_at(value, byte_at(value, 0) == '-'), "0123456789");
    for (size_t i = 0; i < value.length; i++)
        is_number = is_number && is_among(value.bytes[i], "0123456789+-.eE");
    if (!is_number && !is_listed(value, " true false null NaN Infinity -Infinity "))
        return "a value is expected";
    *at += value.length;
    return NULL;
}

static const char *check_key(span text, size_t *at) {
    const char *const fault =
        byte_at(text, *at) == '"' ? check_string(text, at) : "a key in quotes is expected";
    if (fault != NULL)
        return fault;
    *at = json_skip_space(text, *at);
    if (byte_at(text, *at) != ':')
        return "a colon is expected";
    *at = json_skip_space(text, *at + 1);
    return NULL;
}

const char *json_check(span text, size_t *at) {
    char closers[MAX_JSON_DEPTH];
    for (size_t depth = 0;; ++*at) {
        *at = json_skip_space(text, *at);
        const char *fault = depth > 0 && closers[depth - 1] == '}' ? check_key(text, at) : NULL;
        const char opener = byte_at(text, *at);
        if (fault == NULL && is_among(opener, "{[")) {
            if (depth == MAX_JSON_DEPTH)
                return "values are nested deeper than the limit of 2,048";
            closers[depth++] = opener == '{' ? '}' : ']';
            if (byte_at(text, json_skip_space(text, *at + 1)) != closers[depth - 1])
                continue;
            ++*at;
        } else if (fault != NULL || (fault = check_scalar(text, at)) != NULL) {
            return fault;
        }
        for (*at = json_skip_space(text, *at);
             depth > 0 && byte_at(text, *at) == closers[depth - 1]; depth--)
            *at = json_skip_space(text, *at + 1);
        if (depth == 0)
            return *at < text.length ? "there is more text after its end" : NULL;
        if (byte_at(text, *at) != ',')
            return *at < text.length ? "a comma or a closing bracket is expected" : "it ends early";
    }
}

/* ---- Walking --------------------------------------------------------------------------------- */

static size_t closing_quote(span text, size_t opening) {
    for (size_t at = opening + 1;; at++) {
        at = (size_t)((const char *)memchr(text.bytes + at, '"', text.length - at) - text.bytes);
        size_t backslashes = 0;
        while (text.bytes[at - backslashes - 1] == '\\')
            backslashes++;
        if (backslashes % 2 == 0)
            return at;
    }
}

static size_t value_end(span text, size_t at) {
    if (!is_among(text.bytes[at], "\"{["))
        return bare_value_end(text, at);
    size_t depth = 0;
    do {
        const char byte = text.bytes[at];
        depth = depth + is_among(byte, "{[") - is_among(byte, "}]");
        at = (byte == '"' ? closing_quote(text, at) : at) + 1;
    } while (depth > 0);
    return at;
}

static size_t first_inside(span text, size_t value, char opener) {
    const size_t first =
        byte_at(text, value) == opener ? json_skip_space(text, value + 1) : JSON_NONE;
    return is_among(byte_at(text, first), "}]") ? JSON_NONE : first;
}

size_t json_first_item(span text, size_t array) {
    return first_inside(text, array, '[');
}

size_t json_next_item(span text, size_t item) {
    const size_t after = item != JSON_NONE ? json_skip_space(text, value_end(text, item)) : item;
    return byte_at(text, after) == ',' ? json_skip_space(text, after + 1) : JSON_NONE;
}

size_t json_member(span text, size_t object, const char *key) {
    for (size_t at = first_inside(text, object, '{'); at != JSON_NONE;) {
        const size_t colon = json_skip_space(text, closing_quote(text, at) + 1);
        const size_t value = json_skip_space(text, colon + 1);
        if (span_equals(json_written(text, at), key))
            return value;
        at = json_next_item(text, value);
    }
    return JSON_NONE;
}

span json_written(span text, size_t value) {
    return byte_at(text, value) == '"' ? text_between(text, value + 1, closing_quote(text, value))
                                       : span_of("");
}

/* ---- Decoding -------------------------------------------------------------------------------- */

/* Moves `*at` past the escape. Half a surrogate pair gives U+FFFD. */
static int32_t take_escape(span text, size_t *at) {
    enum { HIGH = 0xD800, LOW = 0xDC00, HALF = 0x400 };
    const int32_t unit = escaped_unit(text, *at);
    if (unit < 0) {
        *at += 2;
        return escaped_bytes[strchr(escape_signs, text.bytes[*at - 1]) - escape_signs];
    }
    *at += UNIT_ESCAPE_BYTES;
    if (unit < HIGH || unit >= LOW + HALF)
        return unit;
    const int32_t low = escaped_unit(text, *at);
    if (unit >= LOW || low < LOW || low >= LOW + HALF)
        return 0xFFFD;
    *at += UNIT_ESCAPE_BYTES;
    return 0x10000 + (unit - HIGH) * HALF + (low - LOW);
}

bool json_decode(span text, size_t string, decoded_text *decoded) {
    text.length = closing_quote(text, string);
    for (size_t at = string + 1; at < text.length;) {
        const size_t escape = find_text(text, at, span_of("\\"));
        if (!decoded_append(decoded, text_between(text, at, escape), at, escape))
            return false;
        at = escape;
        if (at == text.length)
            break;
        utf8proc_uint8_t bytes[4];
        const size_t length = (size_t)utf8proc_encode_char(take_escape(text, &at), bytes);
        if (!decoded_append(decoded, (span){(const char *)bytes, length}, escape, at))
            return false;
    }
    return true;
}
