#include "searcher/commands/gdist/pairs.h"

#include "common/cli/report.h"
#include "common/table/pairs.h"

static gs_status answer_rows(comparison *job, pair_reader *rows, gs_error *error) {
    reader *const input = rows->table.input;
    for (text_pair pair = {0}; pair.kind != ROWS_ENDED;) {
        gs_status status = pairs_next(rows, &pair, error);
        if (status == GS_OK && pair.kind == ROW_PAIR) {
            status = answer_pair(job, pair.name, pair.sides[0], pair.sides[1], error);
            if (status != GS_OK && status != GS_ERROR_SYSTEM)
                error_locate(error, reader_name(input), rows->table.line_number);
        }
        /* What is no text has no next line to go on with. */
        if (status == GS_ERROR_INPUT && !rows->started)
            return status;
        TRY(pass_refusal(job, status, error));
        if (reader_would_wait(input))
            TRY(output_flush(&job->page.out, error));
    }
    return GS_OK;
}

gs_status answer_pairs(comparison *job, const char *path, const char *encoding, gs_error *error) {
    const bool answers_each = job->shown != VIEW_TOTALS;
    pair_reader rows = {.table = {.is_dialogue = answers_each},
                        .purpose = answers_each ? PAIRS_TO_COMPARE : PAIRS_TO_SCORE,
                        .has_names = job->has_names,
                        .note = report_note};
    TRY(reader_open(path, encoding, &rows.table.input, error));
    if (answers_each)
        reader_keep_in_step(rows.table.input);
    const gs_status status = answer_rows(job, &rows, error);
    reader_close(rows.table.input);
    pairs_free(&rows);
    return status;
}
