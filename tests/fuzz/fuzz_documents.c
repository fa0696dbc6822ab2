/* A document in each syntax. Its stretches and findings must lie in it, in order. */
#include "searcher/documents/marks.h"
#include "tests/documents/samples.h"
#include "tests/fuzz/harness.h"

static void require_order(const scan *found) {
    size_t passed = 0;
    for (size_t i = 0; i < found->stretches.count; passed = found->stretches.items[i++].end)
        REQUIRE(passed <= found->stretches.items[i].start &&
                found->stretches.items[i].start < found->stretches.items[i].end);
    REQUIRE(passed <= found->text.length &&
            (found->open_at == ALL_CLOSED || found->open_at < found->text.length));
}

/* Gives whether the text is well formed. */
static bool check_stretches(const gs_find_options *options, span text) {
    const document_kind kind = document_kind_of(options, text);
    scan found = {0};
    const gs_status status = document_scan(&kind, options, text, &found, NULL);
    REQUIRE(status == GS_OK || (status == GS_ERROR_INPUT && found.failure.format != NULL));
    if (status == GS_OK) {
        span_vec ignored = {0};
        require_order(&found);
        marks_apply(&found, 0, &(mark_state){0}, &ignored);
        require_order(&found);
        vec_free(&ignored);
    }
    scan_free(&found);
    return status == GS_OK;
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

/* A text goes through one in so many of the scanners, by its length. */
enum { SHARES = 4 };

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const span text = {(const char *)data, size};
    static gs_speller *spellers[2];
    gs_speller **const kept = &spellers[size % 2];
    REQUIRE(*kept != NULL || gs_speller_new(sample_index(size % 2 == 0 ? "1:l:0.2" : ""), NULL,
                                            kept, NULL) == GS_OK);
    gs_speller *const speller = *kept;
    size_t samples = 0;
    while (sample_file_at(samples).syntax != GS_SYNTAX_AUTO)
        samples++;
    for (size_t i = 0; i < samples; i++) {
        const sample_file sample = sample_file_at(i);
        const bool is_chosen = size % samples == i;
        gs_find_options options = GS_FIND_OPTIONS_INIT;
        options.name = sample.name;
        options.syntax = size % 5 == 0 ? GS_SYNTAX_AUTO : sample.syntax;
        options.fixing = (gs_fixing)((size + i) % 3);
        options.flags = (uint32_t)(size / 3 % 16) | (size % 4 > 0 ? GS_FIND_STRINGS : 0);
        options.suggestions = size % 7 == 0;
        options.dictionaries = "en_US,fr";
        /* Few texts are well formed in these two, so each that is gets the whole check. */
        const bool is_strict = sample.syntax == GS_SYNTAX_NOTEBOOK || sample.syntax == GS_SYNTAX_PO;
        if (!is_strict && i % SHARES != size % samples % SHARES)
            continue;
        if (!check_stretches(&options, text) || !(is_chosen || is_strict))
            continue;
        check_findings(speller, &options, text);
        options.flags |= GS_FIND_CONTINUED;
        check_findings(speller, &options, text);
    }
    return 0;
}
