#include "searcher/commands/gdist/pairs.h"

#include "common/cli/report.h"
#include "common/table/pairs.h"

/* Sets `ended` past the last line. */
static gs_status answer_line(comparison *job, reader *input, pair_splitter *splitter, bool *ended,
                             gs_error *error) {
    text_line line;
    TRY(reader_next(input, &line, error));
    *ended = line.text.bytes == NULL;
    if (*ended)
        return GS_OK;
    TRY(reader_check(input, &line, error));
    text_pair pair;
    gs_status status = pair_split(splitter, &line, &pair, error);
    if (status == GS_OK && pair.kind == ROW_PAIR)
        status = answer_pair(job, pair.sides[0], pair.sides[1], error);
    return status == GS_ERROR_SYSTEM ? status
                                     : located(status, error, reader_name(input), line.number);
}

static gs_status answer_lines(comparison *job, reader *input, pair_splitter *splitter,
                              bool *troubled, gs_error *error) {
    output *const out = &job->page.out;
    for (bool ended = false; !ended;) {
        const gs_status status = answer_line(job, input, splitter, &ended, error);
        const bool refused = status == GS_ERROR_INPUT || status == GS_ERROR_LIMIT;
        if (!refused)
            TRY(status);
        if (refused && job->json && job->shown != VIEW_TOTALS) {
            put_text(out, "{\"error\":");
            put_json_string(out, span_of(error->message));
            put_text(out, "}\n");
        }
        if (refused || out->text.count >= OUTPUT_BLOCK_BYTES || reader_would_wait(input))
            TRY(output_flush(out, error));
        if (refused)
            report("%s", error->message);
        *troubled = *troubled || refused;
    }
    return GS_OK;
}

gs_status answer_pairs(comparison *job, const char *path, const char *encoding, bool *troubled,
                       gs_error *error) {
    reader *input = NULL;
    TRY(reader_open(path, encoding, &input, error));
    pair_splitter splitter = {.input = input, .note = report_note};
    const gs_status status = answer_lines(job, input, &splitter, troubled, error);
    pair_splitter_free(&splitter);
    reader_close(input);
    return status;
}
