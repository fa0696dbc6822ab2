/* A document in each syntax. Its stretches and findings must lie in it, in order. */
#include "searcher/documents/document.h"
#include "tests/fuzz/harness.h"

static void check_stretches(const gs_find_options *options, span text) {
    const document_kind kind = document_kind_of(options, text);
    scan found = {0};
    REQUIRE(document_scan(&kind, text, &found, NULL) == GS_OK);
    size_t passed = 0;
    for (size_t i = 0; i < found.stretches.count; passed = found.stretches.items[i++].end)
        REQUIRE(passed <= found.stretches.items[i].start &&
                found.stretches.items[i].start < found.stretches.items[i].end);
    REQUIRE(passed <= text.length && (found.open_at == ALL_CLOSED || found.open_at < text.length));
    vec_free(&found.stretches);
}

static void check_findings(gs_speller *speller, const gs_find_options *options, span text) {
    const gs_finding *findings = NULL;
    size_t count = 0;
    REQUIRE(gs_speller_find(speller, text.bytes, text.length, options, &findings, &count, NULL) ==
            GS_OK);
    size_t passed = 0;
    for (size_t i = 0; i < count; i++) {
        const gs_finding *const one = &findings[i];
        REQUIRE(passed <= one->offset && one->length > 0 &&
                one->offset + one->length <= text.length);
        REQUIRE(one->fix == NULL ||
                (one->word_length == one->length &&
                 memcmp(one->word, text.bytes + one->offset, one->length) == 0));
        passed = one->offset + one->length;
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const names[] = {"a.txt", "a.md", "a.html", "a.xml",  "a.tex",
                                        "a.c",   "a.py", "a.js",   "a.rs",   "a.go",
                                        "a.sh",  "a.rb", "a.yml",  "a.json", "a"};
    const span text = {(const char *)data, size};
    static gs_speller *spellers[2];
    gs_speller **const kept = &spellers[size % 2];
    REQUIRE(*kept != NULL || gs_speller_new(sample_index(size % 2 == 0 ? "1:l:0.2" : ""), NULL,
                                            kept, NULL) == GS_OK);
    gs_speller *const speller = *kept;
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        gs_find_options options = GS_FIND_OPTIONS_INIT;
        options.name = names[i];
        options.fixing = (gs_fixing)((size + i) % 3);
        options.flags = (uint32_t)(size / 3 % 16);
        options.suggestions = size % 7 == 0;
        check_stretches(&options, text);
        if (size % COUNT_OF(names) != i)
            continue;
        check_findings(speller, &options, text);
        options.flags |= GS_FIND_CONTINUED;
        check_findings(speller, &options, text);
    }
    return 0;
}
