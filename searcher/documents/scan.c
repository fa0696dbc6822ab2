#include "searcher/documents/scan.h"

#include "common/base/strings.h"

void scan_restart(scan *found, span text) {
    *found = (scan){.text = text,
                    .decoded = found->decoded,
                    .stretches = found->stretches,
                    .open_at = ALL_CLOSED};
    found->stretches.count = found->decoded.text.count = found->decoded.runs.count = 0;
}

void scan_free(scan *found) {
    vec_free(&found->stretches);
    decoded_free(&found->decoded);
}

void scan_refuse(scan *found, size_t at, const char *format, const char *cause) {
    if (found->failure.status == GS_OK)
        found->failure = (scan_failure){GS_ERROR_INPUT, cause, format, at};
}

void scan_end_decoded_part(scan *found) {
    const size_t runs = found->decoded.runs.count;
    const size_t end = runs > 0 ? found->decoded.runs.items[runs - 1].source_end : 0;
    found->out_of_memory |= !decoded_append(&found->decoded, span_of("\n\n"), end, end);
    scan_block(found);
}

/* "**don**'t" and "don'**t**" are one word each. */
static bool joins_letters(span text, const stretch *before, size_t start) {
    const char last = text.bytes[before->end - 1];
    const char first = text.bytes[start];
    if (last == '\'' && before->end - before->start > 1)
        return is_letter_byte(text.bytes[before->end - 2]) && is_letter_byte(first);
    return is_letter_byte(last) &&
           (is_letter_byte(first) || (first == '\'' && is_letter_byte(byte_at(text, start + 1))));
}

void scan_text(scan *found, stretch_kind kind, unsigned flags, size_t start, size_t end) {
    if (!vec_reserve(&found->stretches, found->stretches.count + 1) ||
        found->stretches.items == NULL) {
        found->out_of_memory = true;
        return;
    }
    stretch *const added = &found->stretches.items[found->stretches.count];
    stretch *const last = found->stretches.count > 0 ? added - 1 : NULL;
    start = last != NULL ? MAX(start, last->end) : start;
    if (start >= end)
        return;
    const scan_place place = found->place;
    found->place = AFTER_TEXT;
    if (place == AFTER_TEXT && last != NULL) {
        const unsigned placing = GLUED_BEFORE | OPENS_BLOCK | AFTER_STYLE;
        if (last->end == start && last->kind == kind && (last->flags & ~placing) == flags) {
            last->end = (uint32_t)end;
            return;
        }
        if ((joins_letters(found->text, last, start) ||
             (last->kind == STRETCH_CODE && is_letter_byte(found->text.bytes[start]))) &&
            find_line_end((span){found->text.bytes, start}, last->end) == start) {
            last->flags |= GLUED_AFTER;
            flags |= GLUED_BEFORE;
        }
    }
    flags |= place == AFTER_LETTERS ? GLUED_BEFORE
             : place == AFTER_BLOCK ? OPENS_BLOCK
             : place == AFTER_TEXT  ? AFTER_STYLE
                                    : 0;
    *added = (stretch){(uint32_t)start, (uint32_t)end, (uint8_t)kind, (uint8_t)flags};
    found->stretches.count++;
}

void scan_letters(scan *found) {
    if (found->place == AFTER_TEXT && found->stretches.count > 0)
        found->stretches.items[found->stretches.count - 1].flags |= GLUED_AFTER;
    found->place = AFTER_LETTERS;
}

size_t find_text(span text, size_t from, span wanted) {
    const char *const found = from < text.length ? find_bytes(text.bytes + from, text.length - from,
                                                              wanted.bytes, wanted.length)
                                                 : NULL;
    return found != NULL ? (size_t)(found - text.bytes) : text.length;
}

size_t find_line_end(span text, size_t from) {
    enum { STRIDE = 256 }; /* so that a text with only one kind of line end stays linear */
    for (; from < text.length; from += STRIDE) {
        const char *const start = text.bytes + from;
        const size_t most = MIN(text.length - from, STRIDE);
        const char *const feed = memchr(start, '\n', most);
        const char *const other = memchr(start, '\r', feed != NULL ? (size_t)(feed - start) : most);
        if (feed != NULL || other != NULL)
            return (size_t)((other != NULL ? other : feed) - text.bytes);
    }
    return text.length;
}

size_t next_line(span text, size_t at) {
    at = find_line_end(text, at);
    return MIN(at + 1 + text_has(text, at, "\r\n"), text.length);
}

size_t find_blank_line(span text, size_t at) {
    do
        at = next_line(text, at);
    while (at < text.length && !is_line_end(byte_at(text, skip_blanks(text, at))));
    return at;
}

size_t skip_blanks(span text, size_t at) {
    while (is_blank(byte_at(text, at)))
        at++;
    return at;
}

bool is_listed(span name, const char *list) {
    if (list == NULL || name.length == 0 || name.bytes[0] == '\0')
        return false;
    for (const char *at = list; (at = strchr(at + 1, name.bytes[0])) != NULL;) {
        size_t same = 0;
        while (at[-1] == ' ' && same < name.length && at[same] != ' ' && at[same] != '\0' &&
               at[same] == name.bytes[same])
            same++;
        if (same == name.length && at[same] == ' ')
            return true;
    }
    return false;
}

bool spans_alike(span one, span other) {
    for (size_t at = 0; one.length == other.length && at < one.length; at++)
        if (ascii_lower(one.bytes[at]) != ascii_lower(other.bytes[at]))
            return false;
    return one.length == other.length;
}

span ascii_lowered(span text, char *letters, size_t size) {
    for (size_t at = 0; at < MIN(text.length, size); at++)
        letters[at] = ascii_lower(text.bytes[at]);
    return (span){letters, MIN(text.length, size)};
}

bool name_is_listed(span name, const char *list) {
    while (list != NULL && *++list != '\0') {
        const span item = {list, (size_t)(strchr(list, ' ') - list)};
        const char *const star = memchr(item.bytes, '*', item.length);
        const size_t head = star != NULL ? (size_t)(star - item.bytes) : item.length;
        const span tail = span_from(item, head + (star != NULL));
        if ((star != NULL ? name.length >= head + tail.length : name.length == head) &&
            spans_alike((span){name.bytes, head}, (span){item.bytes, head}) &&
            spans_alike(span_from(name, name.length - tail.length), tail))
            return true;
        list += item.length;
    }
    return false;
}
