#include "searcher/documents/anchors.h"

#include <ctype.h>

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

static uint64_t hash_name(uint64_t hash, span text) {
    for (size_t at = 0; at < text.length; at += MAX(escape_length(text, at), 1))
        if (is_ascii_alnum(text.bytes[at]))
            hash = (hash + ((unsigned char)text.bytes[at] | 0x20U)) * UINT64_C(0x9E3779B97F4A7C15);
    return hash;
}

void anchors_refer(scan *found, anchor_set *anchors, span name) {
    /* Headings that are alike get a number after the first. */
    span stem = name;
    while (is_among(byte_at(stem, stem.length - 1), "0123456789"))
        stem.length--;
    if (!vec_push(&anchors->references, hash_name(0, name)) ||
        (is_among(byte_at(stem, stem.length - 1), "-_") &&
         !vec_push(&anchors->references, hash_name(0, stem))))
        found->out_of_memory = true;
}

void anchors_add_target(scan *found, anchor_set *anchors, size_t first) {
    if (!vec_push(&anchors->targets, (stretch_range){first, found->stretches.count}))
        found->out_of_memory = true;
}

bool link_text_is_name(span text, span address) {
    text = span_trim(text);
    if (text.length == 0 || span_holds(text, ' '))
        return false;
    /* Of "owner/project#12", the address need only have the start. */
    text.length = MAX(find_text(text, 0, span_of("#")), 1);
    for (size_t at = 0; (at = find_text(address, at, text)) < address.length; at += text.length)
        if (!is_ascii_alpha(byte_at(address, at - 1)) &&
            !is_ascii_alpha(byte_at(address, at + text.length)))
            return true;
    return false;
}

static int by_value(const void *left, const void *right) {
    return ORDER(*(const uint64_t *)left, *(const uint64_t *)right);
}

/* Gives false if there are none. */
static bool sort_references(u64_vec *names) {
    if (names->count > 0)
        qsort(names->items, names->count, sizeof *names->items, by_value);
    return names->count > 0;
}

static bool is_referred_to(const u64_vec *names, uint64_t hash) {
    return bsearch(&hash, names->items, names->count, sizeof hash, by_value) != NULL;
}

static void anchors_free(anchor_set *anchors) {
    vec_free(&anchors->references);
    vec_free(&anchors->targets);
}

void anchors_freeze(scan *found, anchor_set *anchors) {
    stretch *const all = found->stretches.items;
    const bool has_references = sort_references(&anchors->references);
    for (size_t i = 0; has_references && i < anchors->targets.count; i++) {
        const stretch_range target = anchors->targets.items[i];
        uint64_t hash = 0;
        for (size_t at = target.first; at < target.end; at++)
            hash = hash_name(hash, text_between(found->text, all[at].start, all[at].end));
        const bool is_named = is_referred_to(&anchors->references, hash);
        for (size_t at = target.first; is_named && at < target.end; at++)
            all[at].flags |= FROZEN;
    }
    anchors_free(anchors);
}

void anchors_freeze_words(scan *found, anchor_set *anchors, restrictions *restricted) {
    const span text = found->text;
    const bool has_references = sort_references(&anchors->references);
    for (size_t at = 0, end = 0; has_references && at < text.length; at = end + 1) {
        for (end = at; is_ascii_alpha(byte_at(text, end));)
            end++;
        if (end == at ||
            !is_referred_to(&anchors->references, hash_name(0, text_between(text, at, end))))
            continue;
        /* With all that clings to it, so that no word or address is cut. */
        while (at > 0 && !is_white(text.bytes[at - 1]))
            at--;
        while (end < text.length && !is_white(text.bytes[end]))
            end++;
        restrict_range(found, restricted, TO_FROZEN, at, end);
    }
    anchors_free(anchors);
}
