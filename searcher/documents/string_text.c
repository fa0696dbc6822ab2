#include "searcher/documents/string_text.h"

#include "searcher/documents/code_signs.h"
#include "searcher/documents/comments.h"
#include "searcher/documents/literals.h"
#include "searcher/documents/plain.h"

static size_t escape_end(span text, size_t at, bool *is_letter) {
    const char sign = byte_at(text, at + 1);
    const size_t digits = sign == 'u'                             ? 4
                          : sign == 'U'                           ? 8
                          : sign == 'x' || is_among(sign, "0123") ? 2
                                                                  : 0;
    size_t end =
        at + 2 +
        (sign == 'f' && is_among(byte_at(text, at + 2), "BIPR")); /* a manual page's font */
    *is_letter = digits > 0 || !is_among(sign, "abfnrtv\"\r\n");
    if (is_among(sign, "uxN") && byte_at(text, end) == '{')
        while (end < text.length && text.bytes[end - 1] != '}' && text.bytes[end] != '\\')
            end++;
    else
        while (end < at + 2 + digits && is_among(byte_at(text, end), "0123456789abcdefABCDEF"))
            end++;
    return MIN(end, text.length);
}

static void put_escaped(scan *found, stretch_kind kind, size_t start, size_t end) {
    const span text = {found->text.bytes, end};
    comment_state lines = {0};
    for (size_t at = start; at < end;) {
        size_t stop = at;
        while (stop < end && text.bytes[stop] != '\\' && text.bytes[stop] != '\n')
            stop++;
        const bool is_escape = byte_at(text, stop) == '\\';
        const size_t piece_end = MIN(stop + !is_escape, end);
        if (kind == STRETCH_STRING)
            scan_comment_line(found, &lines, kind, FROZEN, at, piece_end);
        else
            scan_text(found, kind, 0, at, piece_end);
        bool is_letter = false;
        at = is_escape ? escape_end(text, stop, &is_letter) : piece_end;
        if (is_letter)
            scan_letters(found);
        else if (is_escape)
            scan_gap(found);
    }
}

/* A string without spaces is a key or a name. */
void scan_string(scan *found, size_t start, size_t end) {
    const bool has_space = span_holds(text_between(found->text, start, end), ' ');
    scan_block(found);
    put_escaped(found, has_space ? STRETCH_STRING : STRETCH_NAMES, start, end);
    scan_block(found);
}

/* ---- Words that may be changed --------------------------------------------------------------- */

/* Letters, with a sentence's punctuation around them. A path or a format has other signs. */
static bool is_plain_token(span token) {
    while (token.length > 0 && is_among(token.bytes[0], "(\"'"))
        token = span_from(token, 1);
    while (token.length > 0 && is_among(token.bytes[token.length - 1], ".,;:!?)\"'"))
        token.length--;
    for (size_t at = 0; at < token.length; at++)
        if (!is_ascii_alpha(token.bytes[at]) && (unsigned char)token.bytes[at] < 0x80 &&
            (at == 0 || !is_among(token.bytes[at], "'-")))
            return false;
    return true;
}

/* Code within the text: {a + b}, $(a b), Swift's \(a + b), <a title="b c"> and `a b`. */
typedef struct {
    char opener;
    char closer;
    size_t depth;
} placeholder;

static void follow_placeholder(placeholder *open, span token) {
    static const char openers[] = "{(<`";
    for (size_t at = 0; at < token.length; at++) {
        const char byte = token.bytes[at];
        if (open->depth > 0)
            open->depth =
                byte == open->closer ? open->depth - 1 : open->depth + (byte == open->opener);
        else if (is_among(byte, "{`") ||
                 (byte == '(' && is_among(byte_at(token, at - 1), "$\\%")) ||
                 (byte == '<' && is_ascii_alpha(byte_at(token, at + 1))))
            *open = (placeholder){byte, "})>`"[strchr(openers, byte) - openers], 1};
    }
}

static bool is_line_escape(span text, size_t at) {
    return byte_at(text, at) == '\\' && is_among(byte_at(text, at + 1), "nrt\r\n");
}

/* It takes in the blanks after it. */
static size_t token_end(span text, size_t at, bool has_escapes) {
    while (at < text.length && !is_white(text.bytes[at]) &&
           !(has_escapes && is_line_escape(text, at)))
        at += has_escapes && text.bytes[at] == '\\' ? 2 : 1;
    while (is_white(byte_at(text, at)))
        at++;
    return MIN(at, text.length);
}

static bool may_change_token(placeholder *open, span token) {
    const bool was_open = open->depth > 0;
    follow_placeholder(open, token);
    return !was_open && is_plain_token(span_trim_end(token));
}

/* "Prefere&nces" marks a menu's key, which parts no word. */
static bool has_access_key(span token) {
    for (size_t at = 1; at + 1 < token.length; at++)
        if (is_among(token.bytes[at], "&~") && is_ascii_alpha(token.bytes[at - 1]) &&
            is_ascii_alpha(token.bytes[at + 1]))
            return true;
    return false;
}

void scan_message(scan *found, unsigned flags, size_t start, size_t end) {
    const span text = {found->text.bytes, end};
    placeholder open = {0};
    for (size_t at = start, next = 0; at < end; at = next) {
        next = token_end(text, at, false);
        const span token = text_between(text, at, next);
        const bool is_in_placeholder = open.depth > 0 && span_holds(token, '=');
        if (may_change_token(&open, token))
            scan_text(found, STRETCH_PROSE, flags, at, next);
        else if (is_in_placeholder || has_access_key(token) || span_holds(token, '{'))
            scan_text(found, STRETCH_CODE, 0, at, next);
        else
            scan_running_text(found, STRETCH_PROSE, FROZEN, at, next);
        if (!is_plain_token(span_trim_end(token)))
            scan_gap(found);
    }
}

/* ---- Literals that are prose ----------------------------------------------------------------- */

static bool ends_in(span text, size_t end, const char *ending) {
    return end >= strlen(ending) && text_has(text, end - strlen(ending), ending);
}

static size_t skip_space(span text, size_t at) {
    while (is_white(byte_at(text, at)))
        at++;
    return at;
}

#define COMPARERS " *cmp *equal *equals *eq tobe* tomatch* tocontain* expect "

/* Calls and attributes whose first string is not for people to read. */
static const char key_takers[] =
    COMPARERS "get pop has set put delete remove setdefault *attr *attribute *key *item contains "
              "includes indexof find replace split *swith *_with hasprefix hassuffix match* search "
              "compile regexp class classname open path system exec* popen query* "
              "*selector* closest *class where *where having order order_by orderby group group_by "
              "groupby select pluck joins eval ";

/* Calls of which no string is. */
static const char name_takers[] = COMPARERS "namedtuple parametrize *enum make_dataclass ";

/* The place of the bracket that is open at `at`, if that is near; or 0. */
static size_t open_bracket_before(span text, size_t at) {
    enum { FURTHEST = 400 };
    size_t closed = 0;
    for (size_t next = at; next > 0 && at - next < FURTHEST; next--) {
        closed += is_among(text.bytes[next - 1], ")]}");
        if (is_among(text.bytes[next - 1], "([{") && closed-- == 0)
            return next - 1;
    }
    return 0;
}

/* An argument of a call that takes names, or a member of what follows "in". */
static bool is_among_keys(span text, size_t at) {
    const size_t bracket = open_bracket_before(text, at);
    return is_listed(name_before(text, back_over_space(text, bracket)), " in ") ||
           (byte_at(text, bracket) == '(' &&
            name_is_listed(name_before(text, bracket - (byte_at(text, bracket - 1) == '!')),
                           name_takers));
}

/* Whether the program looks the string up, or compares it with another. */
static bool is_key(span text, string_place place) {
    const size_t before = back_over_space(text, place.opening);
    const size_t after = skip_blanks(text, place.after);
    const char sign = byte_at(text, before - 1);
    const char outer = byte_at(text, before - 2);
    if (sign == '[' && (is_ascii_alnum(outer) || is_among(outer, "_)]")))
        return true;
    if (is_among(sign, "(=") && name_is_listed(name_before(text, before - 1), key_takers))
        return true;
    if (is_among(sign, ",([{") && is_among_keys(text, before))
        return true;
    return ends_in(text, before, "==") || ends_in(text, before, "!=") ||
           is_listed(name_before(text, before), " case when trap eval ") ||
           (byte_at(text, after) == ':' && sign != '?') || byte_at(text, after) == '=' ||
           text_has(text, after, "!=") || text_has(text, after, "in ") ||
           text_has(text, after, "not in ") || text_has(text, after, "->");
}

/* "btn active", "btn btn-lg active" or "x, y, z": no capital, no stop, and too few other words. */
static bool may_be_names(span content) {
    enum { FEWEST_WORDS = 3 };
    size_t words = 0;
    for (size_t at = 0, next = 0; at < content.length && words < FEWEST_WORDS; at = next) {
        next = MAX(token_end(content, at, false), at + 1);
        const span token = span_trim_end(text_between(content, at, next));
        if (token.length == 0)
            continue;
        const char last = token.bytes[token.length - 1];
        if ((token.bytes[0] >= 'A' && token.bytes[0] <= 'Z') || is_among(last, ".:!?"))
            return false;
        words += last != ',' && !is_among(token.bytes[0], ".#>") && !span_holds(token, '-') &&
                 !span_holds(token, '_');
    }
    return words < FEWEST_WORDS;
}

/* A path, a pattern, a query or a command. */
static bool is_for_a_program(span content) {
    const span head = span_trim(content);
    const span first = span_trim_end(text_between(head, 0, token_end(head, 0, true)));
    const span ending = name_ending(head);
    const bool ends_as_file = ending.length > 0 && ending.length <= strlen("jpeg") &&
                              is_ascii_alpha(ending.bytes[0]) && span_holds(head, '/');
    if (ends_as_file || may_be_names(head) || is_among(byte_at(first, 0), "/~^") ||
        (byte_at(first, 0) == '-' && first.length > 1) || span_holds(first, '/') ||
        text_has(first, 1, ":\\") || find_text(head, 0, span_of(".*")) < head.length ||
        is_listed(first, " SELECT INSERT UPDATE DELETE CREATE ALTER DROP WITH WHERE FROM ORDER ") ||
        (span_equals(first, "select") && find_text(head, 0, span_of(" from ")) < head.length))
        return true;
    for (size_t at = 0; at < head.length; at = next_line(head, at)) {
        const span line = span_trim(text_between(head, at, find_line_end(head, at)));
        if (line.length > 0 && (line_looks_like_code(line) || line_may_be_code(line)) &&
            !line_has_prose(line))
            return true;
    }
    return false;
}

/* Whether the next byte of the value may be a letter, as in "docu" "ment" or "docu" + ending. */
static bool is_joined(char sign) {
    return is_among(sign, "\"'+.}");
}

static void put_changeable(scan *found, string_place place) {
    const span text = {found->text.bytes, place.end};
    const char quote = byte_at(found->text, place.end);
    const bool joins_before = !is_among(text.bytes[place.start - 1], "\"'`") ||
                              is_joined(byte_at(text, back_over_space(text, place.opening) - 1));
    const bool joins_after = !is_among(quote, "\"'`") ||
                             is_joined(byte_at(found->text, skip_space(found->text, place.after)));
    const unsigned flags = quote == '"' ? 0 : NO_APOSTROPHE;
    placeholder open = {0};
    scan_block(found);
    for (size_t at = place.start, next = 0; at < place.end; at = next) {
        if (is_line_escape(text, at)) {
            next = at + 2;
            scan_gap(found);
            continue;
        }
        next = token_end(text, at, true);
        const bool is_cut =
            (at == place.start && joins_before && !is_white(text.bytes[at])) ||
            (next == place.end && joins_after && is_ascii_alpha(text.bytes[next - 1]));
        if (may_change_token(&open, text_between(text, at, next)) && !is_cut)
            scan_text(found, STRETCH_STRING, flags, at, next);
        else
            put_escaped(found, STRETCH_STRING, at, next);
    }
    scan_block(found);
}

/* What is imported is named by someone else. */
static bool is_imported(span text, string_place place) {
    size_t before = back_over_space(text, place.opening);
    before -= byte_at(text, before - 1) == '(';
    return is_listed(name_before(text, before), " import from require include ");
}

void scan_literal(scan *found, string_place place) {
    const span content = text_between(found->text, place.start, place.end);
    const bool has_space = span_holds(content, ' ');
    if (!has_space && is_imported(found->text, place))
        scan_text(found, STRETCH_CODE, 0, place.start, place.end);
    else if (found->changes_strings && has_space && !place.is_data && !is_key(found->text, place) &&
             !is_for_a_program(content))
        put_changeable(found, place);
    else
        scan_string(found, place.start, place.end);
}
