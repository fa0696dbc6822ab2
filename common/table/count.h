/* Reads the cell that should hold a count. */
#ifndef GS_TABLE_COUNT_H
#define GS_TABLE_COUNT_H

#include "common/base/digits.h"
#include "common/text/unicode.h"

#define NOT_A_COUNT "\"%.*s\" is not a count, which is a whole number from 0 to 2^64 - 1"

typedef enum {
    COUNT_NONE,   /* the cell is empty, or there is none */
    COUNT_WHOLE,  /* 1234, 1,234, 1.234, 1 234, 1'234, 1234.0 or 1.234E+03 */
    COUNT_UNFIT,  /* a number, but no count: 0.5, -3, 12%, or one past 64 bits */
    COUNT_BROKEN, /* what stands in for a number that is missing: NaN, #DIV/0!, 12k */
    COUNT_TEXT    /* anything else, as in a header */
} count_kind;

typedef struct {
    count_kind kind;
    uint64_t value;
    bool grouped; /* it has thousands separators */
} cell_count;

cell_count count_read(span cell);

static inline bool cell_is_number(span cell) {
    const count_kind kind = count_read(cell).kind;
    return kind == COUNT_WHOLE || kind == COUNT_UNFIT;
}

enum { GROUP_DIGITS = 3 };

/* Takes a thousands separator off `text`, which is not empty, if just three digits follow it and it
 * is like any `earlier` one. That starts as 0. */
bool take_group_mark(span *text, uint32_t *earlier);

#endif
