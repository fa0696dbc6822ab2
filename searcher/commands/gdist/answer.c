#include "searcher/commands/gdist/answer.h"

#include "common/cli/report.h"
#include "searcher/commands/gdist/views.h"

static const struct {
    const char *option;
    alignment_view *of_alignment;
    table_view *of_table;
    size_t
        most_letters; /* on a side, where the view grows faster than the library's limit allows */
} views[VIEWS] = {
    [VIEW_ALIGN] = {"--align", draw_align, NULL, 0},
    [VIEW_TRACE] = {"--trace", draw_trace, NULL, 0},
    [VIEW_OPS] = {"--ops", draw_ops, NULL, 2000},
    [VIEW_TABLE] = {"--table", NULL, draw_table, 0},
    [VIEW_DOT] = {"--dot", NULL, draw_dot, 40},
};

static void open_json(comparison *job, gs_cost distance) {
    output *const out = &job->page.out;
    put_text(out, "{");
    if (job->name.bytes != NULL) {
        put_text(out, "\"id\":");
        put_json_string(out, job->name);
        put_text(out, ",");
    }
    put_text(out, "\"distance\":");
    if (distance == GS_COST_INFINITE)
        put_text(out, "null");
    else
        put_cost(out, distance);
}

static void put_count(comparison *job, gs_cost distance, uint64_t count) {
    output *const out = &job->page.out;
    const bool too_many = count == UINT64_MAX;
    if (job->json)
        open_json(job, distance);
    put_text(out, job->json ? ",\"count\":" : too_many ? "at least " : "");
    put_number(out, count);
    put_text(out, !job->json ? "\n" : too_many ? ",\"at_least\":true}\n" : "}\n");
}

static void start_drawing(comparison *job) {
    put_text(&job->page.out, job->drew ? "\n" : "");
    job->drew = true;
}

static void put_distance(output *out, const char *label, gs_cost distance) {
    put_text(out, label);
    put_cost(out, distance);
    put_text(out, "\n");
}

/* There can be more than any disk holds, so they go out as they come. */
static gs_status list_alignments(comparison *job, gs_error *error) {
    output *const out = &job->page.out;
    for (size_t listed = 0; listed < job->most; listed++) {
        const gs_edit *edits = NULL;
        size_t count = 0;
        TRY(gs_comparer_next(job->comparer, &edits, &count, error));
        if (edits == NULL)
            break;
        if (job->json) {
            put_text(out, listed > 0 ? "," : "");
            put_edits_json(out, edits, count);
        } else {
            start_drawing(job);
            views[job->shown].of_alignment(&job->page, edits, count);
        }
        if (out->text.count >= OUTPUT_BLOCK_BYTES || out->out_of_memory)
            TRY(output_flush(out, error));
    }
    return GS_OK;
}

static gs_status put_view(comparison *job, gs_cost distance, gs_error *error) {
    output *const out = &job->page.out;
    if (job->json) {
        open_json(job, distance);
        put_text(out, ",\"alignments\":[");
        TRY(list_alignments(job, error));
        put_text(out, "]}\n");
    } else if (job->shown == VIEW_DISTANCE) {
        put_distance(out, "", distance);
    } else if (views[job->shown].of_alignment != NULL) {
        TRY(list_alignments(job, error));
        put_distance(out, "distance ", distance);
    }
    return GS_OK;
}

/* Before a number, or above a drawing. */
static void put_name(comparison *job) {
    if (job->name.bytes == NULL || job->json)
        return;
    const bool is_drawn = job->shown != VIEW_DISTANCE && job->shown != VIEW_COUNT;
    put_text(&job->page.out, job->drew ? "\n" : "");
    put_text(&job->page.out, job->shown == VIEW_DOT ? "// " : "");
    (void)put_shown(&job->page.out, job->name, true);
    put_text(&job->page.out, is_drawn ? "\n" : "\t");
    job->drew = false;
}

gs_status answer_pair(comparison *job, span name, span first, span second, gs_error *error) {
    job->name = name;
    if (job->has_patterns)
        hint_at_pattern(&job->hints, first);
    size_t letters[2];
    TRY(gs_comparer_set(job->comparer, first.bytes, first.length, second.bytes, second.length,
                        letters, error));
    if (job->shown == VIEW_TOTALS)
        return totals_add(&job->sum, job->comparer, error);
    const size_t most = views[job->shown].most_letters;
    if (most != 0 && MAX(letters[0], letters[1]) > most)
        return fail(error, GS_ERROR_LIMIT,
                    "%s draws no more than the limit of %zu %s on each side; use --align",
                    views[job->shown].option, most, job->page.of_words ? "words" : "letters");
    /* The distance comes last, so that a pair too long for its view is refused at once. */
    const gs_table *table = NULL;
    uint64_t count = 0;
    gs_cost distance = 0;
    if (views[job->shown].of_table != NULL)
        TRY(gs_comparer_table(job->comparer, &table, error));
    else if (job->shown != VIEW_DISTANCE || job->json)
        TRY(gs_comparer_count(job->comparer, &count, error));
    TRY(gs_comparer_distance(job->comparer, &distance, error));
    job->unreachable = job->unreachable || distance == GS_COST_INFINITE;
    put_name(job);
    if (table != NULL) {
        start_drawing(job);
        views[job->shown].of_table(&job->page, table, job->all);
    } else if (job->shown == VIEW_COUNT) {
        put_count(job, distance, count);
    } else {
        return put_view(job, distance, error);
    }
    return GS_OK;
}

gs_status pass_refusal(comparison *job, gs_status status, gs_error *error) {
    output *const out = &job->page.out;
    if (status != GS_ERROR_INPUT && status != GS_ERROR_LIMIT) {
        TRY(status);
        return out->text.count >= OUTPUT_BLOCK_BYTES ? output_flush(out, error) : GS_OK;
    }
    if (job->json && job->shown != VIEW_TOTALS) {
        put_text(out, "{\"error\":");
        put_json_string(out, span_of(error->message));
        put_text(out, "}\n");
    }
    TRY(output_flush(out, error));
    progress_clear(&job->sum.progress);
    report("%s", error->message);
    job->refusals++;
    return GS_OK;
}
