/* Rows of pairs. */
#include <criterion/criterion.h>
#include <stdio.h>

#include "common/table/pairs.h"

static void keep_note(void *notes, const char *message) {
    cr_assert(chars_append(notes, message, strlen(message)));
}

/* `expected` has "first|second|count " for a pair, "H " for a heading and "! " for a refusal.
 * `said` is part of the notes and refusals, or NULL if there must be none. */
static void expect_pairs(const char *text, bool with_counts, const char *expected,
                         const char *said) {
    reader *input = NULL;
    cr_assert_eq(reader_open_text("pairs", (span){text, strlen(text)}, &input, NULL), GS_OK);
    char_vec notes = {0};
    keep_note(&notes, "");
    pair_reader pairs = {.table = {.input = input},
                         .purpose = with_counts ? PAIRS_TO_LEARN : PAIRS_TO_COMPARE,
                         .note = keep_note,
                         .context = &notes};
    char got[256] = "";
    FILE *const rows = fmemopen(got, sizeof got, "w");
    for (text_pair pair = {0}; pair.kind != ROWS_ENDED;) {
        gs_error error;
        if (pairs_next(&pairs, &pair, &error) != GS_OK) {
            keep_note(&notes, error.message);
            (void)fputs("! ", rows);
        } else if (pair.kind == ROW_HEADING) {
            (void)fputs("H ", rows);
        } else if (pair.kind == ROW_PAIR) {
            (void)fprintf(rows, "%.*s|%.*s|%llu ", QUOTED_SPAN(pair.sides[0]),
                          QUOTED_SPAN(pair.sides[1]), (unsigned long long)pair.count);
        }
    }
    cr_assert_eq(fclose(rows), 0);
    cr_expect(strcmp(got, expected) == 0 &&
                  (said == NULL ? notes.count == 0 : strstr(notes.items, said) != NULL),
              "%s\nwanted %s\ngot    %s\n%s", text, expected, got, notes.items);
    vec_free(&notes);
    pairs_free(&pairs);
    reader_close(input);
}

Test(pairs, with_tabs_nothing_else_separates) {
    expect_pairs("teh\tthe\t3\n\n a, b\u00A0\tc;d \t\r\n\t\t\n", true, "teh|the|3 a, b|c;d|1 ",
                 NULL);
    expect_pairs("\tb\na\t\n", false, "|b|1 a||1 ", NULL);
    expect_pairs("\"a\"\ta\n\"b\tb\"\n", false, "\"a\"|a|1 \"b|b\"|1 ", NULL);
}

Test(pairs, as_spreadsheets_save_them) {
    expect_pairs("teh,the,\"1,200\"\n\"a,b\",\"6\"\"\",\n,,\n", true, "teh|the|1200 a,b|6\"|1 ",
                 "thousands");
    expect_pairs("sep=;\na,b;c;2,0\nd;e;1.200\n", true, "H a,b|c|2 d|e|1200 ", "took \";\"");
    expect_pairs("\"a\"\t\"b\"\n\"c,d\"\te\n", false, "a|b|1 c,d|e|1 ", "took the quotes");
}

Test(pairs, bars_at_the_ends_are_a_frame_unless_the_columns_need_them) {
    expect_pairs("id|wrong|right|note\n1|a|b|x\n|c|d|\n", true, "H a|b|1 c|d|1 ", "skipped");
    expect_pairs("wrong|right\n|a|b|\nc|d\n", true, "H a|b|1 c|d|1 ", "skipped");
}

Test(pairs, titles_and_headers_are_skipped_with_a_note) {
    expect_pairs("Slips, 2024\n\nWrong\tRight\na\tb\n", false, "H H a|b|1 ", "pairs:3: skipped");
    expect_pairs("My slips\na\tb\n", false, "H a|b|1 ", "pairs:1: skipped \"My slips\"");
    expect_pairs("My slips;;\nvale;õige;count\na;b;2\n", true, "H H a|b|2 ", "skipped");
    expect_pairs("My slips;\na;b\nc;d\n", true, "H a|b|1 c|d|1 ", "skipped");
    expect_pairs("vale\tõige\tarv\na\tb\t2\n", true, "H a|b|2 ", "skipped");
    expect_pairs("form\tfrom\na\tb\n", true, "form|from|1 a|b|1 ", NULL);
    expect_pairs("new\told\na\tb\n", false, "new|old|1 a|b|1 ", NULL);
    expect_pairs("good\tgold\na\tb\n", false, "good|gold|1 a|b|1 ", NULL);
    expect_pairs("wrong\tright\n", false, "wrong|right|1 ", NULL);
    expect_pairs("a\tb\nwrong\tright\nc\td\n", false, "a|b|1 wrong|right|1 c|d|1 ", NULL);
}

Test(pairs, a_bad_row_spoils_no_other) {
    expect_pairs("a b\n", false, "! ", "put a tab between");
    expect_pairs("a\tb\nc,d\ne\tf\n", false, "a|b|1 ! e|f|1 ", "put a tab between");
    expect_pairs("a\tb\t2\nc\td\n", false, "! c|d|1 ", "3 columns");
    expect_pairs("a\tb\t0.5\nc\td\n", true, "! c|d|1 ", "\"0.5\" is not a count");
    expect_pairs("a,b\nc,\"d\ne,f\n", true, "a|b|1 ! e|f|1 ", "a quote opens");
}

Test(pairs, a_quoted_cell_may_hold_line_breaks) {
    expect_pairs("a,\"b\r\nc\"\r\nd,e\r\n", true, "a|b c|1 d|e|1 ", "line break");
    expect_pairs("a\t\"b\nc\"\nd\te\n", false, "a|b\nc|1 d|e|1 ", "took the quotes");
    expect_pairs("a\t\"b\nc\td\"\n", false, "a|\"b|1 c|d\"|1 ", "pairs:1: a quote might");
    expect_pairs("a|b\n\"c\nd\"|e\n", false, "a|b|1 c\nd|e|1 ", "took \"|\"");
}

Test(pairs, a_quoted_cell_may_hold_tabs) {
    expect_pairs("a\tb\n\"c\td\"\te\n", false, "a|b|1 c\td|e|1 ", "took the quotes");
    expect_pairs("\"c\td\"\te\n", false, "c\td|e|1 ", "took the quotes");
    expect_pairs("a\tb\t1\n\"c\td\"\te\t2\n", true, "a|b|1 c d|e|2 ", "as a space");
    expect_pairs("a,b\nc\td,e\nf,g\n", true, "a|b|1 c d|e|1 f|g|1 ", "as a space");
    expect_pairs("a\tb\n\"\t\"\nc\td\n\"\t\"\n", true, "a|b|1 \"|\"|1 c|d|1 \"|\"|1 ", NULL);
}

Test(pairs, markdown_has_escapes_and_fences) {
    expect_pairs("| wrong | right |\n|-|-|\n| a\\|b | \"c\" |\n", true, "H a|b|\"c\"|1 ",
                 "skipped");
    expect_pairs("```tsv\na\tb\n```\n", false, "a|b|1 ", NULL);
    expect_pairs("```\ta\nb\tc\n", false, "```|a|1 b|c|1 ", NULL);
}
