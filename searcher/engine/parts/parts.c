#include "searcher/engine/parts/parts.h"

#include <string.h>

/* The entries of one distance. */
typedef struct {
    part_list *parts;
    match_list *found;
    gs_cost distance;
    size_t room; /* how many more can be wanted */
    bool failed;
} group;

static void reverse_words(const match_list *hits) {
    for (size_t i = 0; i < hits->entries.count; i++) {
        char *const word = hits->text.items + hits->entries.items[i].offset;
        for (size_t left = 0, right = hits->entries.items[i].length; left + 1 < right; left++) {
            const char byte = word[--right];
            word[right] = word[left];
            word[left] = byte;
        }
    }
}

/* Drops each hit that lies below one at least as near. They come in the order of their words. */
static void drop_covered(match_list *hits, size_t *above) {
    found_entry *const all = hits->entries.items;
    size_t depth = 0;
    size_t kept = 0;
    for (size_t i = 0; i < hits->entries.count; i++) {
        while (depth > 0 && !span_starts_with(matches_word(hits, &all[i]),
                                              matches_word(hits, &all[above[depth - 1]])))
            depth--;
        if (depth > 0 && all[above[depth - 1]].distance <= all[i].distance)
            continue;
        above[depth++] = kept;
        all[kept++] = all[i];
    }
    hits->entries.count = kept;
}

/* Orders the hits by distance, so that those of one distance have no word of their trie in common.
 */
static bool settle_hits(part_list *parts, part_place place) {
    match_list *const hits = &parts->hits;
    if (!matches_settle(hits))
        return false;
    if (place == AT_END)
        reverse_words(hits);
    if (!order_entries(&hits->entries, hits->text.items, BY_WORD_ALONE, &hits->ordering))
        return false;
    drop_covered(hits, parts->above);
    if (place == AT_END)
        reverse_words(hits);
    return order_entries(&hits->entries, hits->text.items, BY_RANK, &hits->ordering);
}

static bool add_entry(void *context, const char *word, size_t length, uint64_t count) {
    (void)count;
    group *const entries = context;
    char *const copy = matches_next_word(entries->found);
    if (copy != NULL)
        memcpy(copy, word, length);
    entries->failed = copy == NULL || !matches_add(entries->found, length, entries->distance);
    entries->parts->allowance -= 1 + (int64_t)length / 4;
    return !entries->failed && --entries->room > 0 && entries->parts->allowance >= 0;
}

static bool add_entries_ending(void *context, const char *suffix, size_t length, uint64_t count) {
    (void)count;
    const group *const entries = context;
    const gs_index *const index = entries->found->index;
    return trie_each(index, &index->tries[BACKWARD], (span){suffix, length},
                     &entries->parts->entries, add_entry, context);
}

/* A fragment is extended to the right into suffixes, and each of those to the left into entries. */
static bool add_entries_with(span part, part_place place, group *entries) {
    const gs_index *const index = entries->found->index;
    if (place == AT_START || part.length == 0)
        return trie_each(index, &index->tries[FORWARD], part, &entries->parts->entries, add_entry,
                         entries);
    if (place == AT_END)
        return add_entries_ending(entries, part.bytes, part.length, 1);
    return trie_each(index, &index->fragments, part, &entries->parts->suffixes, add_entries_ending,
                     entries);
}

/* With a bound on their number, the first entries below the hits are enough: whatever is left out
 * comes after that many others, which are at least as near. */
static bool expand_group(part_list *parts, const found_entry *first, const found_entry *end,
                         part_place place, match_list *found) {
    const bool bounded = place == AT_START && found->wanted.top != 0 && !found->wanted.ties;
    group entries = {parts, found, first->distance, bounded ? found->wanted.top : SIZE_MAX, false};
    if (bounded && found->index->info.has_counts) {
        completer *const completing = &parts->completing;
        if (!completer_start(completing, found->index))
            return false;
        for (const found_entry *hit = first; hit < end; hit++)
            if (!completer_add(completing, matches_word(&parts->hits, hit)))
                return false;
        return completer_each(completing, add_entry, &entries) && !entries.failed;
    }
    while (first < end && add_entries_with(matches_word(&parts->hits, first), place, &entries))
        first++;
    return !entries.failed;
}

bool parts_expand(part_list *parts, part_place place, match_list *found) {
    if (parts->hits.entries.count == 0)
        return true;
    if (!settle_hits(parts, place))
        return false;
    const found_entry *first = parts->hits.entries.items;
    const found_entry *const all_end = first + parts->hits.entries.count;
    while (first < all_end && first->distance <= found->cutoff && parts->allowance >= 0) {
        const found_entry *end = first;
        while (end < all_end && end->distance == first->distance)
            end++;
        const bool can_suffice = found->wanted.top != 0 || found->wanted.best != 0;
        if (!expand_group(parts, first, end, place, found) ||
            (can_suffice && end < all_end && !matches_settle(found)))
            return false;
        first = end;
    }
    return true;
}

void parts_free(part_list *parts) {
    matches_free(&parts->hits);
    completer_free(&parts->completing);
}
