/* Numbers that need not be whole: 0.05, 1.234,5, 3e-7, -4.2 or 12%. */
#ifndef GS_TABLE_FIGURE_H
#define GS_TABLE_FIGURE_H

#include "common/text/unicode.h"

typedef struct {
    bool is_number;
    bool negative;
    uint64_t digits; /* the first 19 */
    int exponent;    /* of ten, for the last of them */
} cell_figure;

/* `point` is '.' or ','. The other one, an apostrophe or a space may group the thousands. */
cell_figure figure_read(span cell, char point);

/* The decimal point that the cell shows, if it can be read only with one of them; otherwise '.'. */
char figure_point(span cell);

/* Without its sign. */
long double figure_value(const cell_figure *figure);

#endif
