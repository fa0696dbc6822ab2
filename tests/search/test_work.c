/* That a search's work, as the limiter counts it, does not leap where its threshold outgrows a
 * lane. */
#include <criterion/criterion.h>
#include <stdio.h>
#include <string.h>

#include "searcher/engine/searcher.h"
#include "tests/support/cases.h"

/* A walk may be made twice, and wider lanes take half as many entries at a time. */
enum { MOST_TIMES = 3 };

enum { LONGEST = 500 };

static gs_index *phrases;
static char query[LONGEST + 1];

static void random_phrase(dice *random, size_t length, char *text) {
    for (size_t i = 0; i < length; i++)
        text[i] = (char)('a' + roll(random, 20));
    text[length] = '\0';
}

static void make_phrases(size_t count, size_t length, size_t query_length, bool fragments) {
    dice random = {1, LETTERS_FEW};
    gs_builder *builder = NULL;
    cr_assert_eq(gs_builder_new(&builder, NULL), GS_OK);
    for (size_t i = 0; i < count; i++) {
        char text[LONGEST + 1];
        random_phrase(&random, length, text);
        cr_assert_eq(gs_builder_add(builder, text, length, 1, NULL), GS_OK);
    }
    gs_build_options options = GS_BUILD_OPTIONS_INIT;
    options.fragments = fragments;
    gs_index_close(phrases);
    cr_assert_eq(gs_builder_open(builder, &options, &phrases, NULL), GS_OK);
    gs_builder_free(builder);
    random_phrase(&random, query_length, query);
}

static void close_phrases(void) {
    gs_index_close(phrases);
}

TestSuite(work, .fini = close_phrases);

typedef struct {
    gs_part part;
    search_way way;
    gs_search_options wanted;
    uint32_t flags;
} job;

static gs_search_options within(gs_cost edits) {
    return (gs_search_options){sizeof(gs_search_options), .threshold = edits * GS_COST_ONE};
}

static gs_search_options nearest(size_t top, size_t best) {
    return (gs_search_options){sizeof(gs_search_options), GS_COST_INFINITE, top, .best = best};
}

static uint64_t work_of(job asked, const char *rule_lines, const char *text) {
    gs_rules *rules = NULL;
    gs_searcher *searcher = NULL;
    cr_assert(gs_rules_new(&rules, NULL) == GS_OK &&
              gs_rules_add(rules, rule_lines, NULL) == GS_OK);
    const gs_metric metric = {sizeof metric, rules, asked.flags, asked.part};
    cr_assert_eq(gs_searcher_new(phrases, &metric, &searcher, NULL), GS_OK);
    searcher->way = asked.way;
    const gs_match *matches = NULL;
    size_t count = 0;
    cr_assert_eq(gs_search(searcher, text, strlen(text), &asked.wanted, &matches, &count, NULL),
                 GS_OK);
    const uint64_t work = searcher->limiter.work - searcher->limiter.layout_work;
    gs_searcher_free(searcher);
    gs_rules_free(rules);
    return work;
}

/* The cost is that of a rule, or in a pattern the price of an alternative. */
static uint64_t work_at_cost(job asked, const char *cost) {
    char text[2 * LONGEST];
    if (asked.flags == GS_PATTERN) {
        (void)snprintf(text, sizeof text, "[a,b:%s]%s", cost, query);
        return work_of(asked, "", text);
    }
    (void)snprintf(text, sizeof text, "f:ph:%s", cost);
    return work_of(asked, text, query);
}

static void expect_no_leap_by_cost(job asked) {
    static const char *const costs[] = {"0.25", "0.3", "0.49", "0.499", "0.499999"};
    const uint64_t coarse = work_at_cost(asked, "0.5");
    for (size_t i = 0; i < COUNT_OF(costs); i++) {
        const uint64_t fine = work_at_cost(asked, costs[i]);
        cr_expect_leq(fine, MOST_TIMES * coarse, "part %d, way %d, cost %s: %llu, but %llu for 0.5",
                      asked.part, asked.way, costs[i], (unsigned long long)fine,
                      (unsigned long long)coarse);
    }
}

static void expect_no_leap_past(job asked, gs_cost edits, const char *rule_lines) {
    asked.wanted = within(edits - 1);
    const uint64_t below = work_of(asked, rule_lines, query);
    asked.wanted = within(edits + 2);
    const uint64_t above = work_of(asked, rule_lines, query);
    cr_expect_leq(above, MOST_TIMES * below, "part %d, way %d, %lld edits: %llu, but %llu below",
                  asked.part, asked.way, (long long)edits, (unsigned long long)above,
                  (unsigned long long)below);
}

Test(work, a_walk_is_little_dearer_for_a_finer_cost) {
    for (int fragments = 0; fragments < 2; fragments++) {
        make_phrases(60, 100, 90, fragments);
        for (gs_part part = fragments ? GS_INFIX : GS_WHOLE; part <= GS_INFIX; part++) {
            expect_no_leap_by_cost((job){part, WAY_WALK, within(85), 0});
            expect_no_leap_by_cost((job){part, WAY_WALK, nearest(1, 0), 0});
            expect_no_leap_by_cost((job){part, WAY_WALK, nearest(0, 2), GS_PATTERN});
        }
    }
}

Test(work, a_walk_that_rounds_its_costs_widens_its_lanes_if_hits_abound) {
    make_phrases(60, 100, 24, false);
    expect_no_leap_by_cost((job){GS_INFIX, WAY_WALK, within(21), 0});
}

Test(work, a_sweep_is_little_dearer_for_a_finer_cost) {
    make_phrases(600, 100, 100, false);
    expect_no_leap_by_cost((job){GS_WHOLE, WAY_SWEEP, within(95), 0});
    expect_no_leap_by_cost((job){GS_WHOLE, WAY_SWEEP, nearest(10, 0), 0});
}

Test(work, one_more_edit_than_a_byte_counts_is_little_dearer) {
    make_phrases(128, LONGEST, LONGEST, false);
    for (gs_part part = GS_WHOLE; part <= GS_INFIX; part++)
        expect_no_leap_past((job){part, WAY_WALK, within(0), 0}, 254, "");
    const job sweep = {GS_WHOLE, WAY_SWEEP, within(0), 0};
    expect_no_leap_past(sweep, 254, "");
    expect_no_leap_past(sweep, 254, ">swap:1");
    expect_no_leap_past(sweep, 254, "f:ph:0.5");
    expect_no_leap_past(sweep, 127, "f:ph:0.5");
}

/* A letter counts 1 as an edge, and 20 more as a hit. */
Test(work, a_long_entry_is_not_a_hit_at_each_of_its_letters) {
    make_phrases(20, LONGEST, LONGEST, false);
    const uint64_t letters = (uint64_t)20 * LONGEST;
    for (gs_part part = GS_PREFIX; part <= GS_INFIX; part++)
        cr_expect_lt(work_of((job){part, WAY_WALK, within(LONGEST - 1), 0}, "", query), 7 * letters,
                     "part %d", part);
}
