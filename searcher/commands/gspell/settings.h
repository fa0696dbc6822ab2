/* What gspell's options ask for. */
#ifndef GS_GSPELL_SETTINGS_H
#define GS_GSPELL_SETTINGS_H

#include "common/cli/arguments.h"
#include "common/text/unicode.h"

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
    bool in_colour;
    bool on_terminal; /* stdout is */
    size_t most;      /* suggestions for a word */
    size_t threads;
    VEC(const char *) personal_paths;
    char_vec personal_words; /* of those, each on a line */
} gspell_settings;

/* `settings` starts zeroed. Call settings_free even after a failure. */
gs_status settings_read(gspell_settings *settings, int argc, char **argv, gs_error *error);
void settings_free(gspell_settings *settings);

#endif
