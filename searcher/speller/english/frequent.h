/* Stand-in counts for an English list that has none. Without them "teh" is likelier to be "tech"
 * than "the". */
#ifndef GS_SPELLER_ENGLISH_FREQUENT_H
#define GS_SPELLER_ENGLISH_FREQUENT_H

#include "common/index/index.h"
#include "searcher/speller/english/vocabulary.h"

enum {
    FREQUENT_LEAST_COUNT = 3,
    FREQUENT_TOP_COUNT = 60000,
    FREQUENT_TOTAL = 20 * FREQUENT_TOP_COUNT,
    MOST_FREQUENT = 256
};

typedef struct {
    uint64_t letters; /* a byte each */
    uint64_t count;
} frequent_word;

typedef struct {
    frequent_word words[MOST_FREQUENT]; /* in the order of `letters` */
    size_t count;                       /* 0 unless the index needs them */
    const english_words *others;
} frequent_words;

/* Says whether the index is English: whether it has nearly all of the commonest English words. */
bool frequent_bind(frequent_words *known, const gs_index *index);

/* By Zipf's law for those words, in whatever case, and for others by their standing. */
uint64_t frequent_count(const frequent_words *known, letter_run word);

#endif
