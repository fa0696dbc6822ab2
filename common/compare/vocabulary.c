#include "common/compare/vocabulary.h"

#include "common/text/fold.h"
#include "common/text/unicode.h"

bool next_word(const uint32_t *letters, size_t count, size_t *start, size_t *end) {
    for (*start = *end; *start < count && letter_is_space(letters[*start]);)
        ++*start;
    for (*end = *start; *end < count && !letter_is_space(letters[*end]);)
        ++*end;
    return *start < count;
}

bool vocabulary_number(vocabulary *words, const uint32_t *letters, size_t count, u32_vec *numbers) {
    u32_vec *const folded = &words->folded;
    uint32_t number = 0;
    folded->count = 0;
    return fold_append(folded, letters, count, words->flags) &&
           numbering_add(&words->known, (u32_run){folded->items, folded->count}, &number) &&
           vec_push(numbers, number);
}

bool vocabulary_spell(void *words, const uint32_t *letters, size_t count, u32_vec *numbers) {
    for (size_t start = 0, end = 0; next_word(letters, count, &start, &end);)
        if (!vocabulary_number(words, letters + start, end - start, numbers))
            return false;
    return true;
}

void vocabulary_free(vocabulary *words) {
    numbering_free(&words->known);
    vec_free(&words->folded);
}
