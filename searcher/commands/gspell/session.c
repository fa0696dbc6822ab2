#include "searcher/commands/gspell/session.h"

gs_status session_open(session *work, gs_error *error) {
    gs_speller_free(work->speller);
    work->speller = NULL;
    TRY(lookup_open(&work->opened, error));
    TRY(gs_speller_new(work->opened.index, work->opened.rules, &work->speller, error));
    return personal_apply(&work->personal, work->speller, error);
}

void session_close(session *work) {
    gs_speller_free(work->speller);
    personal_free(&work->personal);
    lookup_close(&work->opened);
    vec_free(&work->out.text);
}

static gs_status read_lines(session *work, reader *input, line_mode *mode, read_purpose purpose,
                            gs_error *error) {
    for (;;) {
        const bool waits = reader_would_wait(input);
        if (waits || work->out.text.count >= OUTPUT_BLOCK_BYTES)
            TRY(output_flush(&work->out, error));
        text_line line;
        TRY(reader_next(input, &line, error));
        if (purpose >= READ_TO_REPLY)
            TRY(encoder_open(&work->coder, reader_encoding(input), error));
        if (line.text.bytes == NULL)
            return purpose == READ_TO_COPY ? mode(work, &line, error) : GS_OK;
        if (waits && gs_index_is_stale(work->opened.index))
            TRY(session_open(work, error));
        gs_error remark;
        if (reader_check(input, &line, &remark) != GS_OK)
            report("%s", remark.message);
        TRY(mode(work, &line, error));
    }
}

gs_status session_read(session *work, const char *path, line_mode *mode, read_purpose purpose,
                       gs_error *error) {
    reader *input = NULL;
    TRY(reader_open(path, work->opened.given->list.encoding, &input, error));
    if (purpose == READ_TO_COPY)
        reader_trace(input);
    else if (purpose != READ_TO_REPORT)
        reader_keep_in_step(input);
    work->input = input;
    work->name = reader_name(input);
    const gs_status status = read_lines(work, input, mode, purpose, error);
    work->name = NULL;
    work->input = NULL;
    encoder_close(&work->coder);
    reader_close(input);
    return status;
}

gs_status session_suggest(session *work, span word, size_t most, const gs_suggestion **suggestions,
                          size_t *count, gs_error *error) {
    const gs_status status =
        gs_speller_suggest(work->speller, word.bytes, word.length, most, suggestions, count, error);
    return status == GS_ERROR_LIMIT ? GS_OK : status;
}

static bool visit(void *context, const char *word, size_t length, bool right) {
    line_check *const check = context;
    output *const out = &check->work->out;
    check->status = check->handle(check, (span){word, length}, right, check->error);
    if (check->status == GS_OK && out->text.count >= OUTPUT_BLOCK_BYTES)
        check->status = output_flush(out, check->error);
    return check->status == GS_OK;
}

gs_status check_line(line_check *check, uint32_t flags, gs_error *error) {
    const span text = check->line->text;
    const char *const start = MAX(check->passed, text.bytes);
    check->error = error;
    TRY(gs_speller_check(check->work->speller, start, (size_t)(text.bytes + text.length - start),
                         flags, visit, check, error));
    return check->status;
}
