/* What the benchmark programs share: a clock, and files of lines held in memory. */
#ifndef GS_BENCH_LINES_H
#define GS_BENCH_LINES_H

#include <time.h>

#include "common/base/error.h"
#include "common/text/reader.h"

typedef struct {
    char_vec text;
    u64_vec ends;
} line_list;

static inline double microseconds(void) {
    struct timespec now = {0, 0};
    (void)clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec * 1e6 + (double)now.tv_nsec / 1e3;
}

static inline span line_at(const line_list *lines, size_t i) {
    const size_t start = i == 0 ? 0 : lines->ends.items[i - 1];
    return (span){lines->text.items + start, lines->ends.items[i] - start};
}

static inline gs_status keep_line(void *context, const text_line *line, gs_error *error) {
    line_list *const lines = context;
    return chars_append(&lines->text, line->text.bytes, line->text.length) &&
                   vec_push(&lines->ends, lines->text.count)
               ? GS_OK
               : fail_memory(error);
}

static inline gs_status lines_read(const char *path, line_list *lines, gs_error *error) {
    reader *input = NULL;
    TRY(reader_open(path, NULL, &input, error));
    const gs_status status = reader_each(input, keep_line, lines, error);
    reader_close(input);
    TRY(status);
    return lines->ends.count > 0 ? GS_OK : fail(error, GS_ERROR_INPUT, "%s: no lines", path);
}

#endif
