/* Markdown, as GitHub writes it, through md4c. */
#ifndef GS_DOCUMENTS_MARKDOWN_H
#define GS_DOCUMENTS_MARKDOWN_H

#include "searcher/documents/scan.h"

/* Returns false if the program was linked without md4c. */
bool scan_markdown(scan *found);

#endif
