/* The reader of line-based markups. A grammar is two tables: one says what the start of a line
 * opens (blocks.c), and the other what signs mean within a paragraph (inlines.c). The first row
 * that fits counts. Nothing nests but by indentation or delimiters, so the reader needs no stack.
 */
#ifndef GS_DOCUMENTS_MARKUP_READER_H
#define GS_DOCUMENTS_MARKUP_READER_H

#include "searcher/documents/anchors.h"
#include "searcher/documents/markup/pattern.h"
#include "searcher/documents/markup/roles.h"
#include "searcher/documents/restrictions.h"

typedef struct markup_reader markup_reader;

/* ---- Lines ----------------------------------------------------------------------------------- */

/* What becomes of the text after the line's pattern, which itself is markup. */
typedef enum {
    ALONE,    /* the rest of the line is a block */
    WITHIN,   /* it goes on with the sentence */
    HEADING,  /* it is a block that links may name */
    CELLS,    /* bars part it into blocks */
    LEADS,    /* it starts a paragraph */
    MARKS,    /* it is read as a line of its own, as a list's item is */
    INDENTS,  /* the block also has the lines that are indented further */
    TO_BLANK, /* the block reaches to a blank line */
    DELIMITS  /* the block is the lines up to one that matches `closer`, or else is like this one */
} line_effect;

typedef struct {
    const char
        *start; /* matched after the indentation; with a ^ before it, only if there is none */
    line_effect effect;
    text_role role;
    const char *closer;
    /* In place of the effect. `after` is the pattern's end. If it gives false the row does not fit.
     */
    bool (*take)(markup_reader *reader, size_t after);
} line_rule;

typedef struct {
    size_t start;
    size_t first; /* past the indentation, and the marks of items */
    size_t end;   /* before trailing white space */
    size_t next;
    size_t column; /* of `first` */
} markup_line;

/* ---- Within a paragraph ---------------------------------------------------------------------- */

enum {
    TIGHT = 1 << 0,      /* no white space is just inside the marks */
    APART = 1 << 1,      /* no letter or digit is just outside them */
    STYLE = 1 << 2,      /* the marks are dropped, and nothing else changes */
    JOINS = 1 << 3,      /* it does not part words */
    LETTERS = 1 << 4,    /* it stands for letters of a word */
    NESTS = 1 << 5,      /* the opener ends in a bracket, and brackets within come in pairs */
    OPEN_ENDED = 1 << 6, /* the closer is no part of it, and the paragraph's end will do for one */
    REFERS = 1 << 7,     /* it names a heading: in its opener if its inside is prose, else inside */
    TARGET = 1 << 8      /* links may name its inside */
};

typedef struct {
    size_t earliest; /* what lies before has been taken */
    size_t limit;
    size_t start;
    size_t inside;
    size_t inside_end;
    size_t end;
    text_role role;
    unsigned traits;
} inline_match;

typedef struct {
    const char *opener; /* a pattern that starts with a plain or an escaped sign */
    const char *closer; /* plain text. Without one the opener is the inside, and prose is skipped */
    text_role role;
    unsigned traits;
    const char *names; /* a list; the opener must follow one of these words, which is markup too */
    /* May alter the match. If it gives false the row does not fit, which must cost little. */
    bool (*refine)(markup_reader *reader, inline_match *match);
} inline_rule;

/* ---- The reader ------------------------------------------------------------------------------ */

enum { MOST_RULES = 48 };

typedef struct {
    const line_rule *lines;
    size_t line_count;
    const inline_rule *inlines;
    size_t inline_count;
    bool is_in_any_case;                   /* its lines' patterns */
    void (*finish)(markup_reader *reader); /* may be NULL */
} markup_grammar;

/* The open paragraph, or else the last, if only blank lines have come since. */
typedef struct {
    markup_line last_line;
    size_t start;
    size_t lines;
    bool is_open;
    bool is_item; /* a mark is before it */
    bool hangs;   /* the indentation of its block is yet to be seen */
} markup_paragraph;

struct markup_reader {
    scan *found;
    span text;
    const markup_grammar *grammar;
    void *state; /* the grammar's own */
    markup_line line;
    bool is_marked; /* the line starts with the mark of an item */
    bool after_blank;
    markup_paragraph paragraph;
    size_t frozen_until; /* so that the end of such a block is looked for once */
    anchor_set anchors;
    restrictions restricted;
    /* For each byte, a bit for each row that it may start. Those for lines are found when needed.
     */
    uint64_t line_rules_at[UINT8_MAX + 1];
    uint64_t inline_rules_at[UINT8_MAX + 1];
    uint32_t closer_at[MOST_RULES]; /* each row's next closer, so that it is looked for once */
};

void read_markup(scan *found, const markup_grammar *grammar, void *state);

/* ---- For the grammars' functions ------------------------------------------------------------- */

markup_line line_at(span text, size_t start);

static inline bool line_is_blank(const markup_line *line) {
    return line->first >= line->end;
}

/* The text up to the end of the reader's line, for patterns. */
static inline span up_to_line_end(const markup_reader *reader) {
    return (span){reader->text.bytes, reader->line.end};
}

/* Whether the line is one sign, repeated. */
bool line_is_rule(span text, const markup_line *line);

/* Does with the reader's line what a row with these parts would. Always gives true. */
bool take_as(markup_reader *reader, line_effect effect, text_role role, size_t after);
bool take_delimited(markup_reader *reader, text_role role, const char *closer);

/* The first later line that closes the reader's; a blank one at the text's end if none does. */
markup_line find_closing_line(const markup_reader *reader, const char *closer);

/* Where the lines after the reader's stop being blank or indented further than `column`. */
size_t indented_end(const markup_reader *reader, size_t column);

/* The start of the first blank line after the reader's. */
size_t blank_line_after(const markup_reader *reader);

/* Ends the paragraph, and any sentence. */
void end_block(markup_reader *reader);

/* The block that starts on the reader's line is the text from `start` to `end`. */
void take_block(markup_reader *reader, text_role role, size_t start, size_t end);

/* The reader's line opens a block that is read as usual, but does not change. */
void freeze_lines(markup_reader *reader, size_t start, size_t end);

void inlines_prepare(markup_reader *reader);
void scan_inlines(markup_reader *reader, text_role role, size_t start, size_t end);

#endif
