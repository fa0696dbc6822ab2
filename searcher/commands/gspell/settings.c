#include "searcher/commands/gspell/settings.h"
#include "common/cli/display.h"
#include "common/os/cli/terminal.h"

/* The names of the syntaxes come between the two parts. */
static const char help_start[] =
    "Usage: gspell [OPTION]... [PATH]...\n"
    "Prints file:line:column: word -> best, next, ... for each unknown word.\n"
    "A folder stands for its text files, less hidden, vendored and generated ones,\n"
    "and those that git ignores.\n"
    "With no PATH, or for -, reads standard input.\n"
    "\n"
    "      --likely             report only what looks like a slip, not jargon\n"
    "      --syntax SYNTAX      by default auto, which goes by the file's name; or";
static const char help_end[] =
    "\n"
    "      --fix                print the text with the sure corrections made\n"
    "        --write            instead replace each file that changes\n"
    "        --diff             instead print a diff for patch -p0\n"
    "        --eager            correct whatever is near a word: for queries and chat\n"
    "        --strings          also correct prose in a program's string literals\n"
    "        --interactive      with --write: ask at each likely slip\n"
    "      --changes            only the lines that the diff on standard input adds\n"
    "      --exclude GLOB       leave these out, as .gspellignore does; repeatable\n"
    "      --hidden             also the hidden files of a folder, but never .git\n"
    "      --stdin-name NAME    take standard input for a file of that name\n"
    "      --no-context         judge each word alone, without the index's model\n"
    "      --scanned            the text came from OCR, as rules such as -r ocr imply\n"
    "      --no-scanned         it did not, whatever the rules\n"
    "Other modes:\n"
    "      --suggest [WORD]...  print word<TAB>suggestion, likeliest first\n"
    "      --segment [TEXT]...  put the spaces back\n"
    "      --lsp                be a language server\n"
    "  -l                       list the wrong words\n"
    "  -a, -vv                  speak the ispell protocol; name its version\n"
    "Options:\n"
    "  -d, --index NAME[,...]   an index, a .dic file, or a language such as en_US;\n"
    "                           default: what a gspell:language names, then\n"
    "                           $GSEARCH_INDEX, ./index.gidx, the locale's\n"
    "  -r, --rules RULES        a rule file, built-in set, stored or none; repeatable\n"
    "      --swap               add to the rules a swap of two letters at cost 1\n"
    "  -p, --personal FILE      right words and wrong->right, as in .gspell-words\n"
    "  -n, --top N              at most N suggestions for a word (default 5)\n"
    "      --json               one JSON line for each finding\n"
    "      --color WHEN         auto, always or never\n"
    "  -j, --threads N          default: one for each core\n"
    "      --encoding NAME      of the text, if not UTF-8 or UTF-16\n"
    "      --help, --version\n"
    "\n"
    "Exit status: 1 if the report has a word, --diff a change, or --suggest nothing;\n"
    "2 after an error; or else 0.\n"
    "\n"
    "Examples:\n"
    "  gspell --likely .\n"
    "  gspell -d en_US,de_DE letter.md\n"
    "  gspell --fix --diff docs\n"
    "  git diff main | gspell --changes --likely\n"
    "  echo 'Teh frend recieved alot' | gspell --fix\n";

enum { DEFAULT_SUGGESTIONS = 5, MOST_SUGGESTIONS = 10000 };

enum {
    OPTION_FIX = OPTION_OWN,
    OPTION_SUGGEST,
    OPTION_SEGMENT,
    OPTION_LSP,
    OPTION_SYNTAX,
    OPTION_LIKELY,
    OPTION_EAGER,
    OPTION_STRINGS,
    OPTION_NO_CONTEXT,
    OPTION_SCANNED,
    OPTION_NO_SCANNED,
    OPTION_WRITE,
    OPTION_DIFF,
    OPTION_INTERACTIVE,
    OPTION_CHANGES,
    OPTION_EXCLUDE,
    OPTION_HIDDEN,
    OPTION_STDIN_NAME,
    OPTION_COLOR,
    OPTION_IGNORED
};

static const struct option long_options[] = {
    STANDARD_OPTIONS,
    INDEX_OPTION,
    RULES_OPTIONS,
    ENCODING_OPTION,
    JSON_OPTION,
    {"personal", required_argument, NULL, 'p'},
    {"top", required_argument, NULL, 'n'},
    {"threads", required_argument, NULL, 'j'},
    {"fix", no_argument, NULL, OPTION_FIX},
    {"suggest", no_argument, NULL, OPTION_SUGGEST},
    {"segment", no_argument, NULL, OPTION_SEGMENT},
    {"lsp", no_argument, NULL, OPTION_LSP},
    {"syntax", required_argument, NULL, OPTION_SYNTAX},
    {"likely", no_argument, NULL, OPTION_LIKELY},
    {"eager", no_argument, NULL, OPTION_EAGER},
    {"strings", no_argument, NULL, OPTION_STRINGS},
    {"no-context", no_argument, NULL, OPTION_NO_CONTEXT},
    {"scanned", no_argument, NULL, OPTION_SCANNED},
    {"no-scanned", no_argument, NULL, OPTION_NO_SCANNED},
    {"write", no_argument, NULL, OPTION_WRITE},
    {"diff", no_argument, NULL, OPTION_DIFF},
    {"interactive", no_argument, NULL, OPTION_INTERACTIVE},
    {"changes", no_argument, NULL, OPTION_CHANGES},
    {"exclude", required_argument, NULL, OPTION_EXCLUDE},
    {"hidden", no_argument, NULL, OPTION_HIDDEN},
    {"stdin-name", required_argument, NULL, OPTION_STDIN_NAME},
    {"color", required_argument, NULL, OPTION_COLOR},
    {"sug-mode", required_argument, NULL, OPTION_IGNORED},
    {"stdio", no_argument, NULL, OPTION_IGNORED},
    {"clientProcessId", required_argument, NULL, OPTION_IGNORED},
    {"c", required_argument, NULL, OPTION_COLOR},
    {"h", no_argument, NULL, OPTION_HELP},
    {"i", required_argument, NULL, 'd'},
    {"in", required_argument, NULL, 'd'},
    {"st", no_argument, NULL, OPTION_IGNORED},
    {"std", no_argument, NULL, OPTION_IGNORED},
    {"stdi", no_argument, NULL, OPTION_IGNORED},
    {"e", required_argument, NULL, OPTION_ENCODING},
    {"n", no_argument, NULL, OPTION_NO_CONTEXT},
    {"no", no_argument, NULL, OPTION_NO_CONTEXT},
    {"no-", no_argument, NULL, OPTION_NO_CONTEXT},
    {"t", required_argument, NULL, 'n'},
    END_OF_OPTIONS,
};

/* The letters after v are those that editors pass to ispell or hunspell. */
static const char short_options[] = ":d:r:p:n:j:alvi:HXtmBCPSbxw:W:T:";

static const int mode_options[] = {
    [MODE_FIX] = OPTION_FIX,         [MODE_LIST] = 'l',     [MODE_SUGGEST] = OPTION_SUGGEST,
    [MODE_SEGMENT] = OPTION_SEGMENT, [MODE_PROTOCOL] = 'a', [MODE_VERSION] = 'v',
    [MODE_SERVER] = OPTION_LSP};

static gs_status take_mode(gspell_settings *settings, int code, gs_error *error) {
    for (gspell_mode mode = MODE_FIX; mode < COUNT_OF(mode_options); mode++) {
        if (mode_options[mode] != code)
            continue;
        if (settings->mode != MODE_REPORT && settings->mode != mode)
            return fail_usage(error, "give just one of %s",
                              "--fix, --suggest, --segment, --lsp, -a, -l and -v");
        settings->mode = mode;
    }
    return GS_OK;
}

/* Writes " a, b or c", with `line_break` before it and wherever a line would outgrow `width`. */
static void put_syntaxes(output *out, gs_syntax first, const char *line_break, size_t width) {
    size_t used = width;
    for (gs_syntax syntax = first; gs_syntax_name(syntax) != NULL; syntax++) {
        const char *const after = gs_syntax_name(syntax + 1) == NULL   ? ""
                                  : gs_syntax_name(syntax + 2) == NULL ? " or"
                                                                       : ",";
        const size_t length = strlen(" ") + strlen(gs_syntax_name(syntax)) + strlen(after);
        const bool fits = length <= width - used;
        put_format(out, "%s %s%s", fits ? "" : line_break, gs_syntax_name(syntax), after);
        used = (fits ? used : 0) + length;
    }
}

static gs_status take_syntax(gspell_settings *settings, const char *name, gs_error *error) {
    for (settings->syntax = GS_SYNTAX_AUTO; gs_syntax_name(settings->syntax) != NULL;
         settings->syntax++)
        if (strcmp(gs_syntax_name(settings->syntax), name) == 0)
            return GS_OK;
    output names = {0};
    put_syntaxes(&names, GS_SYNTAX_AUTO, "", SIZE_MAX);
    const gs_status status =
        names.out_of_memory ? fail_memory(error)
                            : fail(error, GS_ERROR_INPUT, "--syntax: \"%s\" is unknown; use%.*s",
                                   name, (int)names.text.count, names.text.items);
    vec_free(&names.text);
    return status;
}

static gs_status take_option(void *context, int code, const char *value, gs_error *error) {
    static const char *const colours[] = {"never", "always", "auto", NULL};
    gspell_settings *const settings = context;
    unsigned choice = 0;
    settings->likely |= code == OPTION_LIKELY;
    settings->eager |= code == OPTION_EAGER;
    settings->strings |= code == OPTION_STRINGS;
    settings->no_context |= code == OPTION_NO_CONTEXT;
    settings->writes |= code == OPTION_WRITE;
    settings->diffs |= code == OPTION_DIFF;
    settings->interactive |= code == OPTION_INTERACTIVE;
    settings->changes |= code == OPTION_CHANGES;
    settings->hidden |= code == OPTION_HIDDEN;
    switch (code) {
    case OPTION_EXCLUDE:
        return vec_push(&settings->excludes, value) ? GS_OK : fail_memory(error);
    case OPTION_STDIN_NAME:
        settings->stdin_name = value;
        return value[0] != '\0' ? GS_OK : fail_usage(error, "%s needs a name", "--stdin-name");
    case 'n':
        return parse_positive("-n", value, MOST_SUGGESTIONS, &settings->most, error);
    case 'j':
        return parse_positive("-j", value, MAX_THREADS, &settings->threads, error);
    case 'p':
        return vec_push(&settings->personal_paths, value) ? GS_OK : fail_memory(error);
    case 't':
    case 'H':
    case 'X':
        settings->syntax = code == 't' ? GS_SYNTAX_TEX : GS_SYNTAX_HTML;
        return GS_OK;
    case OPTION_SYNTAX:
        return take_syntax(settings, value, error);
    case OPTION_SCANNED:
    case OPTION_NO_SCANNED:
        settings->source = code == OPTION_SCANNED ? GS_SOURCE_SCANNED : GS_SOURCE_TYPED;
        return GS_OK;
    case OPTION_COLOR:
        TRY(parse_choice("--color", value, colours, "auto, always or never", &choice, error));
        settings->in_colour = choice == 1 || (choice == 2 && wants_colour(settings->on_terminal));
        return GS_OK;
    default:
        return take_mode(settings, code, error);
    }
}

static gs_status check_sources(const gspell_settings *settings, gs_error *error) {
    const arguments *const shared = &settings->shared;
    const bool reads_files = settings->mode <= MODE_LIST;
    if (settings->changes && (!reads_files || shared->operand_count > 0))
        return fail_usage(
            error, "%s takes its files from a diff, and reports, lists or fixes; name no file",
            "--changes");
    if (settings->changes && settings_print_text(settings))
        return fail_usage(error, "with %s, --fix needs --write or --diff", "--changes");
    if (settings->stdin_name != NULL &&
        (!reads_files || settings->changes || !arguments_read_stdin(shared)))
        return fail_usage(error, "%s names a document on standard input, and none is read",
                          "--stdin-name");
    if (settings->interactive && !settings->writes)
        return fail_usage(error, "%s needs --fix --write", "--interactive");
    return GS_OK;
}

static gs_status check_options(const gspell_settings *settings, gs_error *error) {
    const arguments *const shared = &settings->shared;
    const gspell_mode mode = settings->mode;
    if (shared->json && mode != MODE_REPORT && mode != MODE_SUGGEST && mode != MODE_SEGMENT)
        return fail_usage(error, "%s is for the report, --suggest and --segment", "--json");
    if (mode != MODE_FIX && (settings->eager || settings->writes || settings->diffs))
        return fail_usage(error, "%s needs --fix",
                          settings->eager    ? "--eager"
                          : settings->writes ? "--write"
                                             : "--diff");
    if (mode != MODE_FIX && settings->strings)
        return fail_usage(error, "%s needs --fix", "--strings");
    TRY(check_sources(settings, error));
    if (settings->writes && !settings->changes && arguments_read_stdin(shared))
        return fail_usage(error, "%s cannot replace standard input; name files or folders",
                          "--write");
    if ((mode == MODE_PROTOCOL || mode == MODE_SERVER) && shared->operand_count > 0)
        return fail_usage(error, "%s reads standard input, so name no file",
                          mode == MODE_SERVER ? "--lsp" : "-a");
    if (settings_print_text(settings) && shared->operand_count > 1)
        return fail_usage(error, "%s takes one file, unless with --write or --diff", "--fix");
    size_t uses = arguments_read_stdin(shared);
    for (size_t i = 0; i < settings->personal_paths.count; i++)
        uses += is_stdin(settings->personal_paths.items[i]);
    return arguments_share_stdin(shared, uses, "the text, the personal list and the rules", error);
}

static gs_status read_arguments(gspell_settings *settings, int argc, char **argv, gs_error *error) {
    enum { DESCRIPTION_WIDTH = 53 };
    output help = {0};
    put_text(&help, help_start);
    put_syntaxes(&help, GS_SYNTAX_PLAIN, "\n                          ", DESCRIPTION_WIDTH);
    put_span(&help, (span){help_end, sizeof help_end});
    const command_syntax syntax = {short_options, long_options, help.text.items, take_option,
                                   settings};
    const gs_status status = help.out_of_memory
                                 ? fail_memory(error)
                                 : arguments_read(&settings->shared, &syntax, argc, argv, error);
    vec_free(&help.text);
    return status;
}

gs_status settings_read(gspell_settings *settings, int argc, char **argv, gs_error *error) {
    settings->threads = usable_cores();
    settings->most = DEFAULT_SUGGESTIONS;
    settings->on_terminal = is_terminal(STANDARD_OUTPUT);
    settings->in_colour = wants_colour(settings->on_terminal);
    TRY(read_arguments(settings, argc, argv, error));
    return settings->shared.answered || settings->mode == MODE_VERSION
               ? GS_OK
               : check_options(settings, error);
}

void settings_free(gspell_settings *settings) {
    arguments_free(&settings->shared);
    vec_free(&settings->personal_paths);
    list_contents_clear(&settings->personal);
    vec_free(&settings->excludes);
}
