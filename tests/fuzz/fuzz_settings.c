/* A file of patterns, git's configuration, a language mark, and a personal list with replacements.
 */
#include "searcher/commands/gspell/selection/git_config.h"
#include "searcher/commands/gspell/selection/ignore.h"
#include "searcher/commands/gspell/word_file.h"
#include "tests/fuzz/harness.h"

const char command_name[] = "fuzz_settings";

static void read_as_patterns(span text) {
    static const char *const paths[] = {"/top/a", "/top/a/b.c", "/top/a/a/a/a/a/a/a/a/b"};
    const bool is_folder = text.length % 2 == 0;
    ignore_list ignored = {0};
    const char *fault = NULL;
    while (text.length > 0)
        REQUIRE(ignore_add(&ignored, span_take_line(&text), strlen("/top/"), &fault));
    for (size_t i = 0; i < COUNT_OF(paths); i++)
        REQUIRE(ignore_judge(&ignored, paths[i], is_folder) == NOT_MENTIONED ||
                ignored.patterns.count > 0);
    REQUIRE(ignore_add(&ignored, span_of("!*"), strlen("/top/"), &fault) && fault == NULL &&
            ignore_judge(&ignored, paths[1], false) == TAKEN_BACK);
    ignore_free(&ignored);
}

static void read_as_configuration(span text) {
    config_reader settings = {.rest = text};
    while (config_next(&settings))
        REQUIRE(settings.key.length > 0 && settings.value.count <= text.length &&
                settings.value.items[settings.value.count] == '\0');
    config_reader_free(&settings);
}

/* What a list has passed, a speller takes; and what it then finds lies in order in the text. */
static void use_replacements(const char_vec *replacements, span text) {
    gs_index *const index = sample_index("");
    gs_speller *speller = NULL;
    gs_find_options options = GS_FIND_OPTIONS_INIT;
    options.fixing = GS_FIX_CAREFUL;
    const gs_finding *findings = NULL;
    size_t count = 0;
    REQUIRE(gs_speller_new(index, NULL, &speller, NULL) == GS_OK &&
            gs_speller_set_replacements(speller, replacements->items, replacements->count, NULL) ==
                GS_OK &&
            gs_speller_find(speller, text.bytes, text.length, &options, &findings, &count, NULL) ==
                GS_OK);
    for (size_t i = 0, end = 0; i < count; i++) {
        REQUIRE(findings[i].offset >= end && findings[i].length > 0);
        end = findings[i].offset + findings[i].length;
        REQUIRE(end <= text.length);
    }
    gs_speller_free(speller);
    gs_index_close(index);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const span text = {size > 0 ? (const char *)data : "", size};
    read_as_patterns(text);
    read_as_configuration(text);
    char names[LANGUAGE_NAMES_SIZE];
    REQUIRE(find_language_mark(text, names) == (names[0] != '\0') && strpbrk(names, "/.") == NULL);

    list_contents lists = {0};
    gs_error error;
    span word;
    (void)accepted(word_file_read(file_holding(data, size), NULL, false, &lists, &error), &error);
    for (span rest = {lists.words.items, lists.words.count}; words_take(&rest, &word);)
        REQUIRE(word.length > 0 && utf8_is_valid(word) && span_trim(word).length == word.length);
    if (lists.replacements.count > 0)
        use_replacements(&lists.replacements, text);
    list_contents_clear(&lists);
    return 0;
}
