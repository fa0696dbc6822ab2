/* Right words in the wrong place: "form" for "from", and "with out" for "without". */
#ifndef GS_SPELLER_CONTEXT_MISPLACED_H
#define GS_SPELLER_CONTEXT_MISPLACED_H

#include "searcher/speller/speller.h"

/* How ready to doubt a right word, for one piece of a document. */
typedef struct {
    gs_speller *speller;
    size_t start; /* of the piece */
    bool is_eager;
    /* Otherwise a word stays if the model has seen it beside each neighbour, and "every thing" is
     * taken to be meant. */
    bool is_careless;
    bool spares_rare_words;
    bool is_brief;            /* only the words that are often confused are doubted */
    bool lists_obscure_words; /* as only the full report does, in English */
    ngram_cost change_cost;
    gs_error *error;
} misplaced_search;

misplaced_search misplaced_search_for(gs_speller *speller, size_t start,
                                      const gs_find_options *options, gs_error *error);

/* Adds to the run's `alternatives` each reading of the free token `at` that its neighbours speak
 * for. */
gs_status misplaced_add_readings(const misplaced_search *job, uint32_t at);

/* Adds a suspect to the document's `misplaced`, for such a reading that has prevailed. */
gs_status misplaced_note(const misplaced_search *job, uint32_t from, uint32_t to, uint32_t label);

#endif
