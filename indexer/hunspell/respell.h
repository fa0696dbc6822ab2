/* Takes an automaton from a dictionary's own spelling to that of entries: through its respelling,
 * and into NFC. Korean, for one, is listed letter by letter, but typed in syllables. */
#ifndef GS_HUNSPELL_RESPELL_H
#define GS_HUNSPELL_RESPELL_H

#include "common/morphology/morphology.h"
#include "indexer/automaton/automaton.h"

void respell(const morphology *language, automaton *words, budget *work);

#endif
