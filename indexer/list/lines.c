#include "indexer/list/lines.h"

bool next_list_line(list_lines *lines, span *line) {
    while (lines->rest.length > 0) {
        const size_t length = strcspn(lines->rest.bytes, "\n");
        *line = span_trim((span){lines->rest.bytes, length});
        lines->start = lines->rest.bytes;
        lines->rest = span_from(lines->rest, length + 1);
        lines->number++;
        if (line->length > 0)
            return true;
    }
    return false;
}
