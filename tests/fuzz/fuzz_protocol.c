/* Lines for gspell. A line of text gets replies and then one empty line, a command gets at most
 * one, and segmenting only adds spaces. */
#include "searcher/commands/gspell/protocol.h"
#include "tests/fuzz/gspell_rig.h"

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
    gspell_rig rig;
    rig_open(&rig);
    protocol_state state = {0};
    dialogue talk = {.work = &rig.work, .context = &state, .name = "fuzz"};
    char_vec *const replies = &rig.work.said.out.text;
    reader *input = NULL;
    REQUIRE(reader_open_text("fuzz", (span){(const char *)data, size}, &input, NULL) == GS_OK);
    gs_error error;
    for (text_line line; reader_next(input, &line, NULL) == GS_OK && line.text.bytes != NULL;) {
        replies->count = 0;
        REQUIRE(protocol_line(&talk, &line, &error) == GS_OK);
        if (span_starts_with(line.text, span_of("$$")))
            REQUIRE(replies->count == 0 || memchr(replies->items, '\n', replies->count) ==
                                               replies->items + replies->count - 1);
        else
            check_replies((span){replies->items, replies->count});
        check_segments(rig.work.speller, line.text);
    }
    reader_close(input);
    protocol_free(&state);
    rig_close(&rig);
    return 0;
}
