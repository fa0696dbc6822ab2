#include "searcher/commands/gdist/totals.h"

#include <math.h>

/* A swap or a rule is one error, and a free step is none. */
static void add_step(totals *sum, const gs_edit *step) {
    sum->reference += step->from.letters;
    if (step->kind == GS_EDIT_SAME || step->cost == 0)
        return;
    if (step->from.letters == 0)
        sum->additions++;
    else if (step->to.letters == 0)
        sum->removals++;
    else
        sum->replacements++;
}

void totals_add(totals *sum, const gs_edit *edits, size_t count) {
    for (const gs_edit *edit = edits; edit < edits + count; edit++) {
        if (edit->part_count == 0)
            add_step(sum, edit);
        for (size_t i = 0; i < edit->part_count; i++)
            add_step(sum, &edit->parts[i]);
    }
}

void put_totals(output *out, const totals *sum, bool json) {
    const uint64_t errors = sum->replacements + sum->additions + sum->removals;
    const bool has_rate = sum->reference > 0 || errors == 0;
    put_format(out,
               json ? "{\"replacements\":%llu,\"additions\":%llu,\"removals\":%llu,"
                    : "replacements\t%llu\nadditions\t%llu\nremovals\t%llu\n",
               (unsigned long long)sum->replacements, (unsigned long long)sum->additions,
               (unsigned long long)sum->removals);
    if (json)
        put_format(out, "\"reference\":%llu,", (unsigned long long)sum->reference);
    put_text(out, json ? "\"error_rate\":" : "error rate\t");
    if (has_rate)
        put_cost(out,
                 llround((double)GS_COST_ONE * (double)errors / (double)MAX(sum->reference, 1)));
    else
        put_text(out, json ? "null" : "inf");
    put_text(out, json ? "}\n" : "\n");
}
