/* From stems and affixes to the automata of their forms, with no listing of those. */
#ifndef GS_HUNSPELL_FORMS_H
#define GS_HUNSPELL_FORMS_H

#include "common/morphology/morphology.h"
#include "indexer/automaton/automaton.h"

/* Both are spelled as entries. `parts` is what FORM_PART describes. */
void forms_build(const morphology *language, automaton *words, automaton *parts, budget *work);

#endif
