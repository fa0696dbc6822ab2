#include "searcher/speller/memo.h"

#define XXH_INLINE_ALL
#include <xxhash.h>

enum { FIRST_PLACES = 1 << 10, MOST_BYTES = 32 << 20 };

static void forget_answers(memo *known) {
    for (size_t i = 0; known->answers != NULL && i <= known->mask; i++)
        free(known->answers[i]);
    free(known->answers);
    *known = (memo){.right_words = known->right_words};
}

bool memo_open(memo *known) {
    if (known->bytes > MOST_BYTES)
        forget_answers(known);
    if (known->right_words == NULL)
        known->right_words = calloc((size_t)1 << RIGHT_WORD_BITS, sizeof *known->right_words);
    return known->right_words != NULL;
}

void memo_clear(memo *known) {
    forget_answers(known);
    free(known->right_words);
    known->right_words = NULL;
}

static memo_answer **place_of(const memo *known, span word, size_t most) {
    size_t at = XXH3_64bits(word.bytes, word.length) & known->mask;
    while (known->answers[at] != NULL &&
           (known->answers[at]->most != most || span_compare(known->answers[at]->word, word) != 0))
        at = (at + 1) & known->mask;
    return &known->answers[at];
}

const memo_answer *memo_find(const memo *known, span word, size_t most) {
    return known->answers != NULL ? *place_of(known, word, most) : NULL;
}

static bool grow(memo *known) {
    const memo old = *known;
    const size_t places = old.answers == NULL ? FIRST_PLACES : 4 * (old.mask + 1);
    memo_answer **const grown = calloc(places, sizeof *grown);
    if (grown == NULL)
        return false;
    known->answers = grown;
    known->mask = places - 1;
    for (size_t i = 0; old.answers != NULL && i <= old.mask; i++)
        if (old.answers[i] != NULL)
            *place_of(known, old.answers[i]->word, old.answers[i]->most) = old.answers[i];
    free(old.answers);
    return true;
}

memo_answer *memo_add(memo *known, span word, size_t most, size_t count, size_t text_bytes,
                      char **text) {
    const size_t bytes = sizeof(memo_answer) + count * (sizeof(gs_suggestion) + sizeof(phrase)) +
                         word.length + text_bytes;
    memo_answer *const answer =
        2 * known->count < known->mask || grow(known) ? malloc(bytes) : NULL;
    if (answer == NULL)
        return NULL;
    answer->phrases = (void *)(answer->suggestions + count);
    char *const copy = memcpy(answer->phrases + count, word.bytes, word.length);
    answer->word = (span){copy, word.length};
    answer->most = most;
    answer->count = count;
    *text = copy + word.length;
    *place_of(known, word, most) = answer;
    known->count++;
    known->bytes += bytes;
    return answer;
}
