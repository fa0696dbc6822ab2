/* --totals: the errors over all pairs, with the first string as the reference. */
#ifndef GS_GDIST_TOTALS_H
#define GS_GDIST_TOTALS_H

#include "common/cli/output.h"

/* Starts zeroed. */
typedef struct {
    uint64_t replacements;
    uint64_t additions;
    uint64_t removals;
    uint64_t reference; /* its letters or words */
} totals;

void totals_add(totals *sum, const gs_edit *edits, size_t count);
void put_totals(output *out, const totals *sum, bool json);

#endif
