/* A file of pairs. The reader's lines must tile it, and each pair must be whole and trimmed. */
#include "common/table/pairs.h"
#include "tests/fuzz/harness.h"

static void check_lines(span text, bool in_step) {
    reader *input = NULL;
    REQUIRE(reader_open_text("pairs", text, &input, NULL) == GS_OK);
    if (in_step)
        reader_keep_in_step(input);
    size_t tiled = 0;
    for (text_line line = {.text = {"", 0}}; line.text.bytes != NULL; tiled += line.whole.length) {
        REQUIRE(reader_next(input, &line, NULL) == GS_OK);
        REQUIRE(memcmp(line.whole.bytes, text.bytes + tiled, line.whole.length) == 0);
    }
    REQUIRE(tiled == text.length);
    reader_close(input);
}

static void check_pairs(span text, pair_purpose purpose, bool has_names) {
    pair_reader pairs = {.purpose = purpose, .has_names = has_names};
    REQUIRE(reader_open(file_holding(text.bytes, text.length), "UTF-8", &pairs.table.input, NULL) ==
            GS_OK);
    if (purpose == PAIRS_TO_COMPARE)
        reader_keep_in_step(pairs.table.input);
    gs_error error;
    size_t rows = 0;
    for (text_pair pair = {0}; pair.kind != ROWS_ENDED; rows++) {
        REQUIRE(rows <= text.length);
        if (!accepted(pairs_next(&pairs, &pair, &error), &error) && !pairs.started)
            break;
        if (pair.kind != ROW_PAIR)
            continue;
        REQUIRE(purpose == PAIRS_TO_LEARN || pair.count == 1);
        REQUIRE(pair.sides[0].length + pair.sides[1].length < pairs.table.row.text.length);
        for (size_t side = 0; side < 2; side++)
            REQUIRE(utf8_is_valid(pair.sides[side]) &&
                    span_trim(pair.sides[side]).length == pair.sides[side].length);
    }
    reader_close(pairs.table.input);
    pairs_free(&pairs);
}

static void check_learner(span text) {
    gs_learner *learner = NULL;
    REQUIRE(gs_learner_new(&learner, NULL) == GS_OK);
    gs_error error;
    (void)accepted(gs_learner_read(learner, file_holding(text.bytes, text.length), NULL, &error),
                   &error);
    gs_learner_free(learner);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const span text = {(const char *)data, size};
    check_lines(text, size % 2 == 0);
    for (pair_purpose purpose = PAIRS_TO_COMPARE; purpose <= PAIRS_TO_LEARN; purpose++)
        check_pairs(text, purpose, purpose == PAIRS_TO_SCORE && size % 2 == 0);
    check_learner(text);
    return 0;
}
