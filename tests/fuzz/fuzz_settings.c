/* A .gitignore file, and a personal list. */
#include "searcher/commands/gspell/ignore.h"
#include "searcher/commands/gspell/word_file.h"
#include "tests/fuzz/harness.h"

const char command_name[] = "fuzz_settings";

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const paths[] = {"/top/a", "/top/a/b.c", "/top/a/a/a/a/a/a/a/a/b"};
    ignore_list ignored = {0};
    REQUIRE(ignore_add(&ignored, (span){(const char *)data, size}, strlen("/top/")));
    for (size_t i = 0; i < COUNT_OF(paths); i++)
        REQUIRE(!ignore_matches(&ignored, paths[i], size % 2 == 0) || ignored.patterns.count > 0);
    REQUIRE(ignore_add(&ignored, span_of("!*"), strlen("/top/")) &&
            !ignore_matches(&ignored, paths[1], false));
    ignore_free(&ignored);

    char_vec words = {0};
    gs_error error;
    span word;
    (void)accepted(word_file_read(file_holding(data, size), NULL, false, &words, &error), &error);
    for (span rest = {words.items, words.count}; words_take(&rest, &word);)
        REQUIRE(word.length > 0 && utf8_is_valid(word) && span_trim(word).length == word.length);
    vec_free(&words);
    return 0;
}
