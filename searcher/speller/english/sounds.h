/* How an English word sounds, roughly: its consonants, and whether it starts with a vowel. A writer
 * who spells by ear keeps those, whatever else goes wrong. */
#ifndef GS_SPELLER_ENGLISH_SOUNDS_H
#define GS_SPELLER_ENGLISH_SOUNDS_H

#include "searcher/speller/suggest/costs.h"

enum { MOST_SOUNDS = 31 };

typedef struct {
    uint8_t count;
    char sounds[MOST_SOUNDS];
} sound_key;

sound_key sound_key_of(letter_run word);

/* Rules see a few letters at a time. This corrects their `slip` by how all of the word, whose key
 * is `sounds`, is like the entry. */
gs_cost slip_by_ear(const spelling_costs *costs, letter_run word, const sound_key *sounds,
                    letter_run entry, gs_cost slip);

#endif
