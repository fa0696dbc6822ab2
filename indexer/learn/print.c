/* Writes a learned model as a rule file. */
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "indexer/learn/model.h"

/* Costs are multiples of 0.05, which the search's narrowest lanes hold exactly. */
enum { COST_GRADES = 20 };

typedef enum { PART_LETTERS, PART_GROUPS, PART_START, PART_END } file_part;

static const char *const headings[] = {
    [PART_LETTERS] = "\n# Single letters\n",
    [PART_GROUPS] = "\n# Groups of letters\n",
    [PART_START] = "\n# At the start of a word\n",
    [PART_END] = "\n# At the end of a word\n",
};

static file_part part_of(const rewrite *sides) {
    if (sides->anchor != ANCHOR_NONE)
        return sides->anchor == ANCHOR_START ? PART_START : PART_END;
    return sides->wrong[1] == 0 && sides->right[1] == 0 ? PART_LETTERS : PART_GROUPS;
}

static gs_cost cost_of(double price) {
    return MAX(llround(price / PRICE_OF_COST_ONE * COST_GRADES), 1) * (GS_COST_ONE / COST_GRADES);
}

static int compare_rules(const void *first, const void *second) {
    const rule_candidate *const a = first;
    const rule_candidate *const b = second;
    int order = ORDER(part_of(&a->sides), part_of(&b->sides));
    if (order == 0)
        order = ORDER(cost_of(a->price), cost_of(b->price));
    if (order == 0)
        order = letters_compare(a->sides.wrong, b->sides.wrong, MOST_SIDE_LETTERS);
    return order != 0 ? order : letters_compare(a->sides.right, b->sides.right, MOST_SIDE_LETTERS);
}

static bool put(char_vec *text, const char *literal) {
    return chars_append(text, literal, strlen(literal));
}

static bool put_price(char_vec *text, double price) {
    char digits[GS_COST_TEXT_SIZE];
    return chars_append(text, digits, gs_cost_format(cost_of(price), digits));
}

static span spell_side(const uint32_t side[MOST_SIDE_LETTERS], char bytes[4 * MOST_SIDE_LETTERS]) {
    size_t length = 0;
    for (size_t i = 0; i < side_length(side); i++)
        length += utf8_encode(side[i], bytes + length);
    return (span){bytes, length};
}

static bool put_rule(char_vec *text, const rule_candidate *learned) {
    char wrong[4 * MOST_SIDE_LETTERS];
    char right[4 * MOST_SIDE_LETTERS];
    return rule_write(text, spell_side(learned->sides.wrong, wrong),
                      spell_side(learned->sides.right, right), cost_of(learned->price),
                      learned->sides.anchor) &&
           put(text, "\n");
}

static bool put_preface(const error_model *model, size_t pairs, size_t rules, char_vec *text) {
    static const char *const names[PLAIN_EDITS] = {[STEP_REPLACE] = ">rep:",
                                                   [STEP_ADD] = ">add:",
                                                   [STEP_REMOVE] = ">rem:",
                                                   [STEP_SWAP] = ">swap:"};
    char title[128];
    (void)snprintf(title, sizeof title, "# %zu rule%s learned from %zu different pair%s.\n", rules,
                   rules == 1 ? "" : "s", pairs, pairs == 1 ? "" : "s");
    bool ok = put(text, title) && put(text, "# Each line is wrong:right:cost. A cost of 1 is a "
                                            "mistake made about once in 400 chances.\n"
                                            "\n# Any edit that has no rule\n");
    for (size_t kind = 0; ok && kind < PLAIN_EDITS; kind++)
        ok = put(text, names[kind]) && put_price(text, model->plain[kind]) && put(text, "\n");
    return ok;
}

bool print_rules(const error_model *model, size_t pairs, char_vec *text) {
    VEC(rule_candidate) sorted = {0};
    if (!vec_reserve(&sorted, model->rules.list.count))
        return false;
    for (size_t i = 0; i < model->rules.list.count; i++)
        sorted.items[sorted.count++] = model->rules.list.items[i];
    qsort(sorted.items, sorted.count, sizeof *sorted.items, compare_rules);
    text->count = 0;
    bool ok = put_preface(model, pairs, sorted.count, text);
    for (size_t i = 0; ok && i < sorted.count; i++) {
        const file_part part = part_of(&sorted.items[i].sides);
        if (i == 0 || part != part_of(&sorted.items[i - 1].sides))
            ok = put(text, headings[part]);
        ok = ok && put_rule(text, &sorted.items[i]);
    }
    vec_free(&sorted);
    return ok;
}
