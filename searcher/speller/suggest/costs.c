#include "searcher/speller/suggest/costs.h"

#include <math.h>
#include <string.h>

#define XXH_INLINE_ALL
#include <xxhash.h>

#include "common/base/error.h"
#include "common/text/fold.h"

/* For each factor of e by which a word is rarer. */
static const double rarity_price = 0.12;

static const double lone_swap_cost = 0.5;

static const double first_allowance = 0.55;
static const double gain_a_letter = 0.25;
enum { MANY_RULES = 1000 };

/* For an index without rules. Letters are left out more often than they are added. */
static const char slip_costs[] = ">swap:0.7\n>add:0.9\n";
static const char vowels[] = "aeiouy";
enum {
    DOUBLING_PERCENT = 60,
    VOWEL_PERCENT = 85,
    ACCENT_PERCENT = 30,
    SPACE_PERCENT = 30,
    APOSTROPHE_PERCENT = 15
};

/* Without counts, two words come after a letter left out and before a wrong one. But among very
 * many forms a typo is often two words by chance, and is near many others. */
enum { SPLIT_PERCENT = 95, CHANCE_SPLIT_PERCENT = 180, LEFT_OUT_PERCENT = 75 };

/* Larger alphabets belong to scripts where doubled letters and accents mean little. */
enum { MOST_LETTERS = 512 };

/* Rounded to twentieths where that is near, so that the walk's narrow lanes stay exact. */
static gs_cost share_of_edit(const spelling_costs *costs, int percent) {
    const gs_cost grain = GS_COST_ONE / 20;
    const gs_cost cost = costs->edit * percent / 100;
    return cost < 4 * grain ? cost : cost - cost % grain;
}

static gs_status add_rule(spelling_costs *costs, letter_run left, letter_run right, int percent,
                          gs_error *error) {
    gs_rules *const rules = costs->rules;
    const rule added = {.letters = rules->letters.count,
                        .left_length = (uint8_t)left.count,
                        .right_length = (uint8_t)right.count,
                        .cost = share_of_edit(costs, percent)};
    return fold_append(&rules->letters, left.items, left.count, 0) &&
                   fold_append(&rules->letters, right.items, right.count, 0) &&
                   vec_push(&rules->list, added)
               ? GS_OK
               : fail_memory(error);
}

static gs_status add_both_ways(spelling_costs *costs, letter_run one, letter_run other, int percent,
                               gs_error *error) {
    TRY(add_rule(costs, one, other, percent, error));
    return add_rule(costs, other, one, percent, error);
}

static bool names_letter(const gs_rules *rules, size_t own_letters, uint32_t letter) {
    for (size_t i = 0; i < own_letters; i++)
        if (rules->letters.items[i] == letter)
            return true;
    return false;
}

static gs_status add_letter_slips(spelling_costs *costs, const lexicon *words, bool doubling,
                                  gs_error *error) {
    const gs_index *const index = words->index;
    /* A user's rules have the last word on the letters that they name; a dictionary's hints do not.
     */
    const size_t own_letters =
        doubling && lexicon_is_unranked(words) ? 0 : costs->rules->letters.count;
    for (uint32_t label = 0; label < MIN(index->letter_count, MOST_LETTERS); label++) {
        const uint32_t letter = letter_lower(index->alphabet[label]);
        const uint32_t twice[] = {letter, letter};
        uint32_t bare[MAX_FOLDED];
        if (sign_of(letter) != SIGN_LETTER)
            continue;
        if (doubling)
            TRY(add_both_ways(costs, (letter_run){twice, 1}, (letter_run){twice, 2},
                              DOUBLING_PERCENT, error));
        if (fold_letter(letter, GS_IGNORE_ACCENTS, bare) == 1 && bare[0] != letter &&
            !names_letter(costs->rules, own_letters, letter))
            TRY(add_both_ways(costs, (letter_run){twice, 1}, (letter_run){bare, 1}, ACCENT_PERCENT,
                              error));
    }
    return GS_OK;
}

static gs_status add_vowel_slips(spelling_costs *costs, gs_error *error) {
    for (size_t i = 0; vowels[i] != '\0'; i++) {
        for (size_t j = 0; j < i; j++) {
            const uint32_t pair[] = {(uint32_t)vowels[i], (uint32_t)vowels[j]};
            TRY(add_both_ways(costs, (letter_run){pair, 1}, (letter_run){pair + 1, 1},
                              VOWEL_PERCENT, error));
        }
    }
    return GS_OK;
}

static gs_cost dearer(gs_cost so_far, gs_cost cost) {
    return cost < COST_NEVER ? MAX(so_far, cost) : so_far;
}

/* Learned rules price a plain edit between these two. */
static void choose_scale(spelling_costs *costs) {
    const gs_cost least = 3 * GS_COST_ONE / 2;
    const gs_cost most = 3 * GS_COST_ONE;
    const gs_rules *const rules = costs->rules;
    gs_cost edit =
        dearer(dearer(dearer(0, rules->plain.replace), rules->plain.add), rules->plain.remove);
    for (size_t i = edit == 0 ? 0 : rules->list.count; i < rules->list.count; i++)
        edit = dearer(edit, rules->list.items[i].cost);
    costs->edit = edit == 0 ? GS_COST_ONE : edit;
    costs->unit = MAX(costs->edit * GS_COST_ONE / MIN(MAX(costs->edit, least), most), 1);
}

static gs_status add_slips(spelling_costs *costs, const lexicon *words, gs_error *error) {
    plain_costs *const plain = &costs->rules->plain;
    /* Rules beside the plain costs, such as a dictionary's hints, say little of usual slips. */
    const bool has_none =
        costs->has_plain_costs && (!costs->has_many_rules || lexicon_is_unranked(words));
    if (has_none)
        TRY(gs_rules_add(costs->rules, slip_costs, error));
    if (has_none && lexicon_is_unranked(words))
        plain->add = share_of_edit(costs, LEFT_OUT_PERCENT);
    if (plain->swap == COST_NEVER)
        plain->swap = plain->replace;
    TRY(add_letter_slips(costs, words, has_none, error));
    if (has_none)
        TRY(add_vowel_slips(costs, error));
    const uint32_t signs[] = {' ', words->apostrophe};
    const letter_run nothing = {signs, 0};
    if (words->apostrophe != 0)
        TRY(add_rule(costs, nothing, (letter_run){signs + 1, 1}, APOSTROPHE_PERCENT, error));
    return add_both_ways(costs, (letter_run){signs, 1}, nothing, SPACE_PERCENT, error);
}

gs_cost rarity_price_of(const spelling_costs *costs, const lexicon *words, uint64_t count) {
    const double rarity = (double)words->top_count / (double)MAX(count, 1);
    return rarity <= 1 ? 0 : scaled_cost(costs, rarity_price * log(rarity));
}

gs_cost middling_price(const spelling_costs *costs, const lexicon *words) {
    return scaled_cost(costs, rarity_price * log(MAX(words->total, 1)) / 2);
}

typedef struct {
    const char *rules;
    const lexicon *words;
} costs_source;

static gs_status make_costs(void *object, const void *source, gs_error *error) {
    spelling_costs *const costs = object;
    const char *const rules = ((const costs_source *)source)->rules;
    const lexicon *const words = ((const costs_source *)source)->words;
    TRY(gs_rules_new(&costs->rules, error));
    TRY(gs_rules_add(costs->rules, rules, error));
    costs->names_capitals =
        case_of(costs->rules->letters.items, costs->rules->letters.count) != CASE_LOWER;
    const plain_costs *const plain = &costs->rules->plain;
    costs->has_plain_costs =
        plain->replace == GS_COST_ONE && plain->add == GS_COST_ONE && plain->remove == GS_COST_ONE;
    choose_scale(costs);
    /* Only a crowd of cheap rules makes the walk dear enough for this short cut. */
    costs->has_many_rules = costs->rules->list.count > MANY_RULES;
    if (costs->has_many_rules) {
        costs->allowance = scaled_cost(costs, first_allowance);
        costs->gain = scaled_cost(costs, gain_a_letter);
    }
    TRY(add_slips(costs, words, error));
    costs->apostrophe = share_of_edit(costs, APOSTROPHE_PERCENT);
    costs->space = share_of_edit(costs, SPACE_PERCENT);
    costs->lone_swap = scaled_cost(costs, lone_swap_cost);
    const int split = lexicon_is_unranked(words) ? CHANCE_SPLIT_PERCENT : SPLIT_PERCENT;
    costs->extra_word = words->is_counted ? 0 : costs->edit * (split - SPACE_PERCENT) / 100;
    for (unsigned weight = 0; weight < WEIGHTS; weight++)
        costs->weight_prices[weight] =
            rarity_price_of(costs, words, weight == 0 ? 0 : UINT64_MAX >> (64 - weight));
    return GS_OK;
}

static void clear_costs(void *costs) {
    gs_rules_free(((spelling_costs *)costs)->rules);
}

gs_status costs_take(const char *rules, const lexicon *words, const spelling_costs **costs,
                     gs_error *error) {
    static const cached_kind kind = {sizeof(spelling_costs), make_costs, clear_costs};
    void *taken = NULL;
    TRY(object_cache_get(&words->index->derived, &kind, XXH3_64bits(rules, strlen(rules)),
                         &(costs_source){rules, words}, &taken, error));
    *costs = taken;
    return GS_OK;
}
