/* Every way of searching, on every kernel, against the brute-force model. */
#include <criterion/criterion.h>
#include <stdio.h>
#include <string.h>

#include "searcher/engine/searcher.h"
#include "searcher/engine/walk/passes.h"
#include "tests/support/cases.h"

enum { MOST_ENTRIES = 3000, QUERIES = 6, ENTRY_BYTES = 4 * MODEL_LETTERS };

enum {
    WHOLE_WORDS = 0,
    PATTERNS = 1,
    PARTS = 2,
    DEAR_EDITS = 4,
    NO_RULES = 8,
    EXACT_FIRST = 16,
    ONE_COST = 32,
    FINE_COSTS = 64,
    LONG_REMOVALS = 128,
    UNEVEN_EDITS = 256
};

typedef struct {
    size_t cases;
    letter_pool letters;
    size_t entries;
    size_t shortest, longest;
    unsigned features;
} trial;

typedef struct {
    word letters;
    char text[ENTRY_BYTES];
    uint64_t count;
    gs_cost distance;
    int likeness; /* 2 if it is spelled as the query, 1 if it folds to the same */
} entry;

static entry entries[MOST_ENTRIES];
static const entry *expected[MOST_ENTRIES];
static size_t entry_total;
static model_metric metric;
static char rule_lines[CASE_TEXT_SIZE];
static size_t matches_seen;
static size_t walks_by_length;
static size_t walks_with_a_lead;
static size_t walks_by_fragments;
static size_t fragments_given_up;
static size_t orders_changed;
static size_t swaps_as_rules;
static size_t probes;
static size_t sweeps;
static size_t sweeps_chosen;
static size_t sweeps_scored_in_lanes;
static size_t crowded_walks;
static size_t walks_past_the_widest_lane;
static size_t walks_rounded_by_choice;
static size_t exact_walks[LANE_SIZES];
static size_t sweeps_filled_wide;
static size_t sweeps_scored_finely[LANE_SIZES];

static gs_index *random_index(dice *random, const trial *shape) {
    gs_builder *builder = NULL;
    cr_assert_eq(gs_builder_new(&builder, NULL), GS_OK);
    const size_t count_range = (size_t[]){1, 3, 1000, 1000000000}[roll(random, 4)];
    entry_total = 0;
    for (size_t left = 1 + roll(random, shape->entries); left > 0; left--) {
        entry *const next = &entries[entry_total];
        next->letters = random_word(random, shape->shortest, shape->longest);
        if (entry_total > 0 && roll(random, 2) == 0) /* relatives share paths and lie close */
            next->letters =
                random_corruption(random, &metric, &entries[roll(random, entry_total)].letters, 2);
        if (next->letters.length == 0 || next->letters.length > shape->longest + 8)
            next->letters = random_word(random, shape->shortest, shape->longest);
        word_text(&next->letters, next->text);
        next->count = count_range == 1 ? 1 : roll(random, count_range);
        size_t same = 0;
        while (strcmp(entries[same].text, next->text) != 0)
            same++;
        if (same == entry_total &&
            gs_builder_add(builder, next->text, strlen(next->text), next->count, NULL) == GS_OK)
            entry_total++;
    }
    gs_build_options options = GS_BUILD_OPTIONS_INIT;
    options.fragments = (shape->features & PARTS) != 0 && roll(random, 2) == 0;
    gs_index *index = NULL;
    gs_error error;
    cr_assert_eq(gs_builder_open(builder, &options, &index, &error), GS_OK, "%s", error.message);
    cr_assert_eq(gs_index_verify(index, &error), GS_OK, "%s", error.message);
    gs_builder_free(builder);
    return index;
}

static int in_match_order(const void *left, const void *right) {
    const entry *const a = *(const entry *const *)left;
    const entry *const b = *(const entry *const *)right;
    if (a->distance != b->distance)
        return ORDER(a->distance, b->distance);
    if (a->likeness != b->likeness)
        return ORDER(b->likeness, a->likeness);
    return a->count != b->count ? ORDER(b->count, a->count) : strcmp(a->text, b->text);
}

static size_t expected_count(const gs_search_options *wanted) {
    size_t distances = 0;
    for (size_t i = 0; i < entry_total; i++) {
        const gs_cost distance = expected[i]->distance;
        const bool tie = i > 0 && distance == expected[i - 1]->distance;
        distances += !tie;
        if (distance >= MODEL_NEVER || distance > wanted->threshold ||
            (wanted->best != 0 && distances > wanted->best) ||
            (wanted->top != 0 && i >= wanted->top && !(wanted->ties && tie)))
            return i;
    }
    return entry_total;
}

/* Mostly a threshold that some entry is exactly at, or just past. */
static gs_search_options random_options(dice *random) {
    gs_search_options wanted = GS_SEARCH_OPTIONS_INIT;
    const gs_cost near = expected[roll(random, 1 + roll(random, entry_total))]->distance;
    const gs_cost thresholds[] = {
        near, near, near, MAX(near - 1, 0), (gs_cost)roll(random, 8) * 500000, GS_COST_INFINITE};
    wanted.threshold = thresholds[roll(random, COUNT_OF(thresholds))];
    if (roll(random, 3) == 0) {
        wanted.threshold = roll(random, 2) == 0 ? wanted.threshold : GS_COST_INFINITE;
        wanted.top = roll(random, 7);
        wanted.ties = roll(random, 3) == 0;
        wanted.best = roll(random, 3) == 0 ? 1 + roll(random, 3) : 0;
    }
    return wanted;
}

/* The next two note which paths a search took, so that a test can tell that it met its own. */
static void count_sweep(const gs_searcher *searcher) {
    const sweeper *const swept = &searcher->sweeping;
    const scorer *const rough = &swept->scorers[SCORE_ROUGHLY];
    const scorer *const fine = &swept->scorers[SCORE_FINELY];
    sweeps++;
    sweeps_chosen += searcher->way == WAY_CHEAPEST;
    sweeps_scored_in_lanes += rough->unit != 0 && rough->is_exact;
    sweeps_filled_wide += !swept->steps.is_plain && swept->costs.size == LANE_16;
    sweeps_scored_finely[fine->size] += fine->unit != 0 && fine->is_exact;
}

static void count_walk(const gs_searcher *searcher) {
    const plan_outline planned = searcher->walk.planned;
    exact_walks[planned.size] += planned.exact;
    walks_rounded_by_choice += planned.could_widen;
    walks_past_the_widest_lane += planned.size == LANE_32 && !planned.exact;
    walks_by_fragments += planned.by_fragments;
    fragments_given_up +=
        metric.part == GS_INFIX && searcher->index->info.has_fragments && !planned.by_fragments;
    if (planned.size != LANE_8) /* the only size for which this file knows the plan's types */
        return;
    const plan *const made = &searcher->walk.passes[LANE_8]->plan;
    walks_with_a_lead += made->threshold > 0 && made->passes[BACKWARD].lead.count > 0;
    swaps_as_rules += searcher->way == WAY_WALK && !made->swaps && metric.swap <= made->threshold;
    walks_by_length += made->by_lengths;
    crowded_walks += made->crowded;
}

static void check_search(gs_searcher *searcher, const char *query, const gs_search_options *wanted,
                         size_t seed) {
    const gs_match *matches = NULL;
    size_t count = 0;
    gs_error error = {0};
    const uint64_t probed_before = searcher->probing.edges;
    const uint64_t walked_before = searcher->walk.edges;
    const uint64_t swept_before = searcher->sweeping.runs;
    const gs_status status =
        gs_search(searcher, query, strlen(query), wanted, &matches, &count, &error);
    const size_t total = expected_count(wanted);
    size_t i = 0;
    while (i < MIN(count, total) && strcmp(matches[i].word, expected[i]->text) == 0 &&
           matches[i].length == strlen(matches[i].word) &&
           matches[i].distance == expected[i]->distance && matches[i].count == expected[i]->count)
        i++;
    matches_seen += total;
    probes += searcher->probing.edges > probed_before;
    if (searcher->sweeping.runs > swept_before)
        count_sweep(searcher);
    if (searcher->walk.edges > walked_before)
        count_walk(searcher);
    if (status != GS_OK || i < MAX(count, total))
        cr_assert_fail(
            "seed %zu, %s, way %d, flags %u, part %d, query \"%s\", k %lld, top %zu, ties %d, best "
            "%zu: "
            "match %zu is \"%s\" at %lld, but should be \"%s\" at %lld. %s\n%s",
            seed, kernel_family_name(searcher->family), searcher->way, metric.flags, metric.part,
            query, (long long)wanted->threshold, wanted->top, wanted->ties, wanted->best, i,
            i < count ? matches[i].word : "", i < count ? (long long)matches[i].distance : -1,
            i < total ? expected[i]->text : "", i < total ? (long long)expected[i]->distance : -1,
            error.message, rule_lines);
}

/* With a price on rarity the walk may pass entries over, but none whose total is within reach. */
static void check_priced_walk(gs_searcher *searcher, gs_cost threshold, gs_cost slope,
                              size_t seed) {
    gs_cost prices[WEIGHTS];
    for (size_t weight = 0; weight < WEIGHTS; weight++)
        prices[weight] = slope * (gs_cost)(weight < 10 ? 10 - weight : 0);
    gs_search_options wanted = GS_SEARCH_OPTIONS_INIT;
    wanted.threshold = MIN(threshold, COST_ANY / 2) + 3 * slope;
    cr_assert(searcher_walk(searcher, &wanted, &(short_cuts){prices, 0, 0}));
    for (size_t i = 0; i < entry_total; i++) {
        bool found =
            expected[i]->distance + prices[count_weight(expected[i]->count)] > wanted.threshold;
        for (size_t j = 0; !found && j < searcher->found.results.count; j++)
            found = strcmp(searcher->found.results.items[j].word, expected[i]->text) == 0 &&
                    searcher->found.results.items[j].distance == expected[i]->distance;
        if (!found)
            cr_assert_fail("seed %zu: the priced walk lost \"%s\"", seed, expected[i]->text);
    }
}

static bool is_same(const word *a, const word *b) {
    return a->length == b->length &&
           memcmp(a->letters, b->letters, a->length * sizeof *a->letters) == 0;
}

static int likeness(const word *typed, const word *listed) {
    const word folded[2] = {model_fold(typed, metric.flags), model_fold(listed, metric.flags)};
    return is_same(typed, listed) + is_same(&folded[0], &folded[1]);
}

static void check_query(dice *random, const trial *shape, gs_searcher *searcher, size_t seed) {
    static model_query query;
    char text[CASE_TEXT_SIZE];
    word source = entries[roll(random, entry_total)].letters;
    if (metric.part != GS_WHOLE) {
        const size_t cut = metric.part == GS_PREFIX ? 0 : roll(random, source.length);
        source.length -= cut;
        memmove(source.letters, source.letters + cut, source.length * sizeof(uint32_t));
        source.length -= metric.part == GS_SUFFIX ? 0 : roll(random, source.length);
    }
    const bool exact_first = (shape->features & EXACT_FIRST) != 0;
    const word typed = exact_first && roll(random, 2) == 0
                           ? source
                           : random_corruption(random, &metric, &source, 3);
    plain_query(&typed, &query);
    word_text(&typed, text);
    if ((shape->features & PATTERNS) != 0)
        random_pattern(random, &query, text);
    for (size_t i = 0; i < entry_total; i++) {
        entries[i].distance = model_distance(&metric, &query, &entries[i].letters);
        entries[i].likeness = exact_first ? likeness(&typed, &entries[i].letters) : 0;
        expected[i] = &entries[i];
    }
    qsort(expected, entry_total, sizeof *expected, in_match_order);
    orders_changed +=
        entry_total > 1 && expected[1]->distance == 0 && expected[1]->count > expected[0]->count;
    const kernel_family best = searcher->family;
    for (size_t round = 0; round < 3; round++) {
        gs_search_options wanted = random_options(random);
        wanted.exact_first = exact_first;
        const gs_cost slope = (gs_cost)roll(random, 4) * 70000;
        for (kernel_family family = KERNEL_PORTABLE; family <= best; family++) {
            searcher->family = family;
            for (search_way way = WAY_CHEAPEST; way < (metric.part == GS_WHOLE ? WAYS : WAY_WALK);
                 way++) {
                searcher->way = way;
                check_search(searcher, text, &wanted, seed);
            }
            if (metric.part == GS_WHOLE && entry_total < 100 && searcher->index->info.has_counts)
                check_priced_walk(searcher, wanted.threshold, slope, seed);
        }
    }
}

/* Lengths cut nothing where letters come and go for next to nothing. */
static void make_edits_dear(model_metric *dear) {
    dear->add = dear->remove = dear->replace = GS_COST_ONE;
    dear->swap = GS_COST_ONE / 2;
    for (size_t i = 0; i < dear->rule_count; i++)
        dear->rules[i].cost = MAX(dear->rules[i].cost, GS_COST_ONE);
    dear->rule_count /= 3;
}

static void scale_cost(gs_cost *cost, gs_cost units_an_edit, gs_cost unit) {
    if (*cost < MODEL_NEVER)
        *cost = *cost * units_an_edit / GS_COST_ONE * unit;
}

/* Makes an edit so many units that a few of them just fill a lane, or just outgrow it. */
static void make_costs_fine(dice *random, model_metric *fine) {
    static const gs_cost sizes[] = {85, 127, 1000, 21845, 32767, 1000003, 1431655765, 2147483647};
    const gs_cost units = sizes[roll(random, COUNT_OF(sizes))];
    const gs_cost unit = MAX(GS_COST_ONE / units, 1);
    scale_cost(&fine->replace, units, unit);
    scale_cost(&fine->add, units, unit);
    scale_cost(&fine->remove, units, unit);
    scale_cost(&fine->swap, units, unit);
    for (size_t i = 0; i < fine->rule_count; i++)
        scale_cost(&fine->rules[i].cost, units, unit);
    fine->rules[fine->rule_count++] =
        (model_rule){random_word(random, 3, 3), random_word(random, 2, 2), unit, 0};
}

/* Makes even short words lie hundreds of the cheapest edits apart. */
static void make_edits_uneven(model_metric *uneven) {
    uneven->replace = GS_COST_ONE / 20;
    uneven->add = GS_COST_ONE;
    uneven->remove = 2 * GS_COST_ONE;
}

/* Makes it pay to remove long runs of the query, in leaps of several letters. */
static void add_long_removals(dice *random, model_metric *leaping) {
    leaping->replace = leaping->add = leaping->remove = GS_COST_ONE;
    for (leaping->rule_count = 0; leaping->rule_count < MODEL_RULES - 1;)
        leaping->rules[leaping->rule_count++] = (model_rule){
            random_word(random, 2, 4), {0}, (gs_cost)(1 + roll(random, 3)) * GS_COST_ONE / 4, 0};
}

/* GSEARCH_TEST_ROUNDS multiplies the cases, for a longer run by hand. */
static void run(trial shape) {
    const char *const rounds = getenv("GSEARCH_TEST_ROUNDS");
    shape.cases *= rounds != NULL ? strtoul(rounds, NULL, 10) : 1;
    for (size_t seed = 1; seed <= shape.cases; seed++) {
        dice random = {seed * 1000003 + shape.entries + shape.longest, shape.letters};
        random_metric(&random, &metric);
        metric.flags =
            random_folding(&random) | ((shape.features & PATTERNS) != 0 ? GS_PATTERN : 0);
        metric.part = (shape.features & PARTS) != 0 ? (gs_part)(1 + roll(&random, 3)) : GS_WHOLE;
        if ((shape.features & DEAR_EDITS) != 0)
            make_edits_dear(&metric);
        if ((shape.features & NO_RULES) != 0)
            metric.rule_count = 0;
        if ((shape.features & ONE_COST) != 0) {
            metric.add = metric.remove = metric.replace =
                seed % 5 == 0 ? GS_COST_ONE / 3 : GS_COST_ONE;
            metric.swap = roll(&random, 2) == 0 ? metric.add : MODEL_NEVER;
        }
        if ((shape.features & LONG_REMOVALS) != 0)
            add_long_removals(&random, &metric);
        if ((shape.features & UNEVEN_EDITS) != 0)
            make_edits_uneven(&metric);
        if ((shape.features & FINE_COSTS) != 0)
            make_costs_fine(&random, &metric);
        rules_text(&metric, rule_lines);
        gs_index *const index = random_index(&random, &shape);
        gs_rules *rules = NULL;
        gs_searcher *searcher = NULL;
        cr_assert(gs_rules_new(&rules, NULL) == GS_OK &&
                  gs_rules_add(rules, rule_lines, NULL) == GS_OK);
        const gs_metric meaning = {sizeof meaning, rules, metric.flags, metric.part};
        cr_assert_eq(gs_searcher_new(index, &meaning, &searcher, NULL), GS_OK);
        gs_rules_free(rules);
        for (size_t i = 0; i < QUERIES; i++)
            check_query(&random, &shape, searcher, seed);
        gs_searcher_free(searcher);
        gs_index_close(index);
    }
    cr_assert_gt(matches_seen, QUERIES * shape.cases, "too few matches to show anything");
}

Test(properties, overlapping_rules) {
    run((trial){600, LETTERS_FEW, 40, 1, 9, WHOLE_WORDS});
    cr_assert(sweeps_chosen > 1000 && sweeps_scored_in_lanes > 1000, "%zu, %zu", sweeps_chosen,
              sweeps_scored_in_lanes);
    cr_assert_gt(swaps_as_rules, 500);
}

Test(properties, edits_of_one_cost) {
    run((trial){300, LETTERS_FEW, 150, 1, 9, NO_RULES | ONE_COST});
    run((trial){150, LETTERS_FOLDING, 40, 1, 7, NO_RULES | ONE_COST});
    run((trial){100, LETTERS_MANY, 150, 1, 6, NO_RULES | ONE_COST});
    cr_assert(probes > 5000 && sweeps > 5000, "%zu, %zu", probes, sweeps);
}

Test(properties, long_entries_with_edits_of_one_cost) {
    run((trial){40, LETTERS_FEW, 30, 12, 80, NO_RULES | ONE_COST});
    run((trial){6, LETTERS_VAST, 8, 250, 290, NO_RULES | ONE_COST});
}

Test(properties, letters_that_share_a_code) {
    run((trial){6, LETTERS_VAST, 1000, 1, 5, NO_RULES | ONE_COST});
    run((trial){10, LETTERS_VAST, 1000, 1, 5, WHOLE_WORDS});
}

Test(properties, folding) {
    run((trial){400, LETTERS_FOLDING, 40, 1, 7, WHOLE_WORDS});
}

Test(properties, marks_and_syllables) {
    run((trial){250, LETTERS_MARKED, 40, 1, 6, WHOLE_WORDS});
    run((trial){150, LETTERS_MARKED, 25, 1, 5, PARTS});
    run((trial){100, LETTERS_MARKED, 20, 1, 4, PATTERNS});
}

Test(properties, exact_first) {
    run((trial){250, LETTERS_FOLDING, 60, 1, 3, EXACT_FIRST});
    run((trial){150, LETTERS_MARKED, 40, 1, 3, EXACT_FIRST | PARTS});
    cr_assert_gt(orders_changed, 100);
}

Test(properties, rare_letters) {
    run((trial){100, LETTERS_MANY, 150, 1, 6, WHOLE_WORDS});
}

Test(properties, queries_wider_than_a_vector) {
    run((trial){60, LETTERS_FEW, 12, 12, 80, WHOLE_WORDS});
}

Test(properties, far_queries_are_cut_by_length) {
    run((trial){150, LETTERS_FEW, 30, 11, 22, DEAR_EDITS});
    run((trial){60, LETTERS_MANY, 12, 14, 22, DEAR_EDITS | PARTS});
    cr_assert_gt(walks_by_length, 500);
}

Test(properties, plain_edits_skip_rows_at_the_start) {
    run((trial){200, LETTERS_FEW, 40, 3, 12, NO_RULES});
    run((trial){100, LETTERS_FOLDING, 30, 3, 9, NO_RULES | PATTERNS});
    cr_assert_gt(walks_with_a_lead, 1000);
}

Test(properties, long_queries_in_a_vast_alphabet) {
    run((trial){6, LETTERS_VAST, 8, 270, 290, WHOLE_WORDS});
}

Test(properties, levels_wider_than_a_batch) {
    run((trial){8, LETTERS_FEW, MOST_ENTRIES, 5, 11, WHOLE_WORDS});
    run((trial){4, LETTERS_FEW, MOST_ENTRIES, 5, 11, NO_RULES | ONE_COST});
}

Test(properties, parts) {
    run((trial){500, LETTERS_FEW, 40, 1, 9, PARTS});
    cr_assert(walks_by_fragments > 1000 && fragments_given_up > 5, "%zu, %zu", walks_by_fragments,
              fragments_given_up);
}

Test(properties, folded_parts) {
    run((trial){400, LETTERS_FOLDING, 30, 1, 6, PARTS});
}

Test(properties, parts_with_rare_letters) {
    run((trial){60, LETTERS_MANY, 150, 1, 6, PARTS});
}

Test(properties, parts_of_many_entries) {
    run((trial){12, LETTERS_FEW, MOST_ENTRIES, 4, 8, PARTS});
}

Test(properties, parts_and_folded_patterns) {
    run((trial){200, LETTERS_FOLDING, 20, 1, 5, PATTERNS | PARTS});
}

Test(properties, patterns) {
    run((trial){300, LETTERS_FEW, 25, 1, 8, PATTERNS});
    cr_assert_gt(swaps_as_rules, 20);
}

Test(properties, folded_patterns) {
    run((trial){300, LETTERS_FOLDING, 25, 1, 6, PATTERNS});
}

static void expect_wide_walks(size_t least) {
    cr_expect(exact_walks[LANE_16] > least && exact_walks[LANE_32] > least &&
                  walks_rounded_by_choice > least && walks_past_the_widest_lane > least,
              "%zu, %zu, %zu, %zu", exact_walks[LANE_16], exact_walks[LANE_32],
              walks_rounded_by_choice, walks_past_the_widest_lane);
}

Test(properties, fine_costs) {
    run((trial){250, LETTERS_FEW, 60, 1, 9, FINE_COSTS});
    run((trial){80, LETTERS_FOLDING, 40, 1, 7, FINE_COSTS});
    run((trial){40, LETTERS_MANY, 150, 1, 6, FINE_COSTS});
    run((trial){60, LETTERS_FOLDING, 25, 1, 6, FINE_COSTS | PATTERNS});
    expect_wide_walks(200);
}

Test(properties, fine_costs_in_parts) {
    run((trial){250, LETTERS_FEW, 40, 1, 9, FINE_COSTS | PARTS});
    run((trial){100, LETTERS_FOLDING, 20, 1, 5, FINE_COSTS | PARTS | PATTERNS});
    run((trial){30, LETTERS_MANY, 8, 20, 40, FINE_COSTS | PARTS});
    expect_wide_walks(100);
}

Test(properties, fine_costs_and_long_entries) {
    run((trial){30, LETTERS_FEW, 50, 12, 45, FINE_COSTS});
    run((trial){12, LETTERS_MANY, 40, 40, 66, FINE_COSTS});
    expect_wide_walks(30);
    cr_expect(sweeps_scored_finely[LANE_16] > 30 && sweeps_scored_finely[LANE_32] > 30, "%zu, %zu",
              sweeps_scored_finely[LANE_16], sweeps_scored_finely[LANE_32]);
}

Test(properties, more_plain_edits_than_a_byte_counts) {
    run((trial){5, LETTERS_MANY, 12, 255, 300, NO_RULES | ONE_COST});
    cr_expect(exact_walks[LANE_16] > 10 && crowded_walks > 10, "%zu, %zu", exact_walks[LANE_16],
              crowded_walks);
}

Test(properties, uneven_edits_are_swept_in_wide_lanes) {
    run((trial){40, LETTERS_FEW, 100, 1, 24, UNEVEN_EDITS | FINE_COSTS});
    run((trial){20, LETTERS_MANY, 100, 1, 24, UNEVEN_EDITS | FINE_COSTS});
    cr_expect_gt(sweeps_filled_wide, 200);
}

Test(properties, long_removals) {
    run((trial){30, LETTERS_FEW, 15, 1, 45, LONG_REMOVALS});
    run((trial){15, LETTERS_FEW, 15, 1, 45, LONG_REMOVALS | FINE_COSTS});
}
