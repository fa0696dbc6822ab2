/* gsearch: finds the entries near each query. */
#include "common/base/cost.h"
#include "searcher/commands/gsearch/stream.h"

const char command_name[] = "gsearch";

static const char help[] =
    "Usage: gsearch [OPTION]... [QUERY]...\n"
    "Finds the dictionary entries within a weighted edit distance of each QUERY.\n"
    "With no QUERY, or for -, reads one a line from standard input.\n"
    "\n"
    "Which matches (with none of -k, -n and --best: -n 10):\n"
    "  -k, --threshold COST   every entry within COST; 20% is 2 for ten letters\n"
    "  -n, --top N            the N best; with no -k, at any distance\n"
    "      --ties             with -n, also those at the last one's distance\n"
    "      --best N           every entry at the N smallest distances\n"
    "      --exact-first      at equal distance, first the entry spelled as QUERY,\n"
    "                         then those that equal it once folded\n"
    "      --time-limit S     give up on a query after S seconds, as an error\n"
    "The distance:\n"
    "  -r, --rules RULES      a rule file, a built-in set, stored or none; repeatable\n"
    "      --swap             let neighbouring letters be exchanged at cost 1\n"
    "  -i, --ignore-case\n"
    "      --ignore-accents\n"
    "      --ignore-marks     also Hebrew and Arabic vowel signs, and their like\n"
    "      --split-syllables  count a Hangul syllable as its two or three letters\n"
    "      --match PART       compare with the entry's whole, prefix, suffix or infix\n"
    "  -e, --pattern          QUERY has alternatives and fixed parts: c[a,o:0.3]<t>\n"
    "The dictionary:\n"
    "  -d, --index INDEX      or a .dic file, or a language such as en_US;\n"
    "                         default: $GSEARCH_INDEX, then ./index.gidx\n"
    "      --list FILE        a word list or table that has no index\n"
    "      --format FORMAT, --column COLUMN, --count-column COLUMN\n"
    "                         how to read it, as for gidx build\n"
    "      --encoding NAME    of files and standard input, if not UTF-8 or UTF-16\n"
    "Output:\n"
    "      --explain          add the edits behind each match\n"
    "      --fragments        instead list the stretches of QUERY that entries hold,\n"
    "                         as start<TAB>fragment<TAB>entries<TAB>word|part\n"
    "  -H, --with-query       print the query column for a single query too\n"
    "      --json             one JSON line for each query\n"
    "  -j, --threads N        the order of the output stays the same\n"
    "      --help, --version\n"
    "\n"
    "Prints [query<TAB>]entry<TAB>distance, by distance, count and code point.\n"
    "Exit status: 0 if anything matched, 1 if nothing did, 2 after an error.\n"
    "\n"
    "Examples:\n"
    "  gsearch -k 1 graffe\n"
    "  echo 'f:ph:0.2' > sounds.rules; gsearch -r sounds.rules -k 0.5 fotograf\n"
    "  gsearch --match prefix -k 1 -n 10 --explain fotog\n"
    "  gsearch --swap -n 3 --json < misspellings.txt\n";

enum { DEFAULT_TOP = 10 };
enum {
    OPTION_TIES = OPTION_OWN,
    OPTION_BEST,
    OPTION_LIST,
    OPTION_EXPLAIN,
    OPTION_FRAGMENTS,
    OPTION_EXACT_FIRST,
    OPTION_TIME_LIMIT
};

static const struct option long_options[] = {
    STANDARD_OPTIONS,
    INDEX_OPTION,
    METRIC_OPTIONS,
    LIST_OPTIONS,
    ENCODING_OPTION,
    JSON_OPTION,
    {"threshold", required_argument, NULL, 'k'},
    {"top", required_argument, NULL, 'n'},
    {"ties", no_argument, NULL, OPTION_TIES},
    {"best", required_argument, NULL, OPTION_BEST},
    {"list", required_argument, NULL, OPTION_LIST},
    {"explain", no_argument, NULL, OPTION_EXPLAIN},
    {"fragments", no_argument, NULL, OPTION_FRAGMENTS},
    {"with-query", no_argument, NULL, 'H'},
    {"threads", required_argument, NULL, 'j'},
    {"exact-first", no_argument, NULL, OPTION_EXACT_FIRST},
    {"time-limit", required_argument, NULL, OPTION_TIME_LIMIT},
    {"ti", no_argument, NULL, OPTION_TIES},
    {"ex", no_argument, NULL, OPTION_EXPLAIN},
    END_OF_OPTIONS,
};

typedef struct {
    arguments shared;
    answer_style style;
    bool bounded; /* by -k, -n or --best */
    bool explains;
    const char *list;
    size_t threads;
} gsearch_arguments;

static gs_status take_threshold(const char *value, gs_search_options *search, gs_error *error) {
    const size_t length = strlen(value);
    search->threshold_per_letter = 0;
    if (length < 2 || value[length - 1] != '%')
        return gs_cost_parse(value, &search->threshold, error);
    gs_cost percent = 0;
    TRY(cost_parse(value, length - 1, &percent, error));
    search->threshold_per_letter = percent / 100;
    search->threshold = search->threshold_per_letter == 0 ? 0 : GS_COST_INFINITE;
    return GS_OK;
}

static gs_status take_time_limit(const char *value, int64_t *microseconds, gs_error *error) {
    if (gs_cost_parse(value, microseconds, NULL) != GS_OK || *microseconds == 0)
        return fail(error, GS_ERROR_INPUT,
                    "--time-limit: \"%.*s\" is not a number of seconds above 0, such as 0.5",
                    quoted_length(value, strlen(value)), value);
    return GS_OK;
}

static gs_status take_option(void *context, int code, const char *value, gs_error *error) {
    gsearch_arguments *const given = context;
    gs_search_options *const search = &given->style.search;
    given->bounded = given->bounded || code == 'k' || code == 'n' || code == OPTION_BEST;
    switch (code) {
    case 'k':
        return located(take_threshold(value, search, error), error, "-k", 0);
    case OPTION_TIME_LIMIT:
        return take_time_limit(value, &given->style.microseconds, error);
    case 'n':
        return parse_positive("-n", value, SIZE_MAX, &search->top, error);
    case OPTION_BEST:
        return parse_positive("--best", value, SIZE_MAX, &search->best, error);
    case 'j':
        return parse_positive("-j", value, MAX_THREADS, &given->threads, error);
    case OPTION_TIES:
        search->ties = true;
        break;
    case OPTION_EXACT_FIRST:
        search->exact_first = true;
        break;
    case OPTION_LIST:
        given->list = value;
        break;
    case OPTION_EXPLAIN:
        given->explains = true;
        break;
    case OPTION_FRAGMENTS:
        given->style.fragments = true;
        break;
    default:
        given->style.with_query = true;
    }
    return GS_OK;
}

static gs_status settle_options(gsearch_arguments *given, gs_error *error) {
    const arguments *const shared = &given->shared;
    const bool queries_from_stdin = arguments_read_stdin(shared);
    TRY(arguments_share_stdin(shared, (size_t)queries_from_stdin + is_stdin(given->list),
                              "the queries, the list and the rules", error));
    if (given->list != NULL && shared->index_named)
        return fail_usage(error, "%s both name a dictionary; give one", "-d and --list");
    if (given->list == NULL && shared->list.format != GS_LIST_DETECT)
        return fail_usage(error, "%s applies only to --list", "--format");
    if (given->list == NULL && arguments_name_columns(shared))
        return fail_usage(error, "%s apply only to --list", "--column and --count-column");
    if (given->style.fragments &&
        (given->bounded || given->explains || shared->metric.part != GS_WHOLE))
        return fail_usage(error, "--fragments lists exact stretches, so it takes none of %s",
                          "-k, -n, --best, --match and --explain");
    if (given->style.fragments && given->style.microseconds != 0)
        return fail_usage(error, "%s does not apply to --fragments", "--time-limit");
    if (!given->bounded)
        given->style.search.top = DEFAULT_TOP;
    if (given->style.search.ties && given->style.search.top == 0 && given->style.search.best == 0)
        return fail_usage(error, "%s needs -n", "--ties");
    given->style.json = shared->json;
    given->style.with_query |= queries_from_stdin || shared->operand_count > 1;
    return GS_OK;
}

static gs_status run(gsearch_arguments *given, int argc, char **argv, exit_status *outcome,
                     gs_error *error) {
    const command_syntax syntax = {":d:r:iek:n:Hj:", long_options, help, take_option, given};
    TRY(arguments_read(&given->shared, &syntax, argc, argv, error));
    if (given->shared.answered)
        return GS_OK;
    TRY(settle_options(given, error));
    dictionary words = {.opened = {.given = &given->shared}, .explains = given->explains};
    gs_status status = dictionary_open(&words, given->list, error);
    if (status == GS_OK)
        status = answer_all(&words, &given->shared, &given->style, given->threads, outcome, error);
    dictionary_close(&words);
    return status;
}

int main(int argc, char **argv) {
    gsearch_arguments given = {.style = {.search = GS_SEARCH_OPTIONS_INIT}, .threads = 1};
    exit_status outcome = EXIT_YES;
    gs_error error;
    const gs_status status = run(&given, argc, argv, &outcome, &error);
    arguments_free(&given.shared);
    return (int)report_outcome(status, &error, outcome);
}
