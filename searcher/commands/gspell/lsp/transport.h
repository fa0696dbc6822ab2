/* The framing of the language server protocol: headers, an empty line, and a JSON text. */
#ifndef GS_LSP_TRANSPORT_H
#define GS_LSP_TRANSPORT_H

#include <jansson.h>

#include "common/cli/output.h"

enum { MOST_MESSAGE_BYTES = 256 << 20 };

/* Starts zeroed but for `descriptor`. */
typedef struct {
    int descriptor;
    char_vec bytes;
    size_t start; /* of those that are not yet taken */
    bool at_end;
} message_source;

/* Gives the next message, which the caller owns, or NULL after the last. After GS_ERROR_INPUT or
 * GS_ERROR_LIMIT, the next call goes on with the following one. */
gs_status message_read(message_source *source, json_t **message, gs_error *error);

/* Puts a header before what has been written to `out` from `start` on. */
void message_frame(output *out, size_t start);

#endif
