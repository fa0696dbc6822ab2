/* A text that is open in the editor. Its positions count lines, and UTF-16 units within them. */
#ifndef GS_LSP_BUFFER_H
#define GS_LSP_BUFFER_H

#include <jansson.h>

#include "common/cli/output.h"

typedef struct {
    char *uri;
    char *path; /* NULL unless it is a file */
    char *language_id;
    json_int_t version;
    char_vec text;
} open_buffer;

/* `item` is a TextDocumentItem. Call buffer_free even after a failure. */
gs_status buffer_open(open_buffer *buffer, const json_t *item, gs_error *error);
void buffer_free(open_buffer *buffer);

/* `change` is a TextDocumentContentChangeEvent. */
gs_status buffer_change(open_buffer *buffer, const json_t *change, gs_error *error);

/* Gives a Range in bytes. */
gs_status buffer_range(const open_buffer *buffer, const json_t *range, size_t ends[2],
                       gs_error *error);

/* Starts zeroed, and moves only forwards. */
typedef struct {
    size_t offset;
    size_t line;
    size_t character;
} buffer_position;

/* Writes the Range from `start` to `end`. */
void put_range(output *out, const open_buffer *buffer, buffer_position *position, size_t start,
               size_t end);

/* The path of a file: URI, or NULL. Sets `failed` when memory runs out. */
char *path_of_uri(const char *uri, bool *failed);

#endif
