/* The files that a run checks, in order. */
#ifndef GS_GSPELL_SELECTION_FILE_LIST_H
#define GS_GSPELL_SELECTION_FILE_LIST_H

#include "searcher/commands/gspell/selection/changes.h"

typedef struct {
    char *path;
    bool is_found;     /* in a folder or a diff, so nobody picked it */
    bool is_left_out;  /* it is listed only since its text must be passed on as it is */
    added_lines added; /* with --changes */
} listed_file;

/* Starts zeroed. */
typedef struct {
    VEC(listed_file) files;
    bool troubled; /* by something that was reported and passed over */
} file_list;

/* These return false when memory runs out. The first copies the path into `file`. */
bool file_list_add(file_list *list, const char *path, listed_file file);

/* Keeps the first of the names that lead to one file. */
bool file_list_drop_repeats(file_list *list);

void file_list_free(file_list *list);

#endif
