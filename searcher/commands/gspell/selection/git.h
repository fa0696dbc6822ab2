/* Where git would look for the patterns that no .gitignore holds. */
#ifndef GS_GSPELL_SELECTION_GIT_H
#define GS_GSPELL_SELECTION_GIT_H

#include "common/text/unicode.h"

/* Starts zeroed. Either file may be missing. */
typedef struct {
    char_vec of_user; /* core.excludesFile, or its default */
    char_vec of_repository;
} exclude_files;

/* `top` is the top folder of a work tree, with a slash. Returns false when memory runs out. */
bool git_find_excludes(span top, exclude_files *found);

/* The top of the work tree that holds the folder, whose path is absolute: the length of the start
 * of the path that names it. All of it if there is none. */
size_t git_top_length(const char *folder);

#endif
