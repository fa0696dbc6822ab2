/* The mark by which a text names its dictionaries, such as `gspell:language en_GB, de_DE`. */
#ifndef GS_TEXT_LANGUAGE_MARK_H
#define GS_TEXT_LANGUAGE_MARK_H

#include "common/text/unicode.h"

enum { LANGUAGE_NAMES_SIZE = 256 };

/* Gives the names of the text's first such mark, with commas between. They are names and never
 * paths, since the text may be anybody's. A mark in backquotes, in a fenced block or in the midst
 * of a sentence is only spoken of. */
bool find_language_mark(span text, char names[LANGUAGE_NAMES_SIZE]);

#endif
