/* What the signs around a word say of it. */
#ifndef GS_SPELLER_CLASSIFY_SURROUNDINGS_H
#define GS_SPELLER_CLASSIFY_SURROUNDINGS_H

#include "common/text/unicode.h"

typedef struct {
    bool is_name; /* of an option, a function, a variable or the like */
    bool opens_sentence;
    bool stands_alone; /* in quotes, brackets or emphasis */
    bool is_joined;    /* to another word, by a hyphen or a slash */
    bool is_clipped;   /* by an apostrophe, as in dialect, or a full stop in mid-sentence */
    bool among_capitals;
    unsigned word_neighbours; /* the sides where a space and a word lie */
} surroundings;

/* `word` lies in `text`, which is one stretch. */
surroundings surroundings_of(span text, bool opens_block, span word);

/* Whether it is part of an escape, an entity or a format directive, or one of these is part of it.
 */
bool word_is_fragment(span text, span word);

/* A word that a hyphen breaks at the end of a line. Both are empty if there is none. */
typedef struct {
    span halves[2];
    bool is_on_one_line; /* as in text that was run together since */
} broken_word;

/* That which `word`, in `text`, is a half of. */
broken_word broken_word_at(span text, span word);

/* The first half of a broken word that `text` ends with, or nothing. */
span last_broken_half(span text);

#endif
