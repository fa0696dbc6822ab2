/* Lines of a document, or all of it, with their findings. */
#ifndef GS_GSPELL_PIECE_H
#define GS_GSPELL_PIECE_H

#include "common/base/error.h"
#include "common/text/reader.h"
#include "searcher/commands/gspell/selection/changes.h"

typedef struct {
    const char *name; /* for messages */
    reader *input;
    char_vec text;
    u32_vec starts; /* of each line, past any byte-order mark */
    size_t first_number;
    const gs_finding *findings;
    size_t count;
    VEC(gs_finding) own; /* those, once they are picked over */

    size_t traced;      /* of the text */
    size_t file_offset; /* of that place */
    source_text source; /* of the last stretch that was traced */
} piece;

/* The file's own bytes for the text from `traced` to `end`, as by reader_source. */
span piece_source(piece *lines, size_t end, bool with_shift);

/* What lies between its lines may be markup, which no replacement must take away. */
static inline bool finding_spans_lines(const char *text, const gs_finding *finding) {
    const span bytes = {text + finding->offset, finding->length};
    return span_holds(bytes, '\n') || span_holds(bytes, '\r');
}

/* Makes the findings the piece's own, to be changed. Returns false when memory runs out. */
bool piece_own_findings(piece *lines);

/* Keeps those of its own findings that touch an added line. A line counts only if it still is what
 * the diff says; `stale` gets the number of the first that is not, if it has none yet. */
void piece_keep_added(piece *lines, const added_lines *added, size_t *stale);

/* Starts zeroed, and moves only forwards. */
typedef struct {
    size_t line;    /* of the piece, from 0 */
    size_t passed;  /* bytes of the piece */
    size_t letters; /* of the line, before `passed` */
} text_place;

gs_status place_advance(text_place *place, const piece *lines, size_t offset, gs_error *error);

#endif
