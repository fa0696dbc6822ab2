/* Reads a hunspell dictionary as the automaton of its forms. */
#ifndef GS_HUNSPELL_DICTIONARY_H
#define GS_HUNSPELL_DICTIONARY_H

#include "indexer/build/inflected.h"

/* Whether the file is named as one, and has an .aff file beside it or starts with its size. */
bool hunspell_recognises(const char *path);

/* `forms` starts zeroed; free it even after a failure. `rules` gets the hints, unless it is NULL.
 */
gs_status hunspell_read(const char *path, const gs_list_options *options, gs_rules *rules,
                        inflected_words *forms, gs_error *error);

#endif
