/* Where a program's strings end. */
#ifndef GS_DOCUMENTS_LITERALS_H
#define GS_DOCUMENTS_LITERALS_H

#include "searcher/documents/languages.h"
#include "searcher/documents/scan.h"

enum { CLOSER_BYTES = 96 };

typedef struct {
    char closer[CLOSER_BYTES]; /* empty if the quote opens no string */
    char opener;               /* of brackets that nest inside it, or NUL */
    bool has_two_parts;        /* as in s/.../.../ */
    bool has_escapes;
    bool doubles_quotes; /* "" stands for one */
    bool ends_late;      /* at the last quotes of a row, as in """a "b"""" */
    bool has_fields;     /* code in braces, which may hold strings */
    bool is_data;        /* raw, bytes, a pattern or a list of words */
    bool spans_lines;
    const char *insert; /* what opens code inside it, or NULL */
} string_form;

static inline bool is_name_byte(char byte) {
    return is_ascii_alnum(byte) || byte == '_';
}

/* The string that the quote at `*at` opens. Moves `*at` past the opening, or past a character. */
string_form string_opened(const code_language *language, span text, size_t *at);

/* The same for a delimiter at `*at` that follows a word or a sigil, as in q{ and %w[, and for [[
 * and $$. Leaves `*at` if it opens none. */
string_form delimited_string_opened(const code_language *language, span text, size_t *at);

/* The place of its closer or of its `insert`, or else of the end of its line or of the text. */
size_t string_end(const string_form *form, span text, size_t at);

/* The name that ends at `end`, if it is short. */
span name_before(span text, size_t end);

/* The place after the last byte before `at` that is not white, looking back only so far. */
size_t back_over_space(span text, size_t at);

/* The place after the regular expression that the slash at `at` opens, or `at` if it divides. */
size_t regex_end(const code_language *language, span text, size_t at);

#endif
