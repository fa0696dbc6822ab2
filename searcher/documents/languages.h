/* How each family of programming languages writes comments and strings. */
#ifndef GS_DOCUMENTS_LANGUAGES_H
#define GS_DOCUMENTS_LANGUAGES_H

#include "common/text/unicode.h"

enum {
    NESTED_COMMENTS = 1 << 0,
    SPACE_BEFORE_COMMENT = 1 << 1, /* else its sign is part of a word */
    OWN_LINE_COMMENTS = 1 << 2,    /* one that follows something on its line may be none */
    COMPILED_COMMENTS = 1 << 3,    /* Go's, which hold C code and an example's output */
    POD = 1 << 4,                  /* from a line such as =head1 to =cut or =end */
    DOCSTRINGS = 1 << 5,           /* a string that is a statement */
    DOC_ATTRIBUTES = 1 << 6,       /* a string after @doc */

    TRIPLE_QUOTES = 1 << 7,
    LONG_STRINGS = 1 << 8,    /* any string may span lines */
    CHARACTERS = 1 << 9,      /* 'x' is one letter, and any other apostrophe no quote */
    RAW_QUOTES = 1 << 10,     /* no escapes between apostrophes or backquotes */
    NO_ESCAPES = 1 << 11,     /* nor in any other string */
    RAW_PREFIXES = 1 << 12,   /* R"(...)" and r#"..."# */
    LEADING_QUOTES = 1 << 13, /* a quote opens a string only where a value starts */
    LONG_BRACKETS = 1 << 14,  /* [[...]] and [==[...]==], also as comments */
    QUOTE_WORDS = 1 << 15,    /* q{...} and s/.../.../ */
    QUOTE_SIGILS = 1 << 16,   /* %w[...] and ~r/.../ */
    SIGN_NAMES = 1 << 17,     /* $' and ?" */
    REGEXES = 1 << 18,        /* between slashes */
    HERE_DOCUMENTS = 1 << 19,
    INDENTED_STRINGS = 1 << 20, /* after | or >, as in YAML */

    ALL_TEXT = 1 << 21, /* what is outside comments is data, and read as one string */
    EMBEDDED = 1 << 22, /* the code is between <? and ?> */
    MINIFIABLE = 1 << 23,

    BARE_HERE_ENDS = 1 << 24, /* a here-document's last line holds its name and nothing else */
    DEFINE_BLOCKS = 1 << 25,  /* text from a line "define" to "endef" */
    ELEMENTS = 1 << 26        /* tags and their text may stand in the code, as in JSX */
};

/* Forms of string that few languages have. */
enum {
    VERBATIM_STRINGS = 1 << 0, /* @"..." */
    LONG_TRIPLES = 1 << 1,     /* more than three quotes may open one */
    RAW_TRIPLES = 1 << 2,      /* no escapes between triple quotes */
    HASHED_STRINGS = 1 << 3,   /* #"..."# */
    DASHED_STRINGS = 1 << 4,   /* r"(...)" and r"--[...]--" */
    DOLLAR_STRINGS = 1 << 5,   /* $$...$$ and $tag$...$tag$ */
    FORMAT_STRINGS = 1 << 6,   /* f"{code}" and $"{code}" */
    PREFIXED_INSERTS = 1 << 7, /* only a string after a name has inserts, as in s"${code}" */
    RAW_AFTER_R = 1 << 8 /* r"..." is raw, and all others have inserts, whatever their quotes */
};

typedef struct code_language {
    const char *names;        /* endings, whole file names and interpreters, each between spaces */
    const char *language_ids; /* as editors and notebooks give them; may be NULL */
    const char *line_comments[2];
    const char *block_comment[2];
    const char *quotes;
    const char *insert; /* what opens code in a string with the last of the quotes; may be NULL */
    /* Signs that may open a kind of quoting which is not followed here. A comment that has one
     * before it on its line is never changed. May be NULL. */
    const char *unfollowed;
    unsigned features;
    unsigned strings;
} code_language;

static inline bool language_has(const code_language *language, unsigned features) {
    return (language->features & features) != 0;
}

/* NULL past the last. */
const code_language *language_at(size_t number);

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
