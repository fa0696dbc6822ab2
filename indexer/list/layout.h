/* The ways in which one line of a word list can hold an entry and its count. */
#ifndef GS_INDEXER_LAYOUT_H
#define GS_INDEXER_LAYOUT_H

#include "common/text/unicode.h"

/* In order of preference, where several fit a file equally well. */
typedef enum {
    LAYOUT_TAB,
    LAYOUT_COUNT_TAB,
    LAYOUT_SEMICOLON,
    LAYOUT_COMMA,
    LAYOUT_SPACE,
    LAYOUT_COUNT_SPACE,
    LAYOUTS
} layout;

typedef enum {
    ROW_EMPTY,     /* nothing but separators */
    ROW_UNCOUNTED, /* one cell */
    ROW_COUNTED,
    ROW_NUMBER, /* its count cell is a number, but no count: 0.5, -3, 1e9, or past 64 bits */
    ROW_OTHER   /* its count cell is text, as in a header */
} row_kind;

typedef struct {
    row_kind kind;
    span entry; /* with any quotes */
    span count_cell;
    uint64_t count;
    bool grouped; /* the count has thousands separators */
} list_row;

/* `line` is trimmed. */
list_row layout_split(layout form, span line);

const char *layout_name(layout form);

/* Whether a spreadsheet has put the cell in quotes, doubling those inside. */
bool cell_is_quoted(span cell);

/* Replaces `text` by what a quoted cell holds. */
bool cell_unquote(span cell, char_vec *text);

#endif
