/* The lines of a word list that is held in memory. */
#ifndef GS_INDEXER_LINES_H
#define GS_INDEXER_LINES_H

#include "common/text/unicode.h"

/* A place in a text whose lines each end in LF, and whose only NUL comes after them. */
typedef struct {
    span rest;
    size_t number;     /* of the line last taken */
    const char *start; /* likewise */
} list_lines;

/* Takes the next line that is not blank, trimmed. Returns false at the end. */
bool next_list_line(list_lines *lines, span *line);

#endif
