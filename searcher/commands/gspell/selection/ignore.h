/* Patterns for paths, as gitignore(5) has them. */
#ifndef GS_GSPELL_SELECTION_IGNORE_H
#define GS_GSPELL_SELECTION_IGNORE_H

#include "common/text/unicode.h"

typedef struct {
    size_t offset; /* of its parts in `text`: each ends in a NUL */
    size_t parts;
    size_t folder_length; /* of the path that it counts from, with its slash */
    bool is_anchored;
    bool is_negated;
    bool needs_folder;
    bool is_literal;
} ignore_pattern;

/* Starts zeroed. */
typedef struct {
    VEC(ignore_pattern) patterns;
    size_t first; /* earlier ones belong to a repository around this one */
    char_vec text;
} ignore_list;

/* Adds one line, which may be a comment. `fault` gets what is wrong with it, or NULL. Returns
 * false when memory runs out. */
bool ignore_add(ignore_list *list, span line, size_t folder_length, const char **fault);

/* Forgets what was added since `before` was copied from it. */
void ignore_roll_back(ignore_list *list, const ignore_list *before);

typedef enum {
    NOT_MENTIONED,
    IGNORED,
    TAKEN_BACK,
    TAKEN_BACK_BY_NAME /* with no wildcard */
} ignore_verdict;

/* What the last pattern that fits the absolute `path` says, whatever they say of its folders. */
ignore_verdict ignore_judge(const ignore_list *list, const char *path, bool is_folder);

void ignore_free(ignore_list *list);

#endif
