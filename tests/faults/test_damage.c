/* Files that are not, or are no longer, an index. */
#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>
#include <xxhash.h>

#include "common/base/vec.h"
#include "common/index/format.h"
#include "gsearch.h"
#include "tests/support/shell.h"

static const char *sound;
static size_t size;

/* Its tries lie in LMDB's overflow pages, and its small parts in a leaf. */
static void start(void) {
    scratch_enter();
    expect_output("seq 150 | sed 's/.*/&x&\t&/' | gidx build --swap -d bad -", 0, "");
    sound = read_file("bad", &size);
}

TestSuite(damage, .init = start, .fini = scratch_leave);

static bool library_refuses(void) {
    gs_index *index = NULL;
    gs_error error;
    return gs_index_open("bad", &index, &error) == GS_ERROR_INDEX && index == NULL &&
           strncmp(error.message, "bad: ", 5) == 0;
}

static void expect_all_refuse(const char *cause) {
    static const char *const commands[] = {"gsearch 1x1", "gidx dump",    "gidx info",
                                           "gidx verify", "gidx add new", "gidx remove 1x1"};
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        const outcome got = shell("timeout 60 %s -d bad", commands[i]);
        cr_expect(got.status == 2 && got.out[0] == '\0' && strstr(got.err, cause) != NULL,
                  "%s: wanted \"%s\", got status %d and %s", commands[i], cause, got.status,
                  got.err);
    }
    cr_expect_neq(access("bad.writing", F_OK), 0);
}

Test(damage, a_bit_flips_in_any_byte) {
    const int file = open("bad", O_WRONLY);
    for (size_t at = 0; at < size; at++) {
        const char flipped = (char)(sound[at] ^ 1 << at % 8);
        if (pwrite(file, &flipped, 1, (off_t)at) != 1 || !library_refuses())
            cr_assert_fail("byte %zu", at);
        if (at % 8191 == 16 || at == size - 1)
            expect_all_refuse("damaged");
        if (pwrite(file, sound + at, 1, (off_t)at) != 1)
            cr_assert_fail("cannot mend byte %zu", at);
    }
    (void)close(file);
    expect_output("gidx verify -d bad", 0, "bad: OK\n");
}

/* It has a morphology, the parts of compounds, and a context model. */
static void make_format_2(void) {
    write_file("x.aff", "SET UTF-8\nCOMPOUNDFLAG C\nSFX S Y 1\nSFX S 0 s .\n");
    write_file("x.dic", "2\ncat/CS\ndog/CS\n");
    expect_output("echo cat dog cats > corpus; gidx build -d bad --context corpus x.dic", 0, "");
    sound = read_file("bad", &size);
}

static bool verifying_refuses(void) {
    gs_index *index = NULL;
    const bool refuses = gs_index_open("bad", &index, NULL) == GS_ERROR_INDEX ||
                         gs_index_verify(index, NULL) == GS_ERROR_INDEX;
    gs_index_close(index);
    return refuses;
}

Test(damage, a_bit_flips_in_any_byte_of_format_2) {
    enum { SEALS_BYTES = 48 + 32, SUM_BYTES = 8 };
    make_format_2();
    gs_index *index = NULL;
    cr_assert_eq(gs_index_open("bad", &index, NULL), GS_OK);
    const size_t model_end = size - SEALS_BYTES;
    const size_t model_start = model_end - gs_index_context_bytes(index);
    gs_index_close(index);
    const int file = open("bad", O_WRONLY);
    for (size_t at = 0; at < size; at++) {
        const char flipped = (char)(sound[at] ^ 1 << at % 8);
        const bool is_found_later = (at >= model_start && at < model_end) || at >= size - SUM_BYTES;
        if (pwrite(file, &flipped, 1, (off_t)at) != 1 ||
            !(is_found_later ? verifying_refuses() : library_refuses()))
            cr_assert_fail("byte %zu of %zu", at, size);
        if (at == model_start) {
            expect_refusal("gidx add -d bad cats3", "damaged");
            expect_refusal("gidx remove -d bad cat cats dog", "damaged");
        }
        if (pwrite(file, sound + at, 1, (off_t)at) != 1)
            cr_assert_fail("cannot mend byte %zu", at);
    }
    (void)close(file);
    expect_output("gidx verify -d bad", 0, "bad: OK\n");
}

Test(damage, format_2_is_cut_at_any_length) {
    make_format_2();
    for (size_t length = size; length-- > 0;) {
        if (truncate("bad", (off_t)length) != 0 || !library_refuses())
            cr_assert_fail("%zu bytes", length);
        if (length == size - 32 || length == size - 100) /* after the inner seal; in the model */
            expect_all_refuse("truncated");
    }
}

Test(damage, it_is_cut_at_any_length) {
    for (size_t length = size; length-- > 0;) {
        if (truncate("bad", (off_t)length) != 0 || !library_refuses())
            cr_assert_fail("%zu bytes", length);
        if (length % 8192 == 0 && length > 0)
            expect_all_refuse("truncated");
    }
    expect_all_refuse("empty");
    expect_output("echo new | gidx build -d bad - && gidx dump -d bad", 0, "new\t1\n");
}

Test(damage, something_is_appended) {
    expect_output("cat bad bad > twice; echo word >> bad", 0, "");
    expect_all_refuse("damaged");
    expect_refusal("gsearch -d twice word", "damaged");
}

Test(damage, it_is_something_else) {
    static const char *const makers[] = {"mkdir bad", "mkfifo bad", "seq 9000 > bad",
                                         "printf 'key\\nvalue\\n' | mdb_load -n -T bad"};
    for (size_t i = 0; i < COUNT_OF(makers); i++) {
        cr_assert_eq(shell("rm -r bad; %s && ls -dil bad > before", makers[i]).status, 0);
        expect_all_refuse("not a gsearch index");
        expect_refusal("echo new | timeout 60 gidx build -d bad -", "left alone");
        expect_output("ls -dil bad | cmp - before", 0, "");
    }
}

Test(damage, it_comes_from_a_newer_release) {
    enum { VERSION_FROM_END = 24, SUM_FROM_END = 8 };
    char *const newer = malloc(size);
    cr_assert_not_null(newer);
    memcpy(newer, sound, size);
    newer[size - VERSION_FROM_END] = FORMAT_VERSION + 1;
    const uint64_t sum = XXH3_64bits(newer, size - SUM_FROM_END);
    memcpy(newer + size - SUM_FROM_END, &sum, sizeof sum);
    write_bytes("bad", newer, size);
    free(newer);
    expect_all_refuse("upgrade gsearch");
}
