#include "common/cli/progress.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>

#include "common/cli/report.h"
#include "common/os/cli/terminal.h"
#include "common/os/clock.h"

#define CLEAR_LINE "\r\033[K"

static const double first_wait = 0.5;
static const double later_wait = 0.1;

void progress_show(progress_line *line, const char *format, ...) {
    const double now = (double)nanoseconds_now() / 1e9;
    if (line->next == 0)
        line->next = is_terminal(STANDARD_ERROR) ? now + first_wait : INFINITY;
    if (now < line->next)
        return;
    char text[200];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    (void)fprintf(stderr, CLEAR_LINE "%s: %s", command_name, text);
    *line = (progress_line){now + later_wait, true};
}

void progress_clear(progress_line *line) {
    if (line->is_drawn)
        (void)fputs(CLEAR_LINE, stderr);
    line->is_drawn = false;
}

void progress_of_build(void *line, const char *stage, uint64_t done, uint64_t total) {
    if (total == 0) {
        progress_show(line, "%s", stage);
        return;
    }
    progress_show(line, done > 0 ? "%llu entries: %s %llu%%" : "%llu entries: %s",
                  (unsigned long long)total, stage,
                  (unsigned long long)(100 * done / (total > 0 ? total : 1)));
}
