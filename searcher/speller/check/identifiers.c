#include "searcher/speller/check/identifiers.h"

#include "common/base/digits.h"
#include "searcher/documents/scan.h"

static bool is_capital(char byte) {
    return byte >= 'A' && byte <= 'Z';
}

static bool is_small(char byte) {
    return (byte >= 'a' && byte <= 'z') || (unsigned char)byte >= 0x80;
}

static bool is_in_name(char byte) {
    return ((unsigned char)byte | 0x20U) - 'a' < 26 || is_digit(byte) ||
           (unsigned char)byte >= 0x80;
}

static bool holds_digit(span name) {
    for (size_t at = 0; at < name.length; at++)
        if (is_digit(name.bytes[at]))
            return true;
    return false;
}

/* Hashes and Base64 switch between digits, capitals and small letters far oftener than names do. */
static bool is_hash(span name) {
    enum { SHORTEST = 7, LONG_NAME = 20, LONGEST_NAME = 80 };
    size_t digit_runs = 0;
    size_t capital_runs = 0;
    bool is_hex = true;
    if (name.length < SHORTEST ||
        (name.length < LONG_NAME && hex_digit_value(name.bytes[0]) < 0 && !holds_digit(name)))
        return false;
    for (size_t at = 0; at < name.length; at++) {
        const char byte = name.bytes[at];
        digit_runs += is_digit(byte) && !is_digit(byte_at(name, at - 1));
        capital_runs += is_capital(byte) && !is_capital(byte_at(name, at - 1));
        is_hex = is_hex && (is_digit(byte) || (unsigned)((byte | 0x20) - 'a') < 6);
    }
    return is_hex || name.length > LONGEST_NAME || digit_runs > 2 ||
           (name.length >= LONG_NAME && 5 * (digit_runs + capital_runs) > name.length + 5);
}

static bool is_in_base64(char byte) {
    return is_ascii_alnum(byte) || byte == '+' || byte == '/';
}

bool word_is_encoded(span text, size_t start, size_t end) {
    enum { REACH = 64, SHORTEST = 32, SHORTEST_PADDED = 16 };
    const size_t first = start;
    while (start > 0 && first - start < REACH && is_in_base64(text.bytes[start - 1]))
        start--;
    while (end - first < REACH && is_in_base64(byte_at(text, end)))
        end++;
    if (end - start < (byte_at(text, end) == '=' ? SHORTEST_PADDED : SHORTEST))
        return false;
    /* Four in ten bytes of Base64 make such a switch, and at most two in ten of a long name. */
    size_t switches = 0;
    for (size_t at = start + 1; at < end; at++)
        switches += is_digit(text.bytes[at]) != is_digit(text.bytes[at - 1]) ||
                    (is_capital(text.bytes[at]) && is_small(text.bytes[at - 1]));
    return 4 * switches > end - start;
}

/* "https://..." or, as Go names a package, "example.org/..." */
static bool address_follows(span text, size_t at) {
    enum { LONGEST_HOST = 60 };
    if (byte_at(text, at) == ':')
        return text_has(text, at, "://");
    size_t ending = 0;
    size_t end = at;
    for (; end - at < LONGEST_HOST &&
           (is_in_name(byte_at(text, end)) || is_among(byte_at(text, end), ".-"));
         end++)
        ending = text.bytes[end] == '.' ? end + 1 : ending;
    return ending > 0 && byte_at(text, end) == '/' &&
           is_listed(text_between(text, ending, end), " com org net io dev in cc me sh co tools ");
}

static void find_name(identifier_splitter *splitter) {
    const span text = splitter->text;
    size_t start = splitter->name_end;
    while (start < text.length && !is_in_name(text.bytes[start]))
        start++;
    size_t end = start;
    while (is_in_name(byte_at(text, end)))
        end++;
    const bool is_address = is_among(byte_at(text, end), ":.-") && address_follows(text, end);
    while (is_address && end < text.length && !is_white(text.bytes[end]))
        end++;
    const bool has_words = !is_address && !is_digit(byte_at(text, start)) &&
                           !is_among(byte_at(text, start - 1), "\\%") &&
                           !is_hash(text_between(text, start, end));
    splitter->at = has_words ? start : end;
    splitter->name_end = end;
}

bool identifier_next_word(identifier_splitter *splitter, span *word) {
    const span text = splitter->text;
    for (;;) {
        while (splitter->at < splitter->name_end && is_digit(text.bytes[splitter->at]))
            splitter->at++;
        if (splitter->at < splitter->name_end)
            break;
        if (splitter->name_end == text.length)
            return false;
        find_name(splitter);
    }
    const size_t start = splitter->at;
    size_t end = start;
    while (is_capital(byte_at(text, end)))
        end++;
    if (end - start > 1 && is_small(byte_at(text, end)))
        end--; /* the last capital of "HTTPServer" starts a word */
    else
        while (is_small(byte_at(text, end)))
            end++;
    splitter->at = end;
    *word = text_between(text, start, end);
    return true;
}
