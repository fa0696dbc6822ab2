/* --interactive: asks at each likely slip what to put in its place. */
#ifndef GS_GSPELL_QUESTIONS_H
#define GS_GSPELL_QUESTIONS_H

#include "common/text/word_table.h"
#include "searcher/commands/gspell/piece.h"
#include "searcher/commands/gspell/session.h"

/* Starts zeroed. */
typedef struct questions {
    reader *answers;
    int screen; /* where they are asked */
    bool has_quit;
    word_table accepted;
    /* The replacements that were typed for the latest piece: */
    VEC(gs_suggestion) typed;
} questions;

/* Fails if there is no terminal. Call questions_close even then. */
gs_status questions_open(questions *talk, gs_error *error);
void questions_close(questions *talk);

/* Sets the fix of each of the piece's own findings, and drops those that are skipped. */
gs_status ask_about_findings(session *work, piece *lines, gs_syntax syntax, gs_error *error);

#endif
