/* Folders, and the paths through them. A function that returns false or NULL leaves the cause in
 * `errno`. */
#ifndef GS_OS_FOLDERS_H
#define GS_OS_FOLDERS_H

#include "common/base/vec.h"
#include "common/os/files.h"

/* A buffer of this size holds any path that can be opened. */
enum { PATH_SIZE = 4096 };

typedef struct {
    char *name;
    file_kind kind; /* as by link_info; FILE_ABSENT where the folder does not say */
} folder_entry;

typedef VEC(folder_entry) folder_listing;

/* Lists all but "." and "..", in the order of their names' bytes. `listing` starts zeroed, and
 * is so again after a failure. */
bool folder_list(const char *path, folder_listing *listing);
void folder_listing_free(folder_listing *listing);

/* Makes whichever folders of the path are missing, for their owner alone, as far as it can. `path`
 * changes meanwhile. */
void folders_make(char *path);

/* The absolute path of a file that is there, with no symbolic link in it. The caller frees it. */
char *path_resolve(const char *path);

/* The same for a path whose last names may not be there yet. Those stay as they are written. */
char *path_resolve_as_far_as_it_exists(const char *path);

/* What follows the folder and its slash in the path, or NULL if that does not lie below it. It goes
 * by their names alone. */
const char *path_below(const char *folder, size_t folder_length, const char *path);

/* NULL if the user has none. */
const char *home_folder(void);

#endif
