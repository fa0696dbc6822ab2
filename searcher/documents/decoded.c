#include "searcher/documents/decoded.h"

bool decoded_append(decoded_text *decoded, span bytes, size_t source_start, size_t source_end) {
    const decoded_run run = {(uint32_t)decoded->text.count, (uint32_t)source_start,
                             (uint32_t)source_end};
    return bytes.length == 0 || (vec_push(&decoded->runs, run) &&
                                 chars_append(&decoded->text, bytes.bytes, bytes.length));
}

static size_t run_holding(const decoded_text *decoded, size_t at) {
    size_t low = 0;
    for (size_t high = decoded->runs.count; high - low > 1;) {
        const size_t middle = low + (high - low) / 2;
        if (decoded->runs.items[middle].start <= at)
            low = middle;
        else
            high = middle;
    }
    return low;
}

/* An escape is longer than what it stands for. */
static bool is_copy(const decoded_text *decoded, size_t number) {
    const decoded_run *const run = &decoded->runs.items[number];
    const size_t end = number + 1 < decoded->runs.count ? run[1].start : decoded->text.count;
    return end - run->start == run->source_end - run->source_start;
}

bool decoded_trace(const decoded_text *decoded, size_t *offset, size_t *length) {
    const size_t end = *offset + *length;
    const size_t first = run_holding(decoded, *offset);
    const size_t last = run_holding(decoded, end - 1);
    const decoded_run *const runs = decoded->runs.items;
    *offset =
        runs[first].source_start + (is_copy(decoded, first) ? *offset - runs[first].start : 0);
    *length = (is_copy(decoded, last) ? runs[last].source_start + (end - runs[last].start)
                                      : runs[last].source_end) -
              *offset;
    return first == last && is_copy(decoded, first);
}

void decoded_free(decoded_text *decoded) {
    vec_free(&decoded->text);
    vec_free(&decoded->runs);
}
