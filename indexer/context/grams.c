#include "indexer/context/grams.h"

#include <math.h>

#define XXH_INLINE_ALL
#include <xxhash.h>

#include "common/base/limits.h"

enum { FIRST_PLACES = 256 };

span numbered_word(const word_numbers *words, uint32_t number) {
    const uint32_t start = number > 0 ? words->ends.items[number - 1] : 0;
    return (span){words->text.items + start, words->ends.items[number] - start};
}

static uint32_t *place_of(const word_numbers *words, span word) {
    const size_t mask = words->table.count - 1;
    for (size_t at = XXH3_64bits(word.bytes, word.length) & mask;; at = (at + 1) & mask) {
        uint32_t *const place = &words->table.items[at];
        if (*place == 0 || span_compare(word, numbered_word(words, *place - 1)) == 0)
            return place;
    }
}

static void fill_table(word_numbers *words) {
    memset(words->table.items, 0, words->table.count * sizeof *words->table.items);
    for (uint32_t number = 0; number < words->ends.count; number++)
        *place_of(words, numbered_word(words, number)) = number + 1;
}

uint32_t number_of_word(const word_numbers *words, span word) {
    return words->table.count > 0 ? *place_of(words, word) - 1 : NO_WORD;
}

gs_status number_word(word_numbers *words, span word, uint32_t *number, gs_error *error) {
    if ((*number = number_of_word(words, word)) != NO_WORD)
        return GS_OK;
    if (words->ends.count == MAX_MODEL_WORDS ||
        words->text.count + word.length > MAX_MODEL_TEXT_BYTES)
        return fail(error, GS_ERROR_LIMIT, "more distinct words than the limit of %d, in %d MiB",
                    MAX_MODEL_WORDS, MAX_MODEL_TEXT_BYTES >> 20);
    if (2 * words->ends.count >= words->table.count) {
        const size_t places = MAX(2 * words->table.count, FIRST_PLACES);
        if (!vec_resize(&words->table, places))
            return fail_memory(error);
        fill_table(words);
    }
    if (!vec_reserve(&words->ends, words->ends.count + 1) ||
        !chars_append(&words->text, word.bytes, word.length))
        return fail_memory(error);
    *number = (uint32_t)words->ends.count;
    *place_of(words, word) = *number + 1;
    words->ends.items[words->ends.count++] = (uint32_t)words->text.count;
    return GS_OK;
}

void word_numbers_keep(word_numbers *words, size_t count) {
    words->ends.count = count;
    words->text.count = count > 0 ? words->ends.items[count - 1] : 0;
    if (words->table.count > 0)
        fill_table(words);
}

void word_numbers_free(word_numbers *words) {
    vec_free(&words->text);
    vec_free(&words->ends);
    vec_free(&words->table);
}

void gram_lists_free(gram_lists *grams) {
    for (size_t i = 0; i < ORDERS; i++)
        vec_free(&grams->lists[i]);
}

int16_t stored_cost(double nats) {
    return (int16_t)lround(MIN(MAX(nats * NAT, -INT16_MAX), INT16_MAX));
}

/* A stable counting sort for each word, from the last. */
bool grams_sort(gram_list *list, size_t order, size_t word_count) {
    gram_list other = {0};
    u32_vec starts = {0};
    const bool ok = vec_resize(&other, list->count) && vec_resize(&starts, word_count + 1);
    for (size_t at = order; ok && at-- > 0;) {
        memset(starts.items, 0, starts.count * sizeof *starts.items);
        for (size_t i = 0; i < list->count; i++)
            starts.items[list->items[i].words[at] + 1]++;
        for (size_t word = 0; word < word_count; word++)
            starts.items[word + 1] += starts.items[word];
        for (size_t i = 0; i < list->count; i++)
            other.items[starts.items[list->items[i].words[at]]++] = list->items[i];
        const gram_list sorted = other;
        other = *list;
        *list = sorted;
    }
    vec_free(&other);
    vec_free(&starts);
    return ok;
}
