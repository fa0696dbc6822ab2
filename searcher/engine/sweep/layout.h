/* The entries as the sweep reads them: folded, a byte a letter, from their ends, and grouped by
 * length. A group is stored in blocks, each transposed so that a vector holds one letter of many
 * entries:
 *
 *   cat cot dog ...      | t t g ... | a o o ... | c c d ... |
 *
 * A group's last block is only as wide as its entries are many. */
#ifndef GS_SWEEP_LAYOUT_H
#define GS_SWEEP_LAYOUT_H

#include "common/base/limits.h"
#include "searcher/engine/limiter.h"
#include "searcher/engine/plan/letters.h"

enum { BLOCK_ENTRIES = 64 };

/* In a large alphabet the rarer letters share codes, and the sweep gives only lower bounds. */
enum { OWN_CODES = 64, CODES = 254, NO_ENTRY_CODE = 254, NO_QUERY_CODE = 255 };

typedef struct {
    size_t first_entry;
    size_t first_code;
} length_group;

typedef struct {
    size_t longest;
    length_group groups[MOST_FOLDED_LETTERS + 2]; /* by length, each up to the next */
    uint8_t *codes;                               /* readable for a block's width past the end */
    /* Where codes tell the stored letters apart, they are the labels, and these two are NULL: */
    char *text; /* of every entry, each ending in a NUL */
    uint32_t *starts;
    size_t bytes;
} sweep_layout;

static inline uint8_t letter_code(const folded_letter *letter) {
    if (letter->letter == 0)
        return NO_QUERY_CODE;
    return (uint8_t)(letter->number < CODES
                         ? letter->number
                         : OWN_CODES + (letter->number - CODES) % (CODES - OWN_CODES));
}

static inline bool code_is_shared(const letter_table *letters, uint8_t code) {
    return code >= OWN_CODES && code < CODES &&
           letters->count > CODES + (uint32_t)(code - OWN_CODES);
}

typedef struct layout_job layout_job;

/* NULL if it would take more than `most_bytes`, or memory runs out. NULL too if the limiter ends
 * the search or this search has done its share; `*paused`, which starts NULL, then has the work so
 * far, and the next call goes on with it. */
sweep_layout *layout_make(layout_job **paused, const gs_index *index, const letter_table *letters,
                          size_t most_bytes, work_limiter *limiter);
void layout_job_free(layout_job *job);
void layout_free(sweep_layout *layout);

/* Writes an entry of the group for `length`, and returns its bytes. Needs room as for a match. */
size_t layout_spell(const sweep_layout *layout, const letter_table *letters, size_t length,
                    size_t entry, char *word);

typedef struct {
    uint8_t *codes; /* of the entry's last letter */
    size_t stride;  /* to the letter before */
} entry_codes;

static inline size_t group_size(const sweep_layout *layout, size_t length) {
    return layout->groups[length + 1].first_entry - layout->groups[length].first_entry;
}

/* `entry` counts from the start of its group. */
static inline entry_codes layout_codes(const sweep_layout *layout, size_t length, size_t entry) {
    const size_t block = entry - entry % BLOCK_ENTRIES;
    return (entry_codes){layout->codes + layout->groups[length].first_code + block * length +
                             entry % BLOCK_ENTRIES,
                         MIN(group_size(layout, length) - block, BLOCK_ENTRIES)};
}

#endif
