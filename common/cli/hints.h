/* Notes on queries that were probably meant otherwise than they are read. */
#ifndef GS_CLI_HINTS_H
#define GS_CLI_HINTS_H

#include "common/text/unicode.h"

/* Each kind of note is given once. Starts zeroed. */
typedef struct {
    bool on_quotes;
    bool on_pattern;
} hints_given;

/* For a query that came as a line of the file `name`. */
void hint_at_quotes(hints_given *given, span query, const char *name, size_t line);

/* For the signs of regular expressions and wildcards, which are letters in a pattern. */
void hint_at_pattern(hints_given *given, span pattern);

#endif
