/* The modes that name words: the report, -l and --suggest. */
#include "common/cli/display.h"
#include "searcher/commands/gspell/session.h"

static void put_suggestions_json(output *out, span word, const gs_suggestion *suggestions,
                                 size_t count) {
    put_text(out, "\"word\":");
    put_json_string(out, word);
    put_text(out, ",\"suggestions\":[");
    for (size_t i = 0; i < count; i++) {
        put_text(out, i == 0 ? "" : ",");
        put_json_string(out, (span){suggestions[i].word, suggestions[i].length});
    }
    put_text(out, "]");
}

/* Letters as NFC has them, so that a decomposed accent moves no column. */
static gs_status pass_letters(line_check *check, const char *end, gs_error *error) {
    u32_vec letters = {0};
    gs_status status = GS_OK;
    while (check->passed < end && status != GS_ERROR_MEMORY) {
        /* An accent follows an ASCII letter or none, so a piece may end before any. */
        size_t length = 1;
        while (check->passed + length < end && (unsigned char)check->passed[length] >= 0x80)
            length++;
        const span piece = {check->passed, length};
        status =
            length == 1 ? GS_ERROR_INPUT : text_to_letters(piece, 4 * length, "", &letters, NULL);
        for (size_t at = 0; status != GS_OK && at < length; check->letters++)
            at += utf8_decode(piece.bytes + at, length - at, &(uint32_t){0});
        check->letters += status == GS_OK ? letters.count : 0;
        check->passed += length;
    }
    vec_free(&letters);
    return status == GS_ERROR_MEMORY ? fail_memory(error) : GS_OK;
}

static gs_status report_word(line_check *check, span word, bool right, gs_error *error) {
    (void)right;
    session *const work = check->work;
    output *const out = &work->out;
    const gs_suggestion *suggestions = NULL;
    size_t count = 0;
    TRY(session_suggest(work, word, work->most, &suggestions, &count, error));
    TRY(pass_letters(check, word.bytes, error));
    work->found = true;
    if (work->json) {
        put_text(out, "{\"file\":");
        put_json_string(out, span_of(work->name));
        put_format(out, ",\"line\":%zu,\"column\":%zu,", check->line->number, check->letters + 1);
        put_suggestions_json(out, word, suggestions, count);
        put_text(out, "}\n");
        return GS_OK;
    }
    (void)put_shown(out, span_of(work->name), true);
    put_format(out, ":%zu:%zu: ", check->line->number, check->letters + 1);
    put_span(out, word);
    for (size_t i = 0; i < count; i++) {
        put_text(out, i == 0 ? " -> " : ", ");
        (void)put_shown(out, (span){suggestions[i].word, suggestions[i].length}, true);
    }
    put_text(out, "\n");
    return GS_OK;
}

gs_status report_line(session *work, const text_line *line, gs_error *error) {
    line_check check = {
        .work = work, .line = line, .handle = report_word, .passed = line->text.bytes};
    return check_line(&check, GS_CHECK_JOIN, error);
}

static gs_status list_word(line_check *check, span word, bool right, gs_error *error) {
    (void)right;
    (void)error;
    put_span(&check->work->out, word);
    put_text(&check->work->out, "\n");
    return GS_OK;
}

gs_status list_line(session *work, const text_line *line, gs_error *error) {
    line_check check = {
        .work = work, .line = line, .handle = list_word, .passed = line->text.bytes};
    return check_line(&check, 0, error);
}

gs_status suggest_line(session *work, const text_line *line, gs_error *error) {
    output *const out = &work->out;
    const span word = span_trim(line->text);
    if (work->name != NULL)
        hint_at_quotes(&work->hints, word, work->name, line->number);
    const gs_suggestion *suggestions = NULL;
    size_t count = 0;
    const gs_status status = gs_speller_suggest(work->speller, word.bytes, word.length, work->most,
                                                &suggestions, &count, error);
    if (status == GS_ERROR_MEMORY)
        return status;
    if (status != GS_OK && work->name != NULL)
        error_locate(error, work->name, line->number);
    /* Broken bytes in a file have been reported already. */
    if (status != GS_OK && (work->name == NULL || utf8_is_valid(word)))
        report("%s", error->message);
    work->troubled = work->troubled || status != GS_OK;
    work->found = work->found || count > 0;
    for (size_t i = 0; !work->json && i < count; i++) {
        put_span(out, word);
        put_text(out, "\t");
        put_span(out, (span){suggestions[i].word, suggestions[i].length});
        put_text(out, "\n");
    }
    if (work->json) {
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
