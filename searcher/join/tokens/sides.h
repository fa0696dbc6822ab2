/* The rows of both sides. Rows that are equal once folded share one name. */
#ifndef GS_JOIN_TOKENS_SIDES_H
#define GS_JOIN_TOKENS_SIDES_H

#include "searcher/join/tokens/split.h"

enum { SIDES = 2 };

typedef struct {
    uint32_t name;     /* NO_NUMBER if it has no words */
    uint32_t spelling; /* a hash of it as it was typed */
} join_row;

typedef struct {
    numbering names; /* each a group, and then its words */
    u8_vec stances;  /* beside the names' values: what all rows of a name agree on */
    VEC(join_row) rows;
} join_side;

/* Starts zeroed. */
typedef struct {
    numbering words;
    numbering groups;
    join_side of[SIDES];
    size_t letters; /* read so far */
    split_name latest;
    u32_vec numbers;
} join_sides;

typedef struct {
    uint32_t group;
    size_t count;
    const uint32_t *words;
    const uint8_t *stances;
} join_name;

static inline join_name name_on(const join_side *side, uint32_t number) {
    const uint32_t start = numbering_start(&side->names, number);
    const uint32_t *const values = side->names.values.items + start;
    return (join_name){values[0], side->names.ends.items[number] - start - 1, values + 1,
                       side->stances.items + start + 1};
}

gs_status sides_add(join_sides *sides, gs_side which, span name, span group_text, gs_error *error);
void sides_free(join_sides *sides);

#endif
