/* Every answer of a comparer can be stopped at any point, and is right when it is asked again. */
#include <criterion/criterion.h>
#include <string.h>

#include "common/base/vec.h"
#include "gsearch.h"

typedef enum { DISTANCE, COUNT, ALIGNMENT, TOTALS } question;

typedef struct {
    size_t asked;
    size_t stops_at; /* from 1; 0 for never */
} patience;

static bool runs_out(void *context) {
    patience *const left = context;
    return ++left->asked == left->stops_at;
}

static gs_status ask(gs_comparer *comparer, question asked, uint64_t *answer) {
    gs_totals totals = {0};
    const gs_edit *edits = NULL;
    size_t count = 0;
    *answer = 0;
    const gs_status status =
        asked == DISTANCE    ? gs_comparer_distance(comparer, &totals.distance, NULL)
        : asked == COUNT     ? gs_comparer_count(comparer, answer, NULL)
        : asked == ALIGNMENT ? gs_comparer_next(comparer, &edits, &count, NULL)
                             : gs_comparer_totals(comparer, NULL, &totals, NULL);
    *answer += (uint64_t)totals.distance + 1000 * totals.additions + totals.removals + count;
    return status;
}

static void check_stops(const char *lines, size_t length, question asked) {
    enum { LONGEST = 12000, TRIES = 7 };
    static char sides[2][LONGEST];
    uint32_t dice = 1;
    for (size_t i = 0; i < 2 * length; i++) {
        dice = dice * 1664525 + 1013904223;
        sides[i % 2][i / 2] = (char)('a' + (dice >> 30));
    }
    gs_rules *rules = NULL;
    gs_comparer *comparer = NULL;
    cr_assert(gs_rules_new(&rules, NULL) == GS_OK && gs_rules_add(rules, lines, NULL) == GS_OK);
    const gs_metric metric = {sizeof metric, rules, 0, GS_WHOLE};
    cr_assert_eq(gs_comparer_new(&metric, GS_LETTERS, &comparer, NULL), GS_OK);

    patience whole = {0};
    uint64_t expected = 0;
    gs_comparer_set_stopper(comparer, runs_out, &whole);
    cr_assert(gs_comparer_set(comparer, sides[0], length, sides[1], length, NULL, NULL) == GS_OK &&
              ask(comparer, asked, &expected) == GS_OK);
    cr_assert_geq(whole.asked, TRIES);
    for (size_t share = 0; share <= TRIES; share++) {
        patience left = {.stops_at = MAX(1, whole.asked * share / TRIES)};
        uint64_t answer = 0;
        gs_comparer_set_stopper(comparer, runs_out, &left);
        cr_assert_eq(gs_comparer_set(comparer, sides[0], length, sides[1], length, NULL, NULL),
                     GS_OK);
        cr_assert_eq(ask(comparer, asked, &answer), GS_ERROR_STOPPED);
        cr_assert_eq(left.asked, left.stops_at);
        cr_assert(ask(comparer, asked, &answer) == GS_OK && answer == expected);
    }
    gs_comparer_free(comparer);
    gs_rules_free(rules);
}

Test(stopping, under_rules) {
    for (question asked = DISTANCE; asked <= TOTALS; asked++)
        check_stops("ab:c:0.5\nd:abc:0.7\n>swap:1", 700, asked);
}

Test(stopping, with_the_plain_edits) {
    check_stops("", 12000, DISTANCE);
    check_stops("", 12000, TOTALS);
    check_stops("", 1000, ALIGNMENT);
}
