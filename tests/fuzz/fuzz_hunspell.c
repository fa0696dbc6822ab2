/* A hunspell dictionary: the .aff file, a NUL, and the .dic file. What builds must verify. */
#include <stdio.h>
#include <unistd.h>

#include "tests/fuzz/harness.h"

enum { MOST_BYTES = 400 }; /* so that the forms stay few */

static void save(const char *path, const uint8_t *bytes, size_t size) {
    FILE *const file = fopen(path, "wb");
    REQUIRE(file != NULL && fwrite(bytes, 1, size, file) == size && fclose(file) == 0);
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
    if (accepted(gs_builder_read(builder, words, NULL, &error), &error))
        REQUIRE(gs_builder_open(builder, NULL, &index, NULL) == GS_OK &&
                gs_index_verify(index, NULL) == GS_OK);
    gs_index_close(index);
    gs_builder_free(builder);
    REQUIRE(unlink(affixes) == 0 && unlink(words) == 0);
    return 0;
}
