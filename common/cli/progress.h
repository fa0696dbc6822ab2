/* A line on a terminal that shows how far long work has come. */
#ifndef GS_CLI_PROGRESS_H
#define GS_CLI_PROGRESS_H

#include "common/base/error.h"

/* Starts zeroed. */
typedef struct {
    double next; /* the second at which it may be drawn again; 0 before the first call */
    bool is_drawn;
} progress_line;

/* Draws it on stderr if that is a terminal: first after a moment, and then a few times a second. */
void progress_show(progress_line *line, const char *format, ...) PRINTF_LIKE(2, 3);

/* Call it before anything else is written. */
void progress_clear(progress_line *line);

/* For gs_build_options.progress, with a progress_line as its context. */
void progress_of_build(void *line, const char *stage, uint64_t done, uint64_t total);

#endif
