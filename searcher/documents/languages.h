/* How each family of programming languages writes comments and strings. */
#ifndef GS_DOCUMENTS_LANGUAGES_H
#define GS_DOCUMENTS_LANGUAGES_H

#include "common/text/unicode.h"

enum {
    NESTED_COMMENTS = 1 << 0,
    SPACE_BEFORE_COMMENT = 1 << 1, /* else its sign is part of a word */
    TRIPLE_QUOTES = 1 << 2,
    LONG_STRINGS = 1 << 3,  /* any string may span lines */
    CHARACTERS = 1 << 4,    /* 'x' is one letter, and any other apostrophe no quote */
    RAW_QUOTES = 1 << 5,    /* no escapes between apostrophes or backquotes */
    RAW_PREFIXES = 1 << 6,  /* R"(...)", r#"..."# and @"..." */
    TEMPLATES = 1 << 7,     /* `${code}` */
    SUBSTITUTIONS = 1 << 8, /* "$(code)" */
    REGEXES = 1 << 9,       /* between slashes */
    HERE_DOCUMENTS = 1 << 10,
    INDENTED_STRINGS = 1 << 11, /* after | or >, as in YAML */
    /* It has ways to quote that are not followed here, so only a comment that has its line to
     * itself is sure to be one. */
    LOOSELY_KNOWN = 1 << 12,
    ALL_TEXT = 1 << 13 /* what is outside comments is data, and read as one string */
};

typedef struct code_language {
    const char *names;        /* endings, whole file names and interpreters, each between spaces */
    const char *language_ids; /* as editors give them; may be NULL */
    const char *line_comments[2];
    const char *block_comment[2];
    const char *quotes;
    unsigned features;
} code_language;

/* By a file's name without its folder, or else by a first line such as "#!/bin/sh"; or NULL. */
const code_language *language_of(span name, span text);

/* NULL if the id is none of a programming language. */
const code_language *language_for_editor(span language_id);

/* For code whose language is not known, and for a file that may be anything. */
const code_language *language_of_any_code(void);
const code_language *language_of_data(void);

/* What follows the name's last dot, or nothing. */
span name_ending(span name);

#endif
