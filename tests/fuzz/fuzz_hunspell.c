/* A hunspell dictionary: the .aff file, a NUL, and the .dic file. What builds must verify, and
 * serve a speller. */
#include <stdio.h>
#include <unistd.h>

#include "tests/fuzz/harness.h"

enum { MOST_BYTES = 1000, TRIED_ENTRIES = 8 };

static void save(const char *path, const uint8_t *bytes, size_t size) {
    FILE *const file = fopen(path, "wb");
    REQUIRE(file != NULL && fwrite(bytes, 1, size, file) == size && fclose(file) == 0);
}

typedef struct {
    gs_speller *speller;
    char_vec joined; /* the entries so far, as one word */
    size_t count;
} spelling;

static bool go_on(void *context, const char *word, size_t length, bool is_right) {
    (void)context;
    (void)is_right;
    REQUIRE(word != NULL && length > 0);
    return true;
}

static bool try_entry(void *context, const char *word, size_t length, uint64_t count) {
    spelling *const job = context;
    const gs_suggestion *found = NULL;
    size_t suggestions = 0;
    gs_error error;
    REQUIRE(count == 1 && chars_append(&job->joined, word, length));
    REQUIRE(gs_speller_check(job->speller, job->joined.items, job->joined.count, GS_CHECK_JOIN,
                             go_on, NULL, NULL) == GS_OK);
    if (accepted(gs_speller_suggest(job->speller, job->joined.items, job->joined.count, 3, &found,
                                    &suggestions, &error),
                 &error))
        REQUIRE(suggestions <= 3);
    return ++job->count < TRIED_ENTRIES;
}

static void spell(const gs_index *index, span text) {
    spelling job = {0};
    REQUIRE(gs_index_verify(index, NULL) == GS_OK &&
            gs_speller_new(index, NULL, &job.speller, NULL) == GS_OK &&
            gs_index_each(index, try_entry, &job, NULL) == GS_OK &&
            gs_speller_check(job.speller, text.bytes, text.length, 0, go_on, NULL, NULL) == GS_OK);
    gs_speller_free(job.speller);
    vec_free(&job.joined);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const uint8_t *const between = memchr(data, '\0', size);
    if (between == NULL || size > MOST_BYTES)
        return 0;
    char affixes[] = "/tmp/gsearch-fuzz-XXXXXX.aff";
    char words[sizeof affixes];
    REQUIRE(close(mkstemps(affixes, (int)strlen(".aff"))) == 0);
    (void)snprintf(words, sizeof words, "%.*sdic", (int)(strlen(affixes) - strlen("aff")), affixes);
    save(affixes, data, (size_t)(between - data));
    save(words, between + 1, (size_t)(data + size - between - 1));
    gs_builder *builder = NULL;
    gs_index *index = NULL;
    gs_error error;
    REQUIRE(gs_builder_new(&builder, NULL) == GS_OK);
    if (accepted(gs_builder_read(builder, words, NULL, &error), &error)) {
        REQUIRE(gs_builder_open(builder, NULL, &index, NULL) == GS_OK);
        spell(index, (span){(const char *)between, (size_t)(data + size - between)});
    }
    gs_index_close(index);
    gs_builder_free(builder);
    REQUIRE(unlink(affixes) == 0 && unlink(words) == 0);
    return 0;
}
