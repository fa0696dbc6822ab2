/* gs_joiner, as a program sees it. */
#include <criterion/criterion.h>

#include "common/base/numbering.h"
#include "gsearch.h"
#include "tests/support/cases.h"

static gs_joiner *joiner;
static gs_error error;

static void start(void) {
    cr_assert_eq(gs_joiner_new(NULL, &joiner, &error), GS_OK);
}

static void finish(void) {
    gs_joiner_free(joiner);
}

TestSuite(joiner, .init = start, .fini = finish);

static gs_status add(gs_side side, const char *name) {
    return gs_joiner_add(joiner, side, name, strlen(name), NULL, 0, &error);
}

static gs_row_match best_of(size_t row) {
    const gs_row_match *matches = NULL;
    size_t count = 0;
    cr_assert_eq(gs_joiner_matches(joiner, row, &matches, &count, &error), GS_OK);
    return count > 0 ? matches[0] : (gs_row_match){SIZE_MAX, 0};
}

Test(joiner, answers_only_for_the_rows_that_were_joined) {
    const gs_row_match *matches = NULL;
    size_t count = 1;
    cr_assert(add(GS_MESSY, "Tallin") == GS_OK && add(GS_REFERENCE, "Tartu") == GS_OK);
    cr_expect_eq(gs_joiner_matches(joiner, 0, &matches, &count, &error), GS_ERROR_INPUT);
    cr_expect_eq(count, 0);
    cr_assert_eq(gs_join(joiner, NULL, &error), GS_OK);
    cr_expect_eq(best_of(0).row, SIZE_MAX);
    cr_expect_eq(gs_joiner_matches(joiner, 1, &matches, &count, &error), GS_ERROR_INPUT);
    cr_expect_eq(add(GS_REFERENCE, "\xFF"), GS_ERROR_INPUT);
    cr_assert_eq(add(GS_REFERENCE, "Tallinn"), GS_OK);
    cr_expect_eq(gs_joiner_matches(joiner, 0, &matches, &count, &error), GS_ERROR_INPUT);
    cr_assert_eq(gs_join(joiner, NULL, &error), GS_OK);
    cr_expect_eq(best_of(0).row, 1);
}

static bool stop_at_once(void *unused) {
    (void)unused;
    return true;
}

Test(joiner, refuses_bad_options_and_can_be_stopped) {
    gs_join_options options[4] = {GS_JOIN_OPTIONS_INIT, GS_JOIN_OPTIONS_INIT, GS_JOIN_OPTIONS_INIT,
                                  GS_JOIN_OPTIONS_INIT};
    options[0].top = 0;
    options[1].threads = 1000;
    options[2].least_score = 80;
    options[3].stop = stop_at_once;
    const gs_status expected[4] = {GS_ERROR_INPUT, GS_ERROR_LIMIT, GS_ERROR_INPUT,
                                   GS_ERROR_STOPPED};
    for (size_t i = 0; i < 4; i++)
        cr_expect_eq(gs_join(joiner, &options[i], &error), expected[i]);
    cr_expect_eq(gs_join(joiner, NULL, &error), GS_OK);
}

static void random_name(dice *random, char *name) {
    for (size_t left = 1 + roll(random, 4); left > 0; left--, *name++ = ' ')
        for (size_t letters = 2 + roll(random, 5); letters > 0; letters--)
            *name++ = "aeiknst1"[roll(random, 8)];
    *name = '\0';
}

Test(joiner, the_best_match_depends_on_neither_threads_nor_top) {
    enum { ROWS = 1000 };
    dice random = {.state = 1};
    for (size_t row = 0; row < ROWS; row++) {
        char name[40];
        random_name(&random, name);
        cr_assert_eq(add(GS_REFERENCE, name), GS_OK);
        name[roll(&random, strlen(name))] = 'e';
        cr_assert_eq(add(GS_MESSY, name), GS_OK);
    }
    gs_join_options options = GS_JOIN_OPTIONS_INIT;
    options.least_score = 0;
    static gs_row_match first[ROWS];
    size_t right = 0;
    cr_assert_eq(gs_join(joiner, &options, &error), GS_OK);
    for (size_t row = 0; row < ROWS; row++)
        right += (first[row] = best_of(row)).row == row;
    cr_expect_gt(right, ROWS * 8 / 10);
    options.threads = 5;
    options.top = 30;
    cr_assert_eq(gs_join(joiner, &options, &error), GS_OK);
    for (size_t row = 0; row < ROWS; row++)
        cr_expect(best_of(row).row == first[row].row && best_of(row).score == first[row].score,
                  "row %zu", row);
}

Test(numbering, keeps_the_older_runs_when_it_forgets_the_newer) {
    enum { ALL = 5000, KEPT = 1500 };
    numbering runs = {0};
    for (uint32_t value = 0, number = 0; value < ALL; value++)
        cr_assert(numbering_add(&runs, (u32_run){&value, 1}, &number) && number == value);
    numbering_truncate(&runs, KEPT);
    for (uint32_t value = 0; value < ALL; value++)
        cr_assert_eq(numbering_find(&runs, (u32_run){&value, 1}), value < KEPT ? value : NO_NUMBER);
    numbering_free(&runs);
}
