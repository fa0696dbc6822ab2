#include "searcher/commands/gspell/encoder.h"

#include "common/text/decoder.h"

enum { MOST_GROWTH = 8 };

gs_status encoder_open(encoder *coder, const char *encoding, gs_error *error) {
    if (encoding == NULL)
        encoder_close(coder);
    if (encoding == NULL || coder->converter != NULL)
        return GS_OK;
    coder->converter = converter_open("UTF-8", encoding);
    return coder->converter != NULL ? GS_OK : fail_errno(error, "cannot write %s", encoding);
}

void encoder_close(encoder *coder) {
    converter_close(coder->converter);
    coder->converter = NULL;
}

/* The text's bytes from the encoding's first state, and those that lead back to it. */
typedef struct {
    span body;
    span closing;
} encoded;

/* Needs room for MOST_GROWTH times the text and one letter. */
static bool encode(const encoder *coder, span text, char *next, encoded *made) {
    conversion job = {text.bytes, text.length, .room = MOST_GROWTH * (text.length + 1)};
    job.out = next;
    bool whole = true;
    while (job.in_left > 0 && converter_run(coder->converter, &job) >= STOPPED_AT_FAULT) {
        whole = undecoded_byte((span){job.in, job.in_left}, job.out);
        if (!whole)
            break;
        job = (conversion){job.in + UNDECODED_SIZE, job.in_left - UNDECODED_SIZE, job.out + 1,
                           job.room - 1};
    }
    made->body = (span){next, (size_t)(job.out - next)};
    made->closing.bytes = job.out;
    (void)converter_flush(coder->converter, &job);
    made->closing.length = (size_t)(job.out - made->closing.bytes);
    return whole;
}

bool put_encoded(output *out, const encoder *coder, span text) {
    if (coder->converter == NULL) {
        put_span(out, text);
        return true;
    }
    char *const room = output_room(out, MOST_GROWTH * (text.length + 1));
    encoded made = {0};
    const bool whole = room == NULL || encode(coder, text, room, &made);
    out->text.count += whole ? made.body.length + made.closing.length : 0;
    return whole;
}

/* What the encoder wrote before the file's own bytes has set up the state that the file is in
 * there. The new word fits in if it starts with the same, and ends in the same state. */
static bool fit_in(const encoded *old, const source_text *source, encoded *made) {
    const size_t opening = old->body.length - MIN(source->bytes.length, old->body.length);
    if (span_compare(span_from(old->body, opening), source->bytes) != 0)
        return !source->has_shifts;
    if (opening == 0 && old->closing.length == 0)
        return true;
    if (!span_starts_with(made->body, (span){old->body.bytes, opening}) ||
        span_compare(made->closing, old->closing) != 0)
        return false;
    *made = (encoded){span_from(made->body, opening), {"", 0}};
    return true;
}

static bool is_ascii(span text) {
    for (size_t at = 0; at < text.length; at++)
        if ((unsigned char)text.bytes[at] >= 0x80)
            return false;
    return true;
}

bool put_in_place(output *out, const encoder *coder, const source_text *old, span word) {
    if (coder->is_ascii_only && is_ascii(old->text) && !is_ascii(word))
        return false;
    if (coder->converter == NULL ||
        (!is_ascii(old->text) && span_compare(old->text, old->bytes) == 0)) {
        put_span(out, word);
        return true;
    }
    const size_t word_room = MOST_GROWTH * (word.length + 1);
    char *const room = output_room(out, word_room + MOST_GROWTH * (old->text.length + 1));
    encoded before;
    encoded after;
    if (room == NULL || !encode(coder, word, room, &after) ||
        !encode(coder, old->text, room + word_room, &before) || !fit_in(&before, old, &after))
        return false;
    memmove(room, after.body.bytes, after.body.length + after.closing.length);
    out->text.count += after.body.length + after.closing.length;
    return true;
}
