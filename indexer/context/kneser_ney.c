#include "indexer/context/kneser_ney.h"

#include <math.h>

enum { DISCOUNTS = 3 };

static bool sort_and_count(gram_list *list, size_t order, size_t word_count) {
    if (!grams_sort(list, order, word_count))
        return false;
    size_t kept = 0;
    for (size_t i = 0; i < list->count; i++) {
        if (kept > 0 && grams_agree(&list->items[kept - 1], &list->items[i], order))
            list->items[kept - 1].count++;
        else
            list->items[kept++] = list->items[i];
    }
    list->count = kept;
    return true;
}

static bool count_trigrams(const u32_vec *tokens, size_t word_count, gram_list *list) {
    if (!vec_reserve(list, tokens->count))
        return false;
    for (const uint32_t *at = tokens->items; at + 2 < tokens->items + tokens->count; at++)
        if (at[0] != END_NUMBER && at[1] != END_NUMBER)
            list->items[list->count++] = (gram){{at[0], at[1], at[2]}, .count = 1};
    return sort_and_count(list, 3, word_count);
}

/* A lower order counts the distinct words that come before an n-gram. None can come before the
 * start of a sentence, so there it counts uses. */
static bool count_lower_orders(const u32_vec *tokens, size_t word_count, gram_lists *grams) {
    gram_list *const bigrams = &grams->lists[1];
    const gram_list *const trigrams = &grams->lists[2];
    if (!vec_resize(bigrams, trigrams->count) || !vec_resize(&grams->lists[0], word_count))
        return false;
    for (size_t i = 0; i < trigrams->count; i++)
        bigrams->items[i] =
            (gram){{trigrams->items[i].words[1], trigrams->items[i].words[2]}, .count = 1};
    for (size_t i = 0; i + 1 < tokens->count; i++)
        if (tokens->items[i] == START_NUMBER &&
            !vec_push(bigrams, (gram){{START_NUMBER, tokens->items[i + 1]}, .count = 1}))
            return false;
    if (!sort_and_count(bigrams, 2, word_count))
        return false;
    for (uint32_t word = 0; word < word_count; word++)
        grams->lists[0].items[word] = (gram){.words = {word}};
    for (size_t i = 0; i < bigrams->count; i++)
        grams->lists[0].items[bigrams->items[i].words[1]].count++;
    return true;
}

/* By count, from 0. A text that is too small or too even to give them gets usual ones. */
static void choose_discounts(const gram_list *list, double discounts[DISCOUNTS + 1]) {
    double with_count[DISCOUNTS + 3] = {0};
    for (size_t i = 0; i < list->count; i++)
        with_count[MIN(list->items[i].count, DISCOUNTS + 2)]++;
    const double once = with_count[1] / MAX(with_count[1] + 2 * with_count[2], 1);
    bool are_sound = true;
    discounts[0] = 0;
    for (unsigned count = 1; count <= DISCOUNTS; count++) {
        discounts[count] =
            count - (count + 1) * once * with_count[count + 1] / MAX(with_count[count], 1);
        are_sound = are_sound && with_count[count] > 0 && discounts[count] > 0.1 &&
                    discounts[count] < count;
    }
    for (unsigned count = 1; !are_sound && count <= DISCOUNTS; count++)
        discounts[count] = 0.5 * count;
}

typedef struct {
    gram_lists *grams;
    u32_vec first_bigrams; /* of each word, and one more */
} estimate;

/* The n-gram of the order below with these words, which is always there. */
static gram *shorter_gram(const estimate *job, size_t order, const uint32_t *words) {
    if (order == 2)
        return &job->grams->lists[0].items[words[0]];
    const uint32_t *const first = &job->first_bigrams.items[words[0]];
    gram *found = job->grams->lists[1].items + first[0];
    for (size_t count = first[1] - first[0]; count > 1; count -= count / 2)
        found += found[count / 2].words[1] <= words[1] ? count / 2 : 0;
    return found;
}

/* Turns the counts of the n-grams with one history into costs. What the discounts spare goes by the
 * order below, or in the end evenly to all words but the start of a sentence. */
static void estimate_history(const estimate *job, size_t order, gram *first, const gram *end,
                             const double *discounts) {
    double total = 0;
    double spared = 0;
    for (const gram *one = first; one < end; one++) {
        total += one->count;
        spared += discounts[MIN(one->count, DISCOUNTS)];
    }
    for (gram *one = first; one < end; one++) {
        const double below =
            order > 1 ? exp(-(double)shorter_gram(job, order, one->words + 1)->value.cost / NAT)
            : one->words[0] == START_NUMBER ? 0
                                            : 1 / (double)(end - first - 1);
        const double own = one->count - discounts[MIN(one->count, DISCOUNTS)];
        one->value = (unigram){stored_cost(-log((own + spared * below) / total)), 0};
    }
    if (order > 1)
        shorter_gram(job, order, first->words)->value.backoff = stored_cost(-log(spared / total));
}

static void estimate_order(const estimate *job, size_t order) {
    const gram_list *const list = &job->grams->lists[order - 1];
    double discounts[DISCOUNTS + 1];
    choose_discounts(list, discounts);
    for (size_t first = 0, end = 0; first < list->count; first = end) {
        while (end < list->count && grams_agree(&list->items[first], &list->items[end], order - 1))
            end++;
        estimate_history(job, order, list->items + first, list->items + end, discounts);
    }
}

bool kneser_ney_learn(const u32_vec *tokens, size_t word_count, const model_audience *audience,
                      gram_lists *grams) {
    estimate job = {.grams = grams};
    tell_stage(audience, "counting trigrams");
    if (!count_trigrams(tokens, word_count, &grams->lists[2]))
        return false;
    tell_stage(audience, "counting bigrams");
    if (!count_lower_orders(tokens, word_count, grams) ||
        !vec_resize(&job.first_bigrams, word_count + 1))
        return false;
    for (uint32_t word = 0, at = 0; word <= word_count; word++) {
        while (at < grams->lists[1].count && grams->lists[1].items[at].words[0] < word)
            at++;
        job.first_bigrams.items[word] = at;
    }
    tell_stage(audience, "learning the model");
    for (size_t order = 1; order <= ORDERS; order++)
        estimate_order(&job, order);
    vec_free(&job.first_bigrams);
    return true;
}
