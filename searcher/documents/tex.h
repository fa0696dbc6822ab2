/* TeX and LaTeX. */
#ifndef GS_DOCUMENTS_TEX_H
#define GS_DOCUMENTS_TEX_H

#include "searcher/documents/scan.h"

void scan_tex(scan *found);

#endif
