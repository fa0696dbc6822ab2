/* The options that the commands share. */
#ifndef GS_CLI_ARGUMENTS_H
#define GS_CLI_ARGUMENTS_H

#include "common/base/limits.h"
#include "common/base/vec.h"
#include "common/cli/report.h"
#include "common/os/cli/getopt.h"

/* Codes for getopt_long. A command's own long options start at OPTION_OWN. */
enum {
    OPTION_HELP = 256,
    OPTION_VERSION,
    OPTION_SWAP,
    OPTION_IGNORE_ACCENTS,
    OPTION_IGNORE_MARKS,
    OPTION_SPLIT_SYLLABLES,
    OPTION_MATCH,
    OPTION_FORMAT,
    OPTION_COLUMN,
    OPTION_COUNT_COLUMN,
    OPTION_ENCODING,
    OPTION_JSON,
    OPTION_OWN
};

/* An option may be shortened while no other starts alike. Where a newer one would spoil a short
 * form that a release took, that form is listed as a name. */
/* clang-format off */
#define STANDARD_OPTIONS {"help", no_argument, NULL, OPTION_HELP}, {"version", no_argument, NULL, OPTION_VERSION}
#define INDEX_OPTION {"index", required_argument, NULL, 'd'}
#define RULES_OPTIONS {"rules", required_argument, NULL, 'r'}, {"swap", no_argument, NULL, OPTION_SWAP}
#define METRIC_OPTIONS RULES_OPTIONS, {"ignore-case", no_argument, NULL, 'i'}, \
    {"ignore-accents", no_argument, NULL, OPTION_IGNORE_ACCENTS}, \
    {"ignore-marks", no_argument, NULL, OPTION_IGNORE_MARKS}, \
    {"split-syllables", no_argument, NULL, OPTION_SPLIT_SYLLABLES}, \
    {"match", required_argument, NULL, OPTION_MATCH}, {"pattern", no_argument, NULL, 'e'}, \
    {"s", no_argument, NULL, OPTION_SWAP}
#define LIST_OPTIONS {"format", required_argument, NULL, OPTION_FORMAT}, \
    {"column", required_argument, NULL, OPTION_COLUMN}, \
    {"count-column", required_argument, NULL, OPTION_COUNT_COLUMN}
#define ENCODING_OPTION {"encoding", required_argument, NULL, OPTION_ENCODING}
#define JSON_OPTION {"json", no_argument, NULL, OPTION_JSON}
#define END_OF_OPTIONS {NULL, 0, NULL, 0}
/* clang-format on */

typedef struct {
    const char *short_options; /* as for getopt, starting with ':' */
    const struct option *long_options;
    const char *help;
    /* Takes each option that is not a shared one. May be NULL. */
    gs_status (*take)(void *context, int code, const char *value, gs_error *error);
    void *context;
} command_syntax;

typedef struct {
    const char *index_path;
    bool index_named; /* by -d */
    bool index_is_default;
    VEC(const char *) rule_sources;
    bool swap;
    bool json;
    gs_metric metric;     /* without its rules */
    gs_list_options list; /* --format, the columns and --encoding; notes go to stderr */
    char **operands;
    size_t operand_count;
    bool answered; /* --help or --version was given and has been printed */
} arguments;

/* Call arguments_free even after a failure. */
gs_status arguments_read(arguments *given, const command_syntax *syntax, int argc, char **argv,
                         gs_error *error);
void arguments_free(arguments *given);

/* Whether a column was named, which makes each list a table. */
static inline bool arguments_name_columns(const arguments *given) {
    return given->list.column != NULL || given->list.count_column != NULL;
}

bool is_stdin(const char *name);
/* Whether there is no operand, or one is -. */
bool arguments_read_stdin(const arguments *given);
bool arguments_name_stored_rules(const arguments *given);

/* Refuses to read standard input twice. `uses` counts those besides -r; `among` names them all. */
gs_status arguments_share_stdin(const arguments *given, size_t uses, const char *among,
                                gs_error *error);

/* Reads an option's value as a whole number from 1 to `most`. */
gs_status parse_positive(const char *option, const char *value, size_t most, size_t *number,
                         gs_error *error);

/* Reads it as one of `names`, which ends in NULL; an empty one cannot be chosen. */
gs_status parse_choice(const char *option, const char *value, const char *const *names,
                       const char *listed, unsigned *choice, gs_error *error);

/* The default for -j. */
size_t usable_cores(void);

#define fail_usage(error, format, ...)                                                             \
    fail(error, GS_ERROR_INPUT, format "; see `%s --help`", __VA_ARGS__, command_name)

#endif
