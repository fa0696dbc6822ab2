/* gspell: checks and corrects text. */
#include "searcher/commands/gspell/session.h"

const char command_name[] = "gspell";

static const char help[] =
    "Usage: gspell [OPTION]... [FILE]...\n"
    "Prints file:line:column: word -> best, next, ... for each unknown word.\n"
    "With no FILE, or for -, reads standard input.\n"
    "\n"
    "Other modes:\n"
    "      --fix [FILE]         print the text with the sure corrections made\n"
    "      --suggest [WORD]...  print word<TAB>suggestion, likeliest first\n"
    "      --segment [TEXT]...  put the spaces back\n"
    "  -l                       list the wrong words\n"
    "  -a, -vv                  speak the ispell protocol; name its version\n"
    "Options:\n"
    "  -d, --index INDEX        default: $GSEARCH_INDEX, then ./index.gidx\n"
    "  -r, --rules RULES        a rule file, built-in set, stored or none; repeatable\n"
    "  -p, --personal FILE      further right words, one a line\n"
    "  -n, --top N              at most N suggestions for a word (default 5)\n"
    "      --json               one JSON line for each finding\n"
    "      --encoding NAME      of the text, if not UTF-8 or UTF-16\n"
    "      --help, --version\n"
    "\n"
    "Exit status: 1 if the report has a word or --suggest has none, 2 after an error,\n"
    "or else 0.\n"
    "\n"
    "Examples:\n"
    "  gidx build -r en words.txt; gspell letter.txt\n"
    "  echo 'Teh frend recieved alot' | gspell --fix\n"
    "  gspell --suggest -n 3 nessesary\n"
    "  gspell --segment thequickbrownfox\n";

static const char banner[] = "@(#) International Ispell Version 3.1.20 (but really gspell %s)\n";

enum { DEFAULT_SUGGESTIONS = 5, MOST_SUGGESTIONS = 10000 };
enum { OPTION_FIX = OPTION_OWN, OPTION_SUGGEST, OPTION_SEGMENT, OPTION_IGNORED };

static const struct option long_options[] = {
    STANDARD_OPTIONS,
    INDEX_OPTION,
    RULES_OPTIONS,
    ENCODING_OPTION,
    JSON_OPTION,
    {"personal", required_argument, NULL, 'p'},
    {"top", required_argument, NULL, 'n'},
    {"fix", no_argument, NULL, OPTION_FIX},
    {"suggest", no_argument, NULL, OPTION_SUGGEST},
    {"segment", no_argument, NULL, OPTION_SEGMENT},
    {"sug-mode", required_argument, NULL, OPTION_IGNORED},
    END_OF_OPTIONS,
};

/* The letters after v are those that editors pass to ispell. They change nothing. */
static const char short_options[] = ":d:r:p:n:alvmBCPSHtbxw:W:T:";

typedef struct {
    line_mode *handle;
    int option;
    read_purpose purpose;
    bool reads_operands; /* as texts rather than as names of files */
    bool has_json;
} mode;

static const mode modes[] = {
    {report_line, 0, READ_TO_REPORT, false, true},
    {fix_line, OPTION_FIX, READ_TO_COPY, false, false},
    {suggest_line, OPTION_SUGGEST, READ_TO_REPORT, true, true},
    {segment_line, OPTION_SEGMENT, READ_TO_ANSWER, true, true},
    {protocol_line, 'a', READ_TO_REPLY, false, false},
    {list_line, 'l', READ_TO_REPORT, false, false},
    {NULL, 'v', READ_TO_REPORT, false, false},
};

typedef struct {
    arguments shared;
    const mode *chosen;
    session work;
} gspell_state;

static gs_status take_option(void *context, int code, const char *value, gs_error *error) {
    gspell_state *const state = context;
    if (code == 'n')
        return parse_positive("-n", value, MOST_SUGGESTIONS, &state->work.most, error);
    if (code == 'p')
        state->work.personal.path = value;
    for (const mode *named = modes; named < modes + COUNT_OF(modes); named++) {
        if (named->option != code)
            continue;
        if (state->chosen != modes && state->chosen != named)
            return fail_usage(error, "give just one of %s",
                              "--fix, --suggest, --segment, -a, -l and -v");
        state->chosen = named;
    }
    return GS_OK;
}

static gs_status check_options(const gspell_state *state, gs_error *error) {
    const arguments *const shared = &state->shared;
    const int option = state->chosen->option;
    if (shared->json && !state->chosen->has_json)
        return fail_usage(error, "%s is for the report, --suggest and --segment", "--json");
    if (shared->operand_count > (option == 'a' ? 0 : option == OPTION_FIX ? 1 : SIZE_MAX))
        return fail_usage(error, "%s",
                          option == 'a' ? "-a reads standard input, so name no file"
                                        : "--fix takes one file");
    return arguments_share_stdin(
        shared, (size_t)arguments_read_stdin(shared) + is_stdin(state->work.personal.path),
        "the text, the personal list and the rules", error);
}

/* As grep does, it goes on after a file that cannot be read. */
static gs_status take_operand(session *work, const mode *chosen, const char *operand,
                              gs_error *error) {
    if (chosen->reads_operands && !is_stdin(operand))
        return chosen->handle(work, &(text_line){span_of(operand), span_of(operand), 0}, error);
    const read_purpose purpose =
        chosen->reads_operands && work->json ? READ_TO_ANSWER : chosen->purpose;
    const gs_status status = session_read(work, operand, chosen->handle, purpose, error);
    if (status == GS_OK || status == GS_ERROR_MEMORY || work->speller == NULL || work->out.broken)
        return status;
    report("%s", error->message);
    work->troubled = true;
    return GS_OK;
}

static gs_status run(gspell_state *state, int argc, char **argv, gs_error *error) {
    const command_syntax syntax = {short_options, long_options, help, take_option, state};
    arguments *const shared = &state->shared;
    session *const work = &state->work;
    TRY(arguments_read(shared, &syntax, argc, argv, error));
    if (shared->answered)
        return GS_OK;
    const mode *const chosen = state->chosen;
    if (chosen->option == 'v' || chosen->option == 'a')
        put_format(&work->out, banner, gs_version());
    if (chosen->option == 'v')
        return output_flush(&work->out, error);
    TRY(check_options(state, error));
    work->json = shared->json;
    TRY(personal_read(&work->personal, shared->list.encoding,
                      chosen->option == 'a' || chosen->option == 'l', error));
    TRY(session_open(work, error));
    for (size_t i = 0; i < MAX(shared->operand_count, 1); i++)
        TRY(take_operand(work, chosen, shared->operand_count > 0 ? shared->operands[i] : "-",
                         error));
    return output_flush(&work->out, error);
}

int main(int argc, char **argv) {
    gspell_state state = {
        .chosen = modes, .work = {.opened = {.given = &state.shared}, .most = DEFAULT_SUGGESTIONS}};
    gs_error error;
    const gs_status status = run(&state, argc, argv, &error);
    const bool says_no =
        !state.shared.answered && state.work.found != (state.chosen->option == OPTION_SUGGEST);
    const exit_status outcome = state.work.troubled ? EXIT_TROUBLE : says_no ? EXIT_NO : EXIT_YES;
    session_close(&state.work);
    arguments_free(&state.shared);
    return (int)report_outcome(status, &error, outcome);
}
