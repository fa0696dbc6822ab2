/* Reads one file, finds its misspellings, and hands them to the report or to --fix. */
#ifndef GS_GSPELL_DOCUMENT_H
#define GS_GSPELL_DOCUMENT_H

#include "searcher/commands/gspell/selection/file_list.h"
#include "searcher/commands/gspell/session.h"

gs_status check_document(session *work, const listed_file *file, gs_error *error);

#endif
