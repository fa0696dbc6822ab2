/* The ispell pipe protocol. */
#ifndef GS_GSPELL_PROTOCOL_H
#define GS_GSPELL_PROTOCOL_H

#include "searcher/commands/gspell/lines.h"

/* The dialogue's context. Starts zeroed but for `syntax`. */
typedef struct {
    gs_syntax syntax;
    bool is_terse; /* it says nothing of right words */
    bool goes_on;  /* with the markup of earlier lines */
    char_vec kept; /* words for the personal list, each on a line */
    char_vec passing;
} protocol_state;

line_mode protocol_line;

void protocol_free(protocol_state *state);

#endif
