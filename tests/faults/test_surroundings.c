/* The library in programs and on systems unlike the commands'. */
#include <pthread.h>
#include <stdio.h>
#include <unistd.h>

#include "common/base/limits.h"
#include "gsearch.h"
#include "tests/support/shell.h"

TestSuite(surroundings, .init = scratch_enter, .fini = scratch_leave);

#define STEP(call)                                                                                 \
    do {                                                                                           \
        if ((call) != GS_OK)                                                                       \
            return #call;                                                                          \
    } while (0)

static gs_error error;
static char longest[MAX_WORD_LETTERS];

static bool go_on(void *unused, const char *word, size_t length, uint64_t count) {
    (void)unused;
    return word != NULL && length > 0 && count > 0;
}

static char *search_in_every_way(const gs_index *index) {
    for (gs_part part = GS_WHOLE; part <= GS_INFIX; part++) {
        const gs_metric metric = {sizeof metric, NULL, GS_PATTERN | GS_IGNORE_CASE, part};
        gs_search_options wanted = GS_SEARCH_OPTIONS_INIT;
        wanted.threshold = GS_COST_ONE;
        gs_searcher *searcher = NULL;
        const gs_match *matches = NULL;
        const gs_fragment *fragments = NULL;
        size_t count = 0;
        STEP(gs_searcher_new(index, &metric, &searcher, &error));
        STEP(gs_search(searcher, part == GS_WHOLE ? longest : "[ab]",
                       part == GS_WHOLE ? sizeof longest : 4, &wanted, &matches, &count, &error));
        if (part == GS_WHOLE)
            STEP(
                gs_search_fragments(searcher, longest, sizeof longest, &fragments, &count, &error));
        gs_searcher_free(searcher);
    }
    gs_speller *speller = NULL;
    const gs_suggestion *suggestions = NULL;
    size_t count = 0;
    STEP(gs_speller_new(index, NULL, &speller, &error));
    STEP(gs_speller_suggest(speller, longest, sizeof longest, 5, &suggestions, &count, &error));
    gs_speller_free(speller);
    return count > 0 ? NULL : "no suggestion";
}

static char *build_and_use(bool fragments) {
    gs_build_options options = GS_BUILD_OPTIONS_INIT;
    options.fragments = fragments;
    gs_builder *builder = NULL;
    STEP(gs_builder_new(&builder, &error));
    STEP(gs_builder_read(builder, "deep", NULL, &error));
    STEP(gs_builder_read(builder, "tiny.dic", NULL, &error));
    STEP(gs_builder_write(builder, "index", &options, &error));
    gs_builder_free(builder);
    gs_batch *batch = NULL;
    STEP(gs_batch_new(&batch, &error));
    STEP(gs_batch_put(batch, GS_ADD, longest, sizeof longest - 1, NULL, &error));
    STEP(gs_batch_commit(batch, "index", NULL, &error));
    gs_batch_free(batch);
    gs_index *index = NULL;
    STEP(gs_index_open("index", &index, &error));
    STEP(gs_index_verify(index, &error));
    STEP(gs_index_each(index, go_on, NULL, &error));
    char *const failed = search_in_every_way(index);
    gs_index_close(index);
    return failed;
}

static void *use_everything(void *unused) {
    (void)unused;
    gs_learner *learner = NULL;
    const char *rules = NULL;
    STEP(gs_learner_new(&learner, &error));
    STEP(gs_learner_read(learner, "pairs", NULL, &error));
    STEP(gs_learn(learner, &rules, &error));
    gs_learner_free(learner);
    char *const failed = build_and_use(false);
    return failed != NULL ? failed : build_and_use(true);
}

/* The entries are as long as can be, and fork all along the way. */
Test(surroundings, a_small_stack_is_enough) {
#if defined(__OPTIMIZE__) && !defined(__SANITIZE_ADDRESS__)
    const size_t stack_bytes = 32 << 10;
#else
    const size_t stack_bytes = 64 << 10;
#endif
    for (size_t i = 0; i < sizeof longest; i++)
        longest[i] = (char)('A' + i * i / 7 % 26);
    write_bytes("longest", longest, sizeof longest);
    expect_output(
        "awk '{ for (i = 0; i <= 1000; i += 5) print tolower(substr($0, 1, i)) substr($0, i + 1) "
        "}' longest > deep\n"
        "printf 'wrong,right\\nfone,phone\\n' > pairs; printf '1\\nwalk/AB\\n' > tiny.dic\n"
        "printf 'PFX A Y 1\\nPFX A 0 re .\\nSFX B Y 1\\nSFX B 0 er/C .\\nSFX C Y 1\\nSFX C 0 s "
        ".\\n' > tiny.aff",
        0, "");
    pthread_attr_t small;
    pthread_t thread;
    void *failed = NULL;
    const size_t least = (size_t)sysconf(_SC_THREAD_STACK_MIN);
    cr_assert(pthread_attr_init(&small) == 0 &&
              pthread_attr_setstacksize(&small, least > stack_bytes ? least : stack_bytes) == 0 &&
              pthread_create(&thread, &small, use_everything, NULL) == 0 &&
              pthread_join(thread, &failed) == 0);
    cr_expect_null(failed, "%s: %s", (char *)failed, error.message);
    (void)pthread_attr_destroy(&small);
#if !defined(__SANITIZE_ADDRESS__)
    expect_output(
        "echo cat | gidx build -; ulimit -s 64; gidx add cot; gsearch -j 2 -k 0 cat; gdist a b; "
        "echo catt | gspell -l; gsearch -d gone a",
        2, "cat\t0\n1\ncatt\n");
#endif
}

Test(surroundings, an_index_is_stale_from_any_working_folder) {
    expect_output("mkdir away; echo a | gidx build -; echo b | gidx build -d away/index.gidx -", 0,
                  "");
    gs_index *index = NULL;
    cr_assert(gs_index_open("index.gidx", &index, NULL) == GS_OK && chdir("away") == 0);
    cr_expect_not(gs_index_is_stale(index));
    expect_output("gidx add -d ../index.gidx c", 0, "");
    cr_expect(gs_index_is_stale(index));
    gs_index_close(index);
}

/* Without _GNU_SOURCE, glibc has the form that musl has. */
/* glibc gives the form that other systems have, unless its own extensions are asked for. */
Test(surroundings, either_form_of_strerror_r_gives_the_reason) {
    write_file(
        "main.c",
        "#define GS_OS_POSIX_H\n#include <errno.h>\n#include <stdio.h>\n#include <string.h>\n"
        "#define memmem(...) NULL\n#include \"common/os/libc.c\"\n"
        "int main(void) { char text[99]; return puts(errno_text(ENOENT, text, 99)) < 0; }\n");
    expect_output(
        "for form in _GNU_SOURCE _POSIX_C_SOURCE=200809L; do cc -std=c11 -Wall -Werror -D$form "
        "-I'" SOURCE_FOLDER "' main.c && ./a.out; done",
        0, "No such file or directory\nNo such file or directory\n");
}

/* The start of a file as LMDB writes it there: the first leaf is the third page, and fills from its
 * end. */
Test(surroundings, a_cut_index_with_large_pages_is_damaged) {
    static char start[4 << 16];
    for (uint32_t page = 1 << 13; page <= 1 << 16; page *= 2) {
        memset(start, 0, sizeof start);
        memcpy(start + 16, &(uint32_t){0xBEEFC0DE}, sizeof page);
        memcpy(start + 40, &page, sizeof page);
        write_bytes("foreign", start, 4 * page);
        expect_refusal("echo a | gidx build -d foreign -", "not a gsearch index");
        (void)sprintf(start + 3 * page - 48, "gsearch/0");
        for (size_t pages = 1; pages <= 4; pages++) {
            write_bytes("cut", start, pages * page - 100);
            expect_refusal("gidx info -d cut", "damaged");
            expect_output("echo a | gidx build -d cut - && gidx dump -d cut", 0, "a\t1\n");
        }
    }
}
