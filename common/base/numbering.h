/* Gives each distinct run of values a number, from 0: the letters of a word, the words of a name.
 */
#ifndef GS_BASE_NUMBERING_H
#define GS_BASE_NUMBERING_H

#include "common/base/hash_index.h"

/* Values that someone else owns. */
typedef struct {
    const uint32_t *items;
    size_t count;
} u32_run;

/* Starts zeroed. The caller keeps it under 2^32 values. */
typedef struct {
    u32_vec values; /* of all the runs */
    u32_vec ends;   /* of each run in `values` */
    hash_index numbers;
} numbering;

static inline uint32_t numbering_count(const numbering *runs) {
    return (uint32_t)runs->ends.count;
}

static inline uint32_t numbering_start(const numbering *runs, uint32_t number) {
    return number == 0 ? 0 : runs->ends.items[number - 1];
}

/* It lives until the next run is added. */
static inline u32_run numbering_run(const numbering *runs, uint32_t number) {
    const uint32_t start = numbering_start(runs, number);
    return (u32_run){runs->values.items + start, runs->ends.items[number] - start};
}

/* NO_NUMBER if it has none. */
uint32_t numbering_find(const numbering *runs, u32_run run);

/* Numbers the run if it is new. Returns false when memory runs out. */
bool numbering_add(numbering *runs, u32_run run, uint32_t *number);

/* Forgets all but the first `kept` runs. */
void numbering_truncate(numbering *runs, size_t kept);

void numbering_free(numbering *runs);

#endif
