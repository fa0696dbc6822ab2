/* The modes that write the text out again: --fix and --segment. */
#include "searcher/commands/gspell/session.h"

static void copy_up_to(line_check *check, const char *end) {
    const span text = {check->passed, (size_t)(end - check->passed)};
    put_span(&check->work->out, reader_source(check->work->input, text, true).bytes);
    check->passed = end;
}

/* A correction that the file's encoding cannot hold is not made. */
static gs_status fix_word(line_check *check, span word, bool right, gs_error *error) {
    (void)right;
    session *const work = check->work;
    const gs_suggestion *best = NULL;
    size_t count = 0;
    TRY(session_suggest(work, word, 1, &best, &count, error));
    if (count == 0 || !best->safe)
        return GS_OK;
    copy_up_to(check, word.bytes);
    const source_text old = reader_source(work->input, word, false);
    if (!put_in_place(&work->out, &work->coder, &old, (span){best->word, best->length}))
        put_span(&work->out, old.bytes);
    check->passed += word.length;
    return GS_OK;
}

gs_status fix_line(session *work, const text_line *line, gs_error *error) {
    line_check check = {
        .work = work, .line = line, .handle = fix_word, .passed = line->whole.bytes};
    if (line->text.bytes != NULL)
        TRY(check_line(&check, GS_CHECK_JOIN, error));
    copy_up_to(&check, line->whole.bytes + line->whole.length);
    return GS_OK;
}

gs_status segment_line(session *work, const text_line *line, gs_error *error) {
    span spaced;
    TRY(gs_speller_segment(work->speller, line->text.bytes, line->text.length, &spaced.bytes,
                           &spaced.length, error));
    if (work->json) {
        put_text(&work->out, "{\"text\":");
        put_json_string(&work->out, line->text);
        put_text(&work->out, ",\"segmented\":");
        put_json_string(&work->out, spaced);
    } else {
        put_span(&work->out, spaced);
    }
    put_text(&work->out, work->json ? "}\n" : "\n");
    return GS_OK;
}
