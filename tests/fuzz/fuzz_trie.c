/* The bytes inside an index's seal. The input is a list of changes to a sound index, four bytes
 * each: a part, a place in it (two bytes), and bits to flip there, or zero to cut it short.
 * Verifying must be safe on any result, and so must searching whatever verifies. */
#include "common/index/index.h"
#include "tests/fuzz/harness.h"

enum { CHANGE_BYTES = 4 };

static void apply(gs_index *index, const uint8_t *change) {
    index_part *const part = &index->parts[change[0] % PART_KINDS];
    if (part->size == 0)
        return;
    const size_t place = (change[1] + 256U * change[2]) % part->size;
    if (change[3] == 0)
        part->size = place;
    else
        ((uint8_t *)part->owned)[place] ^= change[3];
}

/* Each part gets a block of just its size, so that a read past it is caught. */
static gs_index *changed_copy(const gs_index *sound, const uint8_t *changes, size_t size) {
    gs_index *const index = calloc(1, sizeof *index);
    REQUIRE(index != NULL);
    for (size_t pass = 0; pass < 2; pass++) {
        for (part_kind kind = 0; kind < PART_KINDS; kind++) {
            const index_part from = (pass == 0 ? sound : index)->parts[kind];
            void *const copy = from.size > 0 ? malloc(from.size) : NULL;
            REQUIRE(from.size == 0 || copy != NULL);
            if (copy != NULL)
                memcpy(copy, from.bytes, from.size);
            free(index->parts[kind].owned);
            index_own_part(index, kind, copy, from.size);
        }
        for (size_t at = 0; pass == 0 && at + CHANGE_BYTES <= size; at += CHANGE_BYTES)
            apply(index, changes + at);
    }
    return index;
}

static bool count_entry(void *seen, const char *word, size_t length, uint64_t count) {
    (void)count;
    REQUIRE(strlen(word) == length && utf8_is_valid((span){word, length}));
    ++*(uint64_t *)seen;
    return true;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static gs_index *sound;
    if (sound == NULL)
        sound = sample_index("f:ph:0.2\n>swap:1");
    gs_index *const index = changed_copy(sound, data, size);
    gs_error error;
    const bool verified = accepted(index_bind(index, &error), &error) &&
                          accepted(gs_index_verify(index, &error), &error);
    REQUIRE(verified || size >= CHANGE_BYTES);
    if (verified) {
        uint64_t seen = 0;
        REQUIRE(gs_index_each(index, count_entry, &seen, NULL) == GS_OK);
        REQUIRE(seen == gs_index_describe(index)->entries);
        REQUIRE(check_search(index, NULL, (span){"cat", 3}) != SIZE_MAX);
    }
    gs_index_close(index);
    return 0;
}
