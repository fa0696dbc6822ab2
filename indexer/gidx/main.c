/* gidx: writes and inspects an index. */
#include <string.h>

#include "common/cli/near.h"
#include "indexer/gidx/commands.h"

const char command_name[] = "gidx";

static const char help[] =
    "Usage: gidx COMMAND [OPTION]... [ARGUMENT]...\n"
    "Writes and inspects a gsearch index.\n"
    "\n"
    "  gidx build FILE...     index word lists or tables, with or without counts\n"
    "      -r, --rules RULES      store these rules in the index; repeatable\n"
    "      --swap                 store >swap:1 too\n"
    "      --fragments            add the fragment dictionary, for fast infix search\n"
    "      --context FILE         add a model of words in context, for gspell: ARPA,\n"
    "                             a Sphinx .lm.bin, or text to learn one from\n"
    "      --column COLUMN        a table's column of entries, by name or number\n"
    "      --count-column COLUMN  and its column of counts\n"
    "      --format FORMAT        words, counts, text (count its words) or hunspell\n"
    "      --encoding NAME        for files that are not UTF-8 or UTF-16\n"
    "  gidx add [WORD]...     add entries; with no WORD, a list on standard input,\n"
    "                         whose counts replace the old ones\n"
    "  gidx add --column COLUMN [TABLE]...\n"
    "  gidx remove [WORD]...  remove entries, given in the same ways\n"
    "  gidx dump              print entry<TAB>count, in code point order\n"
    "  gidx info [--json]     describe the index\n"
    "  gidx verify            check its seal and its structure\n"
    "  gidx rules [NAME]      list the built-in rule sets; print one, or `stored`\n"
    "  gidx learn PAIRS...    learn rules from wrong<TAB>right[<TAB>count] lines\n"
    "\n"
    "  -d, --index INDEX      default: $GSEARCH_INDEX, then ./index.gidx; to read,\n"
    "                         also a .dic file or a language such as en_US\n"
    "      --help, --version\n"
    "\n"
    "A FILE of - is standard input. The exit status is 2 after an error.\n"
    "\n"
    "Examples:\n"
    "  gidx build /usr/share/dict/words\n"
    "  gidx build -d towns.gidx --column name --count-column population towns.csv\n"
    "  sort tokens.txt | uniq -c | gidx build -\n"
    "  gidx learn corrections.tsv > mine.rules\n"
    "  gidx add selfie 'ice cream'\n"
    "  gidx remove < obsolete.txt\n";

static const struct option build_options[] = {STANDARD_OPTIONS,
                                              INDEX_OPTION,
                                              RULES_OPTIONS,
                                              LIST_OPTIONS,
                                              ENCODING_OPTION,
                                              {"fragments", no_argument, NULL, OPTION_FRAGMENTS},
                                              {"context", required_argument, NULL, OPTION_CONTEXT},
                                              END_OF_OPTIONS};
static const struct option update_options[] = {STANDARD_OPTIONS, INDEX_OPTION, LIST_OPTIONS,
                                               ENCODING_OPTION, END_OF_OPTIONS};
static const struct option learn_options[] = {STANDARD_OPTIONS, ENCODING_OPTION, END_OF_OPTIONS};
static const struct option info_options[] = {STANDARD_OPTIONS, INDEX_OPTION, JSON_OPTION,
                                             END_OF_OPTIONS};
static const struct option index_options[] = {STANDARD_OPTIONS, INDEX_OPTION, END_OF_OPTIONS};

typedef struct {
    const char *name;
    subcommand *run;
    const char *short_options;
    const struct option *long_options;
    size_t most_operands;
} subcommand_entry;

static const subcommand_entry subcommands[] = {
    {"build", run_build, ":d:r:", build_options, SIZE_MAX},
    {"add", run_add, ":d:", update_options, SIZE_MAX},
    {"remove", run_remove, ":d:", update_options, SIZE_MAX},
    {"learn", run_learn, ":", learn_options, SIZE_MAX},
    {"dump", run_dump, ":d:", index_options, 0},
    {"info", run_info, ":d:", info_options, 0},
    {"verify", run_verify, ":d:", index_options, 0},
    {"rules", run_rules, ":d:", index_options, 1},
};

static gs_status take_option(void *context, int code, const char *value, gs_error *error) {
    gidx_arguments *const given = context;
    given->fragments |= code == OPTION_FRAGMENTS;
    return code != OPTION_CONTEXT || vec_push(&given->context_paths, value) ? GS_OK
                                                                            : fail_memory(error);
}

/* Only -d may come before the subcommand. */
static const subcommand_entry *find_subcommand(int argc, char **argv) {
    int at = 1;
    while (at < argc && (strncmp(argv[at], "-d", 2) == 0 || strncmp(argv[at], "--index", 7) == 0))
        at += strcmp(argv[at], "-d") == 0 || strcmp(argv[at], "--index") == 0 ? 2 : 1;
    for (size_t i = 0; at < argc && i < COUNT_OF(subcommands); i++) {
        if (strcmp(argv[at], subcommands[i].name) == 0) {
            memmove(argv + at, argv + at + 1, (size_t)(argc - at) * sizeof *argv);
            return &subcommands[i];
        }
    }
    return NULL;
}

static gs_status fail_unknown_command(const char *typed, gs_error *error) {
    near_name nearest = {.typed = span_of(typed)};
    for (size_t i = 0; i < COUNT_OF(subcommands); i++)
        near_offer(&nearest, subcommands[i].name);
    if (nearest.name == NULL)
        return fail_usage(error, "unknown command \"%s\"", typed);
    return fail(error, GS_ERROR_INPUT, "unknown command \"%s\"; did you mean %s?", typed,
                nearest.name);
}

static gs_status run(gidx_arguments *given, int argc, char **argv, gs_error *error) {
    const subcommand_entry *const chosen = find_subcommand(argc, argv);
    const command_syntax syntax = {chosen != NULL ? chosen->short_options : "+:d:",
                                   chosen != NULL ? chosen->long_options : index_options, help,
                                   take_option, given};
    const arguments *const shared = &given->shared;
    TRY(arguments_read(&given->shared, &syntax, argc - (chosen != NULL), argv, error));
    if (shared->answered)
        return GS_OK;
    if (chosen == NULL && shared->operand_count > 0)
        return fail_unknown_command(shared->operands[0], error);
    if (chosen == NULL)
        return fail_usage(error, "name a command, such as `%s`", "gidx build words.txt");
    if (shared->operand_count > chosen->most_operands)
        return fail_usage(error, "%s: unexpected \"%s\" (name an index with -d)", chosen->name,
                          shared->operands[chosen->most_operands]);
    return chosen->run(given, error);
}

int main(int argc, char **argv) {
    gidx_arguments given = {0};
    gs_error error;
    const gs_status status = run(&given, argc, argv, &error);
    arguments_free(&given.shared);
    vec_free(&given.context_paths);
    return (int)report_outcome(status, &error, EXIT_YES);
}
