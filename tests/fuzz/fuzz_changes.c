/* A unified diff. */
#include "searcher/commands/gspell/selection/changes.h"
#include "tests/fuzz/harness.h"

const char command_name[] = "fuzz_changes";

static gs_status take(void *unused, const changed_file *file, gs_error *error) {
    (void)unused;
    (void)error;
    const added_lines *const added = &file->added;
    REQUIRE(file->name != NULL && added->count > 0 && added->items->number > 0);
    for (size_t i = 0; i < added->count; i++)
        REQUIRE(added_lines_find(added, added->items[i].number) == i);
    return GS_OK;
}

static void complain(void *unused, const char *message) {
    (void)unused;
    REQUIRE(strncmp(message, "diff:", strlen("diff:")) == 0);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    reader *input = NULL;
    gs_error error;
    REQUIRE(reader_open_text("diff", (span){(const char *)data, size}, &input, NULL) == GS_OK);
    (void)accepted(changes_read(input, &(change_sink){take, complain, NULL}, &error), &error);
    reader_close(input);
    return 0;
}
