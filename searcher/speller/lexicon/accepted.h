/* Words that are accepted one at a time, between checks. An index cannot grow, and building one of
 * all the words each time would take time with the square of their number. So they lie in tiers,
 * as the digits of their count in base 16 do: the first has the latest 0 to 15, the second up to 15
 * sixteens before those, and so on. A word is then built into an index at most 75 times. */
#ifndef GS_SPELLER_LEXICON_ACCEPTED_H
#define GS_SPELLER_LEXICON_ACCEPTED_H

#include "common/text/word_table.h"
#include "searcher/speller/lexicon/lexicon.h"

enum { ACCEPTED_TIERS = 5 };

/* Starts zeroed. */
typedef struct {
    word_table words;
    size_t indexed; /* the rest are in no tier yet */
    gs_index *tiers[ACCEPTED_TIERS];
} accepted_words;

gs_status accepted_add(accepted_words *accepted, span word, gs_error *error);

static inline bool accepted_has_news(const accepted_words *accepted) {
    return accepted->indexed < word_table_count(&accepted->words);
}

/* Builds the tiers that have changed, and binds their lexicons to them. */
gs_status accepted_index(accepted_words *accepted, lexicon lexicons[ACCEPTED_TIERS],
                         gs_error *error);

/* No lexicon may still be bound to a tier. */
void accepted_free(accepted_words *accepted);

#endif
