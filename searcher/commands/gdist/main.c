/* gdist: compares two strings. */
#include "common/cli/lookup.h"
#include "searcher/commands/gdist/pairs.h"

const char command_name[] = "gdist";

static const char help[] =
    "Usage: gdist [OPTION]... [VIEW] A B\n"
    "  or:  gdist [OPTION]... [VIEW] --pairs FILE\n"
    "Prints the weighted edit distance from A to B, or shows where it comes from.\n"
    "\n"
    "Views:\n"
    "      --align            the strings in columns, with each step's kind and cost\n"
    "      --trace            lines that join the letters that correspond\n"
    "      --ops              one step a line, with the string after it\n"
    "      --table            the whole table, with arrows and the optimal path\n"
    "      --dot              the edit graph, for Graphviz\n"
    "      --count            the number of optimal alignments\n"
    "      --totals           replacements, additions, removals and the error rate, with A as\n"
    "                         the reference\n"
    "      --json             the distance and an alignment; also for --count and --totals\n"
    "      --all              every optimal alignment, not just the first\n"
    "  -n, --top N            with --all, at most N\n"
    "The distance:\n"
    "  -r, --rules RULES      a rule file or a built-in set; may be repeated\n"
    "      --swap             let neighbouring letters be exchanged at cost 1\n"
    "  -i, --ignore-case\n"
    "      --ignore-accents\n"
    "      --match PART       whole, prefix, suffix or infix: the best-fitting part of B\n"
    "  -e, --pattern          A has alternatives and protected parts: c[a,o:0.3]<t>\n"
    "      --words            compare words, not letters\n"
    "  -d, --index INDEX      use the rules stored in this index, as gsearch does\n"
    "Input:\n"
    "      --pairs FILE       A<TAB>B lines; - is standard input\n"
    "      --encoding NAME    of files, if not UTF-8 or UTF-16\n"
    "      --help, --version\n"
    "\n"
    "Exit status: 0, or 1 if the rules allow no way from A to B, or 2 after an error.\n"
    "\n"
    "Examples:\n"
    "  gdist --align intention execution\n"
    "  gdist -r ocr --dot rnodern modern | dot -Tsvg > graph.svg\n"
    "  gdist --words --totals --pairs transcripts.tsv\n";

enum { OPTION_VIEW = OPTION_OWN, OPTION_WORDS = OPTION_VIEW + VIEWS, OPTION_ALL, OPTION_PAIRS };

static const struct option long_options[] = {
    STANDARD_OPTIONS,
    INDEX_OPTION,
    METRIC_OPTIONS,
    ENCODING_OPTION,
    JSON_OPTION,
    {"align", no_argument, NULL, OPTION_VIEW + VIEW_ALIGN},
    {"trace", no_argument, NULL, OPTION_VIEW + VIEW_TRACE},
    {"ops", no_argument, NULL, OPTION_VIEW + VIEW_OPS},
    {"table", no_argument, NULL, OPTION_VIEW + VIEW_TABLE},
    {"dot", no_argument, NULL, OPTION_VIEW + VIEW_DOT},
    {"count", no_argument, NULL, OPTION_VIEW + VIEW_COUNT},
    {"totals", no_argument, NULL, OPTION_VIEW + VIEW_TOTALS},
    {"words", no_argument, NULL, OPTION_WORDS},
    {"all", no_argument, NULL, OPTION_ALL},
    {"top", required_argument, NULL, 'n'},
    {"pairs", required_argument, NULL, OPTION_PAIRS},
    END_OF_OPTIONS,
};

typedef struct {
    arguments shared;
    lookup opened;
    comparison job;
    bool by_words;
    const char *pairs;
} gdist_state;

static gs_status take_option(void *context, int code, const char *value, gs_error *error) {
    gdist_state *const state = context;
    comparison *const job = &state->job;
    if (code == 'n')
        return parse_positive("-n", value, SIZE_MAX, &job->most, error);
    if (code == OPTION_WORDS)
        state->by_words = true;
    else if (code == OPTION_ALL)
        job->all = true;
    else if (code == OPTION_PAIRS)
        state->pairs = value;
    else if (job->shown != VIEW_DISTANCE && job->shown != (view)(code - OPTION_VIEW))
        return fail_usage(error, "give %s view", "one");
    else
        job->shown = (view)(code - OPTION_VIEW);
    return GS_OK;
}

static gs_status settle_options(gdist_state *state, gs_error *error) {
    comparison *const job = &state->job;
    job->json = state->shared.json;
    if (state->shared.operand_count != (state->pairs != NULL ? 0 : 2))
        return fail_usage(error, "give two strings, or %s and none", "--pairs FILE");
    if (job->json && job->shown != VIEW_DISTANCE && job->shown < VIEW_COUNT)
        return fail_usage(error, "%s cannot be drawn; leave out the view", "--json");
    if (job->most != 0 && !job->all)
        return fail_usage(error, "%s needs --all", "-n");
    if (job->all && job->shown == VIEW_TOTALS)
        return fail_usage(error, "%s counts one alignment of each pair; leave out --all",
                          "--totals");
    TRY(arguments_share_stdin(&state->shared, is_stdin(state->pairs), "the pairs and the rules",
                              error));
    if (job->all && job->shown == VIEW_DISTANCE && !job->json)
        job->shown = VIEW_ALIGN;
    if (job->most == 0)
        job->most = job->all ? SIZE_MAX : 1;
    job->page = canvas_for_stdout(state->by_words);
    return GS_OK;
}

static gs_status run(gdist_state *state, int argc, char **argv, exit_status *outcome,
                     gs_error *error) {
    const command_syntax syntax = {":d:r:ien:", long_options, help, take_option, state};
    arguments *const shared = &state->shared;
    comparison *const job = &state->job;
    TRY(arguments_read(shared, &syntax, argc, argv, error));
    if (shared->answered)
        return GS_OK;
    TRY(settle_options(state, error));
    TRY(shared->index_named || arguments_name_stored_rules(shared)
            ? lookup_open(&state->opened, error)
            : lookup_load_rules(&state->opened, error));
    shared->metric.rules = state->opened.rules;
    TRY(gs_comparer_new(&shared->metric, state->by_words ? GS_WORDS : GS_LETTERS, &job->comparer,
                        error));
    bool troubled = false;
    char *const *const strings = shared->operands;
    TRY(state->pairs != NULL
            ? answer_pairs(job, state->pairs, shared->list.encoding, &troubled, error)
            : answer_pair(job, span_of(strings[0]), span_of(strings[1]), error));
    if (job->shown == VIEW_TOTALS)
        put_totals(&job->page.out, &job->sum, job->json);
    *outcome = troubled ? EXIT_TROUBLE : job->unreachable ? EXIT_NO : EXIT_YES;
    return output_flush(&job->page.out, error);
}

int main(int argc, char **argv) {
    gdist_state state = {.opened = {.given = &state.shared}};
    exit_status outcome = EXIT_YES;
    gs_error error;
    const gs_status status = run(&state, argc, argv, &outcome, &error);
    vec_free(&state.job.page.out.text);
    gs_comparer_free(state.job.comparer);
    lookup_close(&state.opened);
    arguments_free(&state.shared);
    return (int)report_outcome(status, &error, outcome);
}
