/* The limits that docs/limits.md states. */
#ifndef GS_BASE_LIMITS_H
#define GS_BASE_LIMITS_H

enum {
    MAX_WORD_LETTERS = 1000, /* in an entry or a query */
    MAX_WORD_BYTES = 4 * MAX_WORD_LETTERS,
    MOST_FOLDED_LETTERS = 3 * MAX_WORD_LETTERS,
    MAX_ENTRIES = 1000000000, /* that are listed, or have counts */
    MAX_LISTED_FORMS = 100000000,
    MAX_RULES = 2000000,
    MAX_RULE_LETTERS = 100,          /* on one side */
    MAX_RULE_TEXT_BYTES = 256 << 20, /* comments included */
    MAX_LINE_BYTES = 64 << 20,
    MAX_DOCUMENT_BYTES = 512 << 20,
    MAX_DICTIONARIES = 32,
    MAX_LANGUAGES = 1000, /* that the files of one run name */
    MAX_REPLACEMENT_BYTES = 256 << 20,
    MAX_DIFF_LINE = 2000000000,
    MAX_ACCEPTED_WORDS = 1000000,
    MAX_MODEL_WORDS = 20000000,
    MAX_NGRAMS = 1000000000, /* of one order; also the words of a text to learn from */
    MAX_MODEL_ORDER = 20,
    MAX_MODEL_TEXT_BYTES = 1 << 30, /* of all its words */
    MAX_JOIN_ROWS = 100000000,      /* on each side */
    MAX_JOIN_LETTERS = 1000000000,  /* of all names and groups */
    MAX_JOIN_TOP = 1000,
    MAX_THREADS = 256,
};

#define MAX_FORMS 1000000000000000000ULL

#endif
