#include "searcher/commands/gspell/encoder.h"

#include "common/text/decoder.h"

enum { MOST_GROWTH = 8 };

gs_status encoder_open(encoder *coder, const char *encoding, gs_error *error) {
    if (encoding == NULL || coder->converting)
        return GS_OK;
    coder->converter = iconv_open(encoding, "UTF-8");
    coder->converting = (intptr_t)coder->converter != -1;
    return coder->converting ? GS_OK : fail_errno(error, "cannot write %s", encoding);
}

void encoder_close(encoder *coder) {
    if (coder->converting)
        (void)iconv_close(coder->converter);
    coder->converting = false;
}

bool put_encoded(output *out, const encoder *coder, span text) {
    if (!coder->converting) {
        put_span(out, text);
        return true;
    }
    size_t room = MOST_GROWTH * (text.length + 1);
    char *next = output_room(out, room);
    char *in = (char *)text.bytes; /* iconv does not write there */
    while (next != NULL && text.length > 0 &&
           iconv(coder->converter, &in, &text.length, &next, &room) == (size_t)-1) {
        if (!undecoded_byte((span){in, text.length}, next))
            return false;
        in += UNDECODED_SIZE;
        text.length -= UNDECODED_SIZE;
        next++;
        room--;
    }
    if (next != NULL)
        out->text.count = (size_t)(next - out->text.items);
    return true;
}
