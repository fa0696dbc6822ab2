/* Reads a hunspell dictionary as the list of its forms. */
#ifndef GS_HUNSPELL_DICTIONARY_H
#define GS_HUNSPELL_DICTIONARY_H

#include "indexer/taker.h"

/* Whether the file is named as one, and has an .aff file beside it or starts with its size. */
bool hunspell_recognises(const char *path);

/* Hands over each form once, with no count. */
gs_status hunspell_read(const char *path, const gs_list_options *options, const list_taker *taker,
                        gs_error *error);

#endif
