#include "searcher/engine/matches.h"

#include <string.h>

#define XXH_INLINE_ALL
#include <xxhash.h>

#include "common/index/trie.h"
#include "common/text/fold.h"

enum { FIRST_PRUNE = 1024 };

void matches_start(match_list *found, const gs_index *index, const gs_search_options *wanted,
                   rescorer *rescoring, bool are_entries) {
    found->index = index;
    found->wanted = *wanted;
    found->rescoring = rescoring;
    found->are_entries = are_entries;
    found->cutoff = wanted->threshold;
    found->prune_at =
        wanted->top != 0 || wanted->best != 0 ? FIRST_PRUNE : found->limiter->most_matches;
    found->text.count = found->entries.count = found->settled = found->results.count = 0;
}

/* Keeps the first of each word, with the least distance. */
static bool join_repeats(match_list *found) {
    found_entry *const all = found->entries.items;
    size_t size = 16;
    while (size < 4 * found->entries.count)
        size *= 2;
    if (!vec_reserve(&found->seen, size))
        return false;
    uint32_t *const seen = memset(found->seen.items, 0, size * sizeof *seen);
    uint32_t kept = 0;
    for (size_t i = 0; i < found->entries.count; i++) {
        const span word = matches_word(found, &all[i]);
        size_t at = XXH3_64bits(word.bytes, word.length) & (size - 1);
        while (seen[at] != 0 && span_compare(word, matches_word(found, &all[seen[at] - 1])) != 0)
            at = (at + 1) & (size - 1);
        if (seen[at] == 0) {
            all[kept] = all[i];
            seen[at] = ++kept;
        } else if (found->rescoring == NULL) {
            all[seen[at] - 1].distance = MIN(all[seen[at] - 1].distance, all[i].distance);
        }
    }
    found->entries.count = kept;
    return true;
}

bool rescore(rescorer *scoring, span word, gs_cost bound, gs_cost *distance) {
    u32_vec *const letters = &scoring->letters;
    if (!vec_reserve(letters, MAX_FOLDED * word.length + 1))
        return false;
    letters->count = fold_text(word, scoring->flags, letters->items);
    scoring->pair.entry = letters->items;
    scoring->pair.entry_length = letters->count;
    return distance_within(&scoring->pair, bound, &scoring->ring, distance);
}

static uint64_t work_to_score(const match_list *found, span word) {
    enum { CELLS_AN_EDGE = 4 };
    return 1 + (found->rescoring != NULL
                    ? word.length * found->rescoring->pair.asked->last / CELLS_AN_EDGE
                    : 0);
}

static bool score_unsettled(match_list *found) {
    const bool counted = found->are_entries && found->index->info.has_counts;
    if (found->rescoring == NULL && !counted)
        return true;
    size_t kept = found->settled;
    for (size_t i = kept; i < found->entries.count; i++) {
        found_entry match = found->entries.items[i];
        const span word = matches_word(found, &match);
        if (!limiter_spend(found->limiter, work_to_score(found, word)) ||
            (found->rescoring != NULL &&
             !rescore(found->rescoring, word, found->cutoff, &match.distance)))
            return false;
        if (match.distance > found->cutoff)
            continue;
        if (counted)
            (void)index_find(found->index, word, &match.count);
        found->entries.items[kept++] = match;
    }
    found->entries.count = kept;
    return true;
}

/* Cuts the ordered list to the wanted ones, and lowers the cutoff once there are enough. */
static void cut(match_list *found) {
    const gs_search_options *const wanted = &found->wanted;
    const found_entry *const all = found->entries.items;
    if (wanted->top == 0 && wanted->best == 0)
        return;
    size_t distances = 0;
    size_t kept = 0;
    for (; kept < found->entries.count && all[kept].distance <= found->cutoff; kept++) {
        if (wanted->top != 0 && kept == wanted->top && !wanted->ties)
            break;
        distances += kept == 0 || all[kept].distance != all[kept - 1].distance;
        if (kept + 1 == wanted->top || distances == wanted->best)
            found->cutoff = all[kept].distance;
    }
    found->entries.count = kept;
}

bool matches_settle(match_list *found) {
    if ((found->entries.count > 1 && !join_repeats(found)) || !score_unsettled(found) ||
        (found->are_entries &&
         !order_entries(&found->entries, found->text.items, BY_RANK, &found->ordering)))
        return false;
    cut(found);
    found->settled = found->entries.count;
    return true;
}

bool matches_prune(match_list *found) {
    char_vec *const packed = &found->spare_text;
    if (found->entries.count >= found->limiter->most_matches) {
        found->limiter->verdict = GS_ERROR_LIMIT;
        return false;
    }
    if (!matches_settle(found) || !vec_reserve(packed, found->text.count + sizeof(uint64_t)))
        return false;
    packed->count = 0;
    for (size_t i = 0; i < found->entries.count; i++) {
        found_entry *const match = &found->entries.items[i];
        memcpy(packed->items + packed->count, found->text.items + match->offset, match->length + 1);
        match->offset = packed->count;
        packed->count += match->length + 1;
    }
    memcpy(found->text.items, packed->items, packed->count);
    found->text.count = packed->count;
    found->prune_at = MIN(MAX(2 * found->entries.count, FIRST_PRUNE), found->limiter->most_matches);
    return true;
}

bool matches_finish(match_list *found) {
    if (!matches_settle(found) || !vec_resize(&found->results, found->entries.count))
        return false;
    for (size_t i = 0; i < found->entries.count; i++) {
        const found_entry *const match = &found->entries.items[i];
        found->results.items[i] = (gs_match){found->text.items + match->offset, match->length,
                                             match->distance, match->count};
    }
    return true;
}

bool matches_suffice(const match_list *found) {
    const gs_match *const results = found->results.items;
    size_t distances = 0;
    for (size_t i = 0; i < found->results.count; i++)
        distances += i == 0 || results[i].distance != results[i - 1].distance;
    return found->results.count == found->index->header.entries ||
           (found->wanted.top != 0 && found->results.count >= found->wanted.top) ||
           (found->wanted.best != 0 && distances == found->wanted.best);
}

void matches_free(match_list *found) {
    vec_free(&found->text);
    vec_free(&found->entries);
    vec_free(&found->seen);
    vec_free(&found->spare_text);
    order_scratch_free(&found->ordering);
    vec_free(&found->results);
}
