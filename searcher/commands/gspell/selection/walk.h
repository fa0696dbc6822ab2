/* From the operands to the files that they stand for. */
#ifndef GS_GSPELL_SELECTION_WALK_H
#define GS_GSPELL_SELECTION_WALK_H

#include "searcher/commands/gspell/selection/file_list.h"
#include "searcher/commands/gspell/settings.h"

/* A folder's files come in the order of their names. Links inside it are not followed. */
gs_status list_files(file_list *list, const gspell_settings *settings, gs_error *error);

#endif
