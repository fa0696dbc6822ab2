/* The small tools that stand in for the system's, each against a plain model. */
#include <criterion/criterion.h>

#include "common/base/sort.h"
#include "common/base/strings.h"
#include "common/text/word_table.h"

static uint32_t next_random(uint64_t *seed, uint32_t bound) {
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return (uint32_t)(*seed >> 33) % bound;
}

static int by_first_byte(const void *left, const void *right, void *context) {
    (void)context;
    return *(const uint8_t *)left - *(const uint8_t *)right;
}

Test(base, sorting_keeps_equal_items_in_order) {
    uint64_t seed = 1;
    for (size_t count = 0; count < 200; count++) {
        const size_t size = 3 + count % 2;
        uint8_t items[200 * 4] = {0};
        unsigned sum = 0;
        for (size_t i = 0; i < count; i++) {
            items[i * size] = (uint8_t)next_random(&seed, 9);
            items[i * size + size - 1] = (uint8_t)i;
        }
        cr_assert(sort_items(items, count, size, by_first_byte, NULL));
        for (size_t i = 0; i < count; i++) {
            sum += items[i * size + size - 1] + 1U;
            cr_assert(i == 0 || memcmp(items + (i - 1) * size, items + i * size, size) < 0);
        }
        cr_assert_eq(sum, count * (count + 1) / 2);
    }
}

Test(base, a_word_table_numbers_and_forgets) {
    uint64_t seed = 2;
    word_table words = {0};
    uint32_t model[3000];
    size_t count = 0;
    for (size_t round = 0; round < 20000; round++) {
        const uint32_t value = next_random(&seed, COUNT_OF(model));
        const span word = {(const char *)&value, sizeof value};
        size_t place = 0;
        while (place < count && model[place] != value)
            place++;
        cr_assert_eq(word_table_find(&words, word), place < count ? place : NO_NUMBER);
        uint32_t number = 0;
        cr_assert(word_table_add(&words, word, &number) && number == place);
        model[place] = value;
        count += place == count;
        if (next_random(&seed, 1000) == 0)
            word_table_truncate(&words, count = next_random(&seed, (uint32_t)count));
    }
    word_table_free(&words);
}

Test(base, a_formatted_string_has_any_length) {
    for (int length = 250; length < 260; length++) {
        char *const text = string_format("%*d", length, 7);
        cr_expect(strlen(text) == (size_t)length && text[length - 1] == '7');
        free(text);
    }
}
