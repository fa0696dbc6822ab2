/* The lines of a word list that is held in memory, and the signs of a heading among them. */
#ifndef GS_INDEXER_LINES_H
#define GS_INDEXER_LINES_H

#include "common/text/unicode.h"

enum { MOST_HEADING_ROWS = 10 };

/* What a header usually calls the column, for cell_is_one_of. */
#define ENTRY_NAMES                                                                                \
    "word words term terms entry entries name names token lemma form ngram phrase wort mot "       \
    "palabra parola woord"

/* A place in a text whose lines each end in LF, and whose only NUL comes after them. */
typedef struct {
    span rest;
    size_t number;     /* of the line last taken */
    const char *start; /* likewise */
} list_lines;

/* Takes the next line that is not blank, trimmed. Returns false at the end. */
bool next_list_line(list_lines *lines, span *line);

/* The line last taken, with the white space before it, where a tab ends an empty cell. */
static inline span list_line_indented(const list_lines *lines, span line) {
    return (span){lines->start, (size_t)(line.bytes - lines->start) + line.length};
}

/* A phrase or a comment. A single word is likelier to be an entry. */
static inline bool may_be_title(span line) {
    return span_holds(line, ' ') || line.bytes[0] == '#';
}

#endif
