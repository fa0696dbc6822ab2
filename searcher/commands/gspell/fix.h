/* --fix: puts the corrections into a file's own bytes, to print them, compare them or keep them. */
#ifndef GS_GSPELL_FIX_H
#define GS_GSPELL_FIX_H

#include "common/os/files.h"
#include "searcher/commands/gspell/diff.h"
#include "searcher/commands/gspell/encoder.h"
#include "searcher/commands/gspell/piece.h"
#include "searcher/commands/gspell/session.h"

/* One for each file. Starts zeroed but for `as_read`. */
typedef struct {
    file_info as_read;
    encoder coder;
    bool is_changed;
    output old_bytes; /* for --diff */
    output new_bytes; /* for that and --write */
    VEC(byte_change) changes;
    output notes; /* that hold only once the file is written, each with a NUL */
} fixed_file;

/* Whether the findings that are left get a note. */
bool fix_has_notes(const gspell_settings *settings);

gs_status fix_findings(session *work, fixed_file *file, piece *lines, gs_error *error);
gs_status fix_finish(session *work, fixed_file *file, const char *path, gs_error *error);
void fixed_file_free(fixed_file *file);

#endif
