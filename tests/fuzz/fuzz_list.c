/* A word list, read in each format. Its index must verify, and its dump must read back the same. */
#include <stdio.h>

#include "tests/fuzz/harness.h"

static bool dump_entry(void *dump, const char *word, size_t length, uint64_t count) {
    char tail[sizeof "\t18446744073709551615\n"];
    const int size = snprintf(tail, sizeof tail, "\t%llu\n", (unsigned long long)count);
    REQUIRE(chars_append(dump, word, length) && chars_append(dump, tail, (size_t)size));
    return true;
}

static void hear(void *unused, const char *message) {
    (void)unused;
    REQUIRE(message[0] != '\0' && utf8_is_valid((span){message, strlen(message)}));
}

static bool read_and_dump(span text, const gs_list_options *options, char_vec *dump) {
    gs_builder *builder = NULL;
    gs_index *index = NULL;
    gs_error error;
    REQUIRE(gs_builder_new(&builder, NULL) == GS_OK);
    const char *const path = file_holding(text.bytes, text.length);
    const bool built = accepted(gs_builder_read(builder, path, options, &error), &error) &&
                       accepted(gs_builder_open(builder, NULL, &index, &error), &error);
    if (built)
        REQUIRE(gs_index_verify(index, NULL) == GS_OK &&
                gs_index_each(index, dump_entry, dump, NULL) == GS_OK);
    gs_index_close(index);
    gs_builder_free(builder);
    return built;
}

static void check(span text, gs_list_format format, const char *encoding,
                  const char *const columns[2]) {
    gs_list_options options = GS_LIST_OPTIONS_INIT;
    options.column = columns[0];
    options.count_column = columns[1];
    options.format = format;
    options.encoding = encoding;
    options.note = hear;
    char_vec first = {0};
    char_vec second = {0};
    if (read_and_dump(text, &options, &first)) {
        REQUIRE(read_and_dump((span){first.items, first.count}, NULL, &second));
        REQUIRE(strcmp(first.items, second.items) == 0);
    }
    vec_free(&first);
    vec_free(&second);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const encodings[] = {NULL, "windows-1252", "windows-1258", "SHIFT_JIS",
                                            "UTF-16"};
    const span text = {(const char *)data, size};
    static const char *const columns[][2] = {{NULL, NULL},      {"1", NULL}, {"2", "1"},
                                             {"word", "count"}, {"a", NULL}, {NULL, "rank"},
                                             {"1", "3"}};
    check(text, GS_LIST_DETECT, NULL, columns[0]);
    check(text, GS_LIST_DETECT, NULL, columns[1 + size % (COUNT_OF(columns) - 1)]);
    check(text, size % 2 == 0 ? GS_LIST_WORDS : GS_LIST_COUNTS,
          encodings[size % COUNT_OF(encodings)], columns[0]);
    return 0;
}
