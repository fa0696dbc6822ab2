/* Judges whether an unknown word is a slip for its first suggestion, and whether to change it. */
#ifndef GS_SPELLER_CLASSIFY_SLIPS_H
#define GS_SPELLER_CLASSIFY_SLIPS_H

#include "searcher/speller/classify/surroundings.h"
#include "searcher/speller/classify/tally.h"
#include "searcher/speller/suggest/candidates.h"

/* Whether the word is surely no slip, so that no search is needed. */
bool slip_is_ruled_out(const gs_speller *speller, letter_run word);

look_depth slip_depth(gs_speller *speller, letter_run word, word_case shape);

/* From the speller's `typed` word and its `candidates` alone. */
gs_status slip_weigh(gs_speller *speller, slip_signs *signs, gs_error *error);

typedef struct {
    surroundings around;
    word_use use;
    bool suggestion_is_used;
    bool suggestion_is_cut; /* into words, of which the first is no "I" */
    bool is_beside_a_name;  /* an unknown word with a capital */
    float strangers_near;
    bool is_among_foreign;
    bool is_in_foreign_text;
    const word_reading *reading; /* NULL where the word is judged alone */
    float carelessness; /* from 0 to 1: how far the document's other unknown words are slips */
} slip_setting;

/* In rising order of belief. */
typedef enum { SLIP_NONE, SLIP_POSSIBLE, SLIP_LIKELY, SLIP_SURE } slip_verdict;

slip_verdict slip_judge(const gs_speller *speller, const slip_signs *signs,
                        const slip_setting *setting);

/* From 0 to 1: how far the word is like one of another language, rather than like a slip. */
float slip_strangeness(const slip_signs *signs);

/* For a word inside an identifier, where abbreviations are the rule. */
slip_verdict slip_judge_name(const slip_signs *signs);
bool slip_is_ruled_out_of_name(const gs_speller *speller, letter_run word);

#endif
