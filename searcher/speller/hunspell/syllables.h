/* How long a compound may be: COMPOUNDWORDMAX and COMPOUNDSYLLABLE, with the flags that hunspell
 * gives a fixed meaning in Hungarian. */
#ifndef GS_SPELLER_SYLLABLES_H
#define GS_SPELLER_SYLLABLES_H

#include "common/morphology/analysis.h"

/* What the parts before some place add up to. */
typedef struct {
    int32_t parts;
    int32_t syllables;
} part_tally;

/* Adds the head's syllables, and what it counts beyond one part. */
part_tally tally_head(const morphology *language, part_tally before, letter_run letters,
                      const word_reading *head);

bool is_short_enough(const morphology *language, part_tally before, letter_run letters,
                     const word_reading *tail);

/* Whether the part may open a compound only if a hyphen follows that. */
bool stem_moves_hyphen(const word_reading *head);
bool suffix_moves_hyphen(const morphology *language, const word_reading *head);

#endif
