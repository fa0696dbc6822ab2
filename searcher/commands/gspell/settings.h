/* What gspell's options ask for. */
#ifndef GS_GSPELL_SETTINGS_H
#define GS_GSPELL_SETTINGS_H

#include "common/cli/arguments.h"
#include "searcher/commands/gspell/word_file.h"

#define WORDS_FILE ".gspell-words"
#define IGNORE_FILE ".gspellignore"
#define WRITING_SUFFIX ".gspell-writing"

typedef enum {
    MODE_REPORT,
    MODE_FIX,
    MODE_LIST,
    MODE_SUGGEST,
    MODE_SEGMENT,
    MODE_PROTOCOL,
    MODE_VERSION,
    MODE_SERVER
} gspell_mode;

typedef struct {
    arguments shared;
    gspell_mode mode;
    gs_syntax syntax;
    gs_text_source source;
    bool likely;
    bool eager;
    bool strings;
    bool no_context;
    bool writes;
    bool diffs;
    bool interactive;
    bool changes;
    bool hidden;
    bool in_colour;
    bool on_terminal; /* stdout is */
    size_t most;      /* suggestions for a word */
    size_t threads;
    VEC(const char *) personal_paths;
    list_contents personal;  /* of those */
    const char *saving_path; /* the last of those that holds only words, or NULL */
    VEC(const char *) excludes;
    const char *stdin_name; /* may be NULL */
} gspell_settings;

/* Whether the corrected text itself is the output. */
static inline bool settings_print_text(const gspell_settings *settings) {
    return settings->mode == MODE_FIX && !settings->writes && !settings->diffs;
}

/* `settings` starts zeroed. Call settings_free even after a failure. */
gs_status settings_read(gspell_settings *settings, int argc, char **argv, gs_error *error);
void settings_free(gspell_settings *settings);

#endif
