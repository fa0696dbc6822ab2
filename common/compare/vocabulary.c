#include "common/compare/vocabulary.h"

#include <string.h>
#include <xxhash.h>

#include "common/text/fold.h"
#include "common/text/unicode.h"

enum { FIRST_SLOTS = 64 };

bool next_word(const uint32_t *letters, size_t count, size_t *start, size_t *end) {
    for (*start = *end; *start < count && letter_is_space(letters[*start]);)
        ++*start;
    for (*end = *start; *end < count && !letter_is_space(letters[*end]);)
        ++*end;
    return *start < count;
}

static size_t start_of(const vocabulary *words, size_t number) {
    return number == 0 ? 0 : words->ends.items[number - 1];
}

static span bytes_of(const vocabulary *words, size_t number) {
    const size_t start = start_of(words, number);
    return (span){(const char *)(words->letters.items + start),
                  (words->ends.items[number] - start) * sizeof(uint32_t)};
}

/* The slot that holds a word spelled like this one, or the empty one where it belongs. */
static uint32_t *slot_for(const vocabulary *words, size_t number) {
    const span word = bytes_of(words, number);
    for (size_t at = XXH3_64bits(word.bytes, word.length);; at++) {
        uint32_t *const slot = &words->slots.items[at & (words->slots.count - 1)];
        if (*slot == 0 || span_compare(word, bytes_of(words, *slot - 1)) == 0)
            return slot;
    }
}

static bool make_room(vocabulary *words) {
    if (2 * words->ends.count < words->slots.count)
        return true;
    const size_t size = MAX(2 * words->slots.count, FIRST_SLOTS);
    if (!vec_resize(&words->slots, size))
        return false;
    memset(words->slots.items, 0, size * sizeof(uint32_t));
    for (uint32_t number = 0; number < words->ends.count; number++)
        *slot_for(words, number) = number + 1;
    return true;
}

bool vocabulary_number(vocabulary *words, const uint32_t *letters, size_t count, u32_vec *numbers) {
    const uint32_t fresh = (uint32_t)words->ends.count;
    words->letters.count = start_of(words, fresh);
    if (!make_room(words) || !fold_append(&words->letters, letters, count, words->flags) ||
        !vec_push(&words->ends, words->letters.count))
        return false;
    uint32_t *const slot = slot_for(words, fresh);
    if (*slot == 0)
        *slot = fresh + 1;
    else
        words->ends.count--;
    return vec_push(numbers, *slot - 1);
}

bool vocabulary_spell(void *words, const uint32_t *letters, size_t count, u32_vec *numbers) {
    for (size_t start = 0, end = 0; next_word(letters, count, &start, &end);)
        if (!vocabulary_number(words, letters + start, end - start, numbers))
            return false;
    return true;
}

/* Newest first, so that no chain of probes is broken. */
void vocabulary_truncate(vocabulary *words, size_t kept) {
    for (; words->ends.count > kept; words->ends.count--)
        *slot_for(words, words->ends.count - 1) = 0;
}

void vocabulary_free(vocabulary *words) {
    vec_free(&words->letters);
    vec_free(&words->ends);
    vec_free(&words->slots);
}
