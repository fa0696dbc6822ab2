/* Rows of two texts and perhaps a count, as typed with tabs or as a spreadsheet saves them. */
#ifndef GS_TABLE_PAIRS_H
#define GS_TABLE_PAIRS_H

#include "common/base/error.h"
#include "common/text/reader.h"

/* One for each file. Set the first four fields and zero the rest. */
typedef struct {
    const reader *input;
    bool with_counts;   /* a third column is a count; otherwise it is an error */
    note_handler *note; /* hears of each guess; may be NULL */
    void *context;

    char separator; /* 0 until the first row */
    size_t heading_rows;
    bool noted_quotes;
    bool noted_groups;
    char_vec unquoted[2];
} pair_splitter;

typedef enum { ROW_BLANK, ROW_HEADING, ROW_PAIR } row_kind;

typedef struct {
    row_kind kind;
    span sides[2];  /* trimmed, and one may be empty; they live until the next line */
    uint64_t count; /* 1 where none is given */
} text_pair;

/* Splits the line that `input` gave last; pass it every line. A failure does not name the line,
 * and the lines after it can still be split. */
gs_status pair_split(pair_splitter *splitter, const text_line *line, text_pair *pair,
                     gs_error *error);

void pair_splitter_free(pair_splitter *splitter);

#endif
