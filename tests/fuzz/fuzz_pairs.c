/* A file of pairs. The reader's lines must tile it, and each pair must be whole and trimmed. */
#include "common/table/pairs.h"
#include "tests/fuzz/harness.h"

static void check_line(pair_splitter *splitter, const text_line *line) {
    text_pair pair;
    gs_error error;
    if (!accepted(reader_check(splitter->input, line, &error), &error) ||
        !accepted(pair_split(splitter, line, &pair, &error), &error) || pair.kind != ROW_PAIR)
        return;
    REQUIRE(splitter->with_counts || pair.count == 1);
    REQUIRE(pair.sides[0].length + pair.sides[1].length < line->text.length);
    for (size_t side = 0; side < 2; side++)
        REQUIRE(utf8_is_valid(pair.sides[side]) &&
                span_trim(pair.sides[side]).length == pair.sides[side].length);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    reader *input = NULL;
    REQUIRE(reader_open_text("pairs", (span){(const char *)data, size}, &input, NULL) == GS_OK);
    pair_splitter splitter = {.input = input, .with_counts = size % 2 == 0};
    size_t tiled = 0;
    for (text_line line = {.text = {"", 0}}; line.text.bytes != NULL;) {
        REQUIRE(reader_next(input, &line, NULL) == GS_OK);
        REQUIRE(memcmp(line.whole.bytes, data + tiled, line.whole.length) == 0);
        tiled += line.whole.length;
        if (line.text.bytes != NULL)
            check_line(&splitter, &line);
    }
    REQUIRE(tiled == size);
    pair_splitter_free(&splitter);
    reader_close(input);
    return 0;
}
