/* Markdown, as GitHub writes it and with what sites add, through md4c. */
#ifndef GS_DOCUMENTS_MARKDOWN_H
#define GS_DOCUMENTS_MARKDOWN_H

#include "searcher/documents/scan.h"

/* Fails if the program was linked without md4c. */
void scan_markdown(scan *found);

/* In MDX indentation makes no code, and braces always do. */
void scan_mdx(scan *found);

#endif
