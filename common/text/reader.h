/* The one text reader. Gives lines in UTF-8, whatever the file's byte-order mark, encoding and
 * line ends, in memory that does not grow with the file. */
#ifndef GS_TEXT_READER_H
#define GS_TEXT_READER_H

#include "common/text/unicode.h"

typedef struct reader reader;

typedef struct {
    span text;     /* without its line end; bytes are NULL past the last line */
    span whole;    /* with its line end and any byte-order mark: these spans, the one past the
                      last line included, tile the input */
    size_t number; /* from 1 */
} text_line;

/* `path` may be "-". `encoding` is an iconv name or NULL; a byte-order mark overrides it, and so
 * does text that is plainly UTF-8. */
gs_status reader_open(const char *path, const char *encoding, reader **opened, gs_error *error);

/* Reads UTF-8 from memory. */
gs_status reader_open_text(const char *name, span text, reader **opened, gs_error *error);

void reader_close(reader *input);

/* The file's name, for messages. */
const char *reader_name(const reader *input);
const char *reader_name_of(const char *path);

/* The iconv name of what is being decoded, or NULL for UTF-8. Known after the first line. */
const char *reader_encoding(const reader *input);

/* The line lives until the next call. It may hold broken bytes: see reader_check. A line past
 * MAX_LINE_BYTES gives GS_ERROR_LIMIT, and the next call goes on after it. */
gs_status reader_next(reader *input, text_line *line, gs_error *error);

/* Fails, naming the file and line, if the line holds bytes that could not be decoded. */
gs_status reader_check(const reader *input, const text_line *line, gs_error *error);

/* The text from `line`, the latest, to the end of what has been read. It may end inside a line. */
span reader_sample(const reader *input, const text_line *line);

/* Whether reader_next might have to wait for whoever writes the input. */
bool reader_would_wait(reader *input);

typedef gs_status line_handler(void *context, const text_line *line, gs_error *error);

/* Checks and handles each line up to the first failure, whose message gains the file and line. */
gs_status reader_each(reader *input, line_handler *handle, void *context, gs_error *error);

#endif
