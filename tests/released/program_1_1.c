/* A program written against release 1.1.0: it sees only that header, and runs with today's shared
 * library. It uses every function and field that 1.0.0 lacked. Its options end where readable
 * memory does, so a library that reads past their old size crashes it. */
#include <criterion/criterion.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "tests/released/1.1.0/gsearch.h"

#define OK(call) cr_assert_eq(call, GS_OK, "%s: %s", #call, error.message)
#define TEXT(literal) literal, strlen(literal)
#define FENCED(value) fenced(&(value), sizeof(value))
#define KEPT SOURCE_FOLDER "/tests/released/1.1.0/"

static gs_error error;
static char folder[] = "/tmp/gsearch-test-XXXXXX";
static gs_index *opened;

static void *fenced(const void *value, size_t size) {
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

static bool stop_if(void *wanted) {
    return *(const bool *)wanted;
}

static void start(void) {
    cr_assert(mkdtemp(folder) != NULL && chdir(folder) == 0);
    int heard = 0;
    const gs_open_options opening = {sizeof opening, hear, hear_progress, &heard};
    OK(gs_index_open_named(KEPT "context.index", FENCED(opening), &opened, &error));
}

static void finish(void) {
    gs_index_close(opened);
    (void)unlink("text");
    cr_expect_eq(rmdir(folder), 0);
}

TestSuite(release_1_1, .init = start, .fini = finish);

Test(release_1_1, builds_from_tables_dictionaries_and_text) {
    int heard = 0;
    bool stops = true;
    const gs_list_options table = {sizeof table, GS_LIST_DETECT, NULL, hear,
                                   &heard,       "town",         "3",  hear_progress};
    gs_list_options other = GS_LIST_OPTIONS_INIT;
    const gs_build_options building = {sizeof building, NULL, false, NULL, &stops, stop_if};
    gs_builder *builder = NULL;
    gs_index *built = NULL;
    OK(gs_builder_new(&builder, &error));
    OK(gs_builder_read(builder, file_of("id,town,people\n1,Tartu,97\n2,Tapa,5\n"), FENCED(table),
                       &error));
    OK(gs_builder_read_context(builder, KEPT "context.text", FENCED(other), &error));
    cr_expect_eq(gs_builder_open(builder, FENCED(building), &built, &error), GS_ERROR_STOPPED);
    stops = false;
    OK(gs_builder_open(builder, FENCED(building), &built, &error));
    cr_expect(gs_index_describe(built)->entries == 2 && gs_index_describe(built)->has_counts &&
              gs_index_context_bytes(built) > 0);
    gs_index_close(built);
    gs_builder_free(builder);

    other.format = GS_LIST_HUNSPELL;
    OK(gs_builder_new(&builder, &error));
    OK(gs_builder_read(builder, KEPT "compounds.dic", FENCED(other), &error));
    OK(gs_builder_open(builder, NULL, &built, &error));
    cr_expect(gs_index_describe(built)->entries == 13 && gs_index_context_bytes(built) == 0);
    gs_index_close(built);
    gs_builder_free(builder);
}

Test(release_1_1, searches) {
    bool stops = false;
    const gs_metric metric = {sizeof metric, NULL,
                              GS_IGNORE_CASE | GS_IGNORE_MARKS | GS_SPLIT_SYLLABLES, GS_WHOLE};
    const gs_search_options wanted = {sizeof wanted, GS_COST_INFINITE, 0,       false, 0,
                                      true,          GS_COST_ONE / 4,  stop_if, &stops};
    gs_searcher *searcher = NULL;
    const gs_match *matches = NULL;
    size_t count = 0;
    OK(gs_searcher_new(opened, FENCED(metric), &searcher, &error));
    OK(gs_search(searcher, TEXT("FÖRM"), FENCED(wanted), &matches, &count, &error));
    cr_assert_eq(count, 2);
    cr_expect(strcmp(matches[0].word, "form") == 0 && matches[0].distance == 0 &&
              strcmp(matches[1].word, "from") == 0 && matches[1].distance == GS_COST_ONE &&
              matches[1].count == 5);
    stops = true;
    cr_expect_eq(gs_search(searcher, TEXT("form"), FENCED(wanted), &matches, &count, &error),
                 GS_ERROR_STOPPED);
    gs_searcher_free(searcher);
}

Test(release_1_1, reviews_rules) {
    gs_rules *rules = NULL;
    int notes = 0;
    OK(gs_rules_new(&rules, &error));
    OK(gs_rules_load(rules, file_of("f:ph:0.2\na:b:7\n"), NULL, &error));
    const gs_metric metric = {sizeof metric, rules, 0, GS_WHOLE};
    OK(gs_rules_review(rules, FENCED(metric), GS_LETTERS, hear, &notes, &error));
    cr_expect_eq(notes, 1);
    gs_rules_free(rules);
}

Test(release_1_1, counts_errors) {
    int heard = 0;
    const gs_totals_options counting = {sizeof counting, hear_progress, &heard};
    gs_totals *const totals = FENCED((gs_totals){0});
    gs_comparer *comparer = NULL;
    OK(gs_comparer_new(NULL, GS_WORDS, &comparer, &error));
    OK(gs_comparer_set(comparer, TEXT("a b c d e"), TEXT("a x c e f g"), NULL, &error));
    OK(gs_comparer_totals(comparer, FENCED(counting), totals, &error));
    cr_expect(totals->distance == 4 * GS_COST_ONE && totals->reference == 5 &&
              totals->replacements + totals->additions + totals->removals == 4 &&
              totals->additions == totals->removals + 1);
    gs_comparer_free(comparer);
}

Test(release_1_1, shows_the_parts_of_a_folded_edit) {
    const gs_metric metric = {sizeof metric, NULL, GS_IGNORE_CASE, GS_WHOLE};
    gs_comparer *comparer = NULL;
    const gs_edit *edits = NULL;
    size_t count = 0;
    OK(gs_comparer_new(FENCED(metric), GS_LETTERS, &comparer, &error));
    OK(gs_comparer_set(comparer, TEXT("aß"), TEXT("as"), NULL, &error));
    OK(gs_comparer_next(comparer, &edits, &count, &error));
    cr_assert(count == 2 && edits[1].kind == GS_EDIT_FOLDED && edits[1].part_count == 2);
    cr_expect_eq(edits[1].parts[0].cost + edits[1].parts[1].cost, GS_COST_ONE);
    gs_comparer_free(comparer);
}

Test(release_1_1, finds_slips_in_documents) {
    const char *const text = "The `acress` and a sailboat.\n\nWe walked acress the bridge.\n\n"
                             "We came form the town.\n";
    bool stops = false;
    gs_find_options wanted = {sizeof wanted, "a.md", GS_SYNTAX_AUTO, GS_FIX_EAGER, 0, 2,
                              stop_if,       &stops};
    gs_index *further = NULL;
    gs_speller *speller = NULL;
    const gs_finding *found = NULL;
    size_t count = 0;
    cr_expect_eq(gs_syntax_of("a.md", TEXT(text), 0), GS_SYNTAX_MARKDOWN);
    OK(gs_index_open_named(KEPT "compounds.index", NULL, &further, &error));
    OK(gs_speller_new(opened, NULL, &speller, &error));
    OK(gs_speller_add(speller, further, NULL, &error));
    OK(gs_speller_find(speller, TEXT(text), FENCED(wanted), &found, &count, &error));
    cr_assert_eq(count, 3);
    cr_expect(found[0].kind == GS_FINDING_UNKNOWN && memcmp(found[0].word, "and", 3) == 0);
    cr_expect(text + found[1].offset == strstr(text, "acress the") && found[1].length == 6 &&
              found[1].word_length == 6 && found[1].suggestion_count == 2 &&
              strcmp(found[1].suggestions[1].word, "actress") == 0 &&
              strcmp(found[1].fix->word, "across") == 0);
    cr_expect(found[2].kind == GS_FINDING_CONTEXT && strcmp(found[2].fix->word, "from") == 0);

    gs_speller_use_context(speller, false);
    OK(gs_speller_find(speller, TEXT(text), FENCED(wanted), &found, &count, &error));
    cr_expect_eq(count, 2);
    wanted.syntax = GS_SYNTAX_PLAIN;
    wanted.fixing = GS_FIX_NONE;
    wanted.flags = GS_FIND_EVERY_WORD | GS_FIND_ALONE;
    OK(gs_speller_find(speller, TEXT("the baot"), FENCED(wanted), &found, &count, &error));
    cr_assert_eq(count, 2);
    cr_expect(found[0].kind == GS_FINDING_RIGHT && found[1].fix == NULL);
    gs_speller_free(speller);
    gs_index_close(further);
}

Test(release_1_1, joins) {
    int heard = 0;
    const gs_join_options wanted = {sizeof wanted, 2, 0.5, 2, hear_progress, NULL, &heard};
    gs_joiner *joiner = NULL;
    OK(gs_joiner_new(NULL, &joiner, &error));
    OK(gs_joiner_add(joiner, GS_REFERENCE, TEXT("Oracle"), TEXT("us"), &error));
    OK(gs_joiner_add(joiner, GS_REFERENCE, TEXT("Microsoft"), TEXT("us"), &error));
    OK(gs_joiner_add(joiner, GS_MESSY, TEXT("Mcrosoft"), TEXT("US"), &error));
    OK(gs_joiner_add(joiner, GS_MESSY, TEXT("Oracle"), NULL, 0, &error));
    OK(gs_join(joiner, FENCED(wanted), &error));
    const gs_row_match *matches = NULL;
    size_t count = 0;
    OK(gs_joiner_matches(joiner, 0, &matches, &count, &error));
    cr_assert_eq(count, 1);
    cr_expect(matches[0].row == 1 && matches[0].score >= 0.5 && matches[0].score <= 1);
    OK(gs_joiner_matches(joiner, 1, &matches, &count, &error));
    cr_expect_eq(count, 0);
    const gs_meeting *meetings = NULL;
    OK(gs_joiner_explain(joiner, 0, 1, &meetings, &count, &error));
    cr_assert_eq(count, 1);
    cr_expect(strcmp(meetings[0].messy, "mcrosoft") == 0 &&
              strcmp(meetings[0].reference, "microsoft") == 0 && meetings[0].likeness > 0.5);
    gs_joiner_free(joiner);
}
