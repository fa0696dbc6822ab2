/* After any series of batches an index must hold, and answer, what a fresh build does. */
#include <stdio.h>

#include "common/index/trie.h"
#include "indexer/update/patch.h"
#include "indexer/update/rebuild.h"
#include "tests/support/cases.h"
#include "tests/support/shell.h"

TestSuite(updates, .init = scratch_enter, .fini = scratch_leave);

enum { MOST_WORDS = 3000, LONGEST = 9 };

typedef struct {
    char text[4 * LONGEST + 1];
    bool present;
    uint64_t count;
    bool count_given; /* in this batch, since any removal */
} model_entry;

typedef struct {
    dice random;
    size_t size;
    model_entry words[MOST_WORDS];
    uint64_t count_range; /* 0 gives no counts */
    gs_rules *rules;
    bool fragments;
} model_list;

static model_list list;
static gs_error error;
static size_t matches_seen;

#define MUST(call) cr_assert_eq(call, GS_OK, "%s", error.message)

static void draw_list(size_t seed, letter_pool letters, size_t size, size_t longest) {
    list.random = (dice){seed * 7919, letters};
    list.count_range = (uint64_t[]){0, 0, 3, 300, 4000000000}[roll(&list.random, 5)];
    list.fragments = seed % 8 == 0;
    const size_t percent_present = 30 + roll(&list.random, 70);
    for (list.size = 0; size > 0; size--) {
        model_entry *const next = &list.words[list.size];
        const word drawn = random_word(&list.random, 1, longest);
        *next = (model_entry){.present = roll(&list.random, 100) < percent_present, .count = 1};
        if (list.count_range != 0)
            next->count = roll(&list.random, list.count_range);
        word_text(&drawn, next->text);
        size_t same = 0;
        while (strcmp(list.words[same].text, next->text) != 0)
            same++;
        list.size += same == list.size;
    }
    MUST(gs_rules_new(&list.rules, &error));
    MUST(gs_rules_add(list.rules, "# kept\nab:c:0.4\n>swap:1", &error));
}

/* Writes it to `path` too, unless that is NULL. */
static gs_index *fresh_build(const char *path) {
    gs_builder *builder = NULL;
    gs_index *index = NULL;
    gs_build_options options = GS_BUILD_OPTIONS_INIT;
    options.rules = list.rules;
    options.fragments = list.fragments;
    MUST(gs_builder_new(&builder, &error));
    for (const model_entry *entry = list.words; entry < list.words + list.size; entry++)
        if (entry->present &&
            gs_builder_add(builder, entry->text, strlen(entry->text), entry->count, NULL) != GS_OK)
            cr_assert_fail("cannot add %s", entry->text);
    MUST(gs_builder_open(builder, &options, &index, &error));
    if (path != NULL)
        MUST(gs_builder_write(builder, path, &options, &error));
    gs_builder_free(builder);
    return index;
}

static void put_random_change(gs_batch *batch, size_t percent_removed) {
    model_entry *const entry = &list.words[roll(&list.random, list.size)];
    const bool removed = roll(&list.random, 100) < percent_removed;
    const bool counted = list.count_range != 0 && roll(&list.random, 2) == 0;
    const uint64_t count =
        counted ? roll(&list.random, list.count_range) << roll(&list.random, 9) : 0;
    MUST(gs_batch_put(batch, removed ? GS_REMOVE : GS_ADD, entry->text, strlen(entry->text),
                      counted ? &count : NULL, &error));
    if (counted)
        entry->count = entry->count_given ? entry->count + count : count;
    else if (!entry->present)
        entry->count = 1;
    entry->count_given = !removed && (counted || entry->count_given);
    entry->present = !removed;
}

static gs_batch *random_batch(size_t most, size_t percent_removed) {
    gs_batch *batch = NULL;
    MUST(gs_batch_new(&batch, &error));
    for (size_t i = 0; i < list.size; i++)
        list.words[i].count_given = false;
    for (size_t left = 1 + roll(&list.random, most); left > 0; left--)
        put_random_change(batch, percent_removed);
    return batch;
}

static bool answers_agree(gs_searcher *const searchers[2]) {
    const char *const query = list.words[roll(&list.random, list.size)].text;
    gs_search_options wanted = GS_SEARCH_OPTIONS_INIT;
    wanted.top = roll(&list.random, 4);
    if (wanted.top == 0)
        wanted.threshold = (gs_cost)roll(&list.random, 3) * GS_COST_ONE;
    const gs_match *found[2] = {NULL, NULL};
    size_t counts[2] = {0, 0};
    for (size_t i = 0; i < 2; i++)
        if (gs_search(searchers[i], query, strlen(query), &wanted, &found[i], &counts[i], NULL) !=
            GS_OK)
            return false;
    for (size_t i = 0; i < MIN(counts[0], counts[1]); i++, matches_seen++)
        if (strcmp(found[0][i].word, found[1][i].word) != 0 ||
            found[0][i].distance != found[1][i].distance || found[0][i].count != found[1][i].count)
            return false;
    return counts[0] == counts[1];
}

static void check_answers(const gs_index *updated, const gs_index *fresh, size_t seed) {
    const gs_metric metric = {sizeof metric, NULL, (uint32_t)roll(&list.random, 4),
                              (gs_part)roll(&list.random, 4)};
    gs_searcher *searchers[2] = {NULL, NULL};
    MUST(gs_searcher_new(updated, &metric, &searchers[0], &error));
    MUST(gs_searcher_new(fresh, &metric, &searchers[1], &error));
    cr_assert(answers_agree(searchers) && answers_agree(searchers), "seed %zu", seed);
    gs_searcher_free(searchers[0]);
    gs_searcher_free(searchers[1]);
}

/* Returns how many edges a fresh build has. */
static uint64_t check_index(const gs_index *updated, size_t seed) {
    cr_assert_eq(gs_index_verify(updated, &error), GS_OK, "seed %zu: %s", seed, error.message);
    for (const model_entry *entry = list.words; entry < list.words + list.size; entry++) {
        uint64_t count = entry->count;
        if (index_find(updated, (span){entry->text, strlen(entry->text)}, &count) !=
                entry->present ||
            count != entry->count)
            cr_assert_fail("seed %zu: \"%s\" is wrong", seed, entry->text);
    }
    gs_index *const fresh = fresh_build(NULL);
    const gs_index_info got = updated->info;
    const gs_index_info due = fresh->info;
    cr_assert(got.entries == due.entries && got.has_counts == due.has_counts &&
                  got.has_fragments == due.has_fragments && got.rule_count == due.rule_count &&
                  strcmp(got.rules, due.rules) == 0,
              "seed %zu", seed);
    check_answers(updated, fresh, seed);
    gs_index_close(fresh);
    return due.edges;
}

/* A commit would rebuild indexes this small, so the patches are asked for directly. */
static void patch_repeatedly(letter_pool letters, size_t size, size_t longest) {
    enum { SEEDS = 40, BATCHES = 12 };
    size_t patches = 0;
    for (size_t seed = 1; seed <= SEEDS; seed++) {
        draw_list(seed, letters, 1 + seed * size / SEEDS, longest);
        gs_index *versions[BATCHES + 1] = {fresh_build(NULL)};
        size_t last = 0;
        for (size_t round = 0; round < BATCHES; round++) {
            gs_batch *const batch = random_batch(10, seed % 4 == 0 ? 90 : 40);
            change_set changes = {0};
            MUST(batch_resolve(batch, versions[last], &changes, &error));
            if (changes.list.count > 0) {
                MUST(index_patch(versions[last], &changes, &versions[last + 1], &error));
                patches += versions[++last] != NULL;
            }
            if (versions[last] == NULL)
                MUST(index_rebuild(versions[last - 1], &changes, &versions[last], &error));
            (void)check_index(versions[last], seed);
            vec_free(&changes.list);
            gs_batch_free(batch);
        }
        for (size_t i = 0; i <= last; i++)
            gs_index_close(versions[i]);
        gs_rules_free(list.rules);
    }
    cr_assert(patches > SEEDS * BATCHES / 2 && matches_seen > patches);
}

Test(updates, patches_among_shared_nodes) {
    patch_repeatedly(LETTERS_FEW, 120, 5);
}

Test(updates, patches_with_rare_letters) {
    patch_repeatedly(LETTERS_MANY, 150, 4);
}

Test(updates, patches_that_bring_new_letters) {
    patch_repeatedly(LETTERS_VAST, 100, 3);
}

static void commit_repeatedly(size_t seed, size_t most_changes, size_t percent_removed) {
    enum { BATCHES = 25 };
    draw_list(seed, LETTERS_MANY, MOST_WORDS, LONGEST);
    gs_index_close(fresh_build("index"));
    size_t with_dead_slots = 0;
    for (size_t round = 0; round < BATCHES; round++) {
        gs_batch *const batch = random_batch(most_changes, percent_removed);
        gs_index *index = NULL;
        MUST(gs_batch_commit(batch, "index", NULL, &error));
        MUST(gs_index_open("index", &index, &error));
        const uint64_t fresh_edges = check_index(index, seed);
        cr_assert_leq(4 * index->info.edges, 5 * fresh_edges, "seed %zu", seed);
        with_dead_slots += index->info.edges > fresh_edges;
        gs_index_close(index);
        gs_batch_free(batch);
    }
    cr_assert(with_dead_slots > 0 && with_dead_slots < BATCHES, "both ways should have been taken");
    gs_rules_free(list.rules);
}

Test(updates, dead_slots_never_pile_up) {
    for (size_t seed = 1; seed <= 3; seed++)
        commit_repeatedly(seed, 8, 50);
}

Test(updates, a_shrinking_index_shrinks_on_disk) {
    commit_repeatedly(4, 150, 100);
}

Test(updates, a_failed_read_leaves_the_batch_as_it_was) {
    gs_batch *batch = NULL;
    write_file("bad.txt", "lost\n\xFF\n");
    write_file("long.txt", "lost\t1\nworse\tx\n");
    MUST(gs_batch_new(&batch, &error));
    MUST(gs_batch_put(batch, GS_ADD, "kept", 4, NULL, &error));
    cr_expect_eq(gs_batch_read(batch, GS_ADD, "bad.txt", NULL, NULL), GS_ERROR_INPUT);
    cr_expect_eq(gs_batch_read(batch, GS_ADD, "long.txt", NULL, NULL), GS_ERROR_INPUT);
    cr_expect_eq(gs_batch_put(batch, (gs_change)2, "odd", 3, NULL, NULL), GS_ERROR_INPUT);
    cr_expect_eq(gs_batch_commit(batch, "index.gidx", NULL, NULL), GS_ERROR_SYSTEM);
    expect_output("echo old | gidx build -", 0, "");
    MUST(gs_batch_commit(batch, "index.gidx", NULL, &error));
    expect_output("gidx dump", 0, "kept\t1\nold\t1\n");
    gs_batch_free(batch);
}

Test(updates, an_open_index_stays_as_it_was_and_knows_it) {
    gs_index *index = NULL;
    uint64_t count = 0;
    expect_output("echo old | gidx build - && ln -s index.gidx link", 0, "");
    MUST(gs_index_open("link", &index, &error));
    expect_output("gidx add old", 0, "");
    cr_expect_not(gs_index_is_stale(index), "nothing has changed");
    expect_output("gidx add new && gidx remove old", 0, "");
    cr_expect(gs_index_is_stale(index));
    cr_expect(index_find(index, (span){"old", 3}, &count));
    cr_expect_not(index_find(index, (span){"new", 3}, &count));
    expect_output("rm index.gidx", 0, "");
    cr_expect_not(gs_index_is_stale(index), "there is nothing newer");
    MUST(gs_index_verify(index, &error));
    gs_index_close(index);
}
