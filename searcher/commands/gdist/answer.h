/* One pair of strings in, the view that was asked for out. */
#ifndef GS_GDIST_ANSWER_H
#define GS_GDIST_ANSWER_H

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
    size_t most; /* alignments */
    canvas page;
    totals sum;
    bool drew;        /* something that the next drawing is to be set off from */
    bool unreachable; /* for some pair there was no way */
} comparison;

/* A refusal comes before any output for the pair. */
gs_status answer_pair(comparison *job, span first, span second, gs_error *error);

#endif
