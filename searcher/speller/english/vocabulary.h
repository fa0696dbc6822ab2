/* The built-in list of English words: which are common, and which are meant though a dictionary may
 * lack them. */
#ifndef GS_SPELLER_ENGLISH_VOCABULARY_H
#define GS_SPELLER_ENGLISH_VOCABULARY_H

#include "common/text/words.h"

typedef enum {
    ENGLISH_UNLISTED,
    ENGLISH_MEANT, /* jargon, a rare word, or another country's spelling */
    ENGLISH_COMMON,
    ENGLISH_VERY_COMMON,
    ENGLISH_RARE /* so rare that it may well be a slip for another */
} english_standing;

enum { VOCABULARY_BITS = 17 };

/* A hash table of places in the list. Starts zeroed. */
typedef struct {
    uint32_t places[1 << VOCABULARY_BITS];
} english_words;

void english_words_fill(english_words *table);

/* In whatever case. */
english_standing english_standing_of(const english_words *table, letter_run word);

#endif
