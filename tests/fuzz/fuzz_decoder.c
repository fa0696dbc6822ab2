/* Bytes in a legacy encoding, in blocks of any size. The trace must give every one of them back. */
#include "common/text/decoder.h"
#include "tests/fuzz/harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const encodings[] = {"cp1251",       "cp1255",      "cp1258",  "cp932",
                                            "euc-jisx0213", "ISO-2022-JP", "GB18030", "BIG5-HKSCS",
                                            "UTF-16",       "UTF-7"};
    if (size < 2)
        return 0;
    const span bytes = {(const char *)data + 2, size - 2};
    const size_t block = 1 + data[1] / 2U;
    decoder stream = {.tracing = true, .by_lines = data[1] % 2 == 0};
    char_vec text = {0};
    gs_error error;
    REQUIRE(decoder_init(&stream, encodings[data[0] % COUNT_OF(encodings)], NULL) == GS_OK);
    bool is_text = true;
    for (size_t at = 0, length = 1; is_text && length > 0; at += length) {
        length = MIN(block, bytes.length - at);
        is_text = accepted(decoder_feed(&stream, (span){bytes.bytes + at, length}, &text, &error),
                           &error);
    }
    if (is_text) {
        const span back = stream.tracing ? trace_take(&stream.trace, text.count, true)
                                         : (span){text.items, text.count};
        REQUIRE(back.length == bytes.length && span_starts_with(back, bytes));
    }
    vec_free(&text);
    decoder_free(&stream);
    return 0;
}
