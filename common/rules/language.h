/* The language whose writers' slips a set of rules describes. */
#ifndef GS_RULES_LANGUAGE_H
#define GS_RULES_LANGUAGE_H

#include "common/rules/rules.h"

/* Whether some >language line names English, or the rules include those of the set `en` as releases
 * 1.0.0 and 1.1.0 had it. They wrote it into indexes without such a line. */
bool rules_are_for_english(const gs_rules *rules);

/* Takes the name from such a line: a code such as en, de_AT or pt-BR. */
gs_status rules_name_language(gs_rules *rules, span name, gs_error *error);

#endif
