/* Walks through JSON in place. A parser that builds values could not say where they stand. */
#ifndef GS_DOCUMENTS_JSON_H
#define GS_DOCUMENTS_JSON_H

#include "searcher/documents/decoded.h"

enum { MAX_JSON_DEPTH = 2048 };

/* NULL if the text is one value. Else the cause, with `*at` at the fault. `*at` is where it starts.
 */
const char *json_check(span text, size_t *at);

/* The rest take text that has passed json_check. A value is known by the place of its first byte,
 * and one that is missing by JSON_NONE, which each of them takes too. */
#define JSON_NONE SIZE_MAX

size_t json_skip_space(span text, size_t at);

/* Of an object. Keys are compared as they are written. */
size_t json_member(span text, size_t object, const char *key);

size_t json_first_item(span text, size_t array);
size_t json_next_item(span text, size_t item);

/* What stands between a string's quotes. Nothing for another value. */
span json_written(span text, size_t value);

/* Appends what a string stands for. Returns false when memory runs out. */
bool json_decode(span text, size_t string, decoded_text *decoded);

#endif
