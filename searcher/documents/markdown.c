#include "searcher/documents/markdown.h"

#include <ctype.h>
#include <md4c.h>

#include "searcher/documents/html.h"
#include "searcher/documents/plain.h"

enum { MOST_NESTED_LINKS = 8 };

typedef struct {
    size_t first;
    size_t end;
} stretch_range;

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
    u64_vec anchors; /* that links lead to, hashed */
    VEC(stretch_range) headings;
} markdown_reader;

/* The bytes of "%C3" or "&amp;" at `at`, or 0. */
static size_t escape_length(span text, size_t at) {
    if (text.bytes[at] == '%')
        return isxdigit((unsigned char)byte_at(text, at + 1)) &&
                       isxdigit((unsigned char)byte_at(text, at + 2))
                   ? strlen("%C3")
                   : 0;
    size_t end = at + 1 + (byte_at(text, at + 1) == '#');
    while (text.bytes[at] == '&' && is_ascii_alnum(byte_at(text, end)))
        end++;
    return text.bytes[at] == '&' && byte_at(text, end) == ';' ? end + 1 - at : 0;
}

/* Renderers differ in all but the letters and digits of a heading's anchor. */
static uint64_t hash_anchor(uint64_t hash, span text) {
    for (size_t at = 0; at < text.length; at += MAX(escape_length(text, at), 1))
        if (is_ascii_alnum(text.bytes[at]))
            hash = (hash + ((unsigned char)text.bytes[at] | 0x20U)) * UINT64_C(0x9E3779B97F4A7C15);
    return hash;
}

/* A path before the anchor may be this file's own. */
static void note_anchor(markdown_reader *reader, span target) {
    const size_t sign = find_text(target, 0, span_of("#"));
    if (sign + 1 >= target.length || find_text(target, 0, span_of(":")) < sign)
        return;
    const span anchor = span_from(target, sign);
    /* Headings that are alike get a number after the first. */
    span stem = anchor;
    while (is_among(stem.bytes[stem.length - 1], "0123456789"))
        stem.length--;
    if (!vec_push(&reader->anchors, hash_anchor(0, anchor)) ||
        (is_among(stem.bytes[stem.length - 1], "-_") &&
         !vec_push(&reader->anchors, hash_anchor(0, stem))))
        reader->found->out_of_memory = true;
}

static void note_html_anchors(markdown_reader *reader, span html) {
    for (size_t at = 0; (at = find_text(html, at, span_of("href="))) < html.length;) {
        at += strlen("href=");
        at += is_among(byte_at(html, at), "\"'");
        const size_t start = at;
        while (at < html.length && !is_among(html.bytes[at], "\"'> \t\r\n"))
            at++;
        note_anchor(reader, text_between(html, start, at));
    }
}

static void scan_held(markdown_reader *reader) {
    const size_t start = reader->held_start;
    const size_t end = reader->held_end;
    reader->held_start = reader->held_end = 0;
    if (start == end)
        return;
    reader->html.is_in_prose = !reader->in_html_block;
    if (reader->held_type == MD_TEXT_HTML) {
        note_html_anchors(reader, text_between(reader->found->text, start, end));
        scan_html_part(reader->found, &reader->html, start, end);
    } else if (reader->html.code_depth > 0) {
        scan_text(reader->found, STRETCH_CODE, 0, start, end);
    } else {
        scan_running_text(reader->found, STRETCH_PROSE, 0, start, end);
    }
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
    if (is_white(text.bytes[start]) && is_among(byte_at(text, start - 2), "0123456789"))
        return true;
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

static int enter_block(MD_BLOCKTYPE type, void *detail, void *context) {
    markdown_reader *const reader = context;
    const int status = pass_block(type, detail, context);
    const size_t next = reader->found->stretches.count;
    /* md4c 0.4 may go on after a callback's failure, and forget it. */
    if (type == MD_BLOCK_H && !vec_push(&reader->headings, (stretch_range){next, next}))
        reader->found->out_of_memory = true;
    return status;
}

static int leave_block(MD_BLOCKTYPE type, void *detail, void *context) {
    markdown_reader *const reader = context;
    const int status = pass_block(type, detail, context);
    if (type == MD_BLOCK_H && reader->headings.count > 0)
        reader->headings.items[reader->headings.count - 1].end = reader->found->stretches.count;
    return status;
}

static int by_value(const void *left, const void *right) {
    return ORDER(*(const uint64_t *)left, *(const uint64_t *)right);
}

static void freeze_linked_headings(markdown_reader *reader) {
    stretch *const all = reader->found->stretches.items;
    u64_vec *const anchors = &reader->anchors;
    if (anchors->count == 0)
        return;
    qsort(anchors->items, anchors->count, sizeof *anchors->items, by_value);
    for (size_t i = 0; i < reader->headings.count; i++) {
        const stretch_range heading = reader->headings.items[i];
        uint64_t hash = 0;
        for (size_t at = heading.first; at < heading.end; at++)
            hash = hash_anchor(hash, text_between(reader->found->text, all[at].start, all[at].end));
        const bool is_linked =
            bsearch(&hash, anchors->items, anchors->count, sizeof hash, by_value) != NULL;
        for (size_t at = heading.first; is_linked && at < heading.end; at++)
            all[at].flags |= FROZEN;
    }
}

static int enter_span(MD_SPANTYPE type, void *detail, void *context) {
    markdown_reader *const reader = context;
    scan_held(reader);
    reader->in_inline_math = type == MD_SPAN_LATEXMATH;
    if (type != MD_SPAN_A && type != MD_SPAN_IMG)
        return 0;
    scan_gap(reader->found);
    const MD_ATTRIBUTE *const target =
        type == MD_SPAN_A ? &((const MD_SPAN_A_DETAIL *)detail)->href : NULL;
    if (target != NULL)
        note_anchor(reader, (span){target->text, target->size});
    if (reader->links++ < MOST_NESTED_LINKS) {
        reader->open_links[reader->links - 1].target = target != NULL ? target->text : NULL;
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

/* A text that its address repeats is a name, as in [jdoe](https://example.org/jdoe). */
static void freeze_name(scan *found, size_t first, const MD_ATTRIBUTE *target) {
    if (first + 1 != found->stretches.count || target->size == 0)
        return;
    stretch *const text = &found->stretches.items[first];
    const span address = {target->text, target->size};
    const span name = text_between(found->text, text->start, text->end);
    for (size_t at = 0; (at = find_text(address, at, name)) < address.length;
         at += MAX(name.length, 1))
        if (!is_ascii_alpha(byte_at(address, at - 1)) &&
            !is_ascii_alpha(byte_at(address, at + name.length)))
            text->flags |= FROZEN;
}

static int leave_span(MD_SPANTYPE type, void *detail, void *context) {
    markdown_reader *const reader = context;
    scan_held(reader);
    if ((type != MD_SPAN_A && type != MD_SPAN_IMG) || reader->links == 0)
        return 0;
    if (--reader->links < MOST_NESTED_LINKS) {
        const size_t first = reader->open_links[reader->links].first_stretch;
        freeze_label(reader->found, first);
        if (type == MD_SPAN_A)
            freeze_name(reader->found, first, &((const MD_SPAN_A_DETAIL *)detail)->href);
    }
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

static size_t line_starting_with(span text, size_t at, const char *start) {
    while ((at = find_text(text, at, span_of(start))) < text.length && at > 0 &&
           !is_line_end(text.bytes[at - 1]))
        at++;
    return at;
}

/* Maths and listings that sites add to Markdown, and that md4c takes for paragraphs. */
static void hide_blocks(scan *found, const char *opener, const char *closer) {
    const span text = found->text;
    stretch *const all = found->stretches.items;
    size_t next = 0;
    for (size_t at = 0; (at = line_starting_with(text, at, opener)) < text.length;) {
        const size_t end = find_text(text, at + strlen(opener), span_of(closer));
        for (; end < text.length && next < found->stretches.count && all[next].start < end; next++)
            all[next].kind = all[next].start >= at ? STRETCH_CODE : all[next].kind;
        at = end + 1;
    }
}

/* md4c 0.4 takes time for each bracket and line of a paragraph, each use and byte of a link's
 * definition, and each line and level of nesting. */
static bool is_too_tangled(span text) {
    enum { STEPS_A_BYTE = 100, FREE_STEPS = 10000000 };
    uint64_t steps = 0;
    size_t paragraph_lines = 0;
    size_t brackets = 0;
    size_t longest_definition = 0;
    size_t depth = 0;
    for (size_t at = 0, end = 0; at < text.length; at = end) {
        end = next_line(text, at);
        const span line = text_between(text, at, end);
        size_t first = 0;
        size_t markers = 0;
        for (; first < line.length && is_among(line.bytes[first], " \t-*+>.)0123456789"); first++)
            markers += is_among(line.bytes[first], "-*+.)") && is_blank(byte_at(line, first + 1));
        const bool is_blank_line = is_line_end(byte_at(line, first));
        paragraph_lines =
            is_blank_line || markers > 0 || byte_at(line, first) == '|' ? 0 : paragraph_lines + 1;
        depth = is_blank_line ? depth : MAX(markers, first > 0 ? depth : 0);
        for (size_t i = first; (i = find_text(line, i, span_of("]"))) < line.length;
             i++, brackets++) {
            steps += paragraph_lines * (byte_at(line, i + 1) == '(');
            longest_definition = byte_at(line, i + 1) == ':' ? MAX(longest_definition, line.length)
                                                             : longest_definition;
        }
        steps += depth;
    }
    /* An image may be defined as a long data address, and is then used once or twice. */
    steps += (uint64_t)longest_definition * brackets / STEPS_A_BYTE;
    return steps > FREE_STEPS + (uint64_t)STEPS_A_BYTE * text.length;
}

static void scan_unchangeably(scan *found) {
    scan_plain(found);
    for (size_t i = 0; i < found->stretches.count; i++)
        found->stretches.items[i].flags |= FROZEN;
}

void scan_markdown(scan *found) {
    static const MD_PARSER parser = {.flags = MD_FLAG_TABLES | MD_FLAG_STRIKETHROUGH |
                                              MD_FLAG_TASKLISTS | MD_FLAG_LATEXMATHSPANS,
                                     .enter_block = enter_block,
                                     .leave_block = leave_block,
                                     .enter_span = enter_span,
                                     .leave_span = leave_span,
                                     .text = take_text};
    /* The static library refers to md4c only weakly. */
    int (*volatile const parse)(const MD_CHAR *, MD_SIZE, const MD_PARSER *, void *) = md_parse;
    if (parse == NULL) {
        found->failure = (scan_failure){
            .status = GS_ERROR_SYSTEM,
            .cause = "this program cannot read Markdown; link it with -Wl,--no-as-needed -lmd4c"};
        return;
    }
    const span text = found->text;
    if (is_too_tangled(text)) {
        scan_unchangeably(found);
        return;
    }
    const size_t start = front_matter_end(text, text_has(text, 0, "\xEF\xBB\xBF") ? 3 : 0);
    markdown_reader reader = {.found = found};
    if (parse(text.bytes + start, (MD_SIZE)(text.length - start), &parser, &reader) != 0)
        found->out_of_memory = true;
    freeze_linked_headings(&reader);
    vec_free(&reader.anchors);
    vec_free(&reader.headings);
    hide_blocks(found, "$$", "$$");
    hide_blocks(found, "\\begin{", "\\end{");
    hide_blocks(found, "{% highlight", "{% endhighlight");
    found->open_at = open_fence(text, start);
}
