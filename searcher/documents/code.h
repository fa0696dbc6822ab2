/* Programs: comments, strings, and the names between them. */
#ifndef GS_DOCUMENTS_CODE_H
#define GS_DOCUMENTS_CODE_H

#include "searcher/documents/languages.h"
#include "searcher/documents/scan.h"

void scan_code(scan *found);

#endif
