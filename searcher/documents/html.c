#include "searcher/documents/html.h"

#include "common/base/strings.h"
#include "searcher/documents/listing.h"
#include "searcher/documents/plain.h"

/* These join the letters around them. */
static const char within_words[] =
    " abbr b big cite del dfn em emphasis font i ins mark s small span strike strong u wbr ";
/* These do not end a sentence. */
static const char within_sentences[] =
    " a acronym br img link olink q quote ref sub sup ulink xref ";
static const char code_blocks[] = " listing math pre script style svg xmp ";
static const char code_phrases[] = " code kbd samp tt var ";
/* DocBook's and DITA's, which in HTML mean something else or nothing. */
static const char xml_code[] =
    " classname cmdsynopsis codeblock codeph command computeroutput constant email envar filename "
    "funcsynopsis function literal literallayout methodname "
    "option parameter programlisting replaceable screen structfield structname symbol synopsis "
    "systemitem type uri userinput varname ";

typedef struct {
    char name[TAG_NAME_BYTES]; /* in small letters, without its namespace */
    bool closes;
    bool is_empty;
    size_t end;
} html_tag;

static bool ends_name(char byte) {
    return is_white(byte) || byte == '>' || byte == '/' || byte == '=';
}

static size_t read_name(span text, size_t at, char name[TAG_NAME_BYTES]) {
    size_t length = 0;
    for (; at < text.length && !ends_name(text.bytes[at]); at++) {
        const char byte = text.bytes[at];
        if (byte == ':')
            length = 0;
        else if (length + 1 < TAG_NAME_BYTES)
            name[length++] = (char)(is_ascii_alpha(byte) ? byte | 0x20 : byte);
    }
    name[length] = '\0';
    return at;
}

static size_t skip_white(span text, size_t at) {
    while (is_white(byte_at(text, at)))
        at++;
    return at;
}

static size_t read_value(scan *found, span text, size_t at, bool is_prose) {
    const char quote = byte_at(text, at);
    const bool is_quoted = quote == '"' || quote == '\'';
    size_t end = is_quoted ? find_text(text, at + 1, (span){&quote, 1}) : at;
    while (!is_quoted && end < text.length && !is_white(text.bytes[end]) && text.bytes[end] != '>')
        end++;
    if (is_prose && end < text.length) {
        const scan_place around = found->place;
        scan_block(found);
        scan_running_text(found, STRETCH_PROSE,
                          quote == '"' ? 0
                          : is_quoted  ? NO_APOSTROPHE
                                       : FROZEN,
                          at + is_quoted, end);
        found->place = around;
        scan_gap(found);
    }
    return MIN(end + is_quoted, text.length);
}

/* Its `end` is past the text's if nothing closes it. */
static html_tag read_tag(scan *found, const html_state *state, span text, size_t at) {
    html_tag tag = {.closes = text.bytes[at + 1] == '/'};
    at = read_name(text, at + 1 + tag.closes, tag.name);
    while (at < text.length && text.bytes[at] != '>') {
        char name[TAG_NAME_BYTES];
        tag.is_empty = text.bytes[at] == '/';
        if (ends_name(text.bytes[at])) {
            at++;
            continue;
        }
        at = skip_white(text, read_name(text, at, name));
        const bool is_prose =
            state->code_depth == 0 && (strcmp(name, "alt") == 0 || strcmp(name, "title") == 0);
        if (byte_at(text, at) == '=')
            at = read_value(found, text, skip_white(text, at + 1), is_prose);
    }
    tag.end = at + 1;
    return tag;
}

/* Nothing in a script or a style is markup. */
static size_t raw_text_end(span text, size_t at, const char *name) {
    const size_t length = strlen(name);
    for (;; at += 2) {
        at = find_text(text, at, span_of("</"));
        if (at == text.length ||
            (text.length - at >= length + 2 && starts_alike(text.bytes + at + 2, name, length)))
            return at;
    }
}

static bool holds_code(const html_state *state, span name) {
    return state->is_xml && (span_equals(name, "svg") || is_listed(name, xml_code))
               ? !span_equals(name, "svg")
               : is_listed(name, code_phrases) || is_listed(name, code_blocks);
}

/* In Markdown's prose, a tag with no end nearby is only spoken of. */
static bool is_mentioned(const scan *found, const html_state *state, const html_tag *tag) {
    enum { NEARBY_BYTES = 1000 };
    const span near = {found->text.bytes, MIN(found->text.length, tag->end + NEARBY_BYTES)};
    return state->is_in_prose && raw_text_end(near, tag->end, tag->name) == near.length;
}

static void follow_code(const scan *found, html_state *state, const html_tag *tag, size_t at) {
    const span name = span_of(tag->name);
    if (state->code_depth == 0) {
        if (tag->closes || tag->is_empty || !holds_code(state, name) ||
            is_mentioned(found, state, tag))
            return;
        state->code_depth = 1;
        state->code_at = at;
        memcpy(state->code_name, tag->name, sizeof tag->name);
    } else if (strcmp(tag->name, state->code_name) == 0) {
        state->code_depth =
            tag->closes ? state->code_depth - 1 : state->code_depth + !tag->is_empty;
    } else if (tag->closes && is_listed(name, " dd dt li p para td ") &&
               is_listed(span_of(state->code_name), code_phrases)) {
        state->code_depth = 0; /* its end tag was forgotten */
    }
}

static size_t take_tag(scan *found, html_state *state, span text, size_t at) {
    const html_tag tag = read_tag(found, state, text, at);
    if (tag.end > text.length)
        return tag.end;
    const span name = span_of(tag.name);
    const bool was_code = state->code_depth > 0;
    follow_code(found, state, &tag, at);
    const bool is_within_word = is_listed(name, within_words) || is_listed(name, code_phrases);
    /* Two elements side by side are two words. */
    if (!is_within_word ||
        (tag.closes && byte_at(text, tag.end) == '<' && byte_at(text, tag.end + 1) != '/')) {
        if (is_within_word || is_listed(name, within_sentences) ||
            (was_code && state->code_depth > 0) || (state->is_xml && is_listed(name, xml_code)))
            scan_gap(found);
        else
            scan_block(found);
    }
    if (tag.closes || tag.is_empty || !is_listed(name, " script style "))
        return tag.end;
    const size_t end = raw_text_end(text, tag.end, tag.name);
    return end + (end == text.length);
}

/* Gives the place after the markup at `at`, which is past the text's end if nothing closes it; or
 * `at` itself for a mere less-than sign. */
static size_t take_markup(scan *found, html_state *state, span text, size_t at) {
    static const char *const brackets[][2] = {
        {"<!--", "-->"}, {"<![CDATA[", "]]>"}, {"<!", ">"}, {"<?", "?>"}, {"<%", "%>"}};
    if (is_ascii_alpha(byte_at(text, at + 1 + (byte_at(text, at + 1) == '/'))))
        return take_tag(found, state, text, at);
    for (size_t i = 0; i < COUNT_OF(brackets); i++) {
        if (!text_has(text, at, brackets[i][0]))
            continue;
        const size_t end = find_text(text, at + 2, span_of(brackets[i][1]));
        scan_gap(found);
        if (i == 0)
            scan_listing(found, MIN(at + strlen("<!--"), end), end);
        scan_gap(found);
        return end + strlen(brackets[i][1]);
    }
    return at;
}

static void take_text(scan *found, const html_state *state, size_t start, size_t end) {
    const span words = span_trim(text_between(found->text, start, end));
    if (words.length == 0 && end > start)
        scan_gap(found);
    else if (state->code_depth > 0)
        scan_text(found, STRETCH_CODE, 0, start, end);
    else /* one word in an element of its own is likely a value that some program reads */
        scan_running_text(
            found, STRETCH_PROSE,
            state->is_xml && found->place == AFTER_BLOCK && !span_holds(words, ' ') ? FROZEN : 0,
            start, end);
}

void scan_html_part(scan *found, html_state *state, size_t start, size_t end) {
    const span text = {found->text.bytes, end};
    for (size_t at = start; at < end;) {
        const size_t sign = find_text(text, at, span_of("<"));
        take_text(found, state, at, sign);
        at = sign < end ? take_markup(found, state, text, sign) : end;
        if (at > end && end == found->text.length)
            scan_leave_open(found, sign);
        if (at == sign && sign < end) {
            take_text(found, state, sign, sign + 1);
            at++;
        }
    }
}

static void scan_whole(scan *found, bool is_xml) {
    html_state state = {.is_xml = is_xml};
    scan_html_part(found, &state, 0, found->text.length);
    if (state.code_depth > 0)
        scan_leave_open(found, state.code_at);
}

void scan_html(scan *found) {
    scan_whole(found, false);
}

void scan_xml(scan *found) {
    scan_whole(found, true);
}
