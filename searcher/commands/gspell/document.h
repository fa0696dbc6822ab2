/* Reads one file, finds its misspellings, and hands them to the report or to --fix. */
#ifndef GS_GSPELL_DOCUMENT_H
#define GS_GSPELL_DOCUMENT_H

#include "searcher/commands/gspell/session.h"

/* `is_found` says that it lay in a folder, and nobody named it. */
gs_status check_document(session *work, const char *path, bool is_found, gs_error *error);

#endif
