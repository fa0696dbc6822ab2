/* Plain text, and the code that people put into any text without its syntax knowing. */
#ifndef GS_DOCUMENTS_PLAIN_H
#define GS_DOCUMENTS_PLAIN_H

#include "searcher/documents/scan.h"

void scan_plain(scan *found);

/* Lines that may hold any markup or any code. They are reported as plain text is, and left. */
void scan_frozen_lines(scan *found, size_t start, size_t end);

/* As scan_text, but sets apart `code`, <tags> and {{ templates }}. */
void scan_running_text(scan *found, stretch_kind kind, unsigned flags, size_t start, size_t end);

/* `line` is trimmed, and not empty. */
bool line_looks_like_code(span line);

/* What earlier lines of a text or a comment mean for the next. Starts zeroed. */
typedef struct {
    const char *fence_end; /* how the line starts that will end a fenced block; else NULL */
    size_t fence_at;
    bool in_literal; /* an indented block */
    size_t literal_indent;
    size_t last_indent; /* of a line that is not blank */
    bool has_text;
    bool after_blank;
    size_t title_length; /* of the last line, if an underline could make it a title */
    bool after_bracket;  /* a line such as AsciiDoc's [source] */
} line_state;

/* The same for one line, which as a whole may be a line of a program. */
void scan_line(scan *found, line_state *state, stretch_kind kind, unsigned flags, size_t start,
               size_t end);

#endif
