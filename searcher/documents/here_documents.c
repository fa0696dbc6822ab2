#include "searcher/documents/here_documents.h"

#include "searcher/documents/literals.h"
#include "searcher/documents/scan.h"

/* These keep the work linear. Past the last, a doubtful "<<" is taken for a document. */
enum { LONGEST_NAME = 200, FURTHEST_BRACKET = 200, MOST_VAIN_SEARCHES = 64 };

static bool is_shell(const code_language *language) {
    return language_has(language, RAW_QUOTES);
}

/* The shell takes any word, and the others a name or a string. `at` if there is none. */
static size_t name_end(const code_language *language, span text, size_t at) {
    const bool in_shell = is_shell(language);
    text.length = MIN(text.length, at + LONGEST_NAME);
    size_t end = at + (byte_at(text, at) == '\\');
    while (end < text.length) {
        const char byte = text.bytes[end];
        if (in_shell ? is_among(byte, "'\"") : end == at && is_among(byte, "'\"`")) {
            const span line = {text.bytes, find_line_end(text, end)};
            end = find_text(line, end + 1, (span){&byte, 1}) + 1;
            if (end > line.length || !in_shell)
                return end > line.length ? at : end;
        } else if (in_shell ? is_white(byte) || is_among(byte, ";&|<>()`") : !is_name_byte(byte)) {
            break;
        } else {
            end += byte == '\\' && is_blank(byte_at(text, end + 1)) ? 2 : 1;
        }
    }
    return end;
}

/* Within the shell's (( )). */
static bool is_in_arithmetic(span text, size_t at) {
    size_t closed = 0;
    for (size_t next = at; next > 1 && at - next < FURTHEST_BRACKET; next--) {
        const char byte = text.bytes[next - 1];
        if (is_line_end(byte))
            break;
        if (byte == '(' && closed == 0)
            return text.bytes[next - 2] == '(';
        closed = closed + (byte == ')') - (byte == '(');
    }
    return false;
}

/* "1 << bits" and "list <<item" differ from a document only in that no line ends them. */
static bool may_be_operator(const code_language *language, span text, size_t start, size_t end) {
    return !is_shell(language) || text.bytes[start] == '$' ||
           is_among(byte_at(text, skip_blanks(text, end)), ")+*");
}

size_t here_documents_add(here_documents *waiting, const code_language *language, span text,
                          size_t at) {
    const char sign = byte_at(text, at + 2);
    const bool has_sign = is_among(sign, "-~<");
    const size_t after = at + 2 + has_sign;
    /* Ruby appends with "list << item", and only PHP has a document after "<<<". */
    const size_t start = language_has(language, QUOTE_SIGILS) ? after : skip_blanks(text, after);
    const size_t end = name_end(language, text, start);
    if (end == start || is_among(text.bytes[start], "0123456789=") ||
        (sign == '<') != language_has(language, EMBEDDED) ||
        waiting->count == MOST_HERE_DOCUMENTS || (is_shell(language) && is_in_arithmetic(text, at)))
        return after;
    const here_document document = {text_between(text, start, end),
                                    !language_has(language, BARE_HERE_ENDS) ? " \t"
                                    : !has_sign                             ? ""
                                    : is_shell(language)                    ? "\t"
                                                                            : " \t"};
    if (!has_sign && may_be_operator(language, text, start, end) &&
        waiting->vain_searches < MOST_VAIN_SEARCHES &&
        here_document_end(document, language, text, next_line(text, end)) == text.length) {
        waiting->vain_searches++;
        return after;
    }
    waiting->items[waiting->count++] = document;
    return end;
}

/* The place after `name` at `at`, where it stands without its quotes; or SIZE_MAX. */
static size_t after_name(span name, span text, size_t at) {
    char quote = '\0';
    for (size_t i = 0; i < name.length; i++) {
        const char byte = name.bytes[i];
        if (quote == '\0' ? is_among(byte, "'\"`") : byte == quote)
            quote = (char)(quote == '\0' ? byte : '\0');
        else if ((byte != '\\' || quote != '\0') && byte_at(text, at++) != byte)
            return SIZE_MAX;
    }
    return at;
}

size_t here_document_end(here_document document, const code_language *language, span text,
                         size_t at) {
    for (; at < text.length; at = next_line(text, at)) {
        size_t first = at;
        while (is_among(byte_at(text, first), document.margin))
            first++;
        const size_t after = after_name(document.name, text, first);
        if (after == SIZE_MAX)
            continue;
        const char next = byte_at(text, after);
        if (language_has(language, BARE_HERE_ENDS) ? after == text.length || is_line_end(next)
                                                   : !is_name_byte(next) && !is_blank(next))
            return at;
    }
    return text.length;
}
