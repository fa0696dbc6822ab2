#include "searcher/speller/memo.h"

#define XXH_INLINE_ALL
#include <xxhash.h>

enum { MOST_BYTES = 32 << 20 };

void memo_forget_answers(memo *known) {
    for (size_t i = 0; i < known->answers.count; i++)
        free(known->answers.items[i]);
    vec_free(&known->answers);
    hash_index_free(&known->numbers);
    known->bytes = 0;
}

bool memo_open(memo *known) {
    if (known->bytes > MOST_BYTES)
        memo_forget_answers(known);
    if (known->right_words == NULL)
        known->right_words = calloc((size_t)1 << RIGHT_WORD_BITS, sizeof *known->right_words);
    return known->right_words != NULL;
}

void memo_clear(memo *known) {
    memo_forget_answers(known);
    free(known->right_words);
    known->right_words = NULL;
}

typedef struct {
    const memo *known;
    span word;
    size_t most;
} question;

static uint64_t hash_of(span word) {
    return XXH3_64bits(word.bytes, word.length);
}

static bool is_answered_by(const void *context, uint32_t number) {
    const question *const asked = context;
    const memo_answer *const answer = asked->known->answers.items[number];
    return answer->most == asked->most && span_compare(answer->word, asked->word) == 0;
}

const memo_answer *memo_find(const memo *known, span word, size_t most) {
    const uint32_t number = hash_index_find(&known->numbers, hash_of(word), is_answered_by,
                                            &(question){known, word, most});
    return number != NO_NUMBER ? known->answers.items[number] : NULL;
}

memo_answer *memo_add(memo *known, span word, size_t most, size_t count, size_t text_bytes,
                      char **text) {
    const size_t bytes = sizeof(memo_answer) + count * (sizeof(gs_suggestion) + sizeof(phrase)) +
                         word.length + text_bytes;
    memo_answer *const answer = malloc(bytes);
    if (answer == NULL || !vec_reserve(&known->answers, known->answers.count + 1) ||
        !hash_index_add(&known->numbers, hash_of(word), known->answers.count)) {
        free(answer);
        return NULL;
    }
    answer->phrases = (void *)(answer->suggestions + count);
    char *const copy = memcpy(answer->phrases + count, word.bytes, word.length);
    answer->word = (span){copy, word.length};
    answer->most = most;
    answer->count = count;
    *text = copy + word.length;
    known->answers.items[known->answers.count++] = answer;
    known->bytes += bytes;
    return answer;
}

const memo_answer *memo_add_given(memo *known, span word, size_t most, span given, bool is_safe) {
    size_t count = 0;
    for (size_t at = 0; at < given.length; at++)
        count += given.bytes[at] == '\0';
    char *text = NULL;
    memo_answer *const answer = memo_add(known, word, most, count, given.length, &text);
    if (answer == NULL)
        return NULL;
    answer->signs = (slip_signs){0};
    if (count > 0)
        memcpy(text, given.bytes, given.length);
    for (size_t i = 0; i < count; text += answer->suggestions[i++].length + 1)
        answer->suggestions[i] = (gs_suggestion){text, strlen(text), .safe = is_safe && i == 0};
    return answer;
}
