/* Numbers for words, so that a word can stand where a letter does. */
#ifndef GS_COMPARE_VOCABULARY_H
#define GS_COMPARE_VOCABULARY_H

#include "common/base/vec.h"

/* Starts zeroed. */
typedef struct {
    uint32_t flags;  /* words that fold alike share a number */
    u32_vec letters; /* of all the words, folded */
    u64_vec ends;    /* of each word in `letters` */
    u32_vec slots;   /* a hash table of numbers, each plus 1 */
} vocabulary;

/* Moves `start` to the next word in `letters`, and `end` past it. Returns false after the last. */
bool next_word(const uint32_t *letters, size_t count, size_t *start, size_t *end);

/* Appends the word's number to `numbers`. Returns false when memory runs out. */
bool vocabulary_number(vocabulary *words, const uint32_t *letters, size_t count, u32_vec *numbers);

/* A side_speller, whose context is a vocabulary. */
bool vocabulary_spell(void *words, const uint32_t *letters, size_t count, u32_vec *numbers);

/* Forgets all but the first `kept` words. */
void vocabulary_truncate(vocabulary *words, size_t kept);

void vocabulary_free(vocabulary *words);

#endif
