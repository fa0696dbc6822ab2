/* Tells a text in another language from one with many slips. */
#ifndef GS_SPELLER_CLASSIFY_LANGUAGE_H
#define GS_SPELLER_CLASSIFY_LANGUAGE_H

#include "searcher/speller/document_state.h"

/* Judges the latest piece past byte `start`, once its suspects are collected. It is in another
 * language if the dictionaries lack much of it, and that includes such a language's commonest
 * words. A careless writer gets long words wrong, and not those. */
bool document_is_in_other_language(const document_state *document, size_t start);

#endif
