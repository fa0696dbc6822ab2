/* A listing in a document: code in any language. Its comments and sentences are in the full report,
 * and nothing in it changes. */
#ifndef GS_DOCUMENTS_LISTING_H
#define GS_DOCUMENTS_LISTING_H

#include "searcher/documents/scan.h"

void scan_listing(scan *found, size_t start, size_t end);

/* Whether it has more plain words in a row than code tends to. */
bool holds_sentence(span text);

#endif
