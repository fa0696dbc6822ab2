/* The mark by which a text names its dictionaries: gspell:language en_GB, de_DE */
#ifndef GS_TEXT_LANGUAGE_MARK_H
#define GS_TEXT_LANGUAGE_MARK_H

#include "common/text/unicode.h"

enum { LANGUAGE_NAMES_SIZE = 256 };

/* Gives the names of the text's first such mark, with commas between, and its place; or NULL. They
 * are names and never paths, since the text may be anybody's. A mark in backquotes is only spoken
 * of. */
const char *find_language_mark(span text, char names[LANGUAGE_NAMES_SIZE]);

#endif
