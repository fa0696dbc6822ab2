/* The rules of a join, as they apply to folded names. */
#ifndef GS_JOIN_TOKENS_RESPELL_H
#define GS_JOIN_TOKENS_RESPELL_H

#include "common/rules/rules.h"

/* A search folds a rule's case and accents, but a name's þ becomes th too, and its Ⅷ viii. Adds
 * each rule with such letters again, in that spelling. */
gs_status respell_rules(gs_rules *rules, gs_error *error);

#endif
