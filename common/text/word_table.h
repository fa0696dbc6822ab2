/* Gives each distinct string a number, from 0, in the order in which they come. */
#ifndef GS_TEXT_WORD_TABLE_H
#define GS_TEXT_WORD_TABLE_H

#include "common/base/hash_index.h"
#include "common/text/unicode.h"

/* Starts zeroed. */
typedef struct {
    char_vec text;
    VEC(size_t) ends; /* of each word in `text` */
    hash_index numbers;
} word_table;

static inline size_t word_table_count(const word_table *words) {
    return words->ends.count;
}

/* It lives until the next word is added. */
static inline span word_table_at(const word_table *words, size_t number) {
    const size_t start = number > 0 ? words->ends.items[number - 1] : 0;
    return (span){words->text.items + start, words->ends.items[number] - start};
}

/* NO_NUMBER if it has none. */
uint32_t word_table_find(const word_table *words, span word);

/* Numbers the word if it is new. Returns false when memory runs out. */
bool word_table_add(word_table *words, span word, uint32_t *number);

/* Forgets all but the first `kept` words. */
void word_table_truncate(word_table *words, size_t kept);

void word_table_free(word_table *words);

#endif
