/* Maths in Markdown. md4c would take any two dollars for it, even across a link. */
#include "searcher/documents/listing.h"
#include "searcher/documents/markdown/dialects.h"

static size_t restrict_block(dialect_reader *reader, size_t at, size_t inside, span closer) {
    const span text = reader->text;
    const size_t end = find_far_closer(reader, inside, closer);
    if (end == text.length)
        return leave_unclosed(reader, at);
    const span maths = text_between(text, inside, end);
    if (find_text(maths, 0, span_of("```")) < maths.length)
        return inside;
    restrict_range(reader->found, &reader->restricted, holds_sentence(maths) ? TO_QUOTED : TO_CODE,
                   at, end + closer.length);
    return end + closer.length;
}

size_t restrict_environment(dialect_reader *reader, size_t at) {
    enum { LONGEST_NAME = 40 };
    char closer[sizeof "\\end{" + LONGEST_NAME] = "\\end{";
    size_t length = strlen(closer);
    size_t end = at + strlen("\\begin{");
    while (length < sizeof closer && is_ascii_alpha(byte_at(reader->text, end)))
        closer[length++] = reader->text.bytes[end++];
    return restrict_block(reader, at, end, (span){closer, length});
}

static bool has_signs_of_maths(span text) {
    for (size_t at = 0; at < text.length; at++)
        if (is_among(text.bytes[at], "\\^_=+{"))
            return true;
    return false;
}

/* As in Pandoc, maths is sure only with no white space just inside its dollars. */
size_t restrict_dollars(dialect_reader *reader, size_t at) {
    const bool is_double = byte_at(reader->text, at + 1) == '$';
    const span mark = span_of(is_double ? "$$" : "$");
    const size_t inside = at + mark.length;
    if (is_double && starts_its_line(reader->text, at) &&
        !is_among(byte_at(reader->text, inside), "$0123456789"))
        return restrict_block(reader, at, inside, mark);
    const span text = up_to_paragraph_end(reader, at);
    size_t closer = find_text(text, inside, mark);
    while (closer < text.length && text.bytes[closer - 1] == '\\')
        closer = find_text(text, closer + 1, mark);
    if (closer == text.length || closer == inside)
        return inside;
    const span maths = text_between(text, inside, closer);
    size_t end = closer + mark.length;
    const bool ends_in_space = is_white(text.bytes[closer - 1]);
    const bool precedes_word = is_ascii_alnum(byte_at(text, end)) || byte_at(text, end) == '{';
    /* Both start a price or a variable, or the second lies in something else. */
    if ((precedes_word && ends_in_space) || span_holds(maths, '`') ||
        find_text(maths, 0, span_of("](")) < maths.length)
        return inside;
    const bool is_tight = !is_white(maths.bytes[0]) && !ends_in_space && !precedes_word;
    const bool is_sure =
        (is_double || is_tight || has_signs_of_maths(maths)) && !holds_sentence(maths);
    while (is_ascii_alnum(byte_at(text, end)))
        end++;
    restrict_range(reader->found, &reader->restricted, is_sure ? TO_CODE : TO_FROZEN, at, end);
    return is_sure ? end : closer + mark.length;
}
