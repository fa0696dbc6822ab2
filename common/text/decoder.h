/* Turns a stream of bytes into UTF-8. Bytes that cannot be decoded come out as broken UTF-8, so
 * that the line that holds them can be named. */
#ifndef GS_TEXT_DECODER_H
#define GS_TEXT_DECODER_H

#include "common/os/encoding.h"
#include "common/text/trace.h"

typedef struct {
    char encoding[64];
    converter *converter; /* NULL for UTF-8, which passes through */
    bool decided;         /* the first bytes have been looked at */
    bool may_be_utf8;     /* no byte has yet shown that the text is in the named encoding */
    size_t utf8_letters;  /* in the lines that were meanwhile taken as UTF-8 */
    /* Set it where blocks end by chance, as on a pipe: that must not change how a line is read. */
    bool by_lines;
    char_vec pending;

    bool tracing; /* set it before the first bytes; it stays set only if they need converting */
    byte_trace trace;
    bool holds_letters;   /* back, in case an accent follows */
    bool is_in_word[256]; /* if so, for each byte */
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
