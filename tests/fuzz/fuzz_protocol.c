/* Lines for gspell. A line of text gets replies and then one empty line, a command gets none, and
 * segmenting only adds spaces. */
#include "searcher/commands/gspell/session.h"
#include "tests/fuzz/harness.h"

const char command_name[] = "fuzz_protocol";

static void check_replies(span replies) {
    REQUIRE(utf8_is_valid(replies));
    for (size_t at = 0; at < replies.length;) {
        const char *const end = memchr(replies.bytes + at, '\n', replies.length - at);
        REQUIRE(end != NULL);
        const bool is_last = end + 1 == replies.bytes + replies.length;
        REQUIRE(is_last ? replies.bytes[at] == '\n' : strchr("*&#", replies.bytes[at]) != NULL);
        at = (size_t)(end + 1 - replies.bytes);
    }
}

static void check_segments(gs_speller *speller, span text) {
    span spaced;
    REQUIRE(gs_speller_segment(speller, text.bytes, text.length, &spaced.bytes, &spaced.length,
                               NULL) == GS_OK);
    size_t matched = 0;
    for (size_t at = 0; at < spaced.length; at++) {
        const bool same = matched < text.length && spaced.bytes[at] == text.bytes[matched];
        REQUIRE(same || spaced.bytes[at] == ' ');
        matched += same;
    }
    REQUIRE(matched == text.length);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    session work = {.opened = {.index = sample_index("")}, .most = 3, .name = "fuzz"};
    reader *input = NULL;
    REQUIRE(gs_speller_new(work.opened.index, NULL, &work.speller, NULL) == GS_OK);
    REQUIRE(reader_open_text("fuzz", (span){(const char *)data, size}, &input, NULL) == GS_OK);
    work.input = input;
    gs_error error;
    for (text_line line; reader_next(input, &line, NULL) == GS_OK && line.text.bytes != NULL;) {
        work.out.text.count = 0;
        REQUIRE(protocol_line(&work, &line, &error) == GS_OK);
        check_replies((span){work.out.text.items, work.out.text.count});
        work.out.text.count = 0;
        REQUIRE(fix_line(&work, &line, &error) == GS_OK &&
                report_line(&work, &line, &error) == GS_OK);
        check_segments(work.speller, line.text);
    }
    reader_close(input);
    session_close(&work);
    return 0;
}
