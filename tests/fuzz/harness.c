#include "tests/fuzz/harness.h"

#include <stdio.h>
#include <sys/mman.h>
#include <unistd.h>

#include "searcher/engine/searcher.h"

void requirement_failed(const char *file, int line, const char *condition) {
    (void)fprintf(stderr, "%s:%d: failed: %s\n", file, line, condition);
    abort();
}

bool accepted(gs_status status, const gs_error *error) {
    if (status == GS_OK)
        return true;
    REQUIRE(status == GS_ERROR_INPUT || status == GS_ERROR_LIMIT || status == GS_ERROR_INDEX);
    REQUIRE(error->status == status && error->message[0] != '\0');
    return false;
}

const char *file_holding(const void *bytes, size_t size) {
    static int descriptor = -1;
    static char path[sizeof "/proc/self/fd/2147483647"];
    if (descriptor < 0) {
        descriptor = memfd_create("input", MFD_CLOEXEC);
        (void)snprintf(path, sizeof path, "/proc/self/fd/%d", descriptor);
    }
    REQUIRE(ftruncate(descriptor, 0) == 0 && pwrite(descriptor, bytes, size, 0) == (ssize_t)size);
    return path;
}

gs_index *sample_index(const char *rules) {
    static const char *const entries[] = {
        "a",     "ab",   "abc",      "ba",     "cat",    "cot",       "coat",     "Straße",
        "tartu", "laul", "laulmine", "photon", "żółw",   "a b:c",     "ψυχή",     "словарь",
        "辞書",  "İz",   "knight",   "quixem", "jivefd", "ﬃ\xCC\x81", "<[(\\)]>",
    };
    gs_builder *builder = NULL;
    gs_rules *stored = NULL;
    gs_index *index = NULL;
    REQUIRE(gs_builder_new(&builder, NULL) == GS_OK && gs_rules_new(&stored, NULL) == GS_OK);
    REQUIRE(gs_rules_add(stored, rules, NULL) == GS_OK);
    for (size_t i = 0; i < COUNT_OF(entries); i++)
        REQUIRE(gs_builder_add(builder, entries[i], strlen(entries[i]), i * i, NULL) == GS_OK);
    gs_build_options options = GS_BUILD_OPTIONS_INIT;
    options.rules = stored;
    REQUIRE(gs_builder_open(builder, &options, &index, NULL) == GS_OK);
    gs_builder_free(builder);
    gs_rules_free(stored);
    return index;
}

static uint64_t digest(const gs_match *matches, size_t count) {
    uint64_t sum = 0;
    for (const gs_match *match = matches; match < matches + count; match++) {
        REQUIRE(match->distance >= (match > matches ? match[-1].distance : 0));
        for (size_t i = 0; i < match->length; i++)
            sum = 31 * sum + (unsigned char)match->word[i];
        sum = 31 * sum + (uint64_t)match->distance;
    }
    return sum;
}

size_t check_search(const gs_index *index, const gs_metric *metric, span query) {
    enum { TOP = 100 };
    gs_searcher *searcher = NULL;
    REQUIRE(gs_searcher_new(index, metric, &searcher, NULL) == GS_OK);
    gs_search_options near = GS_SEARCH_OPTIONS_INIT;
    gs_search_options top = GS_SEARCH_OPTIONS_INIT;
    near.threshold = 2 * GS_COST_ONE;
    top.top = TOP;
    const gs_match *matches = NULL;
    size_t count = 0;
    size_t within = SIZE_MAX;
    gs_error error;
    if (accepted(gs_search(searcher, query.bytes, query.length, &near, &matches, &count, &error),
                 &error)) {
        within = MIN(count, TOP);
        const uint64_t expected = digest(matches, within);
        REQUIRE(gs_search(searcher, query.bytes, query.length, &top, &matches, &count, NULL) ==
                GS_OK);
        REQUIRE(count >= within && digest(matches, within) == expected);
        REQUIRE(count == within || matches[within].distance > near.threshold);
        const uint64_t all = digest(matches, count);
        searcher->way = WAY_SWEEP;
        REQUIRE(gs_search(searcher, query.bytes, query.length, &top, &matches, &count, NULL) ==
                GS_OK);
        REQUIRE(digest(matches, count) == all);
        searcher->way = WAY_WALK;
        REQUIRE(gs_search(searcher, query.bytes, query.length, &near, &matches, &count, NULL) ==
                GS_OK);
        REQUIRE(MIN(count, TOP) == within && digest(matches, within) == expected);
    }
    gs_searcher_free(searcher);
    return within;
}
