/* A commit message, as git hands it to an editor or a hook. */
#ifndef GS_DOCUMENTS_COMMIT_H
#define GS_DOCUMENTS_COMMIT_H

#include "searcher/documents/scan.h"

void scan_commit(scan *found);

#endif
