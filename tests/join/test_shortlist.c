/* The pruned search for the shortlist, against adding up every name. */
#include <criterion/criterion.h>
#include <stdio.h>

#include "searcher/join/candidates/shortlist.h"
#include "tests/support/cases.h"

enum { MOST_ROWS = 3000 };

typedef struct {
    join_sides sides;
    word_lists lists;
    hook_vec hooks;
    shortlist found;
} trial;

static void trial_free(trial *one) {
    shortlist_free(&one->found);
    vec_free(&one->hooks);
    lists_free(&one->lists);
    sides_free(&one->sides);
}

/* Some words are common, and there may be so many that tags collide. */
static size_t skewed(dice *random, size_t bound) {
    return roll(random, 1 + roll(random, 1 + roll(random, bound)));
}

static void make_reference(trial *one, dice *random, size_t rows, size_t words, size_t groups) {
    for (size_t row = 0; row < rows; row++) {
        char name[200];
        size_t length = 0;
        for (size_t left = 1 + skewed(random, 16); left > 0; left--)
            length += (size_t)sprintf(name + length, roll(random, 9) == 0 ? "(%zu) " : "%zu ",
                                      skewed(random, words));
        const char group = (char)('a' + roll(random, groups));
        cr_assert_eq(
            sides_add(&one->sides, GS_REFERENCE, (span){name, length}, (span){&group, 1}, NULL),
            GS_OK);
    }
    cr_assert(lists_build(&one->lists, &one->sides));
}

static shortlist_request make_request(trial *one, dice *random) {
    const size_t places = 1 + roll(random, 6);
    const size_t coarseness = roll(random, 2) == 0 ? 1 : 50; /* for ties */
    shortlist_request request = {.group =
                                     (uint32_t)roll(random, numbering_count(&one->sides.groups)),
                                 .places = places,
                                 .most = 1 + skewed(random, 60),
                                 .is_cut = roll(random, 2) == 0,
                                 .steps = SIZE_MAX};
    one->hooks.count = 0;
    for (size_t place = 0; place < places; place++) {
        const size_t weight = 1 + roll(random, 300 / coarseness);
        request.weight += (uint32_t)(weight * coarseness);
        for (size_t left = skewed(random, 30); left > 0; left--)
            cr_assert(vec_push(&one->hooks,
                               (hook){.word = (uint32_t)skewed(random, one->lists.facts.count),
                                      .gain = (uint32_t)((1 + roll(random, weight)) * coarseness),
                                      .place = (uint16_t)place}));
    }
    return request;
}

static uint32_t gains_of(const trial *one, join_name name, size_t places) {
    uint32_t sum = 0;
    for (size_t place = 0; place < places; place++) {
        uint32_t most = 0;
        for (const hook *each = one->hooks.items; each < one->hooks.items + one->hooks.count;
             each++)
            for (size_t at = 0; at < name.count; at++)
                if (each->place == place && each->word == name.words[at])
                    most = MAX(most, each->gain);
        sum += most;
    }
    return sum;
}

static int by_share(const void *a, const void *b) {
    const listed_name *const one = a;
    const listed_name *const other = b;
    return one->share != other->share ? ORDER(other->share, one->share)
                                      : ORDER(one->rank, other->rank);
}

static size_t check_against_all(const trial *one, const shortlist_request *request) {
    static listed_name all[MOST_ROWS];
    size_t found = 0;
    for (uint32_t rank = 0; rank < one->lists.ranked.count; rank++) {
        const ranked_name *const ranked = &one->lists.ranked.items[rank];
        const join_name name = name_on(&one->sides.of[GS_REFERENCE], ranked->name);
        const uint32_t gains = name.group == request->group && one->hooks.count > 0
                                   ? gains_of(one, name, request->places)
                                   : 0;
        if (gains > 0)
            all[found++] = (listed_name){rank, share_of(gains, request->weight, ranked->weight)};
    }
    qsort(all, found, sizeof *all, by_share);
    size_t count = 0;
    while (count < MIN(found, request->most) &&
           all[count].share >= least_share(request, all[0].share))
        count++;
    cr_assert_eq(one->found.names.count, count);
    for (size_t i = 0; i < one->found.names.count; i++)
        cr_assert_eq(by_share(&one->found.names.items[i], &all[i]), 0);
    return count;
}

Test(shortlist, is_what_adding_up_every_name_gives) {
    size_t listed = 0;
    for (uint64_t seed = 1; seed <= 150; seed++) {
        dice random = {.state = seed};
        trial one = {0};
        make_reference(&one, &random, 1 + roll(&random, MOST_ROWS), 1 + skewed(&random, 20000),
                       1 + skewed(&random, 8));
        for (size_t round = 0; round < 20; round++) {
            const shortlist_request request = make_request(&one, &random);
            cr_assert(shortlist_find(&one.found, &one.lists, &one.hooks, &request));
            listed += check_against_all(&one, &request);
        }
        trial_free(&one);
    }
    cr_expect_gt(listed, 10000);
}

static size_t steps_among(const char *format, size_t rows, size_t allowed) {
    trial one = {0};
    for (size_t row = 0; row < rows; row++) {
        char name[100];
        (void)snprintf(name, sizeof name, format, row);
        cr_assert_eq(sides_add(&one.sides, GS_REFERENCE, span_of(name), span_of(""), NULL), GS_OK);
    }
    cr_assert(lists_build(&one.lists, &one.sides));
    /* The first two words are alternatives, so the bound is never tight. */
    cr_assert(vec_push(&one.hooks, (hook){.word = 0, .gain = 20}) &&
              vec_push(&one.hooks, (hook){.word = 1, .gain = 20}) &&
              vec_push(&one.hooks, (hook){.word = 2, .gain = 10, .place = 1}));
    const shortlist_request request = {.weight = 40, .places = 2, .most = 20, .steps = allowed};
    cr_assert(shortlist_find(&one.found, &one.lists, &one.hooks, &request));
    cr_expect_gt(one.found.names.count, 0);
    const size_t steps = one.found.steps;
    trial_free(&one);
    return steps;
}

Test(shortlist, names_that_are_alike_do_not_lengthen_the_search) {
    cr_expect_lt(steps_among("acme trading company", 50000, SIZE_MAX), 100);
    cr_expect_lt(steps_among("acme trading company %zu", 50000, SIZE_MAX), 5000);
    cr_expect_gt(steps_among("acme trading %zu", 50000, SIZE_MAX), 50000);
    cr_expect_lt(steps_among("acme trading %zu", 50000, 10000), 12000);
}
