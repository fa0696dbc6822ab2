/* The macros of mdoc, which call each other within a line. */
#ifndef GS_DOCUMENTS_MARKUP_MDOC_H
#define GS_DOCUMENTS_MARKUP_MDOC_H

#include "searcher/documents/markup/reader.h"

bool is_mdoc_macro(span name);

/* `start` is that of the line's first macro. Always gives true. */
bool take_mdoc_line(markup_reader *reader, size_t start);

#endif
