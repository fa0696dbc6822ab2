#include "indexer/learn/pairs.h"

#include <string.h>

#include "common/base/error.h"
#include "common/base/limits.h"
#include "common/base/sort.h"

gs_status gs_learner_new(gs_learner **learner, gs_error *error) {
    *learner = calloc(1, sizeof **learner);
    return *learner != NULL ? GS_OK : fail_memory(error);
}

void gs_learner_free(gs_learner *learner) {
    if (learner == NULL)
        return;
    vec_free(&learner->pairs);
    vec_free(&learner->letters);
    vec_free(&learner->scratch);
    vec_free(&learner->rules);
    free(learner);
}

static gs_status append_form(gs_learner *learner, span text, const char *what, uint32_t *length,
                             gs_error *error) {
    text = span_trim(text);
    if (text.length == 0)
        return fail(error, GS_ERROR_INPUT, "%s is empty; write wrong<TAB>right", what);
    const u32_vec *const form = &learner->scratch;
    TRY(word_to_letters(text, MAX_WORD_LETTERS, what, &learner->scratch, error));
    const size_t start = learner->letters.count;
    if (!vec_resize(&learner->letters, start + form->count))
        return fail_memory(error);
    memcpy(learner->letters.items + start, form->items, form->count * sizeof *form->items);
    *length = (uint32_t)form->count;
    return GS_OK;
}

gs_status gs_learner_add(gs_learner *learner, const char *wrong, size_t wrong_length,
                         const char *right, size_t right_length, uint64_t count, gs_error *error) {
    example pair = {.letters = learner->letters.count, .count = (double)count};
    TRY(append_form(learner, (span){wrong, wrong_length}, "the wrong form", &pair.wrong_length,
                    error));
    TRY(append_form(learner, (span){right, right_length}, "the right form", &pair.right_length,
                    error));
    return count == 0 || vec_push(&learner->pairs, pair) ? GS_OK : fail_memory(error);
}

static int compare_pairs(const void *first, const void *second, void *learner) {
    const example *const a = first;
    const example *const b = second;
    if (a->wrong_length != b->wrong_length)
        return ORDER(a->wrong_length, b->wrong_length);
    if (a->right_length != b->right_length)
        return ORDER(a->right_length, b->right_length);
    return letters_compare(wrong_form(learner, a), wrong_form(learner, b),
                           a->wrong_length + a->right_length);
}

bool pairs_settle(gs_learner *learner) {
    example *const pairs = learner->pairs.items;
    if (learner->pairs.count == 0)
        return true;
    if (!sort_items(pairs, learner->pairs.count, sizeof *pairs, compare_pairs, learner))
        return false;
    size_t last = 0;
    for (size_t i = 1; i < learner->pairs.count; i++) {
        if (compare_pairs(&pairs[last], &pairs[i], learner) == 0)
            pairs[last].count += pairs[i].count;
        else
            pairs[++last] = pairs[i];
    }
    learner->pairs.count = last + 1;
    return true;
}
