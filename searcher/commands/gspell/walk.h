/* From the operands to the files that they stand for. */
#ifndef GS_GSPELL_WALK_H
#define GS_GSPELL_WALK_H

#include "searcher/commands/gspell/settings.h"

typedef struct {
    char *path;
    bool is_found; /* in a folder */
} listed_file;

/* Starts zeroed. */
typedef struct {
    VEC(listed_file) files;
    bool troubled; /* by a folder that was reported and passed over */
} file_list;

/* A folder's files come in the order of their names. Links inside it are not followed. */
gs_status file_list_fill(file_list *list, const gspell_settings *settings, gs_error *error);
void file_list_free(file_list *list);

#endif
