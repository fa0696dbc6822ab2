/* What a text says to its spell checker, be that gspell, codespell, cspell or typos. */
#ifndef GS_DOCUMENTS_MARKS_H
#define GS_DOCUMENTS_MARKS_H

#include "searcher/documents/scan.h"

typedef VEC(span) span_vec;

/* What earlier lines mean for the next. Starts zeroed. */
typedef struct {
    bool is_off;
    bool skips_line;
} mark_state;

/* Cuts the marks past byte `start`, and what they turn off, out of the stretches. Appends to
 * `ignored` the words that they accept for the whole text. */
void marks_apply(scan *found, size_t start, mark_state *state, span_vec *ignored);

#endif
