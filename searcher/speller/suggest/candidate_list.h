/* The speller's list of candidates for one word: written as the writer would, ordered, and vetted.
 */
#ifndef GS_SPELLER_SUGGEST_CANDIDATE_LIST_H
#define GS_SPELLER_SUGGEST_CANDIDATE_LIST_H

#include "searcher/speller/english/sounds.h"
#include "searcher/speller/speller.h"

/* How far to look for the nearest words. */
typedef enum { LOOK_BRIEFLY, LOOK_NEAR, LOOK_AROUND, LOOK_FURTHER } look_depth;

typedef struct {
    letter_run stem;   /* what is searched for */
    letter_run ending; /* follows each suggestion unchanged */
    word_case shape;
    uint32_t apostrophe; /* the writer's kind, or 0 */
    sound_key sounds;    /* of the stem */
    size_t most;
    look_depth depth; /* with NEAREST_ONLY */
} typed_word;

/* Makes `letters` the query of the lexicon's searchers. */
gs_status speller_ask(gs_speller *speller, const lexicon *words, letter_run letters,
                      gs_error *error);

/* These two take the letters in `speller->entry`. The first returns false when memory runs out. */
bool candidate_add(gs_speller *speller, const typed_word *word, spelling_candidate added);
gs_cost candidate_case_cost(const gs_speller *speller, const typed_word *word);

/* Keeps each spelling once, the likeliest first. */
void candidates_sort(gs_speller *speller);

/* The same, and drops those that the dictionary's flags forbid to suggest. As that takes time, it
 * keeps no more than can be wanted. */
gs_status candidates_settle(gs_speller *speller, const typed_word *word, gs_error *error);

/* Whether they differ by two neighbouring letters that changed places, and by case. */
bool is_swapped(letter_run word, letter_run entry);

#endif
