#include "indexer/context/grams.h"

#include <math.h>

#include "common/base/limits.h"

gs_status number_word(word_table *words, span word, uint32_t *number, gs_error *error) {
    if ((*number = word_table_find(words, word)) != NO_WORD)
        return GS_OK;
    if (words->ends.count == MAX_MODEL_WORDS ||
        words->text.count + word.length > MAX_MODEL_TEXT_BYTES)
        return fail(error, GS_ERROR_LIMIT, "more distinct words than the limit of %d, in %d MiB",
                    MAX_MODEL_WORDS, MAX_MODEL_TEXT_BYTES >> 20);
    return word_table_add(words, word, number) ? GS_OK : fail_memory(error);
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
