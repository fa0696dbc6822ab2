#include "searcher/documents/markdown.h"

#include <md4c.h>

#include "searcher/documents/html.h"
#include "searcher/documents/listing.h"
#include "searcher/documents/markdown/dialects.h"
#include "searcher/documents/markup/markup.h"
#include "searcher/documents/markup/pattern.h"
#include "searcher/documents/plain.h"

enum { MOST_NESTED_LINKS = 8 };

typedef struct {
    scan *found;
    dialect_reader dialects;
    html_state html;
    /* md4c cuts text and HTML into pieces. Those that touch are scanned together. */
    MD_TEXTTYPE held_type;
    size_t held_start;
    size_t held_end;
    bool in_html_block;
    bool in_listing;
    bool in_rst;    /* MyST's {eval-rst} */
    byte_range rst; /* its lines so far */
    size_t links;
    struct {
        const char *target;
        size_t first_stretch;
    } open_links[MOST_NESTED_LINKS];
    anchor_set anchors; /* of the headings */
    size_t heading_start;
} markdown_reader;

/* A path before the anchor may be this file's own. */
static void note_anchor(markdown_reader *reader, span target) {
    const size_t sign = find_text(target, 0, span_of("#"));
    if (sign + 1 < target.length && find_text(target, 0, span_of(":")) > sign)
        anchors_refer(reader->found, &reader->anchors, span_from(target, sign));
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
    /* The marks of a quotation are no part of a tag that spans its lines. */
    if (type == MD_TEXT_HTML && start > reader->held_start && span_holds(between, '>'))
        mask_with(&reader->dialects, ' ', reader->held_end, start);
    reader->held_end = end;
}

static void extend_rst(markdown_reader *reader, size_t start, size_t end) {
    if (reader->rst.end == 0) {
        while (start > 0 && !is_line_end(reader->found->text.bytes[start - 1]))
            start--;
        reader->rst.start = (uint32_t)start;
    }
    reader->rst.end = (uint32_t)end;
}

/* The marks of a quotation hide its structure, and links from outside may name its titles. */
static void scan_embedded_rst(scan *found, byte_range lines) {
    const span text = text_between(found->text, lines.start, lines.end);
    const bool is_quoted = pattern_is_at(text, 0, "%s*>%b");
    scan inner = {0};
    scan_restart(&inner, text);
    scan_rst(&inner);
    found->out_of_memory |= inner.out_of_memory;
    for (size_t i = 0; i < inner.stretches.count; i++) {
        stretch part = inner.stretches.items[i];
        part.start += lines.start;
        part.end += lines.start;
        part.flags |= is_quoted || (part.flags & NO_LONGER) != 0 ? FROZEN : 0;
        found->out_of_memory |= !vec_push(&found->stretches, part);
    }
    scan_free(&inner);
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
    if (reader->in_rst)
        extend_rst(reader, start, start + size);
    else if (reader->in_listing)
        scan_listing(found, start, start + size);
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
    reader->in_listing = type == MD_BLOCK_CODE && !reader->in_listing;
    /* A <code> that its paragraph does not close was only mentioned. */
    if (type != MD_BLOCK_HTML && strcmp(reader->html.code_name, "pre") != 0)
        reader->html.code_depth = 0;
    return 0;
}

static int enter_block(MD_BLOCKTYPE type, void *detail, void *context) {
    markdown_reader *const reader = context;
    const int status = pass_block(type, detail, context);
    reader->heading_start = reader->found->stretches.count;
    if (type == MD_BLOCK_CODE) {
        const MD_ATTRIBUTE *const language = &((const MD_BLOCK_CODE_DETAIL *)detail)->lang;
        reader->in_rst =
            language->size > 0 && span_equals((span){language->text, language->size}, "{eval-rst}");
    }
    return status;
}

static int leave_block(MD_BLOCKTYPE type, void *detail, void *context) {
    markdown_reader *const reader = context;
    const int status = pass_block(type, detail, context);
    if (reader->rst.end > 0)
        scan_embedded_rst(reader->found, reader->rst);
    reader->in_rst = false;
    reader->rst.end = 0;
    if (type == MD_BLOCK_H)
        anchors_add_target(reader->found, &reader->anchors, reader->heading_start);
    return status;
}

static int enter_span(MD_SPANTYPE type, void *detail, void *context) {
    markdown_reader *const reader = context;
    scan_held(reader);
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

/* The text of [this] or [this][] is also the name of its target. So it may be in [this](no link),
 * if that label is defined. */
static void freeze_label(markdown_reader *reader, size_t first) {
    scan *const found = reader->found;
    enum { LONGEST_CLOSING = 8 };
    if (first == found->stretches.count)
        return;
    const size_t last = found->stretches.items[found->stretches.count - 1].end;
    const span near = {found->text.bytes, MIN(found->text.length, last + LONGEST_CLOSING)};
    const size_t bracket = find_text(near, last, span_of("]"));
    const char next = byte_at(found->text, bracket + 1);
    if (next == '(' || (next == '[' && byte_at(found->text, bracket + 2) != ']')) {
        anchors_add_target(found, &reader->dialects.labels, first);
        return;
    }
    for (size_t i = first; i < found->stretches.count; i++)
        found->stretches.items[i].flags |= FROZEN;
}

static void freeze_name(scan *found, size_t first, const MD_ATTRIBUTE *target) {
    if (first + 1 != found->stretches.count || target->size == 0)
        return;
    stretch *const text = &found->stretches.items[first];
    if (link_text_is_name(text_between(found->text, text->start, text->end),
                          (span){target->text, target->size}))
        text->flags |= FROZEN;
}

static int leave_span(MD_SPANTYPE type, void *detail, void *context) {
    markdown_reader *const reader = context;
    scan_held(reader);
    if ((type != MD_SPAN_A && type != MD_SPAN_IMG) || reader->links == 0)
        return 0;
    if (--reader->links < MOST_NESTED_LINKS) {
        const size_t first = reader->open_links[reader->links].first_stretch;
        freeze_label(reader, first);
        if (type == MD_SPAN_A)
            freeze_name(reader->found, first, &((const MD_SPAN_A_DETAIL *)detail)->href);
    }
    scan_gap(reader->found);
    return 0;
}

/* A rule may start a text too, but then no setting follows it. */
static size_t front_matter_end(span text, size_t start) {
    const span fence = span_trim_end(text_between(text, start, find_line_end(text, start)));
    if (!span_equals(fence, "---") && !span_equals(fence, "+++"))
        return start;
    const size_t first = pattern_match(text, start + fence.length, "[%s\r\n]*");
    if (!pattern_is_at(text, first, "[-+#%[{\"']") && !pattern_is_at(text, first, "[%w%s.$]+[:=]"))
        return start;
    for (size_t at = next_line(text, start); at < text.length; at = next_line(text, at)) {
        const span line = span_trim_end(text_between(text, at, find_line_end(text, at)));
        if (span_compare(line, fence) == 0 || span_equals(line, "..."))
            return next_line(text, at);
    }
    return start;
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
            steps += paragraph_lines;
            longest_definition = byte_at(line, i + 1) == ':' ? MAX(longest_definition, line.length)
                                                             : longest_definition;
        }
        steps += depth;
    }
    /* An image may be defined as a long data address, and is then used once or twice. */
    steps += (uint64_t)longest_definition * brackets / STEPS_A_BYTE;
    return steps > FREE_STEPS + (uint64_t)STEPS_A_BYTE * text.length;
}

static void scan_dialect(scan *found, bool is_mdx) {
    const MD_PARSER parser = {.flags = MD_FLAG_TABLES | MD_FLAG_STRIKETHROUGH | MD_FLAG_TASKLISTS |
                                       (is_mdx ? MD_FLAG_NOINDENTEDCODEBLOCKS : 0),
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
    char_vec copy = {0};
    if (!chars_append(&copy, text.bytes, text.length)) {
        found->out_of_memory = true;
        return;
    }
    const size_t start = front_matter_end(text, text_start(text));
    markdown_reader reader = {.found = found,
                              .dialects = {found, text, copy.items, .is_mdx = is_mdx}};
    mask_dialects(&reader.dialects, start);
    if (is_too_tangled((span){copy.items, copy.count})) {
        scan_frozen_lines(found, 0, text.length);
    } else {
        scan_listing(found, 0, start);
        found->text.bytes = copy.items;
        if (parse(copy.items + start, (MD_SIZE)(text.length - start), &parser, &reader) != 0)
            found->out_of_memory = true;
        found->text = text;
    }
    anchors_freeze(found, &reader.anchors);
    anchors_freeze(found, &reader.dialects.labels);
    restrictions_apply(found, &reader.dialects.restricted);
    vec_free(&copy);
}

void scan_markdown(scan *found) {
    scan_dialect(found, false);
}

void scan_mdx(scan *found) {
    scan_dialect(found, true);
}
