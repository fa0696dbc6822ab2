/* The text that a file holds in quoted pieces, without their quotes and escapes. Such a file is
 * checked in that text, and the findings are then traced back to its own bytes. */
#ifndef GS_DOCUMENTS_DECODED_H
#define GS_DOCUMENTS_DECODED_H

#include "common/text/unicode.h"

/* Copied bytes, one escape, or bytes that the file does not have. It ends where the next starts. */
typedef struct {
    uint32_t start;
    uint32_t source_start;
    uint32_t source_end;
} decoded_run;

/* Starts zeroed. */
typedef struct {
    char_vec text;
    VEC(decoded_run) runs;
} decoded_text;

/* Appends `bytes`, which the file writes from `source_start` to `source_end`. Returns false when
 * memory runs out. */
bool decoded_append(decoded_text *decoded, span bytes, size_t source_start, size_t source_end);

/* Turns a range of the text into one of the file. Returns whether both have the same bytes. */
bool decoded_trace(const decoded_text *decoded, size_t *offset, size_t *length);

void decoded_free(decoded_text *decoded);

#endif
