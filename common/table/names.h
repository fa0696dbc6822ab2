/* What the names in a header say of their columns. */
#ifndef GS_TABLE_NAMES_H
#define GS_TABLE_NAMES_H

#include "common/text/unicode.h"

bool names_entries(span cell);

/* 0 if it does not; higher for a name that says so more plainly. */
enum { PLAINEST_NAME = 3 };
unsigned names_counts(span cell);

/* Ids, ranks, years and codes: numbers that say nothing of how common a row is. */
bool names_labels(span cell);
bool names_ranks(span cell);

/* Texts about a word, such as a note or its language. */
bool names_remarks(span cell);

typedef struct {
    bool is_side;      /* of a pair of texts */
    bool is_reference; /* that a transcript is scored against */
    bool is_hypothesis;
    bool is_vague; /* an everyday word, which may as well be one of a pair */
    int rightness; /* above 0 for the right form, below for the wrong one */
} side_name;

side_name side_named(span cell);

/* Whether the cell is the name that a user gave, whatever their case, accents and quotes. */
bool is_named(span cell, span name);

#endif
