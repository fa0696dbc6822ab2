#include "searcher/commands/gspell/lines.h"

#include "searcher/commands/gspell/report.h"

gs_status suggest_line(dialogue *talk, const text_line *line, gs_error *error) {
    session *const work = talk->work;
    output *const out = &work->said.out;
    const span word = span_trim(line->text);
    if (talk->name != NULL)
        hint_at_quotes(&talk->hints, word, talk->name, line->number);
    const gs_suggestion *suggestions = NULL;
    size_t count = 0;
    const gs_status status = gs_speller_suggest(work->speller, word.bytes, word.length,
                                                work->settings->most, &suggestions, &count, error);
    if (status == GS_ERROR_MEMORY)
        return status;
    if (status != GS_OK && talk->name != NULL)
        error_locate(error, talk->name, line->number);
    /* Broken bytes in a file have been reported already. */
    if (status != GS_OK && (talk->name == NULL || utf8_is_valid(word)))
        report("%s", error->message);
    work->said.troubled |= status != GS_OK;
    work->said.findings += count;
    for (size_t i = 0; !work->settings->shared.json && i < count; i++) {
        put_span(out, word);
        put_text(out, "\t");
        put_span(out, (span){suggestions[i].word, suggestions[i].length});
        put_text(out, "\n");
    }
    if (work->settings->shared.json) {
        put_text(out, "{");
        put_suggestions_json(out, word, suggestions, count);
        if (status != GS_OK) {
            put_text(out, ",\"error\":");
            put_json_string(out, span_of(error->message));
        }
        put_text(out, "}\n");
    }
    return GS_OK;
}

gs_status segment_line(dialogue *talk, const text_line *line, gs_error *error) {
    session *const work = talk->work;
    span spaced;
    TRY(gs_speller_segment(work->speller, line->text.bytes, line->text.length, &spaced.bytes,
                           &spaced.length, error));
    if (work->settings->shared.json) {
        put_text(&work->said.out, "{\"text\":");
        put_json_string(&work->said.out, line->text);
        put_text(&work->said.out, ",\"segmented\":");
        put_json_string(&work->said.out, spaced);
    } else {
        put_span(&work->said.out, spaced);
    }
    put_text(&work->said.out, work->settings->shared.json ? "}\n" : "\n");
    return GS_OK;
}

static gs_status read_lines(dialogue *talk, reader *input, line_mode *answer, gs_error *error) {
    session *const work = talk->work;
    for (;;) {
        const bool waits = reader_would_wait(input);
        if (waits || work->said.out.text.count >= OUTPUT_BLOCK_BYTES)
            TRY(session_flush(work, error));
        text_line line;
        TRY(reader_next(input, &line, error));
        if (line.text.bytes == NULL)
            return GS_OK;
        if (work->settings->mode == MODE_PROTOCOL)
            TRY(encoder_open(&talk->coder, reader_encoding(input), error));
        if (waits)
            TRY(session_refresh(work, error));
        gs_error remark;
        if (reader_check(input, &line, &remark) != GS_OK)
            report("%s", remark.message);
        TRY(answer(talk, &line, error));
    }
}

static gs_status read_stdin(dialogue *talk, line_mode *answer, gs_error *error) {
    const gspell_settings *const settings = talk->work->settings;
    reader *input = NULL;
    TRY(reader_open("-", settings->shared.list.encoding, &input, error));
    if (settings->mode != MODE_SUGGEST || settings->shared.json)
        reader_keep_in_step(input);
    talk->name = reader_name(input);
    const gs_status status = read_lines(talk, input, answer, error);
    talk->name = NULL;
    encoder_close(&talk->coder);
    reader_close(input);
    return status;
}

gs_status answer_lines(dialogue *talk, line_mode *answer, gs_error *error) {
    const arguments *const given = &talk->work->settings->shared;
    gs_status status = GS_OK;
    for (size_t i = 0; status == GS_OK && i < MAX(given->operand_count, 1); i++) {
        const char *const operand = given->operand_count > 0 ? given->operands[i] : "-";
        status = is_stdin(operand)
                     ? read_stdin(talk, answer, error)
                     : answer(talk, &(text_line){span_of(operand), span_of(operand), 0}, error);
    }
    if (status == GS_OK)
        return session_flush(talk->work, error);
    (void)session_flush(talk->work, NULL);
    return status;
}
