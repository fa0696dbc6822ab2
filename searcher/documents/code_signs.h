/* What gives away that a line of a comment or a string is not prose. Each line is trimmed. */
#ifndef GS_DOCUMENTS_CODE_SIGNS_H
#define GS_DOCUMENTS_CODE_SIGNS_H

#include "common/text/unicode.h"

/* Such as "noqa", "go:generate" or "SBATCH --time": it speaks to a tool. */
bool line_is_directive(span line);

/* It starts as a statement or a setting would, but so might a sentence. */
bool line_may_be_code(span line);

/* A name, alone or after a word such as "namespace" or "end". */
bool line_is_label(span line);

/* Such as "sum : sum PLUS term", which a parser generator reads from a docstring. */
bool line_is_grammar_rule(span line);

/* It starts with a capital and plain words, and is no name with its type. */
bool line_starts_sentence(span line);

/* Whether several plain words follow each other, as they hardly do in code. */
bool line_has_prose(span line);

/* Such as "@param {int} size" or ":param size:", with the names that the tag takes. 0 if no tag
 * starts the line. */
size_t doc_tag_length(span line);

/* Of the name that a description follows, as in "size (int): how long" and "size -- how long". */
size_t field_name_length(span line);

/* Up to the end of the name in "size is ..." or "A size is ...", if `declaration` has that name. */
size_t declared_name_length(span line, span declaration);

#endif
