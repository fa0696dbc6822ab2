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

typedef struct {
    span text;     /* without its last line end */
    size_t first;  /* of its cells, which are trimmed and have any quotes */
    size_t count;  /* past MOST_COLUMNS, the rest is one cell */
    size_t filled; /* up to the last cell that is not empty; 0 also for a drawn line */
    bool has_breaks;
    bool is_framed; /* a bar at each end is taken as a frame */
    bool is_open;   /* more text might close a quote that is here taken as a letter */
} split_row;

/* Such as "--|--" or "+===+". */
bool line_is_drawn(span line);

/* The bytes before the first line end. */
size_t line_length(span text);

/* Appends the cells of the row that `text` starts with. It ends with its first `line` bytes, unless
 * a quoted cell goes on past them. Returns false when memory runs out. */
bool row_split(span text, size_t line, separator_kind kind, cell_vec *cells, split_row *row);

/* Where a word fills its column, one space parts it from the number beside it. Cuts the latest row
 * at such places until it has `columns`. Returns false when memory runs out. */
bool row_widen(size_t columns, cell_vec *cells, split_row *row);

/* In a table of `columns` that has no frame, a framed row that is too short, as |a| is, starts with
 * an empty cell. Gives the latest row that one back. Returns false when memory runs out. */
bool row_unframe(size_t columns, cell_vec *cells, split_row *row);

/* Empty past the row's end. */
static inline span row_cell(const cell_vec *cells, const split_row *row, size_t column) {
    return column < row->count ? cells->items[row->first + column] : (span){"", 0};
}

#endif
