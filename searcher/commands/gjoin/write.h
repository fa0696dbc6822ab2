/* Prints the joined table, as CSV or as lines of JSON. */
#ifndef GS_GJOIN_WRITE_H
#define GS_GJOIN_WRITE_H

#include "common/cli/progress.h"
#include "searcher/commands/gjoin/csv.h"
#include "searcher/commands/gjoin/sheet.h"

static const double doubtful_score = 0.8;

/* Set the fields up to `style` and zero the rest. */
typedef struct {
    gs_joiner *joiner;
    const sheet *tables;     /* of both sides */
    progress_line *progress; /* NULL where it would mix with the table */
    bool json;
    bool explains;
    csv_style style;

    size_t matched;  /* rows of the left table */
    size_t doubtful; /* of those, by their best match */
    size_t matches;  /* of all rows */
    sheet names;
    span names_left; /* of the line that is being written */
    output out;
    output explanation;
} writer;

gs_status write_table(writer *job, gs_error *error);
void writer_free(writer *job);

#endif
