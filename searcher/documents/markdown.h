/* Markdown, as GitHub writes it, through md4c. */
#ifndef GS_DOCUMENTS_MARKDOWN_H
#define GS_DOCUMENTS_MARKDOWN_H

#include "searcher/documents/scan.h"

/* Fails if the program was linked without md4c. */
void scan_markdown(scan *found);

#endif
