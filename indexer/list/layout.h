/* The ways in which one line of a word list can hold an entry and its count. */
#ifndef GS_INDEXER_LAYOUT_H
#define GS_INDEXER_LAYOUT_H

#include "common/table/count.h"

typedef struct {
    const char *name;
    char separator; /* a space stands for any white space */
    bool count_first;
} layout;

enum { LAYOUTS = 8 };

/* In order of preference, where several fit a file equally well. */
extern const layout list_layouts[LAYOUTS];

typedef struct {
    span whole; /* the line less its padding; empty if that is all it has */
    span entry; /* with any quotes */
    span count_cell;
    cell_count count;
    size_t cells;    /* more than two if `entry` holds a separator, other than a space */
    bool has_number; /* in any cell */
} list_row;

/* `line` is trimmed. */
list_row layout_split(const layout *form, span line);

#endif
