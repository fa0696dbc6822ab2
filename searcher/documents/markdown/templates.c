/* The tags of Liquid, Jinja, Hugo and mdBook: {{ value }}, {% tag %} and {{< shortcode >}}. */
#include "searcher/documents/listing.h"
#include "searcher/documents/markdown/dialects.h"
#include "searcher/documents/markup/pattern.h"

static const char around_code[] =
    " highlight code codeblock code-toggle mermaid math katex goat chart graphviz plantuml ";
static const char around_prose[] =
    " if unless for case raw block note tip warning caution alert hint notice admonition callout "
    "details expand blockquote quote hints ";
/* These are around prose unless they name a language. */
static const char around_either[] = " tabs tab ";

typedef struct {
    span name;
    bool closes;
    bool is_shortcode;
    bool holds_markdown;
} template_tag;

static template_tag read_tag(span text, size_t at) {
    template_tag tag = {.is_shortcode = pattern_is_at(text, at, "{{[<%%]"),
                        .holds_markdown = text_has(text, at, "{{%")};
    if (!tag.is_shortcode && !text_has(text, at, "{%"))
        return tag;
    at = pattern_match(text, at, "{+[<%%]-?%s*");
    tag.closes = text_has(text, at, tag.is_shortcode ? "/" : "end");
    if (tag.closes)
        at = skip_blanks(text, at + strlen(tag.is_shortcode ? "/" : "end"));
    tag.name = text_between(text, at, pattern_match(text, at, "%w*"));
    return tag;
}

/* The start of the tag that closes this one, or the text's length. */
static size_t find_closing_tag(dialect_reader *reader, template_tag tag, size_t at) {
    const span text = reader->text;
    const span start = span_of(tag.is_shortcode ? "{{" : "{%");
    for (; (at = find_far_closer(reader, at, start)) < text.length; at++) {
        const template_tag next = read_tag(text, at);
        if (next.name.length > 0 && span_compare(next.name, tag.name) == 0)
            return next.closes ? at : text.length;
    }
    return text.length;
}

/* What lies between an unknown pair of tags may be anything. */
static void follow_pairs(dialect_reader *reader, template_tag tag, size_t start, size_t end) {
    size_t i = 0;
    const size_t count = MIN(reader->tag_count, MOST_OPEN_TAGS);
    while (i < count && span_compare(reader->open_tags[i].name, tag.name) != 0)
        i++;
    if (tag.closes && i < count)
        restrict_range(reader->found, &reader->restricted, TO_FROZEN, reader->open_tags[i].end,
                       start);
    if (tag.closes)
        return;
    i = i < count ? i : reader->tag_count++ % MOST_OPEN_TAGS;
    reader->open_tags[i].name = tag.name;
    reader->open_tags[i].end = end;
}

size_t mask_template(dialect_reader *reader, size_t at) {
    const span paragraph = up_to_paragraph_end(reader, at);
    const size_t closer =
        find_text(paragraph, at + 2, span_of(paragraph.bytes[at + 1] == '%' ? "%}" : "}}"));
    if (closer == paragraph.length) {
        restrict_range(reader->found, &reader->restricted, TO_FROZEN, at, closer);
        return closer;
    }
    const size_t end = closer + 2;
    const template_tag tag = read_tag((span){paragraph.bytes, end}, at);
    const bool has_prose = holds_sentence(text_between(paragraph, at, end));
    restrict_range(reader->found, &reader->restricted, has_prose ? TO_QUOTED : TO_CODE, at, end);
    if (has_prose) /* or else it would be taken for a short one, and passed over */
        reader->copy[at] = reader->copy[at + 1] = ';';
    else /* a link's address may have one, with its spaces */
        mask_with(reader, 'x', at + 2, closer);
    if (tag.name.length == 0 || is_listed(tag.name, around_prose))
        return end;
    if (is_listed(tag.name, around_either)) {
        const span whole = text_between(paragraph, at, end);
        const bool is_code = find_text(whole, 0, span_of("lang=")) < whole.length ||
                             find_text(whole, 0, span_of("language=")) < whole.length ||
                             find_text(whole, 0, span_of("highlight=")) < whole.length;
        follow_pairs(reader, tag, at, is_code ? end : reader->text.length);
        return end;
    }
    if (tag.closes || !is_listed(tag.name, around_code)) {
        if (!tag.holds_markdown)
            follow_pairs(reader, tag, at, end);
        return end;
    }
    if (text_has(paragraph, closer - 2, "/>") || text_has(paragraph, closer - 2, "/%"))
        return end;
    const size_t closing_tag = find_closing_tag(reader, tag, end);
    if (closing_tag == reader->text.length)
        return span_equals(tag.name, "highlight") && starts_its_line(paragraph, at)
                   ? leave_unclosed(reader, at)
                   : end;
    mask_with(reader, ' ', end, closing_tag);
    return closing_tag;
}
