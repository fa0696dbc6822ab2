/* Markups of prose. All but Typst, which is a programming language too, are grammars for the one
 * reader in reader.h. */
#ifndef GS_DOCUMENTS_MARKUP_MARKUP_H
#define GS_DOCUMENTS_MARKUP_MARKUP_H

#include "searcher/documents/scan.h"

void scan_rst(scan *found);
void scan_asciidoc(scan *found);
void scan_org(scan *found);
void scan_man(scan *found);
void scan_typst(scan *found);

/* A name that ends in a section's number may be a rotated log's. Without a request it is left. */
void scan_numbered_file(scan *found);

#endif
