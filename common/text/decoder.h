/* Turns a stream of bytes into UTF-8. Bytes that cannot be decoded come out as broken UTF-8, so
 * that the line that holds them can be named. */
#ifndef GS_TEXT_DECODER_H
#define GS_TEXT_DECODER_H

#include <iconv.h>

#include "common/text/unicode.h"

typedef struct {
    char encoding[64];
    iconv_t converter;
    bool converting; /* false for UTF-8, which passes through */
    bool decided;    /* the first bytes have been looked at */
    bool doubted;    /* the named encoding has met only ASCII so far, and may yet prove wrong */
    char_vec pending;
} decoder;

/* `stream` starts zeroed. `encoding` is an iconv name, or NULL to detect UTF-8, -16 and -32. */
gs_status decoder_init(decoder *stream, const char *encoding, gs_error *error);
void decoder_free(decoder *stream);

/* A byte that cannot be decoded is carried as two that are no UTF-8. If `text` starts with such a
 * pair, this gives the byte back. */
enum { UNDECODED_SIZE = 2 };
bool undecoded_byte(span text, char *byte);

/* Appends what can be decoded so far. Empty `bytes` end the stream. */
gs_status decoder_feed(decoder *stream, span bytes, char_vec *text, gs_error *error);

#endif
