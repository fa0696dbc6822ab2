#include "searcher/join/tokens/phrases.h"

#include "common/rules/rules.h"
#include "searcher/join/candidates/alike.h"

typedef struct {
    uint32_t words[LONGEST_PHRASE];
    size_t count; /* 0 unless the table has all of them */
    size_t letters;
} phrase;

static bool read_side(const word_lists *lists, u32_run typed, gs_side which, split_name *split,
                      phrase *side) {
    if (!vec_resize(&split->typed, typed.count))
        return false;
    for (size_t at = 0; at < typed.count; at++)
        split->typed.items[at] = typed.items[at];
    if (!split_typed(split))
        return false;
    *side = (phrase){.count = split->words.count <= LONGEST_PHRASE ? split->words.count : 0};
    for (size_t at = 0; at < side->count; at++) {
        const uint32_t word = numbering_find(&lists->sides->words, split_word(split, at));
        if (word == NO_NUMBER || lists->facts.items[word].names[which] == 0)
            side->count = 0;
        side->words[at] = word;
        side->letters += split->words.items[at].length;
    }
    return true;
}

static bool number_side(phrase_book *book, const phrase *side, uint32_t *number) {
    return numbering_add(&book->sides, (u32_run){side->words, side->count}, number) &&
           (*number < book->first_rules.count || vec_push(&book->first_rules, 0));
}

static bool add_rule(phrase_book *book, const phrase *messy, const phrase *reference,
                     gs_cost cost) {
    phrase_rule made = {.likeness =
                            likeness_at(cost, MAX(messy->letters, reference->letters), false)};
    uint32_t left = 0;
    if (reference->count == 0 || made.likeness < least_likeness)
        return true;
    if (!number_side(book, messy, &left) || !number_side(book, reference, &made.reference))
        return false;
    made.next = book->first_rules.items[left];
    if (!vec_push(&book->rules, made))
        return false;
    book->first_rules.items[left] = (uint32_t)book->rules.count;
    book->longest = MAX(book->longest, messy->count);
    return true;
}

bool phrases_build(phrase_book *book, const word_lists *lists, const gs_rules *rules) {
    split_name split = {0};
    bool ok = true;
    for (size_t at = 0; ok && at < rules->list.count; at++) {
        const rule *const one = &rules->list.items[at];
        const uint32_t *const letters = rules->letters.items + one->letters;
        phrase messy;
        phrase reference;
        ok = read_side(lists, (u32_run){letters, one->left_length}, GS_MESSY, &split, &messy) &&
             (messy.count == 0 ||
              (read_side(lists, (u32_run){letters + one->left_length, one->right_length},
                         GS_REFERENCE, &split, &reference) &&
               add_rule(book, &messy, &reference, one->cost)));
    }
    split_free(&split);
    return ok;
}

void phrases_free(phrase_book *book) {
    numbering_free(&book->sides);
    vec_free(&book->first_rules);
    vec_free(&book->rules);
    book->longest = 0;
}
