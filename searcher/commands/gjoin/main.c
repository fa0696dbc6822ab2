/* gjoin: matches a table of messy names to a reference table. */

#include "common/base/strings.h"
#include "common/cli/lookup.h"
#include "common/os/cli/terminal.h"
#include "searcher/commands/gjoin/load.h"
#include "searcher/commands/gjoin/write.h"

const char command_name[] = "gjoin";

static const char help[] =
    "Usage: gjoin --on NAME[=NAME] [OPTION]... LEFT RIGHT\n"
    "Finds, for each row of the table LEFT, its row in the reference table RIGHT.\n"
    "Prints CSV: LEFT's columns, RIGHT's, and a score from 0 to 1, which estimates\n"
    "the chance that the match is right. Every row of LEFT appears, in order.\n"
    "\n"
    "      --on NAME[=NAME]    the column of names; LEFT's, then RIGHT's if it differs\n"
    "      --same NAME[=NAME]  match only rows that agree in this column; repeatable\n"
    "  -n, --top N             up to N matches for each row (1)\n"
    "      --min SCORE         leave out matches that score less (0.5)\n"
    "  -r, --rules RULES       a rule file or a built-in set; repeatable\n"
    "      --explain           add a column that says which word met which\n"
    "      --json              one object a line, in place of CSV\n"
    "      --raw               put no ' before a cell that looks like a formula\n"
    "      --encoding NAME     of files that are not UTF-8 or UTF-16\n"
    "  -j, --threads N         all cores by default; the output is the same\n"
    "      --help, --version\n"
    "\n"
    "The tables are CSV or TSV, with a header. One of them may be -.\n"
    "Exit status: 0 if any row matched, 1 if none did, or 2 after an error.\n"
    "\n"
    "Examples:\n"
    "  gjoin --on customer=name orders.csv firms.csv > joined.csv\n"
    "  gjoin --on town --same country -n 3 --min 0.1 --explain visits.csv towns.csv\n";

enum { OPTION_ON = OPTION_OWN, OPTION_SAME, OPTION_MIN, OPTION_RAW, OPTION_EXPLAIN };

static const struct option long_options[] = {
    STANDARD_OPTIONS,
    ENCODING_OPTION,
    JSON_OPTION,
    {"on", required_argument, NULL, OPTION_ON},
    {"same", required_argument, NULL, OPTION_SAME},
    {"top", required_argument, NULL, 'n'},
    {"min", required_argument, NULL, OPTION_MIN},
    {"rules", required_argument, NULL, 'r'},
    {"threads", required_argument, NULL, 'j'},
    {"raw", no_argument, NULL, OPTION_RAW},
    {"explain", no_argument, NULL, OPTION_EXPLAIN},
    END_OF_OPTIONS,
};

typedef struct {
    arguments shared;
    lookup opened;
    gs_join_options options;
    bool has_min;
    named_columns named[2];
    char *left_names[1 + MOST_SAME_COLUMNS];
    gs_joiner *joiner;
    sheet tables[2];
    loader loaders[2];
    writer written;
    progress_line progress;
} gjoin_state;

static gs_status name_columns(gjoin_state *state, size_t at, const char *value, gs_error *error) {
    const size_t length = strcspn(value, "=");
    const char *const right = value[length] == '=' ? value + length + 1 : value;
    if (length == 0 || right[0] == '\0')
        return fail_usage(error, "%s takes a column's NAME, or LEFT_NAME=RIGHT_NAME",
                          at == 0 ? "--on" : "--same");
    state->named[GS_MESSY].names[at] = state->left_names[at] = string_of_bytes(value, length);
    state->named[GS_REFERENCE].names[at] = right;
    state->named[GS_MESSY].count = state->named[GS_REFERENCE].count += at > 0;
    return state->left_names[at] != NULL ? GS_OK : fail_memory(error);
}

static gs_status take_least_score(gjoin_state *state, const char *value, gs_error *error) {
    gs_cost least = 0;
    if (gs_cost_parse(value, &least, error) != GS_OK || least > GS_COST_ONE)
        return fail(error, GS_ERROR_INPUT,
                    "--min takes a score from 0 to 1, such as 0.8, not \"%.*s\"",
                    QUOTED_SPAN(span_of(value)));
    state->options.least_score = (double)least / GS_COST_ONE;
    state->has_min = true;
    return GS_OK;
}

static gs_status take_option(void *context, int code, const char *value, gs_error *error) {
    gjoin_state *const state = context;
    switch (code) {
    case OPTION_ON:
        if (state->left_names[0] != NULL)
            return fail_usage(error, "give %s once; --same names columns that must agree", "--on");
        return name_columns(state, 0, value, error);
    case OPTION_SAME:
        if (state->named[GS_REFERENCE].count > MOST_SAME_COLUMNS)
            return fail(error, GS_ERROR_LIMIT, "--same has a limit of %d columns",
                        MOST_SAME_COLUMNS);
        return name_columns(state, state->named[GS_REFERENCE].count, value, error);
    case OPTION_MIN:
        return take_least_score(state, value, error);
    case 'n':
        return parse_positive("-n", value, MAX_JOIN_TOP, &state->options.top, error);
    case 'j':
        return parse_positive("-j", value, MAX_THREADS, &state->options.threads, error);
    case OPTION_RAW:
        state->written.style.is_raw = true;
        return GS_OK;
    default:
        state->written.explains = true;
        return GS_OK;
    }
}

static gs_status check_options(const gjoin_state *state, gs_error *error) {
    const arguments *const shared = &state->shared;
    if (shared->operand_count != 2)
        return fail_usage(error, "give two tables: %s, and then the reference", "the messy one");
    if (state->left_names[0] == NULL)
        return fail_usage(error, "name the column of names with %s", "--on NAME");
    return arguments_share_stdin(
        shared, (size_t)is_stdin(shared->operands[0]) + is_stdin(shared->operands[1]),
        "the two tables and the rules", error);
}

/* A slip in either column's name is told before the long work starts. */
static gs_status load_tables(gjoin_state *state, gs_error *error) {
    for (gs_side side = GS_MESSY; side <= GS_REFERENCE; side++) {
        state->loaders[side] = (loader){.side = side,
                                        .named = &state->named[side],
                                        .joiner = state->joiner,
                                        .into = &state->tables[side],
                                        .progress = &state->progress};
        TRY(loader_open(&state->loaders[side], state->shared.operands[side],
                        state->shared.list.encoding, error));
    }
    TRY(loader_read(&state->loaders[GS_MESSY], error));
    return loader_read(&state->loaders[GS_REFERENCE], error);
}

static void show_progress(void *line, const char *stage, uint64_t done, uint64_t total) {
    if (total == 0)
        progress_show(line, "%s", stage);
    else
        progress_show(line, "%s %u%%", stage, (unsigned)(100 * done / total));
}

static void sum_up(const gjoin_state *state) {
    const writer *const written = &state->written;
    const size_t rows = state->tables[GS_MESSY].ends.count - 1;
    if (written->style.formulas > 0)
        report("put a ' before %zu %s that a spreadsheet would run as a formula; --raw does not",
               written->style.formulas, written->style.formulas == 1 ? "cell" : "cells");
    if (state->options.top > 1 && !state->has_min && written->matches < rows * state->options.top)
        report("runners-up score under 0.5, so they show only with a lower --min");
    report("%zu of %zu %s matched; %zu doubtful (score under %.1f)", written->matched, rows,
           rows == 1 ? "row" : "rows", written->doubtful, doubtful_score);
}

static gs_status print_table(gjoin_state *state, gs_error *error) {
    writer *const written = &state->written;
    written->joiner = state->joiner;
    written->tables = state->tables;
    written->json = state->shared.json;
    written->style.on_terminal = is_terminal(STANDARD_OUTPUT);
    written->progress = written->style.on_terminal ? NULL : &state->progress;
    progress_clear(&state->progress);
    TRY(write_table(written, error));
    progress_clear(&state->progress);
    sum_up(state);
    return GS_OK;
}

static gs_status run(gjoin_state *state, int argc, char **argv, gs_error *error) {
    const command_syntax syntax = {":r:n:j:", long_options, help, take_option, state};
    state->options.threads = usable_cores();
    TRY(arguments_read(&state->shared, &syntax, argc, argv, error));
    if (state->shared.answered)
        return GS_OK;
    TRY(check_options(state, error));
    /* So that the review of the rules sees what the join does. */
    state->shared.metric.flags = GS_IGNORE_CASE | GS_IGNORE_ACCENTS;
    TRY(lookup_load_rules(&state->opened, error));
    TRY(gs_joiner_new(state->opened.rules, &state->joiner, error));
    TRY(load_tables(state, error));
    state->options.progress = show_progress;
    state->options.context = &state->progress;
    TRY(gs_join(state->joiner, &state->options, error));
    return print_table(state, error);
}

int main(int argc, char **argv) {
    gjoin_state state = {.opened = {.given = &state.shared},
                         .options = GS_JOIN_OPTIONS_INIT,
                         .named = {{.count = 1}, {.count = 1}}};
    gs_error error;
    const gs_status status = run(&state, argc, argv, &error);
    const bool is_yes = state.shared.answered || state.written.matched > 0;
    progress_clear(&state.progress);
    writer_free(&state.written);
    for (size_t side = 0; side < 2; side++) {
        loader_close(&state.loaders[side]);
        sheet_free(&state.tables[side]);
    }
    for (size_t i = 0; i < COUNT_OF(state.left_names); i++)
        free(state.left_names[i]);
    gs_joiner_free(state.joiner);
    lookup_close(&state.opened);
    arguments_free(&state.shared);
    return (int)report_outcome(status, &error, is_yes ? EXIT_YES : EXIT_NO);
}
