/* gettext's catalogues: the messages, and their translations into a dictionary's language. */
#ifndef GS_DOCUMENTS_PO_H
#define GS_DOCUMENTS_PO_H

#include "searcher/documents/scan.h"

void scan_po(scan *found);

#endif
