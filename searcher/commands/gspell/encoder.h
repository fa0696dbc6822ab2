/* Puts text back into the encoding that the reader took it from. */
#ifndef GS_GSPELL_ENCODER_H
#define GS_GSPELL_ENCODER_H

#include "common/cli/output.h"
#include "common/os/encoding.h"
#include "common/text/reader.h"

/* Zeroed, it passes UTF-8 through. */
typedef struct {
    converter *converter; /* NULL for UTF-8 */
    bool is_ascii_only; /* the file was taken for UTF-8 and is not, so only ASCII is sure to fit */
} encoder;

/* `encoding` is NULL for UTF-8. An encoder that is open keeps any other encoding. */
gs_status encoder_open(encoder *coder, const char *encoding, gs_error *error);
void encoder_close(encoder *coder);

/* Bytes that the reader could not decode come out as they went in. Returns false, having written
 * nothing, if the encoding lacks some letter. */
bool put_encoded(output *out, const encoder *coder, span text);

/* Writes `word` so that it can stand where `old` does in its file. Returns false, having written
 * nothing, if it cannot. */
bool put_in_place(output *out, const encoder *coder, const source_text *old, span word);

#endif
