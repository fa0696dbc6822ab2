/* The query is cut into strips of 64 letters. Each strip runs along the part of the entry that its
 * band covers, and leaves the differences between neighbouring cells for the next. */
#include "common/compare/uniform.h"

#include <string.h>

enum { STRIP = 64, LEVEL = 0, RISES = 1, FALLS = 2, FIRST_EDITS = 32, GROWTH = 4 };

bool uniform_fits(const string_pair *pair) {
    const plain_costs *const plain = &pair->tries->plain;
    return pair->asked->sites.count == 0 && pair->asked->last > 0 && plain->swap == COST_NEVER &&
           plain->replace != COST_NEVER && plain->add == plain->replace &&
           plain->remove == plain->replace;
}

static int64_t change_of(uint8_t slope) {
    return (slope & RISES) - (slope >> 1);
}

static void run_strip(const uint64_t *places, unsigned top_bit, const uint32_t *entry,
                      uint8_t *slopes, int64_t count) {
    uint64_t rises_down = UINT64_MAX;
    uint64_t falls_down = 0;
    for (int64_t at = 0; at < count; at++) {
        const uint64_t rose = slopes[at] & (unsigned)RISES;
        const uint64_t fell = slopes[at] >> 1;
        const uint64_t same = places[entry[at]];
        const uint64_t free_down = same | falls_down;
        const uint64_t seeds = same | fell;
        const uint64_t free_across = (((seeds & rises_down) + rises_down) ^ rises_down) | seeds;
        const uint64_t rises = falls_down | ~(free_across | rises_down);
        const uint64_t falls = rises_down & free_across;
        slopes[at] = (uint8_t)((rises >> top_bit & 1) | (falls >> top_bit & 1) << 1);
        rises_down = (falls << 1 | fell) | ~(free_down | rises << 1 | rose);
        falls_down = (rises << 1 | rose) & free_down;
    }
}

/* The diagonals, as entry place less query place, that a path of `edits` edits can touch. */
typedef struct {
    int64_t low;
    int64_t high;
} diagonals;

static diagonals band_for(gs_part part, int64_t longer_by, int64_t edits) {
    if (part == GS_WHOLE)
        return (diagonals){(longer_by - edits) / 2, (longer_by + edits) / 2};
    return (diagonals){part == GS_SUFFIX ? MAX(longer_by, 0) - edits : -edits,
                       part == GS_PREFIX ? MIN(longer_by, 0) + edits : longer_by + edits};
}

/* Below the query's last letter: the edits at `first`, and then the slopes up to `end`. */
typedef struct {
    int64_t first;
    int64_t end;
    int64_t value;
} last_row;

/* Each cell gets the edits of the best path in the band, or of a better one. Returns false if the
 * work is stopped. */
static bool run_band(letter_string query, letter_string entry, gs_part part, diagonals within,
                     stop_check *stopping, uniform_scratch *scratch, last_row *row) {
    const int64_t length = (int64_t)entry.count;
    uint64_t *const places = scratch->places.items;
    uint8_t *const slopes = scratch->slopes.items;
    int64_t first = 0;
    int64_t end = 0;
    int64_t value = 0; /* at `first`, on the edge between the strips */
    for (int64_t top = 0; top < (int64_t)query.count; top += STRIP) {
        const int64_t height = MIN(STRIP, (int64_t)query.count - top);
        const int64_t new_end = MIN(top + height + within.high, length);
        memset(slopes + end, top == 0 && part_skips_start(part) ? LEVEL : RISES,
               (size_t)(new_end - end));
        end = new_end;
        for (; first < MIN(top + within.low, end); first++)
            value += change_of(slopes[first]);
        for (int64_t i = 0; i < height; i++)
            places[query.letters[top + i]] |= UINT64_C(1) << i;
        run_strip(places, (unsigned)height - 1, entry.letters + first, slopes + first, end - first);
        for (int64_t i = 0; i < height; i++)
            places[query.letters[top + i]] = 0;
        value += height;
        if (!stop_check_spend(stopping, (size_t)(end - first)))
            return false;
    }
    *row = (last_row){first, end, value};
    return true;
}

static int64_t edits_at_end(last_row row, const uint8_t *slopes, gs_part part) {
    int64_t least = row.value;
    for (; row.first < row.end; row.first++) {
        row.value += change_of(slopes[row.first]);
        least = MIN(least, row.value);
    }
    return part_skips_end(part) ? least : row.value;
}

static bool prepare(const string_pair *pair, uniform_scratch *scratch) {
    size_t highest = 0;
    for (size_t i = 0; i < pair->asked->arcs.count; i++)
        highest = MAX(highest, pair->asked->arcs.items[i].letter);
    for (size_t i = 0; i < pair->entry_length; i++)
        highest = MAX(highest, pair->entry[i]);
    if (!vec_reserve(&scratch->places, highest + 1) ||
        !vec_reserve(&scratch->slopes, pair->entry_length))
        return false;
    while (scratch->places.count <= highest)
        scratch->places.items[scratch->places.count++] = 0;
    return true;
}

bool uniform_distance(const string_pair *pair, uniform_scratch *scratch, gs_cost *distance) {
    if (!prepare(pair, scratch))
        return false;
    const int64_t longer_by = (int64_t)pair->entry_length - pair->asked->last;
    int64_t edits = FIRST_EDITS + MAX(-longer_by, pair->part == GS_WHOLE ? longer_by : 0);
    for (;;) {
        last_row row;
        if (!run_band((letter_string){pair->asked->typed.items, pair->asked->last},
                      (letter_string){pair->entry, pair->entry_length}, pair->part,
                      band_for(pair->part, longer_by, edits), pair->stopping, scratch, &row))
            return false;
        const int64_t found = edits_at_end(row, scratch->slopes.items, pair->part);
        if (found <= edits) {
            *distance = found * pair->tries->plain.replace;
            return true;
        }
        /* A band for what was found is sure to be the last. */
        edits = found <= 2 * GROWTH * edits ? found : GROWTH * edits;
    }
}

static letter_string reversed(letter_string text, uint32_t *room) {
    for (size_t i = 0; i < text.count; i++)
        room[i] = text.letters[text.count - 1 - i];
    return (letter_string){room, text.count};
}

/* Hirschberg's step: the two halves of the query run towards each other. */
bool uniform_halve(letter_string query, letter_string entry, size_t edits, stop_check *stopping,
                   uniform_scratch *scratch, uniform_cut *cut) {
    const size_t half = query.count / 2;
    if (!vec_reserve(&scratch->reversed, query.count + entry.count) ||
        !vec_reserve(&scratch->before, entry.count + 1))
        return false;
    const int64_t length = (int64_t)entry.count;
    const diagonals within = band_for(GS_WHOLE, length - (int64_t)query.count, (int64_t)edits);
    const uint8_t *const slopes = scratch->slopes.items;
    uint32_t *const before = scratch->before.items;
    last_row down;
    if (!run_band((letter_string){query.letters, half}, entry, GS_WHOLE, within, stopping, scratch,
                  &down))
        return false;
    before[down.first] = (uint32_t)down.value;
    for (int64_t at = down.first; at < down.end; at++)
        before[at + 1] = (uint32_t)(before[at] + change_of(slopes[at]));
    last_row up;
    if (!run_band(reversed((letter_string){query.letters + half, query.count - half},
                           scratch->reversed.items),
                  reversed(entry, scratch->reversed.items + query.count), GS_WHOLE, within,
                  stopping, scratch, &up))
        return false;
    for (;; up.value += change_of(slopes[up.first++])) {
        const int64_t at = length - up.first;
        if (up.first == up.end ||
            (at >= down.first && at <= down.end && before[at] + up.value == (int64_t)edits)) {
            *cut = (uniform_cut){half, (size_t)at, edits - (size_t)up.value};
            return true;
        }
    }
}

void uniform_free(uniform_scratch *scratch) {
    vec_free(&scratch->reversed);
    vec_free(&scratch->before);
    vec_free(&scratch->places);
    vec_free(&scratch->slopes);
}
