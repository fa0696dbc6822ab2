/* One line of a list of replacements: "teh->the", "fomr->from, form," or "clas->class, a reason".
 */
#ifndef GS_TEXT_REPLACEMENT_LINE_H
#define GS_TEXT_REPLACEMENT_LINE_H

#include "common/base/error.h"
#include "common/text/unicode.h"

typedef struct {
    span wrong;
    span rights;
    bool has_reason; /* several words after the last comma */
} replacement_line;

/* A # starts one, but not in "C#". */
span line_without_comment(span text);

bool is_replacement_line(span text);

gs_status replacement_line_read(span text, replacement_line *line, gs_error *error);

/* Takes the next right side. Returns false if there is none. */
bool replacement_line_next(replacement_line *line, span *right);

#endif
