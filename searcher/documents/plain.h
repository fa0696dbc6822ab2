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

#endif
