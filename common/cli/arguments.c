#include "common/cli/arguments.h"

#include <errno.h>

#include "common/cli/near.h"
#include "common/cli/output.h"
#include "common/os/cli/terminal.h"
#include "common/os/files.h"
#include "common/os/threads.h"
#include "common/rules/choice.h"

gs_status parse_positive(const char *option, const char *value, size_t most, size_t *number,
                         gs_error *error) {
    char *end = NULL;
    errno = 0;
    const unsigned long long parsed = strtoull(value, &end, 10);
    if (value[0] < '0' || value[0] > '9' || *end != '\0' || parsed == 0)
        return fail(error, GS_ERROR_INPUT, "%s: \"%s\" is not a whole number of 1 or more", option,
                    value);
    if (errno != 0 || parsed > most)
        return fail(error, GS_ERROR_LIMIT, "%s: %s is past the limit of %zu", option, value, most);
    *number = (size_t)parsed;
    return GS_OK;
}

gs_status parse_choice(const char *option, const char *value, const char *const *names,
                       const char *listed, unsigned *choice, gs_error *error) {
    for (*choice = 0; names[*choice] != NULL; ++*choice)
        if (value[0] != '\0' && strcmp(names[*choice], value) == 0)
            return GS_OK;
    return fail(error, GS_ERROR_INPUT, "%s: \"%s\" is unknown; use %s", option, value, listed);
}

static gs_status answer(arguments *given, int code, const char *help, gs_error *error) {
    output out = {0};
    if (code == OPTION_HELP)
        put_text(&out, help);
    else
        put_format(&out, "%s %s\n", command_name, gs_version());
    given->answered = true;
    return output_finish(&out, error);
}

static gs_status add_flag(arguments *given, gs_flag flag) {
    given->metric.flags |= flag;
    return GS_OK;
}

static gs_status take(arguments *given, const command_syntax *syntax, int code, const char *value,
                      gs_error *error) {
    static const char *const parts[] = {"whole", "prefix", "suffix", "infix", NULL};
    static const char *const formats[] = {"", "words", "counts", "text", "hunspell", NULL};
    unsigned choice = 0;
    switch (code) {
    case OPTION_HELP:
    case OPTION_VERSION:
        return answer(given, code, syntax->help, error);
    case 'd':
        given->index_path = value;
        given->index_named = true;
        given->index_is_default = false;
        return GS_OK;
    case 'r':
        return vec_push(&given->rule_sources, value) ? GS_OK : fail_memory(error);
    case OPTION_SWAP:
        given->swap = true;
        return GS_OK;
    case 'i': /* with a value, it is hunspell's option for the encoding */
        given->list.encoding = value != NULL ? value : given->list.encoding;
        return value != NULL ? GS_OK : add_flag(given, GS_IGNORE_CASE);
    case 'e':
        return add_flag(given, GS_PATTERN);
    case OPTION_IGNORE_ACCENTS:
        return add_flag(given, GS_IGNORE_ACCENTS);
    case OPTION_IGNORE_MARKS:
        return add_flag(given, GS_IGNORE_MARKS);
    case OPTION_SPLIT_SYLLABLES:
        return add_flag(given, GS_SPLIT_SYLLABLES);
    case OPTION_COLUMN:
        given->list.column = value;
        return GS_OK;
    case OPTION_COUNT_COLUMN:
        given->list.count_column = value;
        return GS_OK;
    case OPTION_MATCH:
        TRY(parse_choice("--match", value, parts, "whole, prefix, suffix or infix", &choice,
                         error));
        given->metric.part = (gs_part)choice;
        return GS_OK;
    case OPTION_FORMAT:
        TRY(parse_choice("--format", value, formats, "words, counts, text or hunspell", &choice,
                         error));
        given->list.format = (gs_list_format)choice;
        return GS_OK;
    case OPTION_ENCODING:
        given->list.encoding = value;
        return GS_OK;
    case OPTION_JSON:
        given->json = true;
        return GS_OK;
    default:
        return syntax->take(syntax->context, code, value, error);
    }
}

/* Whether `word` is an option that was mistyped, shortened too far, or given a single dash. */
static bool explain_near_option(const struct option *known, const char *word, gs_error *error) {
    const char *const name = word + strspn(word, "-");
    near_name nearest = {.typed = {name, strcspn(name, "=")}};
    const char *started[2] = {NULL, NULL};
    for (; known->name != NULL; known++) {
        near_offer(&nearest, known->name);
        if (name == word + 2 && strncmp(known->name, name, nearest.typed.length) == 0)
            started[started[0] != NULL] = started[1] != NULL ? started[1] : known->name;
    }
    if (started[1] != NULL)
        (void)fail_usage(error, "%s is ambiguous: it starts both --%s and --%s", word, started[0],
                         started[1]);
    else if (nearest.name != NULL)
        (void)fail(error, GS_ERROR_INPUT, "unknown option %s; did you mean --%s?", word,
                   nearest.name);
    return started[1] != NULL || nearest.name != NULL;
}

/* getopt_long has moved past the word only if the letter was its last. */
static const char *word_with_letter(int argc, char **argv) {
    const char *const last = argv[optind - 1];
    const bool ended = last[0] == '-' && last[1] != '-' && last[strlen(last) - 1] == optopt;
    return ended || optind == argc ? last : argv[optind];
}

static gs_status fail_option(const command_syntax *syntax, int code, int argc, char **argv,
                             gs_error *error) {
    const char letter[] = {'-', (char)optopt, '\0'};
    const char *const last = argv[optind - 1];
    if (code == ':')
        return fail_usage(error, "%s needs a value", strncmp(last, "--", 2) == 0 ? last : letter);
    for (const struct option *known = syntax->long_options; optopt != 0 && known->name != NULL;
         known++)
        if (known->val == optopt && strncmp(last, "--", 2) == 0 && strchr(last, '=') != NULL)
            return fail_usage(error, "%s takes no value", last);
    if (explain_near_option(syntax->long_options, optopt != 0 ? word_with_letter(argc, argv) : last,
                            error))
        return GS_ERROR_INPUT;
    return fail_usage(error, "unknown option %s (put -- before text that starts with a dash)",
                      optopt != 0 ? letter : last);
}

gs_status arguments_read(arguments *given, const command_syntax *syntax, int argc, char **argv,
                         gs_error *error) {
    streams_prepare();
    const char *const from_environment = getenv("GSEARCH_INDEX");
    *given = (arguments){.metric = GS_METRIC_INIT, .list = GS_LIST_OPTIONS_INIT};
    given->index_is_default = from_environment == NULL || from_environment[0] == '\0';
    given->index_path = given->index_is_default ? "index.gidx" : from_environment;
    given->list.note = report_note;
    opterr = 0;
    while (!given->answered) {
        const int code = getopt_long(argc, argv, syntax->short_options, syntax->long_options, NULL);
        if (code == -1)
            break;
        if (code == '?' || code == ':')
            return fail_option(syntax, code, argc, argv, error);
        TRY(take(given, syntax, code, optarg, error));
    }
    given->operands = argv + optind;
    given->operand_count = (size_t)(argc - optind);
    return GS_OK;
}

void arguments_free(arguments *given) {
    vec_free(&given->rule_sources);
}

bool is_stdin(const char *name) {
    return name != NULL && strcmp(name, "-") == 0;
}

bool arguments_read_stdin(const arguments *given) {
    for (size_t i = 0; i < given->operand_count; i++)
        if (is_stdin(given->operands[i]))
            return true;
    return given->operand_count == 0;
}

bool arguments_name_stored_rules(const arguments *given) {
    for (size_t i = 0; i < given->rule_sources.count; i++)
        if (rule_source_kind_of(given->rule_sources.items[i], TAKES_STORED) == RULES_STORED)
            return true;
    return false;
}

gs_status arguments_share_stdin(const arguments *given, size_t uses, const char *among,
                                gs_error *error) {
    for (size_t i = 0; i < given->rule_sources.count; i++)
        uses += is_stdin(given->rule_sources.items[i]);
    return uses > 1 ? fail_usage(error, "standard input can give only one of %s", among) : GS_OK;
}

size_t usable_cores(void) {
    const size_t cores = processor_count();
    return MIN(cores, MAX_THREADS);
}
