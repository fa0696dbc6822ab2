/* A context file of any kind. A model that is taken must be sound, and must serve a speller.
 *
 * A Sphinx model has 768 KiB of tables, which the input leaves out: zeros are put in for them. */
#include "indexer/context/input.h"
#include "tests/fuzz/harness.h"

static const char *file_for(span input) {
    enum { TABLE_BYTES = 4 << 16 };
    const size_t orders =
        input.length > strlen(SPHINX_MAGIC) && span_starts_with(input, span_of(SPHINX_MAGIC))
            ? (uint8_t)input.bytes[strlen(SPHINX_MAGIC)]
            : 0;
    const size_t header = sizeof SPHINX_MAGIC + (orders + 1) * sizeof(uint32_t);
    if (orders < 2 || orders > 5 || input.length < header)
        return file_holding(input.bytes, input.length);
    const size_t tables = (2 * orders - 3) * TABLE_BYTES;
    char *const whole = calloc(1, input.length + tables);
    REQUIRE(whole != NULL);
    memcpy(whole, input.bytes, header);
    memcpy(whole + header + tables, input.bytes + header, input.length - header);
    const char *const path = file_holding(whole, input.length + tables);
    free(whole);
    return path;
}

static void correct_with(const gs_index *index) {
    static const char text[] = "a b ab ba. Aab, b a bb\nba ab abba";
    gs_find_options options = GS_FIND_OPTIONS_INIT;
    gs_speller *speller = NULL;
    const gs_finding *findings = NULL;
    const char *spaced = NULL;
    size_t count = 0;
    REQUIRE(gs_speller_new(index, NULL, &speller, NULL) == GS_OK);
    for (options.fixing = GS_FIX_NONE; options.fixing <= GS_FIX_EAGER; options.fixing++) {
        REQUIRE(gs_speller_find(speller, text, strlen(text), &options, &findings, &count, NULL) ==
                GS_OK);
        for (size_t i = 1; i < count; i++)
            REQUIRE(findings[i].offset >= findings[i - 1].offset + findings[i - 1].length);
    }
    REQUIRE(gs_speller_segment(speller, "ababbax", 7, &spaced, &count, NULL) == GS_OK &&
            count >= 7);
    gs_speller_free(speller);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const entries[] = {"a", "b", "ab", "ba"};
    gs_builder *builder = NULL;
    gs_index *index = NULL;
    gs_error error;
    REQUIRE(gs_builder_new(&builder, NULL) == GS_OK);
    for (size_t i = 0; i < COUNT_OF(entries); i++)
        REQUIRE(gs_builder_add(builder, entries[i], strlen(entries[i]), 1, NULL) == GS_OK);
    if (accepted(gs_builder_read_context(builder, file_for((span){(const char *)data, size}), NULL,
                                         &error),
                 &error)) {
        REQUIRE(gs_builder_open(builder, NULL, &index, NULL) == GS_OK &&
                gs_index_verify(index, NULL) == GS_OK);
        correct_with(index);
    }
    gs_index_close(index);
    gs_builder_free(builder);
    return 0;
}
