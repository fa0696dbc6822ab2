#include "searcher/documents/listing.h"

/* The place after a mark such as "// ", "# " or a leading "* ", or the line's end. */
static size_t comment_start(span line, size_t first) {
    for (size_t at = first; at < line.length; at++) {
        const char byte = line.bytes[at];
        if (!(byte == '#' || (byte == '/' && is_among(byte_at(line, at + 1), "/*")) ||
              (byte == '*' && at == first)) ||
            (at > first && !is_blank(line.bytes[at - 1])))
            continue;
        while (is_among(byte_at(line, at + 1), "#/*!"))
            at++;
        if (is_blank(byte_at(line, at + 1)))
            return at + 1;
    }
    return line.length;
}

/* The text's length if there is none. After a quotation mark fewer words will do. */
static size_t sentence_start(span text, size_t at) {
    enum { WORDS = 5, QUOTED_WORDS = 3 };
    size_t start = at;
    size_t words = 0;
    while (at < text.length) {
        if (!is_ascii_alpha(text.bytes[at])) {
            at++;
            words = 0;
            continue;
        }
        start = words == 0 ? at : start;
        while (is_ascii_alpha(byte_at(text, at)))
            at++;
        if (++words >= (is_among(byte_at(text, start - 1), "\"'") ? QUOTED_WORDS : WORDS))
            return start;
        at += byte_at(text, at) == ',';
        at += byte_at(text, at) == ' ';
    }
    return text.length;
}

bool holds_sentence(span text) {
    return sentence_start(text, 0) < text.length;
}

void scan_listing(scan *found, size_t start, size_t end) {
    const span text = {found->text.bytes, end};
    for (size_t at = start; at < end;) {
        const span line = {text.bytes, find_line_end(text, at)};
        const size_t first = skip_blanks(line, at);
        size_t prose = sentence_start((span){line.bytes, comment_start(line, first)}, first);
        if (prose < line.length) {
            while (prose > first && !is_blank(line.bytes[prose]) &&
                   !is_among(line.bytes[prose - 1], " \t\"'"))
                prose--;
            scan_text(found, STRETCH_CODE, 0, start, prose);
            scan_gap(found);
            scan_text(found, STRETCH_QUOTED, 0, prose, line.length);
            start = line.length;
        }
        at = line.length + 1;
    }
    scan_text(found, STRETCH_CODE, 0, start, end);
}
