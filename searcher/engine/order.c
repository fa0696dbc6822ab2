/* Comparing two matches field by field mispredicts at every step, and took longer than the walk.
 * So each match is read as one long string of bits: distance, count, word. As many of those bits as
 * fit beside its place make one integer key; the keys are sorted without branches, and only matches
 * whose keys tie go on to their next bits. */
#include "searcher/engine/order.h"

#include <string.h>

enum { KEY_BITS = 64 };

typedef struct {
    const found_entry *all;
    const char *text;
    unsigned distance_shift; /* low bits in which no two distances differ */
    unsigned distance_bits;
    unsigned count_bits;
    unsigned place_bits;
} key_layout;

static unsigned bit_length(uint64_t value) {
    return value == 0 ? 0 : KEY_BITS - (unsigned)__builtin_clzll(value);
}

/* At least 57 bits of the word, from bit `at`, in the high end; zeros past its end. */
static inline uint64_t word_bits(const key_layout *layout, const found_entry *match, size_t at) {
    if (at / 8 >= match->length)
        return 0;
    uint64_t bytes = 0;
    memcpy(&bytes, layout->text + match->offset + at / 8, sizeof bytes);
    const size_t present = MIN(match->length - at / 8, sizeof bytes);
    return (__builtin_bswap64(bytes) & UINT64_MAX << (KEY_BITS - 8 * present)) << at % 8;
}

/* Puts what is left of a field of `bits`, from bit `at`, in front of `rest`. */
static inline uint64_t prepend(uint64_t field, size_t bits, size_t at, uint64_t rest) {
    if (at >= bits)
        return rest;
    return field << (KEY_BITS - (bits - at)) | rest >> 1 >> (bits - at - 1);
}

static inline uint64_t key_at(const key_layout *layout, uint64_t place, size_t at) {
    const found_entry *const match = &layout->all[place];
    const size_t in_count = at - MIN(at, layout->distance_bits);
    uint64_t bits = word_bits(layout, match, in_count - MIN(in_count, layout->count_bits));
    bits = prepend(~match->count, layout->count_bits, in_count, bits);
    bits = prepend((uint64_t)match->distance >> layout->distance_shift, layout->distance_bits, at,
                   bits);
    return bits >> layout->place_bits << layout->place_bits | place;
}

/* Merges two halves that differ by at most one in length, from both ends at once. */
static void merge(const uint64_t *from, size_t count, uint64_t *to) {
    const size_t half = count / 2;
    size_t left = 0;
    size_t right = half;
    size_t left_end = half - 1;
    size_t right_end = count - 1;
    for (size_t i = 0; i < half; i++) {
        const bool left_is_less = from[left] < from[right];
        to[i] = MIN(from[left], from[right]);
        left += left_is_less;
        right += !left_is_less;
        const bool left_is_more = from[left_end] > from[right_end];
        to[count - 1 - i] = MAX(from[left_end], from[right_end]);
        left_end -= left_is_more;
        right_end -= !left_is_more;
    }
    if (count % 2 != 0)
        to[half] = left + 1 <= left_end + 1 ? from[left] : from[right];
}

/* Sorts distinct keys from `from` into `to`, which starts as a copy. */
static void sort_keys(uint64_t *from, uint64_t *to, size_t count) {
    enum { FEW = 8 };
    if (count > FEW) {
        sort_keys(to, from, count / 2);
        sort_keys(to + count / 2, from + count / 2, count - count / 2);
        merge(from, count, to);
        return;
    }
    uint64_t padded[FEW];
    for (size_t i = 0; i < FEW; i++)
        padded[i] = i < count ? from[i] : UINT64_MAX;
    for (size_t i = 0; i < count; i++) {
        size_t smaller = 0;
        for (size_t j = 0; j < FEW; j++)
            smaller += padded[j] < padded[i];
        to[smaller] = padded[i];
    }
}

/* Orders keys whose matches agree before bit `at`. Loops on a group of ties that has most of them,
 * and recurses on the others, which keeps the stack shallow. */
static void refine(const key_layout *layout, uint64_t *keys, uint64_t *spare, size_t count,
                   size_t at) {
    const uint64_t place_mask = (UINT64_C(1) << layout->place_bits) - 1;
    while (count > 1) {
        for (size_t i = 0; i < count; i++)
            keys[i] = spare[i] = key_at(layout, keys[i] & place_mask, at);
        sort_keys(spare, keys, count);
        at += KEY_BITS - layout->place_bits;
        size_t most_first = 0;
        size_t most = 0;
        for (size_t first = 0, end = 1; end <= count; end++) {
            if (end < count && (keys[end] ^ keys[first]) <= place_mask)
                continue;
            if (end - first > 1 && 2 * (end - first) <= count) {
                refine(layout, keys + first, spare, end - first, at);
            } else if (end - first > 1) {
                most_first = first;
                most = end - first;
            }
            first = end;
        }
        keys += most_first;
        count = most;
    }
}

static key_layout choose_layout(const found_entry_vec *entries, const char *text, ordering how) {
    const found_entry *const all = entries->items;
    uint64_t distances = 0;
    uint64_t counts = 0;
    for (size_t i = 1; how == BY_RANK && i < entries->count; i++) {
        distances |= (uint64_t)(all[i].distance ^ all[0].distance);
        counts |= all[i].count ^ all[0].count;
    }
    const unsigned shift = distances == 0 ? 0 : (unsigned)__builtin_ctzll(distances);
    /* Seven bits or more for the place, since word_bits gives only 57. */
    return (key_layout){all,
                        text,
                        shift,
                        bit_length(distances >> shift),
                        bit_length(counts),
                        MAX(bit_length(entries->count), 7)};
}

bool order_entries(found_entry_vec *entries, const char *text, ordering how,
                   order_scratch *scratch) {
    const size_t count = entries->count;
    if (count < 2)
        return true;
    if (!vec_reserve(&scratch->keys, 2 * count) || !vec_reserve(&scratch->moved, count))
        return false;
    const key_layout layout = choose_layout(entries, text, how);
    uint64_t *const keys = scratch->keys.items;
    for (size_t i = 0; i < count; i++)
        keys[i] = i;
    refine(&layout, keys, keys + count, count, 0);
    for (size_t i = 0; i < count; i++)
        scratch->moved.items[i] = layout.all[keys[i] & ((UINT64_C(1) << layout.place_bits) - 1)];
    memcpy(entries->items, scratch->moved.items, count * sizeof(found_entry));
    return true;
}

void order_scratch_free(order_scratch *scratch) {
    vec_free(&scratch->keys);
    vec_free(&scratch->moved);
}
