/* The modes that write the text out again: --fix and --segment. */
#include "searcher/commands/gspell/session.h"

static gs_status copy_between(session *work, const char *start, const char *end, gs_error *error) {
    if (!put_encoded(&work->out, &work->coder, (span){start, (size_t)(end - start)}))
        return fail(error, GS_ERROR_INPUT,
                    "%s: cannot be written back in its encoding; convert it to UTF-8", work->name);
    return GS_OK;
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
    TRY(copy_between(work, check->passed, word.bytes, error));
    const bool written = put_encoded(&work->out, &work->coder, (span){best->word, best->length});
    check->passed = word.bytes + (written ? word.length : 0);
    return GS_OK;
}

gs_status fix_line(session *work, const text_line *line, gs_error *error) {
    line_check check = {
        .work = work, .line = line, .handle = fix_word, .passed = line->whole.bytes};
    TRY(check_line(&check, GS_CHECK_JOIN, error));
    return copy_between(work, check.passed, line->whole.bytes + line->whole.length, error);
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
