/* The arguments of a virtual table, one a line. Any text, once quoted, must come back as it was. */
#include "bindings/sqlite/arguments.h"
#include "tests/fuzz/harness.h"

static void check_quoted(const char *value) {
    char_vec argument = {0};
    table_arguments given = {0};
    gs_error error;
    REQUIRE(chars_append(&argument, "index='", strlen("index='")));
    for (const char *next = value; *next != '\0'; next++)
        REQUIRE(chars_append(&argument, next, 1) &&
                (*next != '\'' || chars_append(&argument, next, 1)));
    REQUIRE(chars_append(&argument, "'", 1));
    REQUIRE(argument_take(&given, argument.items, &error) == GS_OK &&
            strcmp(given.index, value) == 0);
    table_arguments_free(&given);
    vec_free(&argument);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    char_vec text = {0};
    table_arguments given = {0};
    gs_error error;
    REQUIRE(chars_append(&text, (const char *)data, size));
    check_quoted(text.items);
    for (char *rest = text.items; rest != NULL;)
        (void)accepted(argument_take(&given, strsep(&rest, "\n"), &error), &error);
    REQUIRE(given.flags < 2 * GS_SPLIT_SYLLABLES && given.part <= GS_INFIX);
    table_arguments_free(&given);
    vec_free(&text);
    return 0;
}
