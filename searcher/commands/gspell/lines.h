/* The modes that answer each line as it comes: --suggest, --segment and -a. */
#ifndef GS_GSPELL_LINES_H
#define GS_GSPELL_LINES_H

#include "common/cli/hints.h"
#include "searcher/commands/gspell/encoder.h"
#include "searcher/commands/gspell/session.h"

/* Starts zeroed but for the first two. */
typedef struct {
    session *work;
    void *context;    /* the mode's own */
    const char *name; /* of the text being read; NULL for an argument */
    encoder coder;    /* for that text */
    hints_given hints;
} dialogue;

typedef gs_status line_mode(dialogue *talk, const text_line *line, gs_error *error);

line_mode suggest_line;
line_mode segment_line;

/* Hands over each operand, and each line of standard input. */
gs_status answer_lines(dialogue *talk, line_mode *answer, gs_error *error);

#endif
