#include "searcher/documents/markdown.h"

#include <md4c.h>

#include "searcher/documents/html.h"
#include "searcher/documents/plain.h"

enum { MOST_NESTED_LINKS = 8 };

typedef struct {
    scan *found;
    html_state html;
    /* md4c cuts text and HTML into pieces. Those that touch are scanned together. */
    MD_TEXTTYPE held_type;
    size_t held_start;
    size_t held_end;
    bool in_html_block;
    bool in_inline_math;
    size_t links;
    struct {
        const char *target;
        size_t first_stretch;
    } open_links[MOST_NESTED_LINKS];
} markdown_reader;

static void scan_held(markdown_reader *reader) {
    const size_t start = reader->held_start;
    const size_t end = reader->held_end;
    reader->held_start = reader->held_end = 0;
    if (start == end)
        return;
    if (reader->held_type == MD_TEXT_HTML)
        scan_html_part(reader->found, &reader->html, start, end);
    else if (reader->html.code_depth > 0)
        scan_text(reader->found, STRETCH_CODE, 0, start, end);
    else
        scan_running_text(reader->found, STRETCH_PROSE, 0, start, end);
}

static bool is_all(span text, const char *bytes) {
    for (size_t at = 0; at < text.length; at++)
        if (!is_among(text.bytes[at], bytes))
            return false;
    return true;
}

static void hold(markdown_reader *reader, MD_TEXTTYPE type, size_t start, size_t end) {
    const bool goes_on = reader->held_end > reader->held_start && reader->held_type == type &&
                         start >= reader->held_end;
    const span between =
        goes_on ? text_between(reader->found->text, reader->held_end, start) : (span){"", 0};
    if (!goes_on ||
        !(is_all(between, " \t\r\n\\") ||
          (type == MD_TEXT_HTML && (reader->in_html_block || is_all(between, " \t\r\n>"))))) {
        scan_held(reader);
        reader->held_type = type;
        reader->held_start = start;
        if (goes_on && (span_holds(between, '\n') || span_holds(between, '\r')))
            scan_gap(reader->found);
    }
    reader->held_end = end;
}

/* md4c takes "$5 or $6" for maths. */
static bool is_between_prices(span text, size_t start, size_t end) {
    const char after = byte_at(text, end + 1);
    const bool has_digit = is_among(text.bytes[start], "0123456789");
    return byte_at(text, end) == '$' &&
           has_digit + is_white(text.bytes[end - 1]) + is_ascii_alnum(after) >= 2;
}

static int take_text(MD_TEXTTYPE type, const MD_CHAR *bytes, MD_SIZE size, void *context) {
    markdown_reader *const reader = context;
    scan *const found = reader->found;
    /* Line ends and indents come from md4c's own strings. */
    const size_t start = (size_t)((uintptr_t)bytes - (uintptr_t)found->text.bytes);
    if (start >= found->text.length || size == 0)
        return 0;
    const bool is_address = reader->links > 0 && reader->links <= MOST_NESTED_LINKS &&
                            reader->open_links[reader->links - 1].target == bytes;
    if (!is_address && (type == MD_TEXT_HTML || type == MD_TEXT_NORMAL || type == MD_TEXT_ENTITY)) {
        hold(reader, type == MD_TEXT_HTML ? type : MD_TEXT_NORMAL, start, start + size);
        return found->out_of_memory;
    }
    scan_held(reader);
    if (is_among(byte_at(found->text, start - 1), " \t\r\n"))
        scan_gap(found);
    if (type == MD_TEXT_LATEXMATH && reader->in_inline_math &&
        is_between_prices(found->text, start, start + size))
        scan_text(found, STRETCH_PROSE, FROZEN, start, start + size);
    else
        scan_text(found, STRETCH_CODE, 0, start, start + size);
    return found->out_of_memory;
}

static int pass_block(MD_BLOCKTYPE type, void *detail, void *context) {
    markdown_reader *const reader = context;
    (void)detail;
    scan_held(reader);
    scan_block(reader->found);
    reader->in_html_block = type == MD_BLOCK_HTML && !reader->in_html_block;
    /* A <code> that its paragraph does not close was only mentioned. */
    if (type != MD_BLOCK_HTML && strcmp(reader->html.code_name, "pre") != 0)
        reader->html.code_depth = 0;
    return 0;
}

static int enter_span(MD_SPANTYPE type, void *detail, void *context) {
    markdown_reader *const reader = context;
    scan_held(reader);
    reader->in_inline_math = type == MD_SPAN_LATEXMATH;
    if (type != MD_SPAN_A && type != MD_SPAN_IMG)
        return 0;
    scan_gap(reader->found);
    if (reader->links++ < MOST_NESTED_LINKS) {
        reader->open_links[reader->links - 1].target =
            type == MD_SPAN_A ? ((const MD_SPAN_A_DETAIL *)detail)->href.text : NULL;
        reader->open_links[reader->links - 1].first_stretch = reader->found->stretches.count;
    }
    return 0;
}

/* The text of [this] or [this][] is also the name of its target. */
static void freeze_label(scan *found, size_t first) {
    enum { LONGEST_CLOSING = 8 };
    if (first == found->stretches.count)
        return;
    const size_t last = found->stretches.items[found->stretches.count - 1].end;
    const span near = {found->text.bytes, MIN(found->text.length, last + LONGEST_CLOSING)};
    const size_t bracket = find_text(near, last, span_of("]"));
    const char next = byte_at(found->text, bracket + 1);
    if (next == '(' || (next == '[' && byte_at(found->text, bracket + 2) != ']'))
        return;
    for (size_t i = first; i < found->stretches.count; i++)
        found->stretches.items[i].flags |= FROZEN;
}

static int leave_span(MD_SPANTYPE type, void *detail, void *context) {
    markdown_reader *const reader = context;
    (void)detail;
    scan_held(reader);
    if ((type != MD_SPAN_A && type != MD_SPAN_IMG) || reader->links == 0)
        return 0;
    if (--reader->links < MOST_NESTED_LINKS)
        freeze_label(reader->found, reader->open_links[reader->links].first_stretch);
    scan_gap(reader->found);
    return 0;
}

static size_t front_matter_end(span text, size_t start) {
    const span fence = span_trim_end(text_between(text, start, find_line_end(text, start)));
    if (!span_equals(fence, "---") && !span_equals(fence, "+++"))
        return start;
    for (size_t at = next_line(text, start); at < text.length; at = next_line(text, at)) {
        const span line = span_trim_end(text_between(text, at, find_line_end(text, at)));
        if (span_compare(line, fence) == 0 || span_equals(line, "..."))
            return next_line(text, at);
    }
    return start;
}

/* The start of a last fence that no line closes, for a text that comes in pieces. */
static size_t open_fence(span text, size_t start) {
    size_t open = ALL_CLOSED;
    char sign = '\0';
    for (size_t at = start; at < text.length; at = next_line(text, at)) {
        const size_t first = skip_blanks(text, at);
        if ((text_has(text, first, "```") || text_has(text, first, "~~~")) &&
            (open == ALL_CLOSED || text.bytes[first] == sign)) {
            open = open == ALL_CLOSED ? at : ALL_CLOSED;
            sign = text.bytes[first];
        }
    }
    return open;
}

bool scan_markdown(scan *found) {
    static const MD_PARSER parser = {.flags = MD_DIALECT_GITHUB | MD_FLAG_LATEXMATHSPANS,
                                     .enter_block = pass_block,
                                     .leave_block = pass_block,
                                     .enter_span = enter_span,
                                     .leave_span = leave_span,
                                     .text = take_text};
    /* The static library refers to md4c only weakly. */
    int (*volatile const parse)(const MD_CHAR *, MD_SIZE, const MD_PARSER *, void *) = md_parse;
    if (parse == NULL)
        return false;
    const span text = found->text;
    const size_t start = front_matter_end(text, text_has(text, 0, "\xEF\xBB\xBF") ? 3 : 0);
    markdown_reader reader = {.found = found};
    if (parse(text.bytes + start, (MD_SIZE)(text.length - start), &parser, &reader) != 0)
        found->out_of_memory = true;
    found->open_at = open_fence(text, start);
    return true;
}
