/* A user's text as a person sees it on a terminal. */
#ifndef GS_CLI_DISPLAY_H
#define GS_CLI_DISPLAY_H

#include "common/cli/output.h"

#define COLOUR_BOLD "\033[1m"
#define COLOUR_RED "\033[31m"
#define COLOUR_GREEN "\033[32m"
#define COLOUR_OFF "\033[0m"

/* Heeds NO_COLOR and TERM. */
bool wants_colour(bool on_terminal);

/* Whether the letter could drive a terminal or reorder a line. */
bool letter_is_control(uint32_t letter);

/* Writes the text so that every letter shows: control codes by number, a space as ␣ unless it parts
 * words, and a leading accent on ◌. Returns its width in columns. `out` may be NULL. */
size_t put_shown(output *out, span text, bool of_words);

void put_spaces(output *out, size_t count);

#endif
