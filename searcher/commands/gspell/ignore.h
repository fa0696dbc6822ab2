/* The patterns of .gitignore files. */
#ifndef GS_GSPELL_IGNORE_H
#define GS_GSPELL_IGNORE_H

#include "common/text/unicode.h"

typedef struct {
    size_t offset; /* of its parts in `text`: each ends in a NUL */
    size_t parts;
    size_t folder_length; /* of the path that it counts from, with its slash */
    bool is_anchored;
    bool is_negated;
    bool needs_folder;
} ignore_pattern;

/* Starts zeroed. To forget the latest patterns, set the counts back. */
typedef struct {
    VEC(ignore_pattern) patterns;
    size_t first; /* earlier ones belong to a repository around this one */
    char_vec text;
} ignore_list;

/* Adds a file's lines. Returns false when memory runs out. */
bool ignore_add(ignore_list *list, span lines, size_t folder_length);

/* The same for a file, which may be missing. */
bool ignore_read(ignore_list *list, const char *path, size_t folder_length);

/* And for what the repository in `folder`, which ends in a slash, and the user exclude besides. */
bool ignore_read_excludes(ignore_list *list, span folder);

/* Whether git ignores the absolute `path`, given that it ignores no folder above it. */
bool ignore_matches(const ignore_list *list, const char *path, bool is_folder);

void ignore_free(ignore_list *list);

#endif
