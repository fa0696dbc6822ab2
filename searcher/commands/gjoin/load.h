/* Reads one side's table into a sheet, and its names into the joiner. */
#ifndef GS_GJOIN_LOAD_H
#define GS_GJOIN_LOAD_H

#include "common/cli/progress.h"
#include "common/table/table.h"
#include "searcher/commands/gjoin/heading.h"
#include "searcher/commands/gjoin/sheet.h"

typedef enum { NOTE_LONG_NAME, NOTE_WIDE_ROW, NOTE_OPEN_QUOTE, NOTE_KINDS } note_kind;

/* Set the first five fields and zero the rest. */
typedef struct {
    gs_side side;
    const named_columns *named;
    gs_joiner *joiner;
    sheet *into;
    progress_line *progress;

    table_reader table;
    heading found;
    size_t named_width; /* of the header */
    size_t notes[NOTE_KINDS];
    char_vec unquoted;
    char_vec group;
} loader;

/* Reads just enough to find the columns. Call loader_close even after a failure. */
gs_status loader_open(loader *job, const char *path, const char *encoding, gs_error *error);
gs_status loader_read(loader *job, gs_error *error);
void loader_close(loader *job);

#endif
