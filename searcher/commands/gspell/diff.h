/* Changes to a file's bytes, as a unified diff. */
#ifndef GS_GSPELL_DIFF_H
#define GS_GSPELL_DIFF_H

#include "common/cli/output.h"

typedef struct {
    size_t old_start;
    size_t old_end;
    size_t new_end;
} byte_change;

typedef struct {
    const char *path;
    span old_bytes;
    span new_bytes;
    const byte_change *changes; /* in order; at least one */
    size_t count;
    bool on_terminal; /* so control codes must be shown, not sent */
    bool in_colour;
} file_difference;

void put_diff(output *out, const file_difference *file);

#endif
