#include "indexer/context/order.h"

static int likelier_first(const void *left, const void *right) {
    const gram *const a = left;
    const gram *const b = right;
    return a->value.cost != b->value.cost ? ORDER(a->value.cost, b->value.cost)
                                          : ORDER(a->words[0], b->words[0]);
}

static bool renumber(gram_lists *grams) {
    gram_list *const unigrams = &grams->lists[0];
    u32_vec numbers = {0};
    if (!vec_resize(&numbers, unigrams->count))
        return false;
    qsort(unigrams->items, unigrams->count, sizeof(gram), likelier_first);
    for (uint32_t number = 0; number < unigrams->count; number++)
        numbers.items[unigrams->items[number].words[0]] = number;
    for (size_t order = 2; order <= ORDERS; order++) {
        const gram_list *const list = &grams->lists[order - 1];
        for (size_t i = 0; i < list->count; i++)
            for (size_t at = 0; at < order; at++)
                list->items[i].words[at] = numbers.items[list->items[i].words[at]];
    }
    vec_free(&numbers);
    return true;
}

static gs_status refuse_repeats(const gram_lists *grams, size_t order, const word_table *words,
                                gs_error *error) {
    const gram_list *const list = &grams->lists[order - 1];
    for (size_t i = 1; i < list->count; i++) {
        if (!grams_agree(&list->items[i - 1], &list->items[i], order))
            continue;
        span spelled[ORDERS] = {{"", 0}, {"", 0}, {"", 0}};
        for (size_t at = 0; at < order; at++)
            spelled[at] =
                word_table_at(words, grams->lists[0].items[list->items[i].words[at]].words[0]);
        return fail(error, GS_ERROR_INPUT, "the %zu-gram \"%.*s %.*s%s%.*s\" is there twice", order,
                    QUOTED_SPAN(spelled[0]), QUOTED_SPAN(spelled[1]), order > 2 ? " " : "",
                    QUOTED_SPAN(spelled[2]));
    }
    return GS_OK;
}

static uint64_t first_two(const gram *one) {
    return (uint64_t)one->words[0] << 32 | one->words[1];
}

/* Pruning may have taken them. Each gets the cost that backing off would give it. */
static bool add_missing_starts(gram_lists *grams) {
    const gram *const unigrams = grams->lists[0].items;
    gram_list *const bigrams = &grams->lists[1];
    const gram_list *const trigrams = &grams->lists[2];
    const size_t given = bigrams->count;
    for (size_t i = 0, at = 0; i < trigrams->count; i++) {
        const gram *const one = &trigrams->items[i];
        while (at < given && first_two(&bigrams->items[at]) < first_two(one))
            at++;
        if ((i > 0 && grams_agree(one - 1, one, 2)) ||
            (at < given && grams_agree(&bigrams->items[at], one, 2)))
            continue;
        const int cost = unigrams[one->words[0]].value.backoff + unigrams[one->words[1]].value.cost;
        if (!vec_push(bigrams, (gram){{one->words[0], one->words[1]},
                                      .value = {stored_cost((double)cost / NAT), 0}}))
            return false;
    }
    return bigrams->count == given || grams_sort(bigrams, 2, grams->lists[0].count);
}

gs_status grams_put_in_order(gram_lists *grams, const word_table *words, gs_error *error) {
    if (!renumber(grams))
        return fail_memory(error);
    for (size_t order = 2; order <= ORDERS; order++) {
        if (!grams_sort(&grams->lists[order - 1], order, grams->lists[0].count))
            return fail_memory(error);
        TRY(refuse_repeats(grams, order, words, error));
    }
    return add_missing_starts(grams) ? GS_OK : fail_memory(error);
}
