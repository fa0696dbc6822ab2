/* What an editor sends: as it is, and with each line framed as a message. Every reply must be JSON.
 */
#include <fcntl.h>
#include <unistd.h>

#include "searcher/commands/gspell/lsp/server.h"
#include "searcher/commands/gspell/lsp/transport.h"
#include "searcher/commands/gspell/word_file.h"
#include "tests/fuzz/gspell_rig.h"

const char command_name[] = "fuzz_lsp";

static int open_holding(const char *bytes, size_t size) {
    const int descriptor = open(file_holding(bytes, size), O_RDONLY | O_CLOEXEC);
    REQUIRE(descriptor >= 0);
    return descriptor;
}

static void check(span sent) {
    gspell_rig rig;
    rig_open(&rig);
    gs_error error;
    exit_status outcome = EXIT_YES;
    const int descriptor = open_holding(sent.bytes, sent.length);
    REQUIRE(serve(&rig.work, descriptor, &outcome, &error) == GS_OK && close(descriptor) == 0);
    const char_vec *const said = &rig.work.said.out.text;
    message_source replies = {.descriptor =
                                  open_holding(said->count > 0 ? said->items : "", said->count)};
    for (bool has_more = true; has_more;) {
        json_t *reply = NULL;
        REQUIRE(message_read(&replies, &reply, &error) == GS_OK &&
                (reply == NULL || json_is_object(reply)));
        has_more = reply != NULL;
        json_decref(reply);
    }
    REQUIRE(replies.start == replies.bytes.count && close(replies.descriptor) == 0);
    vec_free(&replies.bytes);
    rig_close(&rig);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    output framed = {0};
    put_text(&framed, "{\"id\":0,\"method\":\"initialize\"}");
    message_frame(&framed, 0);
    span line;
    for (span rest = {(const char *)data, size}; words_take(&rest, &line);) {
        const size_t start = framed.text.count;
        put_span(&framed, line);
        message_frame(&framed, start);
    }
    check((span){(const char *)data, size});
    check((span){framed.text.items, framed.text.count});
    vec_free(&framed.text);
    return 0;
}
