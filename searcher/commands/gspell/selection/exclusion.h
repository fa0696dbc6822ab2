/* Which files are left out: any that --exclude or a .gspellignore mentions, and below a folder that
 * was named also what git ignores, and hidden and vendored names. */
#ifndef GS_GSPELL_SELECTION_EXCLUSION_H
#define GS_GSPELL_SELECTION_EXCLUSION_H

#include "common/text/word_table.h"
#include "searcher/commands/gspell/selection/ignore.h"
#include "searcher/commands/gspell/settings.h"

typedef struct {
    ignore_list of_options;
    ignore_list of_gspell;
    ignore_list of_git;
} pattern_lists;

/* Starts zeroed but for `settings`. Each function returns false when memory runs out. */
typedef struct {
    const gspell_settings *settings;
    char_vec path;       /* absolute, of the file or folder at hand */
    pattern_lists lists; /* of the folders above it */
    word_table faults;   /* in patterns; each has been reported once */
} exclusion;

typedef enum {
    NAMED_FILE,
    NAMED_FOLDER,
    CHANGED_FILE /* by a diff, which may well bring in vendored code */
} path_origin;

/* Puts the name after the first so many bytes of the path. */
static inline bool set_name(char_vec *path, size_t folder_length, const char *name) {
    path->count = folder_length;
    return chars_append(path, name, strlen(name));
}

/* Goes down to a path, which need not exist, and says whether it or a folder above is left out. */
bool exclusion_move_to(exclusion *rules, const char *path, path_origin origin, bool *is_left_out);

/* Adds the patterns of the folder at hand, and leaves its path with a slash at the end. To leave it
 * again, give exclusion_leave a copy of the lists as they were. */
bool exclusion_enter(exclusion *rules);
void exclusion_leave(exclusion *rules, const pattern_lists *outer);

/* Whether the path at hand, which lies in a folder that was entered, is left out. */
bool exclusion_hides(const exclusion *rules, bool is_folder);

void exclusion_free(exclusion *rules);

#endif
