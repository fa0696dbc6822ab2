/* How a speller reads and ranks, as its rules and its caller have said. */
#ifndef GS_SPELLER_MODES_H
#define GS_SPELLER_MODES_H

#include "searcher/speller/lexicon/lexicon.h"

typedef struct {
    bool goes_by_ear; /* the index is English, and the rules are for English or there are none */
    bool rules_misread_digits; /* which implies a scanned text, unless the caller says otherwise */
    bool reads_scans;
} speller_modes;

/* With NULL `rules`, the stored ones of the lexicon's index count. */
gs_status modes_resolve(const gs_rules *rules, const lexicon *words, speller_modes *modes,
                        gs_error *error);

#endif
