#include "searcher/documents/restrictions.h"

void restrict_range(scan *found, restrictions *all, restriction_kind kind, size_t start,
                    size_t end) {
    if (start < end && !vec_push(&all->ranges[kind], (byte_range){(uint32_t)start, (uint32_t)end}))
        found->out_of_memory = true;
}

static int by_start(const void *left, const void *right) {
    return ORDER(((const byte_range *)left)->start, ((const byte_range *)right)->start);
}

static void sort_and_merge(range_vec *ranges) {
    byte_range *const all = ranges->items;
    qsort(all, ranges->count, sizeof *all, by_start);
    size_t last = 0;
    for (size_t i = 1; i < ranges->count; i++) {
        if (all[i].start <= all[last].end)
            all[last].end = MAX(all[last].end, all[i].end);
        else
            all[++last] = all[i];
    }
    ranges->count = last + 1;
}

static stretch restricted(stretch part, restriction_kind kind) {
    if (kind < TO_QUOTED)
        part.flags |= kind == TO_FROZEN ? FROZEN : kind == TO_NO_LONGER ? NO_LONGER : NO_APOSTROPHE;
    else
        part.kind = kind == TO_QUOTED && part.kind != STRETCH_CODE ? STRETCH_QUOTED : STRETCH_CODE;
    return part;
}

/* Takes the bytes before `at` off `rest`. */
static stretch cut_off(stretch *rest, uint32_t at) {
    stretch head = *rest;
    head.end = at;
    head.flags &= (uint8_t)~GLUED_AFTER;
    rest->start = at;
    rest->flags &= (uint8_t) ~(GLUED_BEFORE | OPENS_BLOCK);
    rest->flags |= AFTER_STYLE;
    return head;
}

/* The stretches move up by the most cuts that there can be, and are then written back. */
static void apply_ranges(scan *found, range_vec *ranges, restriction_kind kind) {
    const size_t count = found->stretches.count;
    if (ranges->count == 0 || count == 0)
        return;
    sort_and_merge(ranges);
    if (!vec_reserve(&found->stretches, count + 2 * ranges->count)) {
        found->out_of_memory = true;
        return;
    }
    stretch *written = found->stretches.items;
    const stretch *const old = memmove(written + 2 * ranges->count, written, count * sizeof *old);
    const byte_range *range = ranges->items;
    const byte_range *const ranges_end = range + ranges->count;
    for (size_t i = 0; i < count; i++) {
        stretch rest = old[i];
        while (range < ranges_end && range->end <= rest.start)
            range++;
        for (; range < ranges_end && range->start < rest.end; range++) {
            if (range->start > rest.start)
                *written++ = cut_off(&rest, range->start);
            if (range->end >= rest.end) {
                rest = restricted(rest, kind);
                break;
            }
            *written++ = restricted(cut_off(&rest, range->end), kind);
            if (kind >= TO_QUOTED && is_ascii_alpha(found->text.bytes[rest.start]))
                rest.flags |= GLUED_BEFORE;
        }
        *written++ = rest;
    }
    found->stretches.count = (size_t)(written - found->stretches.items);
}

static void apply_and_free(scan *found, restrictions *all) {
    for (restriction_kind kind = TO_FROZEN; kind < RESTRICTION_KINDS; kind++) {
        apply_ranges(found, &all->ranges[kind], kind);
        vec_free(&all->ranges[kind]);
    }
}

/* ---- Addresses that markup cuts -------------------------------------------------------------- */

/* A run of text without white space, over several stretches. */
typedef struct {
    size_t start;
    size_t end;
    char last;
    bool is_link;
    bool is_name;
} cut_token;

static bool touches_the_last(span text, const stretch *part) {
    if ((part->flags & AFTER_STYLE) == 0 || is_white(text.bytes[part[-1].end - 1]))
        return false;
    for (size_t at = part[-1].end; at <= part->start; at++)
        if (is_white(text.bytes[at]))
            return false;
    return true;
}

static void extend_token(cut_token *token, span text, const stretch *part, size_t at) {
    for (; at < part->end && !is_white(text.bytes[at]); at++) {
        const char byte = (char)(part->kind == STRETCH_PROSE ? text.bytes[at] : 'x');
        token->is_link |= byte == ':' && text_has(text, at, "://");
        token->is_name |= is_among(byte, "/@") || (token->last == '.' && byte >= 'a');
        token->last = byte;
    }
    token->end = at;
}

static void restrict_cut_addresses(scan *found, restrictions *all) {
    const span text = found->text;
    const stretch *const parts = found->stretches.items;
    for (size_t i = 1; i < found->stretches.count; i++) {
        if (!touches_the_last(text, &parts[i]))
            continue;
        cut_token token = {.start = parts[i - 1].end};
        while (token.start > parts[i - 1].start && !is_white(text.bytes[token.start - 1]))
            token.start--;
        extend_token(&token, text, &parts[i - 1], token.start);
        extend_token(&token, text, &parts[i], parts[i].start);
        for (; token.end == parts[i].end && i + 1 < found->stretches.count &&
               touches_the_last(text, &parts[i + 1]);
             i++)
            extend_token(&token, text, &parts[i + 1], parts[i + 1].start);
        if (token.is_link || token.is_name)
            restrict_range(found, all, token.is_link ? TO_CODE : TO_FROZEN, token.start, token.end);
    }
}

void restrictions_apply(scan *found, restrictions *all) {
    apply_and_free(found, all);
    restrict_cut_addresses(found, all);
    apply_and_free(found, all);
}
