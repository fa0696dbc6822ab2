/* Turns hunspell's hints for suggestions into rules. */
#ifndef GS_HUNSPELL_HINTS_H
#define GS_HUNSPELL_HINTS_H

#include "common/rules/rules.h"

/* Takes a REP, MAP or KEY line, split after its keyword, and passes over any other. */
gs_status hints_add(gs_rules *rules, span keyword, span rest, gs_error *error);

#endif
