#include "searcher/speller/english/vocabulary.h"

enum { LONGEST_WORD = 40, PLACE_MASK = (1 << VOCABULARY_BITS) - 1 };

/* Lines of a word, a space and a digit, which cmake/built_in.cmake takes from the .words files. */
static const char listed[] = {
#include "english_words.inc"
};

_Static_assert(sizeof listed / sizeof "and 0" < PLACE_MASK, "the table must keep a free place");

/* Of the letters up to the space. */
static size_t first_place(const char *word, const char **space) {
    uint32_t hash = 0;
    for (*space = word; **space != ' '; ++*space)
        hash = 31 * hash + (unsigned char)**space;
    return hash * UINT32_C(0x9E3779B1) >> (32 - VOCABULARY_BITS);
}

void english_words_fill(english_words *table) {
    for (const char *word = listed, *space = NULL; *word != '\0'; word = space + strlen(" 0\n")) {
        size_t place = first_place(word, &space);
        while (table->places[place] != 0)
            place = (place + 1) & PLACE_MASK;
        table->places[place] = (uint32_t)(word - listed) + 1;
    }
}

english_standing english_standing_of(const english_words *table, letter_run word) {
    char key[LONGEST_WORD + 1];
    for (size_t i = 0; i < word.count; i++) {
        if (i == LONGEST_WORD || (word.items[i] | 0x20U) - 'a' >= 26)
            return ENGLISH_UNLISTED;
        key[i] = (char)(word.items[i] | 0x20U);
    }
    key[word.count] = ' ';
    const char *space = NULL;
    for (size_t place = first_place(key, &space); table->places[place] != 0;
         place = (place + 1) & PLACE_MASK) {
        const char *const line = listed + table->places[place] - 1;
        if (strncmp(line, key, word.count + 1) == 0)
            return (english_standing)(ENGLISH_MEANT + line[word.count + 1] - '0');
    }
    return ENGLISH_UNLISTED;
}
