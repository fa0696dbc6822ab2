/* The text of string literals and messages: prose, with escapes and placeholders in it. */
#ifndef GS_DOCUMENTS_STRING_TEXT_H
#define GS_DOCUMENTS_STRING_TEXT_H

#include "searcher/documents/scan.h"

/* Its words are reported, and never changed. */
void scan_string(scan *found, size_t start, size_t end);

/* Where a literal stands. Its quotes, or code inside it, are outside `start` and `end`. */
typedef struct {
    size_t opening;
    size_t start;
    size_t end;
    size_t after;
    bool is_data;
} string_place;

/* As scan_string, but prose may be changed if the scan asks for that. */
void scan_literal(scan *found, string_place place);

/* A program's message to its user, which has no escapes. */
void scan_message(scan *found, unsigned flags, size_t start, size_t end);

#endif
