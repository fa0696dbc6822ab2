#include "searcher/commands/gjoin/write.h"

#include <math.h>

#include "searcher/commands/gjoin/names.h"

static void put_share(output *out, double share, double steps) {
    put_cost(out, llround(round(share * steps) / steps * GS_COST_ONE));
}

static void start_field(writer *job) {
    const bool is_first = job->names_left.length == job->names.text.count;
    const span name = sheet_next_cell(&job->names_left);
    if (!job->json) {
        put_text(&job->out, is_first ? "" : ",");
        return;
    }
    put_text(&job->out, is_first ? "{" : ",");
    put_json_string(&job->out, name);
    put_text(&job->out, ":");
}

static void put_cells(writer *job, const sheet *table, size_t row) {
    span cells = sheet_row(table, row);
    for (size_t column = 0; column < table->columns; column++) {
        start_field(job);
        if (job->json)
            put_json_string(&job->out, sheet_next_cell(&cells));
        else
            put_csv_cell(&job->out, sheet_next_cell(&cells), &job->style);
    }
}

/* The fields that a line has not had are empty. */
static gs_status end_line(writer *job, gs_error *error) {
    while (job->names_left.length > 0) {
        start_field(job);
        put_text(&job->out, job->json ? "null" : "");
    }
    put_text(&job->out, job->json ? "}\n" : "\n");
    job->names_left = sheet_row(&job->names, 0);
    return job->out.text.count >= OUTPUT_BLOCK_BYTES ? output_flush(&job->out, error) : GS_OK;
}

static void put_json_meeting(output *out, const gs_meeting *one) {
    const char *const words[2] = {one->messy, one->reference};
    for (size_t side = 0; side < 2; side++) {
        put_text(out, side == GS_MESSY ? "{\"left\":" : ",\"right\":");
        if (words[side][0] != '\0')
            put_json_string(out, span_of(words[side]));
        else
            put_text(out, "null");
    }
    put_text(out, ",\"likeness\":");
    put_share(out, one->likeness, 100);
    put_text(out, "}");
}

static void put_meeting(output *out, const gs_meeting *one) {
    if (one->messy[0] == '\0' || one->reference[0] == '\0') {
        put_format(out, "%s%s (only %s)", one->messy, one->reference,
                   one->messy[0] != '\0' ? "left" : "right");
    } else if (strcmp(one->messy, one->reference) == 0) {
        put_format(out, "%s = %s", one->messy, one->reference);
    } else {
        put_format(out, "%s ~ %s (", one->messy, one->reference);
        put_share(out, one->likeness, 100);
        put_text(out, ")");
    }
}

static gs_status put_explanation(writer *job, size_t row, size_t reference_row, gs_error *error) {
    const gs_meeting *meetings = NULL;
    size_t count = 0;
    TRY(gs_joiner_explain(job->joiner, row, reference_row, &meetings, &count, error));
    start_field(job);
    if (job->json) {
        put_text(&job->out, "[");
        for (size_t i = 0; i < count; i++) {
            put_text(&job->out, i > 0 ? "," : "");
            put_json_meeting(&job->out, &meetings[i]);
        }
        put_text(&job->out, "]");
        return GS_OK;
    }
    output *const told = &job->explanation;
    told->text.count = 0;
    for (size_t i = 0; i < count; i++) {
        put_text(told, i > 0 ? "; " : "");
        put_meeting(told, &meetings[i]);
    }
    put_csv_cell(&job->out, (span){told->text.items, told->text.count}, &job->style);
    return told->out_of_memory ? fail_memory(error) : GS_OK;
}

static gs_status put_row(writer *job, size_t row, gs_error *error) {
    const gs_row_match *matches = NULL;
    size_t count = 0;
    TRY(gs_joiner_matches(job->joiner, row, &matches, &count, error));
    job->matched += count > 0;
    job->matches += count;
    job->doubtful += count > 0 && matches[0].score < doubtful_score;
    for (size_t i = 0; i < MAX(count, 1); i++) {
        put_cells(job, &job->tables[GS_MESSY], row + 1);
        if (count > 0) {
            put_cells(job, &job->tables[GS_REFERENCE], matches[i].row + 1);
            start_field(job);
            put_share(&job->out, matches[i].score, 1000);
            if (job->explains)
                TRY(put_explanation(job, row, matches[i].row, error));
        }
        TRY(end_line(job, error));
    }
    return GS_OK;
}

gs_status write_table(writer *job, gs_error *error) {
    enum { ROWS_A_GLANCE = 4096 };
    if (!names_make(job->tables, job->explains, &job->names))
        return fail_memory(error);
    job->names_left = sheet_row(&job->names, 0);
    if (!job->json) {
        put_cells(job, &job->names, 0);
        TRY(end_line(job, error));
    }
    const size_t rows = job->tables[GS_MESSY].ends.count - 1;
    for (size_t row = 0; row < rows; row++) {
        TRY(put_row(job, row, error));
        if (job->progress != NULL && row % ROWS_A_GLANCE == 0)
            progress_show(job->progress, "writing %zu%%", 100 * row / rows);
    }
    return output_flush(&job->out, error);
}

void writer_free(writer *job) {
    sheet_free(&job->names);
    vec_free(&job->out.text);
    vec_free(&job->explanation.text);
}
