/* Finds the reference's words that are like a messy one, through the engine. */
#ifndef GS_JOIN_CANDIDATES_ALIKE_H
#define GS_JOIN_CANDIDATES_ALIKE_H

#include "searcher/join/tokens/lists.h"

typedef struct {
    uint32_t
        words[2]; /* the second is NO_NUMBER, unless the messy word is these two run together */
    float likeness;
} alike;

typedef VEC(alike) alike_vec;

/* Set the first three fields and zero the rest. One thread's. */
typedef struct {
    const word_lists *lists;
    const gs_index *trie; /* NULL if the reference has no words of letters */
    const gs_rules *rules;
    gs_searcher *near;
    gs_searcher *longer;
    char_vec text;
    u32_vec letters;
} alike_finder;

static const float run_together_likeness = 0.95F;
static const float least_likeness = 0.3F;

float likeness_at(gs_cost distance, size_t longer_length, bool is_known);
float likeness_of_start(size_t start, size_t whole);
bool are_numerals(u32_run one, u32_run other);

/* Whether groups of digits may be run together: "1,000" and "55 12 34" may, but not "1.5". */
bool may_be_one_number(size_t digits, size_t last_digits);

gs_status alike_build_trie(const word_lists *lists, const gs_rules *rules, gs_index **trie,
                           gs_error *error);

/* These append to `found`: the words within a few edits of the letters; all that a word is like,
 * the likest first. */
gs_status alike_near(alike_finder *finder, u32_run letters, alike_vec *found, gs_error *error);
gs_status alike_all(alike_finder *finder, uint32_t word, alike_vec *found, gs_error *error);

void alike_finder_free(alike_finder *finder);

#endif
