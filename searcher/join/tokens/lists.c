#include "searcher/join/tokens/lists.h"

#include <math.h>

enum { WEIGHT_UNITS = 16 };

/* `list` meanwhile holds the last name that had the word, plus 1. */
static void count_names(word_lists *lists, gs_side which) {
    const join_side *const side = &lists->sides->of[which];
    for (size_t word = 0; word < lists->facts.count; word++)
        lists->facts.items[word].list = lists->facts.items[word].names[which] = 0;
    for (uint32_t number = 0; number < numbering_count(&side->names); number++) {
        const join_name name = name_on(side, number);
        for (size_t at = 0; at < name.count; at++) {
            word_facts *const facts = &lists->facts.items[name.words[at]];
            facts->names[which] += facts->list != number + 1;
            facts->list = number + 1;
        }
    }
}

static void weigh_words(word_lists *lists) {
    const join_side *const of = lists->sides->of;
    const double names =
        (double)numbering_count(&of[GS_MESSY].names) + numbering_count(&of[GS_REFERENCE].names);
    for (uint32_t word = 0; word < lists->facts.count; word++) {
        word_facts *const facts = &lists->facts.items[word];
        const uint32_t holders = MAX(facts->names[GS_MESSY] + facts->names[GS_REFERENCE], 1);
        const double rarity = log1p(names / holders);
        facts->weight = (uint16_t)(WEIGHT_UNITS * rarity * sqrt(rarity));
        facts->kind = (uint8_t)kind_of_word(letters_of(lists, word));
    }
}

static ranked_name weigh_name(const word_lists *lists, uint32_t number) {
    const join_side *const side = &lists->sides->of[GS_REFERENCE];
    const join_name name = name_on(side, number);
    uint32_t weight = 0;
    for (size_t at = 0; at < name.count; at++)
        weight += weight_at(lists->facts.items[name.words[at]].weight, name.stances[at]);
    return (ranked_name){number, (uint32_t)(name.words - side->names.values.items),
                         (uint16_t)name.count, (uint16_t)MIN(weight, UINT16_MAX)};
}

static uint32_t key_of(const word_lists *lists, const ranked_name *name, bool by_group) {
    return by_group ? lists->sides->of[GS_REFERENCE].names.values.items[name->words - 1]
                    : name->weight;
}

/* A stable counting sort, which leaves where each key starts in `group_starts`. */
static bool sort_names(word_lists *lists, size_t keys, bool by_group) {
    const size_t count = lists->ranked.count;
    const ranked_name *const old = lists->ranked.items;
    ranked_name *const sorted = calloc(count + 1, sizeof *sorted);
    if (sorted == NULL || !vec_zeros(&lists->group_starts, keys + 2)) {
        free(sorted);
        return false;
    }
    uint32_t *const starts = lists->group_starts.items;
    for (size_t at = 0; at < count; at++)
        starts[key_of(lists, &old[at], by_group) + 2]++;
    for (size_t key = 2; key < keys + 2; key++)
        starts[key] += starts[key - 1];
    for (size_t at = 0; at < count; at++)
        sorted[starts[key_of(lists, &old[at], by_group) + 1]++] = old[at];
    free(lists->ranked.items);
    lists->ranked.items = sorted;
    lists->ranked.capacity = count + 1;
    return true;
}

static bool rank_names(word_lists *lists) {
    if (!vec_resize(&lists->ranked, numbering_count(&lists->sides->of[GS_REFERENCE].names)))
        return false;
    size_t heaviest = 0;
    for (uint32_t number = 0; number < lists->ranked.count; number++) {
        lists->ranked.items[number] = weigh_name(lists, number);
        heaviest = MAX(heaviest, lists->ranked.items[number].weight);
    }
    return sort_names(lists, heaviest + 1, false) &&
           sort_names(lists, numbering_count(&lists->sides->groups), true);
}

static posting posting_of(uint32_t rank, const ranked_name *name, const uint32_t *words,
                          size_t place) {
    posting made = {rank, name->weight, {0}};
    for (size_t i = 0; i < TAGS_A_POSTING; i++) {
        const size_t at = i + (i >= place);
        made.others[i] = at < name->count ? tag_of(words[at]) : NO_TAG;
    }
    if (name->count > TAGS_A_POSTING + 1)
        made.others[0] = ANY_TAG;
    return made;
}

/* Each list is filled from its end. */
static bool post_names(word_lists *lists) {
    enum { AHEAD = 16 };
    uint32_t total = 0;
    for (size_t word = 0; word < lists->facts.count; word++)
        lists->facts.items[word].list = total += lists->facts.items[word].names[GS_REFERENCE];
    u32_vec last_ranks = {0}; /* of each word, plus 1 */
    if (!vec_resize(&lists->postings, total) || !vec_zeros(&last_ranks, lists->facts.count))
        return false;
    const uint32_t *const values = lists->sides->of[GS_REFERENCE].names.values.items;
    for (uint32_t rank = (uint32_t)lists->ranked.count; rank-- > 0;) {
        const ranked_name *const name = &lists->ranked.items[rank];
        __builtin_prefetch(values + lists->ranked.items[rank - MIN(rank, AHEAD)].words);
        const uint32_t *const words = values + name->words;
        for (size_t at = 0; at < name->count; at++) {
            if (last_ranks.items[words[at]] != rank + 1)
                lists->postings.items[--lists->facts.items[words[at]].list] =
                    posting_of(rank, name, words, at);
            last_ranks.items[words[at]] = rank + 1;
        }
    }
    vec_free(&last_ranks);
    return true;
}

bool lists_build(word_lists *lists, const join_sides *sides) {
    lists->sides = sides;
    if (!vec_resize(&lists->facts, numbering_count(&sides->words)))
        return false;
    count_names(lists, GS_MESSY);
    count_names(lists, GS_REFERENCE);
    weigh_words(lists);
    return rank_names(lists) && post_names(lists);
}

void lists_free(word_lists *lists) {
    vec_free(&lists->facts);
    vec_free(&lists->ranked);
    vec_free(&lists->group_starts);
    vec_free(&lists->postings);
}
