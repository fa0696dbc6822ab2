/* After a call has run out of memory, its object is as it was: the same call then succeeds. */
#include "gsearch.h"
#include "tests/support/shell.h"

TestSuite(retry, .init = scratch_enter, .fini = scratch_leave);

static long allocations_left;

/* tests.cmake has the linker send here every growth of the library's arrays. */
/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
void *__real_realloc(void *old, size_t size);
void *__wrap_realloc(void *old, size_t size);

void *__wrap_realloc(void *old, size_t size) {
    return --allocations_left == 0 ? NULL : __real_realloc(old, size);
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */

#define RETRIED(call)                                                                              \
    do {                                                                                           \
        const gs_status first = (call);                                                            \
        if (first != GS_OK && (first != GS_ERROR_MEMORY || (call) != GS_OK))                       \
            cr_assert_fail("%s", #call);                                                           \
    } while (0)

static void build_and_update(void) {
    gs_rules *rules = NULL;
    gs_builder *builder = NULL;
    gs_batch *batch = NULL;
    gs_build_options options = GS_BUILD_OPTIONS_INIT;
    RETRIED(gs_rules_new(&rules, NULL));
    RETRIED(gs_rules_add(rules, "k:c:0.1\nph:f:0.2", NULL));
    options.rules = rules;
    RETRIED(gs_builder_new(&builder, NULL));
    RETRIED(gs_builder_read(builder, "words", NULL, NULL));
    RETRIED(gs_builder_add(builder, "cat", 3, 5, NULL));
    RETRIED(gs_builder_write(builder, "index", &options, NULL));
    RETRIED(gs_batch_new(&batch, NULL));
    RETRIED(gs_batch_read(batch, GS_ADD, "more", NULL, NULL));
    RETRIED(gs_batch_put(batch, GS_REMOVE, "cot", 3, NULL, NULL));
    RETRIED(gs_batch_commit(batch, "index", NULL, NULL));
    gs_batch_free(batch);
    gs_builder_free(builder);
    gs_rules_free(rules);
}

static void search(void) {
    gs_index *index = NULL;
    gs_searcher *searcher = NULL;
    gs_search_options wanted = GS_SEARCH_OPTIONS_INIT;
    wanted.top = 5;
    const gs_match *found = NULL;
    size_t count = 0;
    RETRIED(gs_index_open("index", &index, NULL));
    RETRIED(gs_searcher_new(index, NULL, &searcher, NULL));
    RETRIED(gs_search(searcher, "kat", 3, &wanted, &found, &count, NULL));
    cr_assert(count == 2 && strcmp(found[0].word, "cat") == 0 && found[0].count == 7 &&
              found[0].distance == 100000 && strcmp(found[1].word, "cut") == 0 &&
              found[1].count == 4 && found[1].distance == 1100000);
    gs_searcher_free(searcher);
    gs_index_close(index);
}

Test(retry, each_growth_fails_once) {
    write_file("words", "cat\t2\ncot\t3\n");
    write_file("more", "cut\t4\n");
    long failing = 0;
    do {
        allocations_left = ++failing;
        build_and_update();
        search();
    } while (allocations_left <= 0);
    cr_expect_gt(failing, 50);
}
