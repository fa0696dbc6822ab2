/* Finds a language's hunspell dictionary. */
#ifndef GS_INDEXER_LANGUAGE_H
#define GS_INDEXER_LANGUAGE_H

#include "common/text/unicode.h"

/* Whether `name` could be one: "de", "en-GB" or "en_US.UTF-8". */
bool is_language_name(const char *name);

/* Puts the path of its .dic file in `path`. With `any_country`, another's dictionary will do. A
 * failure lists the languages that there are. */
gs_status language_find(const char *name, bool any_country, char_vec *path, gs_error *error);

#endif
