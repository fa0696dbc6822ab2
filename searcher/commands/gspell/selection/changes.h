/* Reads a unified diff: which lines it adds to which files. */
#ifndef GS_GSPELL_SELECTION_CHANGES_H
#define GS_GSPELL_SELECTION_CHANGES_H

#include "common/base/error.h"
#include "common/text/reader.h"

typedef struct {
    uint32_t number;
    uint32_t digest; /* shows whether the file still has that line there */
} added_line;

typedef VEC(added_line) added_lines;

/* Of its ASCII signs alone, so that neither an encoding nor a line end changes it. */
uint32_t line_digest(span line);

/* Of `lines`, which are in order, the first with that number or a higher one. */
size_t added_lines_find(const added_lines *lines, size_t number);

typedef struct {
    const char *name; /* as the diff has it, unquoted */
    bool has_prefix;  /* such as git's b/ */
    bool is_by_git;
    size_t line; /* of the diff, where it is named */
    added_lines added;
} changed_file;

typedef struct {
    gs_status (*take)(void *context, const changed_file *file, gs_error *error);
    note_handler *complain; /* of a malformed part, after which the other files are still read */
    void *context;
} change_sink;

/* Gives each file that gains lines. */
gs_status changes_read(reader *input, const change_sink *sink, gs_error *error);

#endif
