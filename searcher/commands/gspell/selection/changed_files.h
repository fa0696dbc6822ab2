/* From the names in a diff to files below the working folder. */
#ifndef GS_GSPELL_SELECTION_CHANGED_FILES_H
#define GS_GSPELL_SELECTION_CHANGED_FILES_H

#include "searcher/commands/gspell/selection/exclusion.h"
#include "searcher/commands/gspell/selection/file_list.h"

/* Lists the files that the diff on standard input adds lines to, each once. */
gs_status list_changed_files(file_list *list, exclusion *rules, gs_error *error);

#endif
