/* The bytes that decoded text came from. Encoding the text again need not give them back: some
 * encodings have two ways to write a letter, or shift between character sets. */
#ifndef GS_TEXT_TRACE_H
#define GS_TEXT_TRACE_H

#include "common/text/unicode.h"

/* A queue. Starts zeroed. */
typedef struct {
    char_vec bytes;
    u8_vec steps; /* how many bytes lie behind each decoded one, or are a shift between two */
    size_t bytes_taken;
    size_t steps_taken;
    bool has_shifts;
} byte_trace;

/* Notes that `bytes` gave the next `decoded` bytes of text: none, if they are a shift. Returns
 * false when memory runs out. */
bool trace_add(byte_trace *trace, span bytes, size_t decoded);

/* Takes the bytes behind the next `decoded` ones. They live until the next trace_add, and
 * neighbours touch. A shift at their end is left for later, unless `with_shift`. */
span trace_take(byte_trace *trace, size_t decoded, bool with_shift);

void trace_free(byte_trace *trace);

#endif
