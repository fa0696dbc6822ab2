#include "searcher/documents/bare.h"

#include "searcher/documents/scan.h"

static const char of_people[] = " authors contributors credits maintainers thanks ";
static const char of_prose[] =
    " bugs changelog changes contributing faq hacking install news notes "
    "overview readme release-notes releases todo upgrading ";

static bool is_named_for_a_tool(span name) {
    return (name.length >= 4 && text_has(name, name.length - 4, "file")) ||
           is_listed(name, " Kbuild Kconfig CODEOWNERS OWNERS MANIFEST BUILD WORKSPACE LICENSE "
                           "COPYING VERSION config control expected hosts install rules series "
                           "stopwords words ");
}

static bool is_listed_in_any_case(span name, const char *list) {
    char small[sizeof "release-notes"];
    for (size_t at = 0; at < MIN(name.length, sizeof small); at++)
        small[at] = (char)(name.bytes[at] == '_' ? '-' : name.bytes[at] | 0x20);
    return is_listed((span){small, MIN(name.length, sizeof small)}, list);
}

static bool is_setting(span line) {
    enum { LONGEST_KEY = 40 };
    size_t key = 0;
    while (key < LONGEST_KEY &&
           (is_ascii_alnum(byte_at(line, key)) || is_among(byte_at(line, key), "_-.\"")))
        key++;
    return is_among(byte_at(line, skip_blanks(line, key)), ":={");
}

static bool heads_a_table(span line) {
    for (size_t at = 0; at < line.length; at++)
        if (is_among(line.bytes[at], "|\t") ||
            (is_among(line.bytes[at], ",;") &&
             (is_ascii_alpha(byte_at(line, at + 1)) || byte_at(line, at + 1) == '"')))
            return true;
    return false;
}

static bool is_json_or_yaml(span line) {
    return text_has(line, 0, "[") || span_equals(line, "---") || text_has(line, 0, "--- ") ||
           (text_has(line, 0, "- ") && is_setting(span_from(line, 2)));
}

static bool is_patch(span text) {
    return text_has(text, 0, "diff -") || find_text(text, 0, span_of("\n@@ -")) < text.length;
}

static bool has_sentence(span text) {
    for (size_t at = 1; at < text.length; at++)
        if (is_among(text.bytes[at], ".!?") && (unsigned char)text.bytes[at - 1] >= 'a' &&
            (at + 1 == text.length || is_among(text.bytes[at + 1], " \r\n\")")))
            return true;
    return false;
}

bool bare_file_is_prose(span name, span start) {
    const span text = span_trim(start);
    const span line = span_trim_end(text_between(text, 0, find_line_end(text, 0)));
    if (is_named_for_a_tool(name) || is_listed_in_any_case(name, of_people) || is_setting(line) ||
        is_among(byte_at(line, 0), "#<") || !span_holds(text, ' '))
        return false;
    /* One line of words needs no full stop. */
    const bool is_note = line.length == text.length && !is_among(byte_at(line, 0), "0123456789*@");
    return is_listed_in_any_case(name, of_prose) ||
           (!heads_a_table(line) && !is_json_or_yaml(line) && !is_patch(text) &&
            (is_note || has_sentence(text)));
}
