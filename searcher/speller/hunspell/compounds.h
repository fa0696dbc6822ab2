/* Whether a word is a compound by its parts' flags. Where hunspell(5) is silent, this follows what
 * hunspell 1.7 accepts. */
#ifndef GS_SPELLER_COMPOUNDS_H
#define GS_SPELLER_COMPOUNDS_H

#include "searcher/speller/hunspell/syllables.h"

enum { MAX_COMPOUND_PARTS = 40 };

/* Set `parser`. Too large for a small stack. */
typedef struct {
    analyser *parser;
    bool is_capitalised;                        /* as the writer had it */
    uint32_t shunned;                           /* traits that no stem may have */
    part_tally dead_ends[MAX_WORD_LETTERS + 1]; /* by place: the least with which the rest failed */
    size_t rewritten_count;
    uint32_t rewritten[4 * FORM_ROOM]; /* words with a shortened joint written out */
    uint32_t look_alike[FORM_ROOM];
} compounder;

/* Gives the reading of the first part. */
bool compound_is_sound(compounder *splitter, letter_run word, word_reading *first);

#endif
