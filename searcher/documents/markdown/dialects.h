/* What sites and tools add to Markdown. md4c knows none of it, so it reads a copy of the text, of
 * the same length, in which each addition is masked or put as Markdown of the same shape. */
#ifndef GS_DOCUMENTS_MARKDOWN_DIALECTS_H
#define GS_DOCUMENTS_MARKDOWN_DIALECTS_H

#include "searcher/documents/anchors.h"

enum { MOST_OPEN_TAGS = 16 };

/* Set the first four, and zero the rest. */
typedef struct {
    scan *found;
    span text;
    char *copy;
    bool is_mdx;
    restrictions restricted; /* for the caller to apply */
    anchor_set labels;       /* those that are defined */
    size_t line_start;
    size_t paragraph_end;
    size_t bytes_searched; /* in vain, for closers */
    size_t no_tag_until;
    bool is_in_html;
    bool is_quoted;
    struct {
        span name;
        size_t end;
    } open_tags[MOST_OPEN_TAGS]; /* of templates: the last of each name */
    size_t tag_count;
} dialect_reader;

void mask_dialects(dialect_reader *reader, size_t start);

/* ---- Shared by the files that it is made of -------------------------------------------------- */

/* Masks the line from `at` on, and further lines if something spans them. Gives the start of the
 * next line. */
size_t mask_inserts(dialect_reader *reader, size_t at);

/* Each gives the place to go on from. */
size_t mask_template(dialect_reader *reader, size_t at);
size_t pass_script_token(dialect_reader *reader, size_t at); /* a string, a comment or a byte */
size_t restrict_dollars(dialect_reader *reader, size_t at);
size_t restrict_environment(dialect_reader *reader, size_t at);

/* Line ends stay. The text there counts as code, whatever md4c makes of the filler. */
void mask_with(dialect_reader *reader, char filler, size_t start, size_t end);

/* The text up to the first blank line after `at`. */
span up_to_paragraph_end(dialect_reader *reader, size_t at);

bool starts_its_line(span text, size_t at);

/* Looks as far as the text's end. A text that makes it look too often is frozen from there on. */
size_t find_far_closer(dialect_reader *reader, size_t from, span closer);

/* The block that starts at `at` has no closer. Gives the end of its first paragraph. */
size_t leave_unclosed(dialect_reader *reader, size_t at);

#endif
