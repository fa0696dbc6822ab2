/* Where a program's strings end. */
#ifndef GS_DOCUMENTS_LITERALS_H
#define GS_DOCUMENTS_LITERALS_H

#include "searcher/documents/languages.h"

enum { CLOSER_BYTES = 96 };

typedef struct {
    char closer[CLOSER_BYTES]; /* empty if the quote opens no string */
    char opener;               /* of brackets that nest inside it, or NUL */
    bool has_two_parts;        /* as in s/.../.../ */
    bool has_escapes;
    bool is_data; /* raw, bytes, a pattern or a list of words */
    bool spans_lines;
    const char *insert; /* what opens code inside it, or NULL */
} string_form;

/* The string that the quote at `*at` opens. Moves `*at` past the opening, or past a character. */
string_form string_opened(const code_language *language, span text, size_t *at);

/* The same for a delimiter at `*at` that follows a word or a sigil, as in q{ and %w[, and for [[.
 * Leaves `*at` if it opens none. */
string_form delimited_string_opened(const code_language *language, span text, size_t *at);

/* The place of its closer or of its `insert`, or else of the end of its line or of the text. */
size_t string_end(const string_form *form, span text, size_t at);

/* The name that ends at `end`, if it is short. */
span name_before(span text, size_t end);

/* The place after the last byte before `at` that is not white, looking back only so far. */
size_t back_over_space(span text, size_t at);

/* The place after the regular expression that the slash at `at` opens, or `at` if it divides. */
size_t regex_end(const code_language *language, span text, size_t at);

/* The word that will end the here-document that "<<" at `*at` announces, or nothing. Moves `*at`
 * past what it has read. */
span here_document_name(const code_language *language, span text, size_t *at);

/* The start of the line that holds only that word. */
size_t here_document_end(span text, size_t at, span name);

#endif
