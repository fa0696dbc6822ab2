#include "searcher/speller/memo.h"

#define XXH_INLINE_ALL
#include <xxhash.h>

bool memo_open(memo *known) {
    if (known->right_words == NULL)
        known->right_words = calloc((size_t)1 << RIGHT_WORD_BITS, sizeof *known->right_words);
    if (known->answers == NULL)
        known->answers = calloc(ANSWER_PLACES, sizeof *known->answers);
    return known->right_words != NULL && known->answers != NULL;
}

void memo_clear(memo *known) {
    for (size_t i = 0; known->answers != NULL && i < ANSWER_PLACES; i++)
        free(known->answers[i]);
    free(known->answers);
    free(known->right_words);
    *known = (memo){0};
}

/* A word may be in either of two neighbouring places, the newer one first. */
static memo_answer **places_of(const memo *known, span word) {
    return &known->answers[XXH3_64bits(word.bytes, word.length) % (ANSWER_PLACES / 2) * 2];
}

const memo_answer *memo_find(const memo *known, span word, size_t most) {
    memo_answer *const *const places = places_of(known, word);
    for (size_t i = 0; i < 2; i++)
        if (places[i] != NULL && places[i]->most == most &&
            span_compare(places[i]->word, word) == 0)
            return places[i];
    return NULL;
}

memo_answer *memo_add(memo *known, span word, size_t most, size_t count, size_t text_bytes,
                      char **text) {
    memo_answer *const answer =
        malloc(sizeof *answer + count * sizeof(gs_suggestion) + word.length + text_bytes);
    if (answer == NULL)
        return NULL;
    char *const copy = memcpy(answer->suggestions + count, word.bytes, word.length);
    answer->word = (span){copy, word.length};
    answer->most = most;
    answer->count = count;
    *text = copy + word.length;
    memo_answer **const places = places_of(known, word);
    free(places[1]);
    places[1] = places[0];
    places[0] = answer;
    return answer;
}
