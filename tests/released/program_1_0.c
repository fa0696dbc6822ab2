/* A program written against release 1.0.0: it sees only that header, and runs with today's shared
 * library. It calls every function. Its options end where readable memory does, so a library that
 * reads past their old size crashes it. */
#include <criterion/criterion.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "tests/released/1.0.0/gsearch.h"

#define OK(call) cr_assert_eq(call, GS_OK, "%s: %s", #call, error.message)
#define TEXT(literal) literal, strlen(literal)
#define FENCED(value) fenced(&(value), sizeof(value))

static gs_error error;
static char folder[] = "/tmp/gsearch-test-XXXXXX";
static char heard[256];
static gs_rules *rules;
static gs_index *opened;

static const void *fenced(const void *value, size_t size) {
    const size_t page = (size_t)sysconf(_SC_PAGESIZE);
    char *const pages =
        mmap(NULL, 2 * page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    cr_assert(pages != MAP_FAILED && mprotect(pages + page, page, PROT_NONE) == 0);
    return memcpy(pages + page - size, value, size);
}

static const char *file_of(const char *text) {
    FILE *const file = fopen("text", "w");
    cr_assert(file != NULL && fputs(text, file) >= 0 && fclose(file) == 0);
    return "text";
}

static void hear(void *count, const char *message) {
    cr_expect_str_not_empty(message);
    ++*(int *)count;
}

static void hear_progress(void *count, const char *stage, uint64_t done, uint64_t total) {
    cr_expect_leq(done, total);
    hear(count, stage);
}

static bool hear_entry(void *unused, const char *word, size_t length, uint64_t count) {
    (void)unused;
    const size_t used = strlen(heard);
    return snprintf(heard + used, sizeof heard - used, "%.*s=%d ", (int)length, word, (int)count) >
           0;
}

static bool hear_word(void *unused, const char *word, size_t length, bool right) {
    return hear_entry(unused, word, length, right);
}

static void start(void) {
    cr_assert(mkdtemp(folder) != NULL && chdir(folder) == 0);
    OK(gs_rules_new(&rules, &error));
    OK(gs_rules_add(rules, ">swap:0.5", &error));
    OK(gs_rules_load(rules, file_of("f:ph:0.2\n"), NULL, &error));
    int notes = 0;
    int stages = 0;
    const gs_list_options listing = {sizeof listing, GS_LIST_DETECT, NULL, hear, &notes};
    const gs_build_options building = {sizeof building, rules, true, hear_progress, &stages};
    gs_builder *builder = NULL;
    OK(gs_builder_new(&builder, &error));
    OK(gs_builder_read(builder, file_of("phone\t9\nbone\t20\nTone\t3\n"), FENCED(listing), &error));
    OK(gs_builder_add(builder, TEXT("the"), 500, &error));
    OK(gs_builder_write(builder, "index", FENCED(building), &error));
    gs_builder_free(builder);
    cr_expect(notes == 1 && stages > 0);
    OK(gs_index_open("index", &opened, &error));
}

static void finish(void) {
    gs_index_close(opened);
    gs_rules_free(rules);
    cr_expect(unlink("text") == 0 && unlink("index") == 0 && rmdir(folder) == 0);
}

TestSuite(release_1_0, .init = start, .fini = finish);

Test(release_1_0, costs_rules_and_errors) {
    gs_cost cost = 0;
    char text[GS_COST_TEXT_SIZE];
    OK(gs_cost_parse("1,5", &cost, &error));
    cr_expect(cost == 1500000 && gs_cost_format(cost, text) == 3 && strcmp(text, "1.5") == 0);
    cr_expect(gs_cost_parse("x", &cost, &error) == GS_ERROR_INPUT &&
              error.status == GS_ERROR_INPUT && strstr(error.message, "not a cost") != NULL);
    cr_expect_str_eq(gs_rules_text(rules), ">swap:0.5\nf:ph:0.2\n");
    cr_expect_str_eq(gs_rule_set_name(0), "en");
    cr_expect(gs_rule_set_text("ocr")[0] == '#' && strncmp(gs_version(), "1.", 2) == 0);
}

Test(release_1_0, describes_and_updates) {
    const gs_index_info *const info = gs_index_describe(opened);
    cr_expect(info->format_version == 1 && info->has_counts && info->has_fragments &&
              info->entries == 4 && info->letters == 8 && info->rule_count == 1);
    cr_expect_str_eq(info->rules, gs_rules_text(rules));
    int notes = 0;
    const gs_list_options listing = GS_LIST_OPTIONS_INIT;
    const gs_commit_options committing = {sizeof committing, hear, &notes};
    gs_batch *batch = NULL;
    OK(gs_batch_new(&batch, &error));
    OK(gs_batch_put(batch, GS_ADD, TEXT("zone"), &(uint64_t){7}, &error));
    OK(gs_batch_read(batch, GS_REMOVE, file_of("bone\nabsent\n"), FENCED(listing), &error));
    cr_expect_not(gs_index_is_stale(opened));
    OK(gs_batch_commit(batch, "index", FENCED(committing), &error));
    gs_batch_free(batch);
    cr_expect(notes == 1 && gs_index_is_stale(opened));
    gs_index_close(opened);
    OK(gs_index_open("index", &opened, &error));
    OK(gs_index_verify(opened, &error));
    OK(gs_index_each(opened, hear_entry, NULL, &error));
    cr_expect_str_eq(heard, "Tone=3 phone=9 the=500 zone=7 ");
}

Test(release_1_0, searches) {
    const gs_metric metric = {sizeof metric, NULL, GS_IGNORE_CASE, GS_WHOLE};
    const gs_search_options wanted = {sizeof wanted, GS_COST_ONE, 2, true, 0};
    gs_searcher *searcher = NULL;
    const gs_match *matches = NULL;
    size_t count = 0;
    OK(gs_searcher_new(opened, FENCED(metric), &searcher, &error));
    OK(gs_search(searcher, TEXT("FONE"), FENCED(wanted), &matches, &count, &error));
    for (size_t i = 0; i < count; i++)
        (void)hear_entry(NULL, matches[i].word, matches[i].length, (uint64_t)matches[i].distance);
    cr_assert_str_eq(heard, "phone=200000 bone=1000000 Tone=1000000 ");
    cr_expect_eq(matches[2].count, 3);
    const gs_fragment *fragments = NULL;
    OK(gs_search_fragments(searcher, TEXT("thexone"), &fragments, &count, &error));
    cr_assert_eq(count, 2);
    cr_expect(fragments[0].is_entry && fragments[1].start == 4 && fragments[1].entries == 3 &&
              strcmp(fragments[1].text, "one") == 0);
    gs_searcher_free(searcher);
}

Test(release_1_0, compares) {
    const gs_metric metric = {sizeof metric, rules, 0, GS_WHOLE};
    gs_comparer *comparer = NULL;
    size_t letters[2];
    gs_cost distance = 0;
    uint64_t alignments = 0;
    OK(gs_comparer_new(FENCED(metric), GS_LETTERS, &comparer, &error));
    OK(gs_comparer_set(comparer, TEXT("fo"), TEXT("phi"), letters, &error));
    OK(gs_comparer_distance(comparer, &distance, &error));
    OK(gs_comparer_count(comparer, &alignments, &error));
    cr_expect(letters[0] == 2 && letters[1] == 3 && distance == 1200000 && alignments == 1);
    const gs_edit *edits = NULL;
    size_t count = 0;
    OK(gs_comparer_next(comparer, &edits, &count, &error));
    cr_assert_eq(count, 2);
    cr_expect(edits[0].kind == GS_EDIT_RULE && edits[0].to.letters == 2 &&
              edits[1].kind == GS_EDIT_REPLACE && strcmp(edits[1].to.text, "i") == 0 &&
              edits[1].cost == GS_COST_ONE);
    const gs_table *table = NULL;
    OK(gs_comparer_table(comparer, &table, &error));
    cr_expect(table->rows == 3 && table->columns == 4 && table->cells[11] == distance &&
              strcmp(table->column_labels[2].text, "h") == 0);
    gs_cost along = 0;
    for (size_t i = 0; i < table->step_count; i++)
        along += table->steps[i].first ? table->steps[i].edit.cost : 0;
    cr_expect_eq(along, distance);
    gs_comparer_free(comparer);
}

Test(release_1_0, learns) {
    const gs_list_options listing = GS_LIST_OPTIONS_INIT;
    gs_learner *learner = NULL;
    const char *learned = NULL;
    OK(gs_learner_new(&learner, &error));
    OK(gs_learner_add(learner, TEXT("graf"), TEXT("graph"), 1, &error));
    OK(gs_learner_read(learner, file_of("fone\tphone\nfoto\tphoto\n"), FENCED(listing), &error));
    OK(gs_learn(learner, &learned, &error));
    cr_expect_not_null(strstr(learned, "\nf:p:"));
    gs_learner_free(learner);
}

Test(release_1_0, spells) {
    const gs_build_options building = GS_BUILD_OPTIONS_INIT;
    gs_builder *builder = NULL;
    gs_index *personal = NULL;
    OK(gs_builder_new(&builder, &error));
    OK(gs_builder_add(builder, TEXT("zorb"), 1, &error));
    OK(gs_builder_open(builder, FENCED(building), &personal, &error));
    gs_builder_free(builder);
    gs_speller *speller = NULL;
    OK(gs_speller_new(opened, NULL, &speller, &error));
    gs_speller_set_personal(speller, personal);
    OK(gs_speller_check(speller, TEXT("The fone zorb"), GS_CHECK_EVERY_WORD, hear_word, NULL,
                        &error));
    cr_expect_str_eq(heard, "The=1 fone=0 zorb=1 ");
    const gs_suggestion *suggestions = NULL;
    size_t count = 0;
    OK(gs_speller_suggest(speller, TEXT("Fone"), 2, &suggestions, &count, &error));
    cr_assert_eq(count, 2);
    cr_expect(strcmp(suggestions[0].word, "Phone") == 0 && suggestions[0].distance == 200000 &&
              suggestions[0].safe && suggestions[1].length == 4 && !suggestions[1].safe);
    const char *spaced = NULL;
    OK(gs_speller_segment(speller, TEXT("thebone"), &spaced, &count, &error));
    cr_expect_str_eq(spaced, "the bone");
    gs_speller_free(speller);
    gs_index_close(personal);
}
