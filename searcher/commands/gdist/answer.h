/* One pair of strings in, the view that was asked for out. */
#ifndef GS_GDIST_ANSWER_H
#define GS_GDIST_ANSWER_H

#include "common/cli/hints.h"
#include "searcher/commands/gdist/canvas.h"
#include "searcher/commands/gdist/totals.h"

typedef enum {
    VIEW_DISTANCE,
    VIEW_ALIGN,
    VIEW_TRACE,
    VIEW_OPS,
    VIEW_TABLE,
    VIEW_DOT,
    VIEW_COUNT,
    VIEW_TOTALS,
    VIEWS
} view;

typedef struct {
    gs_comparer *comparer;
    view shown;
    bool json;
    bool all;
    bool has_patterns;
    bool has_names; /* by --ids */
    size_t most;    /* alignments */
    canvas page;
    totals sum;
    bool drew;        /* something that the next drawing is to be set off from */
    bool unreachable; /* for some pair there was no way */
    size_t refusals;
    span name; /* of the latest pair */
    hints_given hints;
} comparison;

/* `name` has NULL bytes if there is none. A refusal comes before any output for the pair. */
gs_status answer_pair(comparison *job, span name, span first, span second, gs_error *error);

/* Takes the outcome of one pair among many. A refusal is reported and counted, and is no failure.
 */
gs_status pass_refusal(comparison *job, gs_status status, gs_error *error);

#endif
