/* What the parts of the dialect reader share. */
#include "searcher/documents/markdown/dialects.h"

void mask_with(dialect_reader *reader, char filler, size_t start, size_t end) {
    for (size_t at = start; at < end; at++)
        if (!is_line_end(reader->text.bytes[at]))
            reader->copy[at] = filler;
    restrict_range(reader->found, &reader->restricted, TO_CODE, start, end);
}

span up_to_paragraph_end(dialect_reader *reader, size_t at) {
    if (reader->paragraph_end <= at)
        reader->paragraph_end = find_blank_line(reader->text, at);
    return (span){reader->text.bytes, reader->paragraph_end};
}

bool starts_its_line(span text, size_t at) {
    while (at > text_start(text) && is_blank(text.bytes[at - 1]))
        at--;
    return at <= text_start(text) || is_line_end(text.bytes[at - 1]);
}

size_t find_far_closer(dialect_reader *reader, size_t from, span closer) {
    enum { MOST_PASSES = 64 };
    const span text = reader->text;
    if (reader->bytes_searched / MOST_PASSES > text.length)
        return text.length;
    const size_t at = find_text(text, from, closer);
    reader->bytes_searched += at - MIN(from, at);
    if (reader->bytes_searched / MOST_PASSES > text.length)
        restrict_range(reader->found, &reader->restricted, TO_FROZEN, from, text.length);
    return at;
}

size_t leave_unclosed(dialect_reader *reader, size_t at) {
    const size_t end = up_to_paragraph_end(reader, at).length;
    restrict_range(reader->found, &reader->restricted, TO_CODE, at, end);
    restrict_range(reader->found, &reader->restricted, TO_FROZEN, end, reader->text.length);
    scan_leave_open(reader->found, at);
    return end;
}
