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
    return is_small(byte) || is_capital(byte) || is_digit(byte);
}

/* Hashes and Base64 switch between digits, capitals and small letters far oftener than names do. */
static bool is_hash(span name) {
    enum { SHORTEST = 7, LONGEST_NAME = 80 };
    size_t digit_runs = 0;
    size_t capital_runs = 0;
    bool is_hex = true;
    for (size_t at = 0; name.length >= SHORTEST && at < name.length; at++) {
        const char byte = name.bytes[at];
        digit_runs += is_digit(byte) && !is_digit(byte_at(name, at - 1));
        capital_runs += is_capital(byte) && !is_capital(byte_at(name, at - 1));
        is_hex = is_hex && (is_digit(byte) || (unsigned)((byte | 0x20) - 'a') < 6);
    }
    return name.length >= SHORTEST &&
           (is_hex || name.length > LONGEST_NAME || digit_runs > 2 ||
            (name.length >= 20 && 5 * (digit_runs + capital_runs) > name.length + 5));
}

static void find_name(identifier_splitter *splitter) {
    const span text = splitter->text;
    size_t start = splitter->name_end;
    while (start < text.length && !is_in_name(text.bytes[start]))
        start++;
    size_t end = start;
    while (is_in_name(byte_at(text, end)))
        end++;
    const bool is_address = byte_at(text, end) == ':' && text_has(text, end, "://");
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
