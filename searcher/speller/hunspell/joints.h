/* The CHECKCOMPOUND options: what may not meet where two parts join, at letter `at` of a word. */
#ifndef GS_SPELLER_JOINTS_H
#define GS_SPELLER_JOINTS_H

#include "common/morphology/analysis.h"

/* By a capital, or by three equal letters. */
bool joint_is_barred(const morphology *language, letter_run word, size_t at);

/* Whether the letter before the joint may also be the first after it, as in "Schiffahrt". */
bool joint_may_share_letter(const morphology *language, letter_run word, size_t at);

bool joint_has_pattern(const morphology *language, letter_run word, size_t at,
                       const word_reading *before, const word_reading *after);

/* Whether a usual misspelling, or a missing space, makes a simple word look like this compound. */
bool word_has_look_alike(analyser *parser, letter_run word, uint32_t room[FORM_ROOM]);

#endif
