#include "common/text/replacement_line.h"

#include "common/base/limits.h"
#include "common/base/strings.h"

#define ARROW "->"

static const char *find_arrow(span text) {
    return text.length > 0 ? find_bytes(text.bytes, text.length, ARROW, strlen(ARROW)) : NULL;
}

span line_without_comment(span text) {
    for (size_t at = 0; at < text.length; at++)
        if (text.bytes[at] == '#' &&
            (at == 0 || text.bytes[at - 1] == ' ' || text.bytes[at - 1] == '\t'))
            text.length = at;
    return span_trim(text);
}

bool is_replacement_line(span text) {
    return find_arrow(text) != NULL;
}

bool replacement_line_next(replacement_line *line, span *right) {
    *right = (span){"", 0};
    while (right->length == 0 && line->rights.length > 0) {
        const char *const comma = memchr(line->rights.bytes, ',', line->rights.length);
        const size_t length =
            comma != NULL ? (size_t)(comma - line->rights.bytes) : line->rights.length;
        *right = span_trim((span){line->rights.bytes, length});
        line->rights = span_from(line->rights, length + (comma != NULL));
    }
    return right->length > 0;
}

static gs_status check_sides(replacement_line line, u32_vec *letters, gs_error *error) {
    TRY(word_to_letters(line.wrong, MAX_WORD_LETTERS, "a replacement's side", letters, error));
    for (span right; replacement_line_next(&line, &right);)
        TRY(word_to_letters(right, MAX_WORD_LETTERS, "a replacement's side", letters, error));
    return GS_OK;
}

gs_status replacement_line_read(span text, replacement_line *line, gs_error *error) {
    text = line_without_comment(text);
    const char *const arrow = find_arrow(text);
    const size_t before = arrow != NULL ? (size_t)(arrow - text.bytes) : 0;
    line->wrong = span_trim((span){text.bytes, before});
    if (line->wrong.length == 0)
        return fail(error, GS_ERROR_INPUT, "\"%.*s\" is no replacement; write wrong" ARROW "right",
                    QUOTED_SPAN(text));
    line->rights = span_trim(span_from(text, before + strlen(ARROW)));
    const char *const comma = find_last_byte(line->rights.bytes, ',', line->rights.length);
    const size_t last = comma != NULL ? (size_t)(comma + 1 - line->rights.bytes) : 0;
    line->has_reason = comma != NULL && span_holds(span_trim(span_from(line->rights, last)), ' ');
    line->rights.length = line->has_reason ? last : line->rights.length;
    u32_vec letters = {0};
    const gs_status status = check_sides(*line, &letters, error);
    vec_free(&letters);
    return status;
}
