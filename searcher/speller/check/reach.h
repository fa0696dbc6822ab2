/* How far past a word an entry may reach, since entries may hold any sign. */
#ifndef GS_SPELLER_CHECK_REACH_H
#define GS_SPELLER_CHECK_REACH_H

#include "searcher/speller/speller.h"

enum { MOST_REACHES = 7 };

/* The nearest come first, and the very first are the word's own. */
typedef struct {
    const char *start[MOST_REACHES];
    const char *end[MOST_REACHES];
    size_t starts;
    size_t ends;
} reach;

/* Goes on over whole words and single signs, up to a space or a sign that no entry has. */
reach reach_around(const gs_speller *speller, span text, span word);

/* The word with any single hyphen that stands between it and a space. */
span with_edge_hyphens(span text, span word);

#endif
