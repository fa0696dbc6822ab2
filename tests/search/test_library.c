/* What the header promises about a searcher, on a real word list. */
#include <criterion/criterion.h>
#include <string.h>

#include "searcher/engine/searcher.h"
#include "tests/support/cases.h"

static gs_index *dictionary;
static gs_searcher *searcher;
static size_t allocations;
static size_t failing_allocation; /* counted from 1 */

/* tests.cmake has the linker send the library's allocations here. */
/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
void *__real_malloc(size_t size);
void *__real_calloc(size_t count, size_t size);
void *__real_realloc(void *old, size_t size);
void *__wrap_malloc(size_t size);
void *__wrap_calloc(size_t count, size_t size);
void *__wrap_realloc(void *old, size_t size);

void *__wrap_malloc(size_t size) {
    return ++allocations == failing_allocation ? NULL : __real_malloc(size);
}

void *__wrap_calloc(size_t count, size_t size) {
    return ++allocations == failing_allocation ? NULL : __real_calloc(count, size);
}

void *__wrap_realloc(void *old, size_t size) {
    return ++allocations == failing_allocation ? NULL : __real_realloc(old, size);
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */

static void open_dictionary(void) {
    gs_builder *builder = NULL;
    cr_assert_eq(gs_builder_new(&builder, NULL), GS_OK);
    cr_assert_eq(gs_builder_read(builder, "/usr/share/dict/american-english", NULL, NULL), GS_OK);
    cr_assert_eq(gs_builder_open(builder, NULL, &dictionary, NULL), GS_OK);
    gs_builder_free(builder);
}

static void close_dictionary(void) {
    gs_searcher_free(searcher);
    gs_index_close(dictionary);
}

TestSuite(library, .init = open_dictionary, .fini = close_dictionary);

static void use_metric(const char *lines, uint32_t flags, gs_part part) {
    gs_rules *rules = NULL;
    cr_assert(gs_rules_new(&rules, NULL) == GS_OK && gs_rules_add(rules, lines, NULL) == GS_OK);
    const gs_metric metric = {sizeof metric, rules, flags, part};
    gs_searcher_free(searcher);
    cr_assert_eq(gs_searcher_new(dictionary, &metric, &searcher, NULL), GS_OK);
    gs_rules_free(rules);
}

static size_t search(const char *query, gs_cost threshold, size_t top) {
    const gs_search_options options = {.size = sizeof options, .threshold = threshold, .top = top};
    const gs_match *matches = NULL;
    size_t count = 0;
    cr_assert_eq(gs_search(searcher, query, strlen(query), &options, &matches, &count, NULL),
                 GS_OK);
    return count;
}

Test(library, a_warm_search_allocates_nothing) {
    static const char *const queries[] = {"fotograf", "u\u0308ber", "a",
                                          "antidisestablishmentarian"};
    for (gs_part part = GS_WHOLE; part <= GS_INFIX; part++) {
        use_metric("f:ph:0.123456\n>swap:1", GS_IGNORE_CASE, part);
        for (int round = 0; round < 2; round++) {
            allocations = 0;
            for (size_t i = 0; i < COUNT_OF(queries); i++)
                cr_assert_geq(search(queries[i], 2 * GS_COST_ONE, 0) +
                                  search(queries[i], GS_COST_INFINITE, 5),
                              5);
            cr_assert_eq(allocations == 0, round == 1, "%zu in round %d", allocations, round);
        }
    }
}

Test(library, the_nearest_are_found_without_a_scan) {
    use_metric("", 0, GS_WHOLE);
    cr_assert_eq(search("definately", GS_COST_INFINITE, 3), 3);
    cr_expect_lt(searcher->walk.rows, gs_index_describe(dictionary)->entries / 20);
}

static const char far_query[] = "xqzjkvwxqzjkvwxqzjkvw";

Test(library, far_queries_come_to_be_swept_and_near_ones_never) {
    use_metric(">swap:1", 0, GS_WHOLE);
    for (size_t i = 0; i < 2000; i++)
        cr_assert(search("definately", 2 * GS_COST_ONE, 0) > 0 &&
                  search("teh", GS_COST_INFINITE, 10) == 10);
    cr_expect_eq(searcher->sweeping.runs, 0);
    for (size_t i = 0; i < 20; i++)
        cr_assert_eq(search(far_query, GS_COST_INFINITE, 10), 10);
    cr_expect_geq(searcher->sweeping.runs, 10);
}

Test(library, a_dear_short_query_does_not_send_long_ones_to_the_sweep) {
    use_metric(">swap:1", 0, GS_WHOLE);
    for (size_t i = 0; i < 4; i++)
        cr_assert_gt(search("teh", 3 * GS_COST_ONE, 0), 0);
    for (size_t i = 0; i < 20; i++)
        cr_assert_eq(search(far_query, GS_COST_INFINITE, 10), 10);
    const uint64_t runs = searcher->sweeping.runs;
    cr_assert_eq(search("xqzjkvwxqz", 3 * GS_COST_ONE, 0), 0);
    cr_expect_eq(searcher->sweeping.runs, runs);
}

Test(library, past_the_cap_on_memory_the_trie_answers) {
    use_metric("", 0, GS_WHOLE);
    searcher->way = WAY_SWEEP;
    const size_t swept = search(far_query, 18 * GS_COST_ONE, 0);
    const size_t bytes = choice_layout(&searcher->choosing, 0, &searcher->limiter)->bytes;
    cr_assert(swept > 0 && searcher->sweeping.runs == 1 && bytes < 1000000);
    close_dictionary();
    searcher = NULL;
    open_dictionary();
    use_metric("", 0, GS_WHOLE);
    searcher->way = WAY_SWEEP;
    cr_assert_null(choice_layout(&searcher->choosing, bytes - 1, &searcher->limiter));
    cr_expect_eq(search(far_query, 18 * GS_COST_ONE, 0), swept);
    cr_expect_eq(searcher->sweeping.runs, 0);
}

Test(library, the_sweep_gives_true_distances_past_what_a_lane_holds) {
    char query[300] = {0};
    use_metric("", 0, GS_WHOLE);
    searcher->way = WAY_SWEEP;
    for (size_t length = 252; length < sizeof query; length += length < 258 ? 1 : 40) {
        memset(query, 'q', length);
        const gs_search_options options = {.size = sizeof options,
                                           .threshold = (gs_cost)(length - 1) * GS_COST_ONE};
        const gs_match *matches = NULL;
        size_t count = 0;
        cr_assert_eq(gs_search(searcher, query, length, &options, &matches, &count, NULL), GS_OK);
        cr_assert_gt(count, 1000);
        for (size_t i = 0; i < count; i++) {
            gs_cost distance = (gs_cost)length * GS_COST_ONE;
            for (const char *letter = matches[i].word; *letter != '\0'; letter++)
                distance -= *letter == 'q' ? GS_COST_ONE : 0;
            cr_assert_eq(matches[i].distance, distance, "%s, %zu", matches[i].word, length);
        }
    }
}

Test(library, each_allocation_of_each_way_may_fail) {
    static const char *const rules[] = {">swap:1", "x:ks:0.123456\nqu::0.3\n>swap:1"};
    const gs_search_options options = {.size = sizeof options, .threshold = 3 * GS_COST_ONE};
    for (size_t i = 0; i < COUNT_OF(rules) * WAYS; i++) {
        use_metric(rules[i / WAYS], GS_IGNORE_CASE, GS_WHOLE);
        const size_t all = search("quixotik", options.threshold, 0);
        size_t failures = 0;
        for (bool has_struck = true; has_struck; failures++) {
            use_metric(rules[i / WAYS], GS_IGNORE_CASE, GS_WHOLE);
            searcher->way = (search_way)(i % WAYS);
            const gs_match *matches = NULL;
            size_t count = 0;
            allocations = 0;
            failing_allocation = failures + 1;
            const gs_status status =
                gs_search(searcher, "quixotik", 8, &options, &matches, &count, NULL);
            has_struck = allocations >= failing_allocation;
            failing_allocation = 0;
            cr_assert(status == GS_OK ? count == all : has_struck && status == GS_ERROR_MEMORY);
            cr_assert_eq(search("quixotik", options.threshold, 0), all);
        }
        cr_expect_gt(failures, 5);
    }
}

Test(library, refuses_options_that_it_does_not_know) {
    gs_metric metric = GS_METRIC_INIT;
    metric.flags = 1U << 20;
    cr_expect_eq(gs_searcher_new(dictionary, &metric, &searcher, NULL), GS_ERROR_INPUT);
    metric = (gs_metric){0};
    cr_expect_eq(gs_searcher_new(dictionary, &metric, &searcher, NULL), GS_ERROR_INPUT);
}

Test(library, an_older_and_shorter_options_struct_keeps_the_later_defaults) {
    const gs_search_options options = {
        offsetof(gs_search_options, top), GS_COST_ONE, 1, false, 1, true, 1, NULL, NULL};
    const gs_match *matches = NULL;
    size_t count = 0;
    use_metric("", 0, GS_WHOLE);
    cr_assert_eq(gs_search(searcher, "graffe", 6, &options, &matches, &count, NULL), GS_OK);
    cr_assert_eq(count, 2);
    cr_expect_str_eq(matches[1].word, "giraffe");
}

static bool stop_at_zero(void *left) {
    return (*(size_t *)left)-- == 0;
}

Test(library, a_search_can_be_stopped_at_any_look_and_then_works_again) {
    static const char query[] = "xqzjkvwxqzjkvw";
    for (gs_part part = GS_WHOLE; part <= GS_INFIX; part++) {
        use_metric(part % 2 == 0 ? "x:ks:0.123456" : "", 0, part);
        const size_t all = search(query, 13 * GS_COST_ONE, 0);
        size_t looks = 0;
        for (gs_status status = GS_ERROR_STOPPED; status != GS_OK; looks = 2 * looks + 1) {
            size_t left = looks;
            const gs_search_options options = {.size = sizeof options,
                                               .threshold = 13 * GS_COST_ONE,
                                               .stop = stop_at_zero,
                                               .context = &left};
            const gs_match *matches = NULL;
            size_t count = 1;
            status = gs_search(searcher, query, strlen(query), &options, &matches, &count, NULL);
            cr_assert_eq(status, left == SIZE_MAX ? GS_ERROR_STOPPED : GS_OK);
            cr_assert_eq(count, status == GS_OK ? all : 0);
        }
        cr_expect_gt(looks, 15, "part %d", part);
    }
}

/* Gives the number of matches, which is 0 if it was stopped. */
static size_t search_briefly(const char *query, size_t looks) {
    const gs_search_options options = {sizeof options, GS_COST_INFINITE, 10, .stop = stop_at_zero,
                                       .context = &looks};
    const gs_match *matches = NULL;
    size_t count = 0;
    (void)gs_search(searcher, query, strlen(query), &options, &matches, &count, NULL);
    return count;
}

Test(library, a_layout_that_outlasts_the_time_limit_stops_only_one_search) {
    use_metric("", GS_IGNORE_CASE, GS_WHOLE);
    searcher->way = WAY_WALK;
    const size_t all = search(far_query, 19 * GS_COST_ONE, 0);
    searcher->way = WAY_SWEEP;
    cr_assert_eq(search_briefly("teh", 16), 0);
    for (size_t i = 0; i < 20; i++)
        cr_assert_eq(search_briefly("teh", 16), 10, "search %zu", i);
    cr_expect_gt(searcher->sweeping.runs, 0);
    cr_expect_eq(search(far_query, 19 * GS_COST_ONE, 0), all);
}

Test(library, far_queries_that_are_stopped_come_to_be_swept) {
    use_metric("", 0, GS_WHOLE);
    for (size_t i = 0; i < 100; i++)
        (void)search_briefly(far_query, 12);
    cr_expect_eq(search_briefly(far_query, 12), 10);
    cr_expect_gt(searcher->sweeping.runs, 0);
}

Test(library, a_search_can_be_stopped_while_it_plans_long_removals) {
    char query[MAX_WORD_LETTERS + 1] = {0};
    memset(query, 'q', MAX_WORD_LETTERS);
    use_metric("q::0\nqq::0\nqqq::0", 0, GS_WHOLE);
    cr_expect_eq(search_briefly(query, 1), 0);
    cr_expect_eq(searcher->walk.edges, 0);
}

Test(library, a_check_of_right_words_can_be_stopped) {
    static char text[40000];
    for (size_t i = 0; i < sizeof text; i++)
        text[i] = "the "[i % 4];
    text[0] = 'x';
    gs_speller *speller = NULL;
    cr_assert_eq(gs_speller_new(dictionary, NULL, &speller, NULL), GS_OK);
    for (size_t looks = 5; looks <= 50; looks *= 10) {
        size_t left = looks;
        gs_find_options options = GS_FIND_OPTIONS_INIT;
        options.stop = stop_at_zero;
        options.context = &left;
        const gs_finding *findings = NULL;
        size_t count = 0;
        cr_expect_eq(gs_speller_find(speller, text, sizeof text, &options, &findings, &count, NULL),
                     looks == 5 ? GS_ERROR_STOPPED : GS_OK);
        cr_expect_eq(count, looks == 5 ? 0 : 1);
    }
    gs_speller_free(speller);
}

Test(library, searchers_share_rule_tables_until_the_rules_change) {
    gs_rules *rules = NULL;
    cr_assert(gs_rules_new(&rules, NULL) == GS_OK &&
              gs_rules_add(rules, "f:ph:0.1", NULL) == GS_OK);
    gs_metric metric = {sizeof metric, rules, 0, GS_WHOLE};
    gs_searcher *others[3] = {NULL};
    cr_assert_eq(gs_searcher_new(dictionary, &metric, &searcher, NULL), GS_OK);
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        metric.flags = i == 1 ? GS_IGNORE_CASE : 0;
        cr_assert(i < 2 || gs_rules_add(rules, "k:c:0.1", NULL) == GS_OK);
        cr_assert_eq(gs_searcher_new(dictionary, &metric, &others[i], NULL), GS_OK);
        cr_expect_eq(others[i]->tries == searcher->tries, i == 0);
    }
    gs_rules_free(rules);
    cr_expect_eq(search("foto", GS_COST_ONE / 2, 0), 1);
    cr_expect_eq(search("kat", GS_COST_ONE / 2, 0), 0);
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        gs_searcher_free(searcher);
        searcher = others[i];
    }
    cr_expect_eq(search("kat", GS_COST_ONE / 2, 0), 1);
}

Test(library, a_build_can_be_stopped_at_any_look_and_then_works_again) {
    gs_builder *builder = NULL;
    cr_assert(gs_builder_new(&builder, NULL) == GS_OK &&
              gs_builder_add(builder, "ab", 2, 1, NULL) == GS_OK);
    gs_index *built = NULL;
    size_t looks = 0;
    for (; built == NULL; looks++) {
        size_t left = looks;
        const gs_build_options options = {
            .size = sizeof options, .fragments = true, .context = &left, .stop = stop_at_zero};
        const gs_status status = gs_builder_open(builder, &options, &built, NULL);
        cr_assert_eq(status, left == SIZE_MAX ? GS_ERROR_STOPPED : GS_OK);
    }
    cr_expect_gt(looks, 5);
    gs_searcher_free(searcher);
    cr_assert_eq(gs_searcher_new(built, NULL, &searcher, NULL), GS_OK);
    cr_expect_eq(search("ab", 0, 0), 1);
    gs_searcher_free(searcher);
    searcher = NULL;
    gs_index_close(built);
    gs_builder_free(builder);
}

static uint64_t work_of_infix_search(const char *rule_lines, const char *query, bool fragments) {
    gs_builder *builder = NULL;
    gs_rules *rules = NULL;
    cr_assert(gs_builder_new(&builder, NULL) == GS_OK && gs_rules_new(&rules, NULL) == GS_OK &&
              gs_rules_add(rules, rule_lines, NULL) == GS_OK);
    dice random = {1, LETTERS_FEW};
    for (size_t i = 0; i < 100; i++) {
        char phrase[200];
        for (size_t at = 0; at < sizeof phrase; at++)
            phrase[at] = (char)('a' + roll(&random, 26));
        cr_assert_eq(gs_builder_add(builder, phrase, sizeof phrase, 1, NULL), GS_OK);
    }
    const gs_build_options options = {
        .size = sizeof options, .rules = rules, .fragments = fragments};
    const gs_metric metric = {sizeof metric, NULL, 0, GS_INFIX};
    gs_index *phrases = NULL;
    gs_searcher_free(searcher);
    cr_assert(gs_builder_open(builder, &options, &phrases, NULL) == GS_OK &&
              gs_searcher_new(phrases, &metric, &searcher, NULL) == GS_OK);
    cr_expect_gt(search(query, GS_COST_ONE, 0), 0);
    const uint64_t edges = searcher->walk.edges;
    gs_searcher_free(searcher);
    searcher = NULL;
    gs_index_close(phrases);
    gs_rules_free(rules);
    gs_builder_free(builder);
    return edges;
}

Test(library, the_fragment_dictionary_is_given_up_where_it_is_dear) {
    static const char *const cheap[] = {">add:0.0049", ">add:0.005", ">add:0", ">rep:0.1"};
    for (size_t i = 0; i < COUNT_OF(cheap); i++)
        cr_expect_lt(2 * work_of_infix_search(cheap[i], "erase", true),
                     3 * work_of_infix_search(cheap[i], "erase", false), "%s", cheap[i]);
    cr_expect_lt(10 * work_of_infix_search("", "eras", true),
                 work_of_infix_search("", "eras", false));
}
