/* The comparer against the brute-force model. The search is held against the same model. */
#include <criterion/criterion.h>
#include <stdio.h>
#include <string.h>

#include "common/base/vec.h"
#include "tests/support/cases.h"

enum { SHORT = 12, MOST_LISTED = 3000, SHAPE_BYTES = 4 * SHORT + 1 };

static model_metric metric;
static char rule_lines[CASE_TEXT_SIZE];

static gs_comparer *new_comparer(void) {
    gs_rules *rules = NULL;
    gs_comparer *comparer = NULL;
    rules_text(&metric, rule_lines);
    cr_assert(gs_rules_new(&rules, NULL) == GS_OK &&
              gs_rules_add(rules, rule_lines, NULL) == GS_OK);
    const gs_metric meaning = {sizeof meaning, rules, metric.flags, metric.part};
    cr_assert_eq(gs_comparer_new(&meaning, GS_LETTERS, &comparer, NULL), GS_OK);
    gs_rules_free(rules);
    return comparer;
}

static size_t spell_and_add_up(gs_comparer *comparer, const char *typed, const char *entry,
                               gs_cost distance) {
    const gs_edit *edits = NULL;
    size_t count = 0;
    size_t listed = 0;
    for (;
         listed < 50 && gs_comparer_next(comparer, &edits, &count, NULL) == GS_OK && edits != NULL;
         listed++) {
        char from[CASE_TEXT_SIZE] = "";
        char to[CASE_TEXT_SIZE] = "";
        gs_cost sum = 0;
        for (size_t i = 0; i < count; i++) {
            strncat(from, edits[i].from.text, edits[i].from.length);
            strncat(to, edits[i].to.text, edits[i].to.length);
            sum += edits[i].cost;
        }
        if (sum != distance || strcmp(to, entry) != 0 ||
            (typed != NULL && strcmp(from, typed) != 0))
            cr_assert_fail("\"%s\" to \"%s\" at %lld stands for \"%s\" at %lld\n%s", from, to,
                           (long long)sum, entry, (long long)distance, rule_lines);
    }
    return listed;
}

static void count_edits(const gs_edit *edits, size_t count, gs_totals *sum) {
    for (const gs_edit *edit = edits; edit < edits + count; edit++) {
        if (edit->kind == GS_EDIT_FOLDED) {
            count_edits(edit->parts, edit->part_count, sum);
            continue;
        }
        const bool is_error = edit->kind != GS_EDIT_SAME && edit->cost != 0;
        sum->distance += edit->cost;
        sum->reference += edit->from.letters;
        sum->additions += is_error && edit->from.letters == 0;
        sum->removals += is_error && edit->from.letters > 0 && edit->to.letters == 0;
        sum->replacements += is_error && edit->from.letters > 0 && edit->to.letters > 0;
    }
}

static void check_totals(gs_comparer *comparer, const char *query, const char *entry, size_t seed) {
    gs_totals got;
    gs_totals first = {0};
    const gs_edit *edits = NULL;
    size_t count = 0;
    cr_assert(gs_comparer_set(comparer, query, strlen(query), entry, strlen(entry), NULL, NULL) ==
                  GS_OK &&
              gs_comparer_totals(comparer, NULL, &got, NULL) == GS_OK &&
              gs_comparer_next(comparer, &edits, &count, NULL) == GS_OK);
    if (edits == NULL)
        first.distance = GS_COST_INFINITE;
    else
        count_edits(edits, count, &first);
    if (memcmp(&got, &first, sizeof got) != 0)
        cr_assert_fail("seed %zu, flags %u, part %d: \"%s\" to \"%s\" has other totals than its "
                       "first alignment\n%s",
                       seed, metric.flags, metric.part, query, entry, rule_lines);
}

static void check_pair(dice *random, gs_comparer *comparer, size_t longest, size_t seed) {
    static model_query query;
    char text[CASE_TEXT_SIZE];
    char entry_text[CASE_TEXT_SIZE];
    const bool is_pattern = (metric.flags & GS_PATTERN) != 0;
    const word entry = random_word(random, 0, longest);
    const word typed = random_corruption(random, &metric, &entry, longest / 3 + 1);
    plain_query(&typed, &query);
    word_text(&typed, text);
    word_text(&entry, entry_text);
    if (is_pattern)
        random_pattern(random, &query, text);
    const gs_cost expected = model_distance(&metric, &query, &entry);
    gs_cost distance = 0;
    uint64_t count = 0;
    gs_error error = {0};
    const bool ok = gs_comparer_set(comparer, text, strlen(text), entry_text, strlen(entry_text),
                                    NULL, &error) == GS_OK &&
                    gs_comparer_distance(comparer, &distance, &error) == GS_OK &&
                    gs_comparer_count(comparer, &count, &error) == GS_OK;
    if (!ok || distance != (expected >= MODEL_NEVER ? GS_COST_INFINITE : expected) ||
        (count == 0) != (expected >= MODEL_NEVER) ||
        spell_and_add_up(comparer, is_pattern ? NULL : text, entry_text, distance) !=
            MIN(count, 50))
        cr_assert_fail("seed %zu, flags %u, part %d: \"%s\" to \"%s\" is %lld in %llu ways, but "
                       "should be %lld. %s\n%s",
                       seed, metric.flags, metric.part, text, entry_text, (long long)distance,
                       (unsigned long long)count, (long long)expected, error.message, rule_lines);
    check_totals(comparer, text, entry_text, seed);
}

Test(alignments, have_the_models_distance_and_spell_both_strings) {
    for (size_t seed = 1; seed <= 3000; seed++) {
        const bool is_long = seed % 10 == 0;
        dice random = {seed * 7919, seed % 2 == 0   ? LETTERS_FEW
                                    : seed % 3 == 0 ? LETTERS_MARKED
                                                    : LETTERS_FOLDING};
        random_metric(&random, &metric);
        metric.flags =
            random_folding(&random) | (!is_long && roll(&random, 2) == 0 ? GS_PATTERN : 0);
        metric.part = roll(&random, 2) == 0 ? GS_WHOLE : (gs_part)roll(&random, is_long ? 3 : 4);
        gs_comparer *const comparer = new_comparer();
        for (size_t i = 0; i < 4; i++)
            check_pair(&random, comparer, is_long ? 45 : 6, seed);
        gs_comparer_free(comparer);
    }
}

/* Past the limit for alignments, plain edits are counted by halves. */
Test(alignments, totals_of_long_strings_add_up_to_the_distance) {
    enum { LONG = 12000 };
    static char texts[2][2 * LONG];
    gs_comparer *comparer = NULL;
    cr_assert_eq(gs_comparer_new(NULL, GS_LETTERS, &comparer, NULL), GS_OK);
    for (size_t seed = 1; seed <= 12; seed++) {
        dice random = {seed, LETTERS_FEW};
        const size_t odds = (size_t[]){4, 20, 3000}[seed % 3];
        size_t length = 0;
        for (size_t at = 0; at < LONG; at++) {
            texts[0][at] = (char)('a' + roll(&random, 2 * seed));
            const size_t fate = roll(&random, odds);
            if (fate < 2)
                texts[1][length++] = (char)('a' + roll(&random, 2 * seed));
            if (fate != 0 && fate != 2 && (seed % 4 != 0 || at > 500))
                texts[1][length++] = texts[0][at];
        }
        gs_totals sum;
        gs_cost distance = 0;
        cr_assert(gs_comparer_set(comparer, texts[0], LONG, texts[1], length, NULL, NULL) ==
                      GS_OK &&
                  gs_comparer_totals(comparer, NULL, &sum, NULL) == GS_OK &&
                  gs_comparer_distance(comparer, &distance, NULL) == GS_OK);
        cr_assert(sum.distance == distance && sum.reference == LONG &&
                      (gs_cost)(sum.replacements + sum.additions + sum.removals) * GS_COST_ONE ==
                          distance &&
                      LONG + sum.additions - sum.removals == length,
                  "seed %zu", seed);
    }
    gs_comparer_free(comparer);
}

/* An alignment's shape is the two lengths of each pair of pieces, as digits. */
typedef struct {
    word query;
    word entry;
    gs_cost rest[SHORT + 1][SHORT + 1]; /* the least cost from a cell to the end */
    char shapes[MOST_LISTED][SHAPE_BYTES];
    size_t count;
} listing;

static void fill_rest(listing *all) {
    for (size_t i = all->query.length + 1; i-- > 0;) {
        for (size_t j = all->entry.length + 1; j-- > 0;) {
            gs_cost best = i == all->query.length && j == all->entry.length ? 0 : MODEL_NEVER;
            for (size_t a = i; a <= all->query.length; a++)
                for (size_t b = a == i ? j + 1 : j; b <= all->entry.length; b++)
                    best = MIN(best, model_step(&metric, &all->query, i, a, &all->entry, j, b) +
                                         all->rest[a][b]);
            all->rest[i][j] = best;
        }
    }
}

static void list_from(listing *all, size_t i, size_t j, char *shape, size_t length) {
    shape[length] = '\0';
    if (i == all->query.length && j == all->entry.length && all->count < MOST_LISTED)
        memcpy(all->shapes[all->count++], shape, length + 1);
    for (size_t a = i; a <= all->query.length && all->count < MOST_LISTED; a++) {
        for (size_t b = a == i ? j + 1 : j; b <= all->entry.length; b++) {
            if (model_step(&metric, &all->query, i, a, &all->entry, j, b) + all->rest[a][b] !=
                all->rest[i][j])
                continue;
            shape[length] = (char)('0' + a - i);
            shape[length + 1] = (char)('0' + b - j);
            list_from(all, a, b, shape, length + 2);
        }
    }
}

/* Strikes each of the comparer's alignments off the model's list. */
static bool lists_the_same(listing *all, gs_comparer *comparer) {
    const gs_edit *edits = NULL;
    size_t count = 0;
    while (gs_comparer_next(comparer, &edits, &count, NULL) == GS_OK && edits != NULL) {
        char shape[SHAPE_BYTES] = "";
        for (size_t i = 0; i < count; i++) {
            shape[2 * i] = (char)('0' + edits[i].from.letters);
            shape[2 * i + 1] = (char)('0' + edits[i].to.letters);
        }
        size_t at = 0;
        while (at < all->count && strcmp(all->shapes[at], shape) != 0)
            at++;
        if (at == all->count)
            return false;
        memmove(all->shapes[at], all->shapes[--all->count], SHAPE_BYTES);
    }
    return all->count == 0;
}

Test(alignments, all_are_exactly_the_models) {
    static listing all;
    size_t with_several = 0;
    for (size_t seed = 1; seed <= 10000; seed++) {
        dice random = {seed * 104729, LETTERS_FEW};
        random_metric(&random, &metric);
        all.entry = random_word(&random, 0, 6);
        all.query = random_corruption(&random, &metric, &all.entry, 3);
        if (all.query.length > SHORT)
            continue;
        char shape[SHAPE_BYTES];
        all.count = 0;
        fill_rest(&all);
        if (all.rest[0][0] < MODEL_NEVER)
            list_from(&all, 0, 0, shape, 0);
        if (all.count == MOST_LISTED)
            continue;
        with_several += all.count > 1;
        char query[CASE_TEXT_SIZE];
        char entry[CASE_TEXT_SIZE];
        word_text(&all.query, query);
        word_text(&all.entry, entry);
        gs_comparer *const comparer = new_comparer();
        uint64_t count = 0;
        if (gs_comparer_set(comparer, query, strlen(query), entry, strlen(entry), NULL, NULL) !=
                GS_OK ||
            gs_comparer_count(comparer, &count, NULL) != GS_OK || count != all.count ||
            !lists_the_same(&all, comparer))
            cr_assert_fail("seed %zu: \"%s\" to \"%s\" has other alignments than the model's\n%s",
                           seed, query, entry, rule_lines);
        gs_comparer_free(comparer);
    }
    cr_assert_gt(with_several, 500);
}
