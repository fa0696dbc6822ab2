/* What every scanner writes: the stretches of a text that hold words, in order. */
#ifndef GS_DOCUMENTS_SCAN_H
#define GS_DOCUMENTS_SCAN_H

#include "searcher/documents/decoded.h"

typedef enum {
    STRETCH_PROSE,
    STRETCH_COMMENT,
    STRETCH_STRING,
    STRETCH_NAMES,  /* a program's identifiers */
    STRETCH_QUOTED, /* what looks like code in the midst of prose */
    STRETCH_CODE    /* what the syntax calls code; it only shows which words are meant */
} stretch_kind;

enum {
    GLUED_BEFORE = 1, /* markup hides the start of the first word */
    GLUED_AFTER = 2,
    OPENS_BLOCK = 4,    /* a paragraph, a heading or a cell */
    FROZEN = 8,         /* a change might break something */
    NO_APOSTROPHE = 16, /* one would end the stretch */
    AFTER_STYLE = 32,   /* the markup before it neither parts words nor hides any */
    NO_LONGER = 64      /* a title would outgrow its underline */
};

typedef struct {
    uint32_t start;
    uint32_t end;
    uint8_t kind;
    uint8_t flags;
} stretch;

typedef VEC(stretch) stretch_vec;

typedef enum { AFTER_BLOCK, AFTER_GAP, AFTER_TEXT, AFTER_LETTERS } scan_place;

#define ALL_CLOSED SIZE_MAX

/* Why a text cannot be scanned. */
typedef struct {
    gs_status status;
    const char *cause;
    const char *format; /* NULL, or what the text fails to be, such as "notebook" */
    size_t at;          /* and where */
} scan_failure;

typedef struct {
    span text; /* a scanner that decodes it leaves the decoded text here */
    decoded_text decoded;
    const struct code_language *language; /* for the scanner of code */
    bool changes_strings;
    const char *dictionaries; /* as in gs_find_options */
    stretch_vec stretches;
    size_t open_at; /* where a fence, comment or environment starts that nothing ends */
    scan_place place;
    bool out_of_memory;
    scan_failure failure;
} scan;

/* For another text. `found` starts zeroed, and keeps its memory until scan_free. */
void scan_restart(scan *found, span text);
void scan_free(scan *found);

static inline bool scan_is_going(const scan *found) {
    return !found->out_of_memory && found->failure.status == GS_OK;
}

/* The text is malformed. Only the first fault is kept. */
void scan_refuse(scan *found, size_t at, const char *format, const char *cause);

static inline span scan_decoded(const scan *found) {
    return (span){found->decoded.text.count > 0 ? found->decoded.text.items : "",
                  found->decoded.text.count};
}

/* Puts a blank line after a cell or a message. */
void scan_end_decoded_part(scan *found);

/* Markup that a scanner passes over in silence joins the letters on its two sides, as <b> does. */
void scan_text(scan *found, stretch_kind kind, unsigned flags, size_t start, size_t end);

/* Markup that parts words. */
static inline void scan_gap(scan *found) {
    found->place = found->place == AFTER_BLOCK ? AFTER_BLOCK : AFTER_GAP;
}

static inline void scan_block(scan *found) {
    found->place = AFTER_BLOCK;
}

/* Markup that stands for letters, as \"o does. */
void scan_letters(scan *found);

static inline void scan_leave_open(scan *found, size_t at) {
    found->open_at = MIN(found->open_at, at);
}

/* ---- Looking at the text. Past its end lie NULs. --------------------------------------------- */

static inline char byte_at(span text, size_t at) {
    return (char)(at < text.length ? text.bytes[at] : '\0');
}

static inline bool is_ascii_alpha(char byte) {
    return ((unsigned char)byte | 0x20U) - 'a' < 26;
}

/* Any byte past ASCII is taken for part of a letter. */
static inline bool is_letter_byte(char byte) {
    return is_ascii_alpha(byte) || (unsigned char)byte >= 0x80;
}

static inline bool is_ascii_alnum(char byte) {
    return is_ascii_alpha(byte) || (byte >= '0' && byte <= '9');
}

static inline bool is_line_end(char byte) {
    return byte == '\n' || byte == '\r';
}

static inline bool is_blank(char byte) {
    return byte == ' ' || byte == '\t';
}

static inline bool is_white(char byte) {
    return is_blank(byte) || is_line_end(byte) || byte == '\f';
}

static inline bool is_among(char byte, const char *bytes) {
    bool found = false;
    for (size_t i = 0; i < strlen(bytes); i++) /* a literal's loop becomes a few compares */
        found |= bytes[i] == byte;
    return found;
}

static inline bool text_has(span text, size_t at, const char *literal) {
    return at <= text.length && span_starts_with(span_from(text, at), span_of(literal));
}

static inline span text_between(span text, size_t start, size_t end) {
    return (span){text.bytes + start, end - start};
}

/* These give the text's length if there is none. */
size_t find_text(span text, size_t from, span wanted);
size_t find_line_end(span text, size_t from);

/* The start of the line after the one that holds `at`. */
size_t next_line(span text, size_t at);

/* The start of the first blank line after the one that holds `at`. */
size_t find_blank_line(span text, size_t at);

size_t skip_blanks(span text, size_t at);

/* Past any byte-order mark. */
static inline size_t text_start(span text) {
    return text_has(text, 0, "\xEF\xBB\xBF") ? strlen("\xEF\xBB\xBF") : 0;
}

/* Whether `name` is in the list, where each has a space on both sides. It may be NULL. */
bool is_listed(span name, const char *list);

/* The same in any case. An item may have one *, which stands for anything. */
bool name_is_listed(span name, const char *list);

/* Of ASCII letters. */
bool spans_alike(span one, span other);

/* As much of the text as fits in `letters`, with ASCII's capitals made small. */
span ascii_lowered(span text, char *letters, size_t size);

/* -1 for another byte. */
static inline int hex_digit_value(char byte) {
    const unsigned letter = ((unsigned char)byte | 0x20U) - 'a';
    return byte >= '0' && byte <= '9' ? byte - '0' : letter < 6 ? (int)letter + 10 : -1;
}

#endif
