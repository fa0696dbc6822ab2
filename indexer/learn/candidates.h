/* The rules under consideration, and what the pairs say about each. */
#ifndef GS_LEARN_CANDIDATES_H
#define GS_LEARN_CANDIDATES_H

#include "common/base/hash_index.h"
#include "common/rules/rules.h"

enum { MOST_SIDE_LETTERS = 4 };

/* Each side is padded with zeros. Has no padding of its own, so it is hashed as bytes. */
typedef struct {
    uint32_t wrong[MOST_SIDE_LETTERS];
    uint32_t right[MOST_SIDE_LETTERS];
    uint32_t anchor;
} rewrite;

typedef struct {
    rewrite sides;
    uint32_t pairs;     /* how many different ones show it */
    uint32_t last_pair; /* the latest of those, from 1 */
    bool bare;          /* seen with no unchanged letter in it */
    anchor only_at;     /* the end of the word where nearly all its sightings are */
    bool contested;     /* `used` has been counted */
    double seen;        /* how often it happened */
    double chances;     /* how often it could have: the occurrences of its right side */
    double used;        /* how often it is the explanation, where several rules compete */
    double price;       /* -ln of its probability */
} rule_candidate;

/* Starts zeroed. Items keep the order in which they were added. */
typedef struct {
    VEC(rule_candidate) list;
    hash_index numbers;
} candidate_table;

/* Neither side may be longer than MOST_SIDE_LETTERS. */
rewrite rewrite_of(const uint32_t *wrong, size_t wrong_length, const uint32_t *right,
                   size_t right_length, anchor where);

static inline size_t side_length(const uint32_t side[MOST_SIDE_LETTERS]) {
    size_t length = 0;
    while (length < MOST_SIDE_LETTERS && side[length] != 0)
        length++;
    return length;
}

/* NULL if it is not there. */
rule_candidate *candidates_find(const candidate_table *table, const rewrite *sides);

/* Finds it, or adds it zeroed, which may move the others. NULL when memory runs out. */
rule_candidate *candidates_add(candidate_table *table, const rewrite *sides);

void candidates_free(candidate_table *table);

#endif
