#include "searcher/documents/marks.h"

static const char mark[] = "gspell:";

typedef struct {
    const stretch *next;
    const stretch *end;
    scan kept;
} stretch_filter;

/* Keeps what lies from `start` to `end`. */
static void keep(stretch_filter *filter, size_t start, size_t end) {
    for (; filter->next < filter->end && filter->next->start < end; filter->next++) {
        stretch part = *filter->next;
        part.start = (uint32_t)MAX(part.start, start);
        part.end = (uint32_t)MIN(part.end, end);
        if (part.start < part.end && !vec_push(&filter->kept.stretches, part))
            filter->kept.out_of_memory = true;
        if (filter->next->end > end)
            return;
    }
}

static bool has_word(span text, size_t at, const char *word) {
    return text_has(text, at, word) && !is_ascii_alnum(byte_at(text, at + strlen(word)));
}

/* The words reach to the end of the line, or of the comment that holds them. */
static size_t ignored_end(span text, size_t at) {
    while (at < text.length && !is_line_end(text.bytes[at]) && !text_has(text, at, "-->") &&
           !text_has(text, at, "*/"))
        at++;
    return at;
}

void marks_apply(scan *found, bool *is_off, span_vec *ignored) {
    const span text = found->text;
    size_t at = find_text(text, 0, span_of(mark));
    if ((at == text.length && !*is_off) ||
        !vec_reserve(&found->stretches, found->stretches.count)) {
        found->out_of_memory |= at < text.length || *is_off;
        return;
    }
    stretch_filter filter = {
        found->stretches.items, found->stretches.items + found->stretches.count, {.text = text}};
    size_t start = 0;
    for (size_t end = 0; at < text.length; at = find_text(text, end, span_of(mark))) {
        const size_t word = end = at + strlen(mark);
        const bool ignores = has_word(text, word, "ignore");
        /* One in backquotes is only spoken of. */
        if (byte_at(text, at - 1) == '`' ||
            !(ignores || has_word(text, word, "on") || has_word(text, word, "off")))
            continue;
        if (!*is_off)
            keep(&filter, start, at);
        if (ignores) {
            end = ignored_end(text, word);
            filter.kept.out_of_memory |=
                !vec_push(ignored, text_between(text, word + strlen("ignore"), end));
        } else {
            *is_off = has_word(text, word, "off");
            end = word + strlen(*is_off ? "off" : "on");
        }
        start = end;
    }
    if (!*is_off)
        keep(&filter, start, text.length);
    vec_free(&found->stretches);
    filter.kept.open_at = found->open_at;
    filter.kept.out_of_memory |= found->out_of_memory;
    *found = filter.kept;
}
