/* The shell's patterns for one name in a path, byte by byte, as git reads them. */
#ifndef GS_COMMANDS_GSPELL_SELECTION_WILDCARD_H
#define GS_COMMANDS_GSPELL_SELECTION_WILDCARD_H

#include "common/text/unicode.h"

#define WILDCARD_SIGNS "*?[\\"

/* Knows *, ?, sets such as [a-c], [!a] and [[:digit:]], and \ before a sign that means itself. A
 * pattern that is malformed matches nothing. */
bool wildcard_matches(const char *pattern, span name);

/* What is wrong with the pattern, or NULL. */
const char *wildcard_fault(const char *pattern);

#endif
