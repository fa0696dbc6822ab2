#include "searcher/documents/commit.h"

#include "searcher/documents/comments.h"

static const char scissors[] = " ------------------------ >8 ------------------------";

/* git's own lines show what core.commentChar is. */
static span comment_sign_of(span text) {
    enum { LONGEST_SIGN = 4 };
    for (size_t at = 0; at < text.length; at = next_line(text, at))
        for (size_t end = at + 1; end <= at + LONGEST_SIGN && !is_white(byte_at(text, end - 1));
             end++)
            if (text_has(text, end, scissors) || text_has(text, end, " Please enter "))
                return text_between(text, at, end);
    return span_of("#");
}

/* The word before ": " at the start of the line, or nothing. */
static span label_of(span line) {
    size_t end = 0;
    while (end < line.length && !is_white(line.bytes[end]) && line.bytes[end] != ':')
        end++;
    return (span){line.bytes, text_has(line, end, ": ") ? end : 0};
}

/* "Note: it is slow" is prose. */
static bool is_trailer(span line) {
    const span label = label_of(line);
    return (span_holds(label, '-') && is_ascii_alpha(label.bytes[0]) &&
            !name_is_listed(label, " breaking-change ")) ||
           name_is_listed(label, " cc fixes closes resolves ref refs link bug issue author ");
}

/* git finds a commit by the subject that these repeat, or wrote them from names of branches. */
static bool quotes_history(span subject) {
    static const char *const starts[] = {"fixup! ",    "squash! ",    "amend! ",
                                         "Revert \"",  "Reapply \"",  "Merge branch",
                                         "Merge tag ", "Merge pull ", "Merge remote"};
    for (size_t i = 0; i < COUNT_OF(starts); i++)
        if (text_has(subject, 0, starts[i]))
            return true;
    return false;
}

static void put_subject(scan *found, size_t start, size_t end) {
    const span subject = text_between(found->text, start, end);
    const size_t scope_end = start + label_of(subject).length; /* as in "fix(parser): " */
    scan_text(found, STRETCH_QUOTED, 0, start, scope_end);
    scan_block(found);
    scan_comment_line(found, &(comment_state){0}, STRETCH_PROSE,
                      quotes_history(subject) ? FROZEN : 0, scope_end + (scope_end > start), end);
    scan_block(found);
}

void scan_commit(scan *found) {
    const span text = found->text;
    const span sign = comment_sign_of(text);
    comment_state body = {.has_text = true};
    bool has_subject = false;
    bool in_trailer = false;
    for (size_t at = text_start(text), end = 0; at < text.length; at = end) {
        end = next_line(text, at);
        const span line = text_between(text, at, end);
        const bool is_comment = span_starts_with(line, sign);
        if ((is_comment && text_has(line, sign.length, scissors)) ||
            text_has(line, 0, "diff --git "))
            return;
        in_trailer = has_subject && (is_trailer(line) || (in_trailer && is_blank(line.bytes[0])));
        if (is_comment || in_trailer || text_has(line, 0, "(cherry picked from ")) {
            scan_block(found);
        } else if (has_subject) {
            scan_comment_line(found, &body, STRETCH_PROSE, 0, at, end);
        } else if (span_trim(line).length > 0) {
            put_subject(found, at, end);
            has_subject = true;
        }
    }
}
