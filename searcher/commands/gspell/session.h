/* What all of gspell's modes work with, and the loop that feeds them lines. */
#ifndef GS_GSPELL_SESSION_H
#define GS_GSPELL_SESSION_H

#include "common/cli/hints.h"
#include "common/cli/lookup.h"
#include "common/text/reader.h"
#include "searcher/commands/gspell/personal.h"

typedef struct {
    lookup opened;
    personal_list personal;
    gs_speller *speller;
    size_t most; /* suggestions for a word */
    bool json;
    bool terse;       /* the ispell protocol says nothing of right words */
    const char *name; /* of the text being read; NULL for an argument */
    reader *input;    /* of that text */
    encoder coder;    /* for that text, in a mode that writes it out again */
    hints_given hints;
    output out;
    bool found;    /* a misspelling, or with --suggest a suggestion */
    bool troubled; /* by something that was reported and passed over */
} session;

typedef gs_status line_mode(session *work, const text_line *line, gs_error *error);

line_mode report_line;
line_mode list_line;
line_mode fix_line;
line_mode suggest_line;
line_mode segment_line;
line_mode protocol_line;

/* Opens the index that is there now, and makes a speller for it. */
gs_status session_open(session *work, gs_error *error);
void session_close(session *work);

typedef enum {
    READ_TO_REPORT,
    READ_TO_ANSWER, /* each line gets its answer */
    READ_TO_REPLY,  /* the same, in the text's own encoding */
    READ_TO_COPY    /* its bytes are traced, and the mode also gets what follows the last line */
} read_purpose;

/* Hands over each line. */
gs_status session_read(session *work, const char *path, line_mode *mode, read_purpose purpose,
                       gs_error *error);

/* A word too long to search for has none. */
gs_status session_suggest(session *work, span word, size_t most, const gs_suggestion **suggestions,
                          size_t *count, gs_error *error);

/* One line being checked. */
typedef struct line_check {
    session *work;
    const text_line *line;
    gs_status (*handle)(struct line_check *check, span word, bool right, gs_error *error);
    const char *passed; /* the line has been dealt with up to here */
    size_t letters;     /* before `passed`, if the mode counts them */
    gs_status status;
    gs_error *error;
} line_check;

/* Needs the first four fields. Checks from `passed` on. */
gs_status check_line(line_check *check, uint32_t flags, gs_error *error);

#endif
