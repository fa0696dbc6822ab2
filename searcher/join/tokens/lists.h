/* What each word weighs, and the list of the reference's names that have it.
 *
 * The names are ranked by group, and in a group from the lightest. A list is in that order, so a
 * group is one stretch of it, and no later name of the stretch is lighter. */
#ifndef GS_JOIN_TOKENS_LISTS_H
#define GS_JOIN_TOKENS_LISTS_H

#include "searcher/join/tokens/sides.h"

typedef struct {
    uint32_t names[SIDES]; /* that have it */
    uint32_t list;         /* where its postings start */
    uint16_t weight;
    uint8_t kind; /* a word_kind */
} word_facts;

/* A word's tag is a short hash. Two more stand for no word, and for any number of any words. */
enum { TAG_BITS = 12, NO_TAG = 1 << TAG_BITS, ANY_TAG, TAGS, TAGS_A_POSTING = 5 };

static inline uint16_t tag_of(uint32_t word) {
    return (uint16_t)(word * UINT32_C(0x9E3779B1) >> (32 - TAG_BITS));
}

/* It says enough to pass over most names without fetching them. */
typedef struct {
    uint32_t rank;
    uint16_t weight;
    uint16_t others[TAGS_A_POSTING]; /* the tags of the name's other words */
} posting;

typedef struct {
    uint32_t name;
    uint32_t words; /* where they start among the names' values */
    uint16_t count;
    uint16_t weight;
} ranked_name;

/* Starts zeroed. */
typedef struct {
    const join_sides *sides;
    VEC(word_facts) facts;
    VEC(ranked_name) ranked;
    u32_vec group_starts; /* in `ranked`, with an end */
    VEC(posting) postings;
} word_lists;

/* What is in brackets is mostly a remark. */
static inline uint32_t weight_at(uint32_t weight, uint8_t stance) {
    return (stance & IN_BRACKETS) != 0 ? 1 + weight * 3 / 10 : weight;
}

static inline u32_run letters_of(const word_lists *lists, uint32_t word) {
    return numbering_run(&lists->sides->words, word);
}

/* NO_NUMBER unless the reference has such a word. */
static inline uint32_t reference_word(const word_lists *lists, u32_run letters) {
    const uint32_t word = numbering_find(&lists->sides->words, letters);
    return word != NO_NUMBER && lists->facts.items[word].names[GS_REFERENCE] > 0 ? word : NO_NUMBER;
}

/* Returns false when memory runs out. */
bool lists_build(word_lists *lists, const join_sides *sides);
void lists_free(word_lists *lists);

#endif
