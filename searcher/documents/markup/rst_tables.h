/* reStructuredText's tables, which are drawn: a cell that changes its width breaks them. */
#ifndef GS_DOCUMENTS_MARKUP_RST_TABLES_H
#define GS_DOCUMENTS_MARKUP_RST_TABLES_H

#include "searcher/documents/markup/reader.h"

/* The reader's line is the table's top. */
bool take_grid_table(markup_reader *reader, size_t after);
bool take_simple_table(markup_reader *reader, size_t after);

#endif
