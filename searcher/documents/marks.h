/* What a text says to its checker: gspell:off, gspell:on and gspell:ignore. */
#ifndef GS_DOCUMENTS_MARKS_H
#define GS_DOCUMENTS_MARKS_H

#include "searcher/documents/scan.h"

typedef VEC(span) span_vec;

/* Cuts the marks, and what they turn off, out of the stretches. Appends to `ignored` what follows
 * each gspell:ignore. `is_off` is the state before the text, and then after it. */
void marks_apply(scan *found, bool *is_off, span_vec *ignored);

#endif
