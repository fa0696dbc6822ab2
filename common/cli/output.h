/* Results on their way to stdout. Writing into the buffer never fails on the spot: running out of
 * memory is remembered, and output_flush reports it. */
#ifndef GS_CLI_OUTPUT_H
#define GS_CLI_OUTPUT_H

#include <string.h>

#include "common/base/error.h"
#include "common/text/unicode.h"

/* Flush about this often, where nobody is waiting. */
enum { OUTPUT_BLOCK_BYTES = 1 << 16 };

/* Starts zeroed. */
typedef struct {
    char_vec text;
    bool out_of_memory;
    bool broken; /* a write has failed */
} output;

/* Where to write up to `length` more bytes, or NULL. The caller adds to `text.count`. */
static inline char *output_room(output *out, size_t length) {
    if (vec_reserve(&out->text, out->text.count + length))
        return out->text.items + out->text.count;
    out->out_of_memory = true;
    return NULL;
}

static inline void put_span(output *out, span text) {
    char *const room = output_room(out, text.length);
    if (room != NULL && text.length > 0) {
        memcpy(room, text.bytes, text.length);
        out->text.count += text.length;
    }
}

static inline void put_text(output *out, const char *text) {
    put_span(out, span_of(text));
}

void put_number(output *out, uint64_t number);
void put_cost(output *out, gs_cost cost);
void put_format(output *out, const char *format, ...) PRINTF_LIKE(2, 3);

/* With its quotes. Broken bytes become U+FFFD. */
void put_json_string(output *out, span text);

/* Writes the buffer to stdout and empties it. */
gs_status output_flush(output *out, gs_error *error);

/* The same, and frees it. */
gs_status output_finish(output *out, gs_error *error);

#endif
