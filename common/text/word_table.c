#include "common/text/word_table.h"

#define XXH_INLINE_ALL
#include <xxhash.h>

typedef struct {
    const word_table *words;
    span word;
} wanted_word;

static uint64_t hash_of(span word) {
    return XXH3_64bits(word.bytes, word.length);
}

static bool is_wanted(const void *context, uint32_t number) {
    const wanted_word *const wanted = context;
    return span_compare(wanted->word, word_table_at(wanted->words, number)) == 0;
}

uint32_t word_table_find(const word_table *words, span word) {
    return hash_index_find(&words->numbers, hash_of(word), is_wanted, &(wanted_word){words, word});
}

bool word_table_add(word_table *words, span word, uint32_t *number) {
    if ((*number = word_table_find(words, word)) != NO_NUMBER)
        return true;
    const size_t count = words->ends.count;
    const size_t end = words->text.count + word.length;
    if (!vec_reserve(&words->ends, count + 1) || !vec_reserve(&words->text, end + 1) ||
        !hash_index_add(&words->numbers, hash_of(word), count))
        return false;
    *number = (uint32_t)count;
    words->ends.items[words->ends.count++] = end;
    return chars_append(&words->text, word.bytes, word.length);
}

void word_table_truncate(word_table *words, size_t kept) {
    while (words->ends.count > kept) {
        const size_t last = words->ends.count - 1;
        const span word = word_table_at(words, last);
        hash_index_remove(&words->numbers, hash_of(word), (uint32_t)last);
        words->text.count -= word.length;
        words->ends.count = last;
    }
}

void word_table_free(word_table *words) {
    vec_free(&words->text);
    vec_free(&words->ends);
    hash_index_free(&words->numbers);
}
