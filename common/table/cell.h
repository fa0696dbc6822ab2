/* The cells of a line that a spreadsheet saved. */
#ifndef GS_TABLE_CELL_H
#define GS_TABLE_CELL_H

#include "common/text/unicode.h"

/* Takes the next cell off the front of `line`, trimmed and with any quotes. After the last one
 * `line->bytes` is NULL. Quotes protect any separator but a tab. */
span cell_next(span *line, char separator);

/* The place after the quote that closes the one at the start, or 0. */
size_t quotation_end(span text);

/* Whether the cell is in quotes, with those inside doubled. */
bool cell_is_quoted(span cell);

/* Whether a quote opens the cell and none closes it, as where the cell holds a line break. */
bool cell_is_unclosed(span cell);

/* What lies between the quotes of a quoted cell, trimmed; any other cell as it is. */
span cell_inside(span cell);

/* Replaces `text` by what a quoted cell holds. */
bool cell_unquote(span cell, char_vec *text);

/* Replaces `text` by the cell, with a bar for each of Markdown's \|. */
bool cell_unescape(span cell, char_vec *text);

/* Turns each run of white space that holds a tab or a line break into one space, from byte `from`
 * on. Returns whether there was any. */
bool text_join_lines(char_vec *text, size_t from);

/* Whether the cell is one of the space-separated `names`, whatever its quotes and ASCII case. */
bool cell_is_one_of(span cell, const char *names);

/* Whether the line is Excel's "sep=;". */
bool line_names_separator(span line);

/* Drops white space and `separators` from the end: a sheet pads each row to its own width. */
span line_without_padding(span line, const char *separators);

#endif
