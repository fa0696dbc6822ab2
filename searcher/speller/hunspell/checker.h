/* A hunspell dictionary's verdict on a word: through its conversions, cases, compounds and breaks.
 *
 * The index says which simple words are right, so that `gidx add` and `remove` count. The
 * morphology says the rest. */
#ifndef GS_SPELLER_CHECKER_H
#define GS_SPELLER_CHECKER_H

#include "searcher/speller/lexicon/lexicon.h"

typedef enum { NOT_FOUND, FOUND, REFUSED } word_standing;

typedef struct {
    word_standing standing;
    /* Only for a suggestion: */
    unsigned affixes;
    bool is_compound;
    bool is_broken; /* right only piece by piece */
} word_verdict;

typedef enum { FOR_CHECKING, FOR_SUGGESTING } verdict_purpose;

typedef struct word_checker word_checker;

/* The lexicon's index has a morphology. NULL when memory runs out; free it with free(). */
word_checker *checker_new(const lexicon *words);

/* `word` is in NFC. For suggesting, a NOSUGGEST word is refused. */
word_verdict checker_judge(word_checker *checker, letter_run word, verdict_purpose purpose);

#endif
