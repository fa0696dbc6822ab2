/* The text of comments and docstrings: prose, with examples, tags and directives in it. */
#ifndef GS_DOCUMENTS_COMMENTS_H
#define GS_DOCUMENTS_COMMENTS_H

#include "searcher/documents/scan.h"

/* What sets the next lines apart from prose. */
typedef enum {
    IN_PROSE,
    IN_FENCE,    /* up to the line that holds `fence_end` */
    IN_EXAMPLE,  /* up to the next tag */
    IN_SESSION,  /* a doctest, up to a blank line */
    IN_INDENTED, /* while lines are indented past `block_indent` */
    IN_OUTPUT    /* to the end of the comment */
} comment_block;

/* What earlier lines mean for the next. Starts zeroed. */
typedef struct {
    comment_block block;
    const char *fence_end;
    size_t block_indent;
    size_t last_indent; /* of a line that is not blank */
    bool has_text;
    bool after_blank;
    bool expects_prose; /* after a line such as ".. note::", however far the next is indented */
    bool after_fields_heading; /* a line such as "Parameters" */
    bool in_fields; /* NumPy's: a line as far in as `fields_indent` has names and types */
    size_t fields_indent;
    bool in_paragraph; /* of sentences, among such fields */
    span subject;      /* the declaration that the comment is for, or nothing */
} comment_state;

/* From after the comment's opening to its end. `holds_output` is for Go's examples. */
void scan_comment(scan *found, comment_state *state, unsigned flags, size_t start, size_t end,
                  bool holds_output);

/* `column` is that of its opening quotes. */
void scan_docstring(scan *found, unsigned flags, size_t start, size_t end, size_t column);

/* Perl's documentation, or Ruby's =begin. */
void scan_pod(scan *found, size_t start, size_t end);

/* One line of any text that programmers write. */
void scan_comment_line(scan *found, comment_state *state, stretch_kind kind, unsigned flags,
                       size_t start, size_t end);

#endif
