/* gdist: compares two strings. */

#include "common/cli/lookup.h"
#include "common/os/files.h"
#include "searcher/commands/gdist/files.h"
#include "searcher/commands/gdist/pairs.h"

const char command_name[] = "gdist";

static const char help[] =
    "Usage: gdist [OPTION]... [VIEW] A B\n"
    "  or:  gdist [OPTION]... [VIEW] --pairs FILE\n"
    "  or:  gdist [OPTION]... [VIEW] --files REFERENCE HYPOTHESIS\n"
    "Prints the weighted edit distance from A to B, or shows where it comes from.\n"
    "\n"
    "Views:\n"
    "      --align            the strings in columns, with each step's kind and cost\n"
    "      --trace            lines that join the letters that correspond\n"
    "      --ops              one step a line, with the string after it\n"
    "      --table            the whole table, with arrows and the optimal path\n"
    "      --dot              the edit graph, for Graphviz\n"
    "      --count            the number of optimal alignments\n"
    "      --totals           replacements, additions, removals and the error rate,\n"
    "                         with A as the reference\n"
    "      --json             the distance and an alignment, or the count or totals\n"
    "      --all              every optimal alignment, not just the first\n"
    "  -n, --top N            with --all, at most N\n"
    "The distance:\n"
    "  -r, --rules RULES      a rule file, built-in set, stored or none; repeatable\n"
    "      --swap             let neighbouring letters be exchanged at cost 1\n"
    "  -i, --ignore-case\n"
    "      --ignore-accents\n"
    "      --ignore-marks     also Hebrew and Arabic vowel signs, and their like\n"
    "      --split-syllables  count a Hangul syllable as its two or three letters\n"
    "      --match PART       compare with B's whole, prefix, suffix or infix\n"
    "  -e, --pattern          A has alternatives and fixed parts: c[a,o:0.3]<t>\n"
    "      --words            compare words, not letters\n"
    "  -d, --index INDEX      use the rules stored in this index, as gsearch does\n"
    "Input (a file of - is standard input):\n"
    "      --pairs FILE       A<TAB>B lines, or a table\n"
    "      --files            A and B are files, compared line for line\n"
    "      --ids              each line starts with a name; --files pairs them by it\n"
    "      --encoding NAME    of files, if not UTF-8 or UTF-16\n"
    "      --help, --version\n"
    "\n"
    "Exit status: 0, or 1 if the rules allow no way from A to B, or 2 after an error.\n"
    "\n"
    "Examples:\n"
    "  gdist --align intention execution\n"
    "  gdist -r ocr --dot rnodern modern | dot -Tsvg > graph.svg\n"
    "  gdist --words --totals --files reference.txt recognised.txt\n";

enum {
    OPTION_VIEW = OPTION_OWN,
    OPTION_WORDS = OPTION_VIEW + VIEWS,
    OPTION_ALL,
    OPTION_PAIRS,
    OPTION_FILES,
    OPTION_IDS
};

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
    {"files", no_argument, NULL, OPTION_FILES},
    {"ids", no_argument, NULL, OPTION_IDS},
    END_OF_OPTIONS,
};

typedef struct {
    arguments shared;
    lookup opened;
    comparison job;
    bool of_files;
    const char *pairs;
} gdist_state;

static gs_status take_option(void *context, int code, const char *value, gs_error *error) {
    gdist_state *const state = context;
    comparison *const job = &state->job;
    if (code == 'n')
        return parse_positive("-n", value, SIZE_MAX, &job->most, error);
    if (code == OPTION_WORDS)
        state->opened.unit = GS_WORDS;
    else if (code == OPTION_FILES)
        state->of_files = true;
    else if (code == OPTION_IDS)
        job->has_names = true;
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
    job->has_patterns = (state->shared.metric.flags & GS_PATTERN) != 0;
    char *const *const operands = state->shared.operands;
    if (state->of_files && (state->pairs != NULL || state->shared.operand_count != 2))
        return fail_usage(error, "%s takes two files, the reference first, and no --pairs",
                          "--files");
    if (job->has_names && !state->of_files && state->pairs == NULL)
        return fail_usage(error, "%s needs --files or --pairs", "--ids");
    if (state->shared.operand_count != (state->pairs != NULL ? 0 : 2))
        return fail_usage(error, "give two strings, or %s and none", "--pairs FILE");
    if (job->json && job->shown != VIEW_DISTANCE && job->shown < VIEW_COUNT)
        return fail_usage(error, "%s cannot be drawn; leave out the view", "--json");
    if (job->most != 0 && !job->all)
        return fail_usage(error, "%s needs --all", "-n");
    if (job->all && job->shown == VIEW_TOTALS)
        return fail_usage(error, "%s counts one alignment of each pair; leave out --all",
                          "--totals");
    TRY(arguments_share_stdin(
        &state->shared,
        state->of_files ? (size_t)is_stdin(operands[0]) + is_stdin(operands[1])
                        : is_stdin(state->pairs),
        state->of_files ? "the two files and the rules" : "the pairs and the rules", error));
    if (job->all && job->shown == VIEW_DISTANCE && !job->json)
        job->shown = VIEW_ALIGN;
    if (job->most == 0)
        job->most = job->all ? SIZE_MAX : 1;
    job->page = canvas_for_stdout(state->opened.unit == GS_WORDS);
    return GS_OK;
}

static bool is_file(const char *path) {
    const file_kind kind = path_info(path).kind;
    return kind == FILE_REGULAR || kind == FILE_PIPE;
}

static gs_status answer_input(gdist_state *state, gs_error *error) {
    char *const *const operands = state->shared.operands;
    const char *const encoding = state->shared.list.encoding;
    if (state->pairs != NULL)
        return answer_pairs(&state->job, state->pairs, encoding, error);
    if (state->of_files)
        return answer_files(&state->job, operands, encoding, error);
    if (is_file(operands[0]) && is_file(operands[1]))
        report("compared the names %s and %s; --files compares what those files hold", operands[0],
               operands[1]);
    return answer_pair(&state->job, (span){NULL, 0}, span_of(operands[0]), span_of(operands[1]),
                       error);
}

static gs_status finish_totals(comparison *job, gs_error *error) {
    if (job->sum.pairs == 0)
        return fail(error, GS_ERROR_INPUT, "no pair was scored, so there is no error rate");
    if (job->refusals > 0)
        report("the totals are of %zu %s, and leave out the %zu named above", job->sum.pairs,
               job->sum.pairs == 1 ? "pair" : "pairs", job->refusals);
    put_totals(&job->page.out, &job->sum.errors, job->json);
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
    TRY(gs_comparer_new(&shared->metric, state->opened.unit, &job->comparer, error));
    const gs_status status = answer_input(state, error);
    progress_clear(&job->sum.progress);
    TRY(status);
    if (job->shown == VIEW_TOTALS)
        TRY(finish_totals(job, error));
    *outcome = job->refusals > 0 ? EXIT_TROUBLE : job->unreachable ? EXIT_NO : EXIT_YES;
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
