/* A table that gjoin matches to itself. Each row must stay, and each name must find its like. */
#include "searcher/commands/gjoin/csv.h"
#include "searcher/commands/gjoin/load.h"
#include "searcher/commands/gjoin/names.h"
#include "tests/fuzz/harness.h"

const char command_name[] = "fuzz_join";

static void check_matches(gs_joiner *joiner, size_t rows) {
    gs_join_options options = GS_JOIN_OPTIONS_INIT;
    options.top = 3;
    options.least_score = 0;
    REQUIRE(gs_join(joiner, &options, NULL) == GS_OK);
    for (size_t row = 0; row < rows; row++) {
        const gs_row_match *matches = NULL;
        size_t count = 0;
        REQUIRE(gs_joiner_matches(joiner, row, &matches, &count, NULL) == GS_OK);
        REQUIRE(count == 0 || matches[0].score == 1);
        for (size_t i = 0; i < count; i++) {
            const gs_meeting *meetings = NULL;
            size_t met = 0;
            REQUIRE(matches[i].score >= 0 && (i == 0 || matches[i].score <= matches[i - 1].score));
            REQUIRE(gs_joiner_explain(joiner, row, matches[i].row, &meetings, &met, NULL) == GS_OK);
            for (size_t at = 0; at < met; at++)
                REQUIRE(meetings[at].likeness >= 0 && meetings[at].likeness <= 1);
        }
    }
}

static void check_cells(const sheet tables[2]) {
    sheet names = {0};
    REQUIRE(names_make(tables, true, &names) && names.columns == 2 * tables->columns + 2);
    sheet_free(&names);
    output out = {0};
    csv_style style = {.on_terminal = true};
    for (size_t row = 0; row < tables->ends.count; row++)
        for (span cells = sheet_row(tables, row); cells.length > 0;) {
            out.text.count = 0;
            put_csv_cell(&out, sheet_next_cell(&cells), &style);
            const span shown = {out.text.items, out.text.count};
            REQUIRE(utf8_is_valid(shown) && (shown.length == 0 || !span_holds(shown, '\033')));
        }
    vec_free(&out.text);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const named_columns named = {{"name", "name"}, 1 + (size % 4 == 0)};
    const char *const path = file_holding(data, size);
    gs_rules *rules = NULL;
    gs_joiner *joiner = NULL;
    REQUIRE(gs_rules_new(&rules, NULL) == GS_OK &&
            gs_rules_add(rules, "st:saint:0.1\nny:new york:0\n", NULL) == GS_OK);
    REQUIRE(gs_joiner_new(size % 2 == 0 ? NULL : rules, &joiner, NULL) == GS_OK);
    sheet tables[2] = {0};
    progress_line progress = {0};
    bool is_read = true;
    for (gs_side side = GS_MESSY; side <= GS_REFERENCE; side++) {
        loader job = {.side = side,
                      .named = &named,
                      .joiner = joiner,
                      .into = &tables[side],
                      .progress = &progress};
        gs_error error;
        is_read = accepted(loader_open(&job, path, NULL, &error), &error) &&
                  accepted(loader_read(&job, &error), &error);
        loader_close(&job);
    }
    if (is_read) {
        check_matches(joiner, tables->ends.count - 1);
        check_cells(tables);
    }
    sheet_free(&tables[0]);
    sheet_free(&tables[1]);
    gs_joiner_free(joiner);
    gs_rules_free(rules);
    return 0;
}
