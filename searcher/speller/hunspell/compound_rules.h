/* COMPOUNDRULE: patterns over the flags of a compound's stems, all followed at once. */
#ifndef GS_SPELLER_COMPOUND_RULES_H
#define GS_SPELLER_COMPOUND_RULES_H

#include "common/morphology/analysis.h"

enum { RULE_STATE_WORDS = MAX_RULE_STEPS / 64 };

/* For each place in a word, a bit for each step that can come next there. */
typedef struct {
    uint64_t bits[(MAX_WORD_LETTERS + 2) * RULE_STATE_WORDS];
} rule_states;

/* No stem may have the traits `shunned`. */
bool compound_follows_rule(analyser *parser, rule_states *states, letter_run word,
                           uint32_t shunned);

#endif
