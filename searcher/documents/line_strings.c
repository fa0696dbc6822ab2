#include "searcher/documents/line_strings.h"

#include "searcher/documents/scan.h"

/* A block is further in than its key, or than its dash if it has no key. */
static size_t least_indent(span header) {
    size_t least = 0;
    size_t at = skip_blanks(header, 0);
    for (; is_among(byte_at(header, at), "-?:") && is_blank(byte_at(header, at + 1));
         at = skip_blanks(header, at + 1))
        least = at + 1;
    return find_text(header, at, span_of(": ")) < header.length ? at + 1 : least;
}

size_t block_scalar_end(span header, span text, size_t at) {
    bool gives_indent = false;
    for (header = span_trim_end(header);
         is_among(byte_at(header, header.length - 1), "+-123456789"); header.length--)
        gives_indent |= !is_among(header.bytes[header.length - 1], "+-");
    if (!is_among(byte_at(header, header.length - 1), "|>") ||
        byte_at(header, skip_blanks(header, 0)) == '#')
        return at;
    /* Without a key or a dash, the sign must stand alone or after a tag, an anchor or "---". */
    size_t least = least_indent(header);
    if (least == 0 && !is_among(byte_at(header, skip_blanks(header, 0)), "|>!&-"))
        least = skip_blanks(header, 0) + 1;
    for (; at < text.length; at = next_line(text, at)) {
        const size_t first = skip_blanks(text, at);
        if (is_line_end(byte_at(text, first)))
            continue;
        size_t indent = 0;
        while (byte_at(text, at + indent) == ' ')
            indent++;
        if (indent < least)
            break;
        least = gives_indent ? least : indent; /* the first line sets it for the rest */
        gives_indent = true;
    }
    return at;
}

static bool has_keyword(span text, size_t at, const char *word) {
    const size_t end = at + strlen(word);
    return text_has(text, at, word) && (end == text.length || is_white(text.bytes[end]));
}

static bool opens_define(span text, size_t at) {
    at = skip_blanks(text, at);
    while (has_keyword(text, at, "override") || has_keyword(text, at, "export"))
        at = skip_blanks(text, at + strlen(text.bytes[at] == 'o' ? "override" : "export"));
    return has_keyword(text, at, "define");
}

size_t define_block_end(span text, size_t at) {
    for (size_t depth = 0; at < text.length; at = next_line(text, at)) {
        if (text.bytes[at] != '\t' && opens_define(text, at))
            depth++;
        else if (depth == 0 || (has_keyword(text, skip_blanks(text, at), "endef") && --depth == 0))
            break;
    }
    return at;
}
