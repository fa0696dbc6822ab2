/* --totals: the errors over all pairs, with the first string as the reference. */
#ifndef GS_GDIST_TOTALS_H
#define GS_GDIST_TOTALS_H

#include "common/cli/output.h"
#include "common/cli/progress.h"

/* Starts zeroed. */
typedef struct {
    gs_totals errors;
    size_t pairs;
    progress_line progress;
} totals;

/* Adds the pair that the comparer has. */
gs_status totals_add(totals *sum, gs_comparer *comparer, gs_error *error);

void put_totals(output *out, const gs_totals *sum, bool json);

#endif
