/* What one thread of gspell works with. */
#ifndef GS_GSPELL_SESSION_H
#define GS_GSPELL_SESSION_H

#include "common/cli/output.h"
#include "searcher/commands/gspell/dictionaries.h"
#include "searcher/commands/gspell/personal.h"

/* What a piece of work has to say. */
typedef struct {
    output out;
    output notes;    /* for stderr, each with a NUL */
    size_t findings; /* or changes, or with --suggest suggestions */
    size_t files;    /* that have some */
    bool troubled;   /* by something that was noted and passed over */
} results;

typedef struct session {
    const gspell_settings *settings;
    dictionary_sets *sets;
    bool is_alone;       /* no other thread uses them */
    dictionaries *known; /* of the latest text; NULL before the first, as is the speller */
    gs_speller *speller;
    bool has_lost_index; /* it was replaced by something that is none, so the run must end */
    char text_language[LANGUAGE_NAMES_SIZE];
    struct questions *questions; /* NULL without --interactive */
    personal_words personal;
    results said;
    /* Writes out what has been said, or keeps it until its turn. NULL writes at once. */
    gs_status (*pass_on)(struct session *work, gs_error *error);
    void *context;
} session;

/* Needs the first three fields, and zeros in the rest. */
void session_open(session *work);
void session_close(session *work);

/* Moves to a newer index, if there is one and no other thread is in the way. */
gs_status session_refresh(session *work, gs_error *error);

/* Starts on a file, or with NULL on a text in the working folder. */
gs_status session_move_to(session *work, const char *file, bool afresh, gs_error *error);

/* Makes the speller ready for that text, or for its next piece, which may name a language. `name`
 * is for messages. */
gs_status session_prepare(session *work, const char *name, span text, gs_error *error);

void session_note(session *work, const char *format, ...) PRINTF_LIKE(2, 3);
gs_status session_flush(session *work, gs_error *error);

/* Writes the notes and the output, and empties them. */
gs_status results_write(results *said, gs_error *error);
void results_free(results *said);

#endif
