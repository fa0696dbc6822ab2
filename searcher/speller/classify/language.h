/* Tells a text in another language from one with many slips. */
#ifndef GS_SPELLER_CLASSIFY_LANGUAGE_H
#define GS_SPELLER_CLASSIFY_LANGUAGE_H

#include "searcher/speller/speller.h"

/* Judges the latest piece past byte `start`, once its suspects are collected. It is in another
 * language if the dictionaries lack much of it, and that includes such a language's commonest
 * words. A careless writer gets long words wrong, and not those. */
gs_status document_judge_language(gs_speller *speller, size_t start, bool *is_other,
                                  gs_error *error);

#endif
