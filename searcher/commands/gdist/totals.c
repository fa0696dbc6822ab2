#include "searcher/commands/gdist/totals.h"

#include <math.h>

static void show_progress(void *context, const char *stage, uint64_t done, uint64_t total) {
    totals *const sum = context;
    progress_show(&sum->progress, "pair %zu: %s %llu%%", sum->pairs + 1, stage,
                  (unsigned long long)(100 * done / MAX(total, 1)));
}

gs_status totals_add(totals *sum, gs_comparer *comparer, gs_error *error) {
    const gs_totals_options options = {sizeof options, show_progress, sum};
    gs_totals own;
    progress_show(&sum->progress, "pair %zu", sum->pairs + 1);
    TRY(gs_comparer_totals(comparer, &options, &own, error));
    if (own.distance == GS_COST_INFINITE)
        return fail(error, GS_ERROR_INPUT,
                    "the rules allow no way from one string to the other, so the pair has no "
                    "errors to count");
    sum->errors.replacements += own.replacements;
    sum->errors.additions += own.additions;
    sum->errors.removals += own.removals;
    sum->errors.reference += own.reference;
    sum->pairs++;
    return GS_OK;
}

void put_totals(output *out, const gs_totals *sum, bool json) {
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
