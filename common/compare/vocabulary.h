/* Numbers for words, so that a word can stand where a letter does. */
#ifndef GS_COMPARE_VOCABULARY_H
#define GS_COMPARE_VOCABULARY_H

#include "common/base/numbering.h"

/* Starts zeroed. */
typedef struct {
    uint32_t flags;  /* words that fold alike share a number */
    numbering known; /* folded */
    u32_vec folded;  /* the latest */
} vocabulary;

/* Moves `start` to the next word in `letters`, and `end` past it. Returns false after the last. */
bool next_word(const uint32_t *letters, size_t count, size_t *start, size_t *end);

/* Appends the word's number to `numbers`. Returns false when memory runs out. */
bool vocabulary_number(vocabulary *words, const uint32_t *letters, size_t count, u32_vec *numbers);

/* A side_speller, whose context is a vocabulary. */
bool vocabulary_spell(void *words, const uint32_t *letters, size_t count, u32_vec *numbers);

void vocabulary_free(vocabulary *words);

#endif
