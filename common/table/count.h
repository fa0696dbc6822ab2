/* Reads the cell that should hold a count. */
#ifndef GS_TABLE_COUNT_H
#define GS_TABLE_COUNT_H

#include "common/base/digits.h"
#include "common/text/unicode.h"

/* What a header usually calls the column, for cell_is_one_of. */
#define COUNT_NAMES                                                                                \
    "count counts freq frequency n occurrences weight anzahl häufigkeit fréquence frecuencia "   \
    "frequenza aantal"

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

#endif
