/* Rows of two texts, as typed with tabs or arrows, or as a spreadsheet saves them. */
#ifndef GS_TABLE_PAIRS_H
#define GS_TABLE_PAIRS_H

#include "common/base/error.h"
#include "common/table/pair_columns.h"
#include "common/table/table.h"

/* One for each file. Set `table.input` and the fields up to `context`, and zero the rest. */
typedef struct {
    table_reader table;
    pair_purpose purpose;
    bool has_names;     /* in the first column; otherwise that is guessed */
    note_handler *note; /* hears of each guess; may be NULL */
    void *context;

    bool started;
    pair_columns found; /* its heading rows count down as they pass */
    unsigned noted;
    char_vec unquoted[2];
    char_vec name;
} pair_reader;

typedef enum { ROW_BLANK, ROW_HEADING, ROW_PAIR, ROWS_ENDED } row_kind;

/* Its texts live until the next row. */
typedef struct {
    row_kind kind;
    span sides[2];  /* trimmed, and one may be empty */
    span name;      /* NULL bytes where rows have none */
    uint64_t count; /* 1 where none is given */
} text_pair;

/* Fails as table_next does. */
gs_status pairs_next(pair_reader *pairs, text_pair *pair, gs_error *error);

void pairs_free(pair_reader *pairs);

#endif
