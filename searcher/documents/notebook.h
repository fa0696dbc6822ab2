/* Jupyter notebooks: the sources of their Markdown and code cells. */
#ifndef GS_DOCUMENTS_NOTEBOOK_H
#define GS_DOCUMENTS_NOTEBOOK_H

#include "searcher/documents/scan.h"

void scan_notebook(scan *found);

#endif
