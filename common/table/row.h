/* Cuts one row of a table into its cells. */
#ifndef GS_TABLE_ROW_H
#define GS_TABLE_ROW_H

#include "common/text/unicode.h"

/* In order of preference, where several fit a table. */
typedef enum {
    BY_TAB,
    BY_SEMICOLON,
    BY_COMMA,
    BY_BAR,   /* also with one at each end, as in Markdown */
    BY_ARROW, /* teh->the */
    BY_COLON, /* the first that a space follows */
    BY_EQUALS,
    BY_ORDINAL, /* 1. the */
    BY_GAPS,    /* columns that are lined up: two spaces, or one between numbers */
    BY_SPACES,
    BY_NOTHING
} separator_kind;

/* For messages: "tabs". */
const char *separator_name(separator_kind kind);

enum { MOST_COLUMNS = 20000 };

#define NO_COLUMN SIZE_MAX

typedef VEC(span) cell_vec;

/* Which rows of a bar table have a bar at each end that parts no cells. */
typedef enum {
    FRAME_IF_BOTH_ENDS,
    FRAME_IF_TOO_WIDE, /* otherwise |a| has an empty cell on either side */
    FRAME_ALWAYS       /* a row may leave out either bar */
} frame_kind;

/* How a table is written. With the separator alone, and the rest zero, quotes are taken as CSV's.
 */
typedef struct {
    separator_kind separator;
    size_t columns; /* for FRAME_IF_TOO_WIDE and BY_GAPS; else 0 */

    /* Between tabs and bars, quotes may be letters: */
    size_t narrowest; /* of the rows that can be read in one way only */
    size_t widest;
    bool quotes_cells; /* the rows show that a writer of CSV made them */

    /* Between bars: */
    frame_kind frame;
    bool is_tight; /* spaces are no padding, and \| need not be an escape */
    bool is_ruled; /* a line is drawn under the header, as in Markdown */

    /* What row_split remembers from one row to the next: */
    bool is_below_ruling;
    size_t lone_lines; /* that follow, and are known to be a row each */
} table_dialect;

typedef struct {
    span text;     /* without its last line end */
    size_t first;  /* of its cells, which have any quotes and escapes */
    size_t count;  /* past MOST_COLUMNS, the rest is one cell */
    size_t filled; /* up to the last cell that is not empty; 0 for a ruling */
    bool has_breaks;
    bool has_quoted_separator;
    bool has_escapes;  /* \| stands for a bar */
    bool keeps_quotes; /* as letters, even around a whole cell */
    bool is_framed;
    bool is_ruling;
    bool is_open;     /* more text might close a quote that is here taken as a letter */
    bool is_doubtful; /* such a quote might as well make one row of this line and the next */
} split_row;

#define DOUBTFUL_QUOTE                                                                             \
    "a quote might make one row of this line and those below, but each is a whole row"

/* The bytes before the first line end. */
size_t line_length(span text);

/* Appends the cells of the row that `text` starts with. It ends with its first `line` bytes, unless
 * a quoted cell goes on past them. Returns false when memory runs out. */
bool row_split(span text, size_t line, table_dialect *dialect, cell_vec *cells, split_row *row);

/* Whether the line could be the one under a header, such as "--|:-:" or "+===+". */
bool line_is_ruling(span line);

/* Trimmed; empty past the row's end. */
static inline span row_cell(const cell_vec *cells, const split_row *row, size_t column) {
    return column < row->count ? span_trim(cells->items[row->first + column]) : (span){"", 0};
}

/* Whether the cell is in quotes that are no part of its text. */
bool row_quotes_cell(const cell_vec *cells, const split_row *row, size_t column);

/* Gives what the cell stands for: without quotes, escapes and padding, but with its own spaces. It
 * may lie in `buffer`. Returns false when memory runs out. */
bool row_text(const cell_vec *cells, const split_row *row, size_t column, char_vec *buffer,
              span *text);

#endif
