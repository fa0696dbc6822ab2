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

/* Gives up to `*size` bytes, and says how many; 0 at the end. */
typedef gs_status byte_source(void *context, char *bytes, size_t *size, gs_error *error);

/* The same from a file, waiting if need be. The message does not name it. */
gs_status read_some(int descriptor, char *bytes, size_t *size, gs_error *error);

/* As reader_open, for bytes that come from elsewhere. */
gs_status reader_open_source(const char *name, byte_source *source, void *context,
                             const char *encoding, reader **opened, gs_error *error);

/* Reads UTF-8 from memory. */
gs_status reader_open_text(const char *name, span text, reader **opened, gs_error *error);

void reader_close(reader *input);

/* The file's name, for messages. */
const char *reader_name(const reader *input);
const char *reader_name_of(const char *path);

/* The iconv name of what is being decoded, or NULL for UTF-8. It may change as lines are read. */
const char *reader_encoding(const reader *input);

/* For a writer that counts on one answer to each of its lines: where lines end in LF, a CR inside
 * one does not end it. Call it before the first line. */
void reader_keep_in_step(reader *input);

/* Some text, and the file's own bytes for it. */
typedef struct {
    span text;
    span bytes;
    bool has_shifts; /* the file switches between character sets */
} source_text;

/* After reader_trace, which must come before the first line, reader_source gives the bytes of each
 * stretch of the lines' `whole` spans. Pass all of them, in order. A switch of character sets just
 * after the text is left for the next stretch, unless `with_shift`. */
void reader_trace(reader *input);
source_text reader_source(reader *input, span text, bool with_shift);

/* Before the first line: gives the text of the first block. */
gs_status reader_peek(reader *input, span *start, gs_error *error);

/* The line lives until the next call. It may hold broken bytes: see reader_check. A line past
 * MAX_LINE_BYTES gives GS_ERROR_LIMIT, and the next call goes on after it. */
gs_status reader_next(reader *input, text_line *line, gs_error *error);

/* Fails, naming the file and line, if the line holds bytes that could not be decoded. */
gs_status reader_check(const reader *input, const text_line *line, gs_error *error);

/* The text from `line`, the latest, to the end of what has been read. It may end inside a line. */
span reader_sample(const reader *input, const text_line *line);

/* Whether that is all there is. If not, reader_read_ahead waits for a block more, and moves `line`.
 */
bool reader_has_all(const reader *input);
gs_status reader_read_ahead(reader *input, text_line *line, gs_error *error);

/* Waits at most this long for more bytes. False if reading them would then have to wait further. */
bool reader_is_ready(const reader *input, int milliseconds);

/* Whether reader_next might have to wait for whoever writes the input. */
bool reader_would_wait(reader *input);

typedef gs_status line_handler(void *context, const text_line *line, gs_error *error);

/* Checks and handles each line up to the first failure, whose message gains the file and line. */
gs_status reader_each(reader *input, line_handler *handle, void *context, gs_error *error);

#endif
