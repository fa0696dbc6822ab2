/* Prices the candidates, and keeps those that earn their place. */
#include <math.h>

#include "indexer/learn/model.h"

static const double discount =
    0.6; /* of a pair, off each rule's count: rare rules are partly luck */
static const double rebate =
    0.3; /* off each price, since a word that is searched for is known to be wrong */
static const double least_price = 0.3;
static const double least_saving = 0.6; /* on what shorter rules charge */
static const double least_saving_a_pair =
    2e-4; /* over all the pairs, so that more data brings no flood of rules */
static const double rare_share = 0.02; /* of the plain edits, that get no rule of their own */
static const double plain_margin = 0.9;

static double discounted(const rule_candidate *run, double count) {
    return count * (1 - discount / run->pairs);
}

/* Where several rules explain the same edits, the one that is used gets more of the credit. */
static double price_of(const rule_candidate *run) {
    const double count = run->contested ? (run->used + run->seen) / 2 : run->seen;
    return fmax(log((run->chances + 1) / discounted(run, count)) - rebate, least_price);
}

static step_kind plain_edit_of(const rewrite *sides) {
    const size_t wrong = side_length(sides->wrong);
    const size_t right = side_length(sides->right);
    if (sides->anchor != ANCHOR_NONE)
        return STEP_KEEP;
    if (wrong <= 1 && right <= 1)
        return wrong == 0 ? STEP_ADD : right == 0 ? STEP_REMOVE : STEP_REPLACE;
    const bool swapped = wrong == 2 && right == 2 && sides->wrong[0] == sides->right[1] &&
                         sides->wrong[1] == sides->right[0];
    return swapped ? STEP_SWAP : STEP_KEEP;
}

/* Rules only lower a cost, so a default is the price of the rare edits of its kind. */
static void price_plain_edits(const candidate_table *candidates, error_model *model) {
    enum { GRADES = 60 };
    const double grade = PRICE_OF_COST_ONE / 20;
    double seen[PLAIN_EDITS][GRADES] = {{0}};
    double total[PLAIN_EDITS] = {0};
    for (size_t i = 0; i < candidates->list.count; i++) {
        const rule_candidate *const run = &candidates->list.items[i];
        const step_kind kind = plain_edit_of(&run->sides);
        if (kind == STEP_KEEP || run->pairs == 0)
            continue;
        seen[kind][(size_t)fmin(price_of(run) / grade, GRADES - 1)] += run->seen;
        total[kind] += run->seen;
    }
    for (size_t kind = 0; kind < PLAIN_EDITS; kind++) {
        size_t at = GRADES - 1;
        for (double rarer = seen[kind][at]; at > 0 && rarer <= rare_share * total[kind];)
            rarer += seen[kind][--at];
        model->plain[kind] = fmax((double)at * grade + plain_margin, PRICE_OF_COST_ONE);
    }
}

/* The lowest price of one piece of `whole`, by a rule or a plain edit. */
static double piece_price(const error_model *model, const rewrite *piece, bool at_start,
                          bool at_end) {
    const step_kind kind = plain_edit_of(piece);
    if (kind == STEP_REPLACE && piece->wrong[0] == piece->right[0])
        return 0;
    double best = kind == STEP_KEEP ? INFINITY : model->plain[kind];
    for (anchor where = ANCHOR_NONE; where < ANCHOR_KINDS; where++) {
        if ((where == ANCHOR_START && !at_start) || (where == ANCHOR_END && !at_end))
            continue;
        rewrite sides = *piece;
        sides.anchor = where;
        const rule_candidate *const found = candidates_find(&model->rules, &sides);
        if (found != NULL)
            best = fmin(best, found->price);
    }
    return best;
}

/* What the rules kept so far charge for the same change. */
static double price_without(const error_model *model, const rewrite *whole) {
    const size_t rows = side_length(whole->wrong);
    const size_t columns = side_length(whole->right);
    double best[MOST_SIDE_LETTERS + 1][MOST_SIDE_LETTERS + 1];
    for (size_t i = 0; i <= rows; i++) {
        for (size_t j = 0; j <= columns; j++) {
            best[i][j] = i + j == 0 ? 0 : INFINITY;
            for (size_t a = 0; a <= i; a++) {
                for (size_t b = 0; b <= j && a + b < i + j; b++) {
                    const rewrite piece =
                        rewrite_of(whole->wrong + a, i - a, whole->right + b, j - b, ANCHOR_NONE);
                    const double price =
                        piece_price(model, &piece, whole->anchor == ANCHOR_START && a == 0,
                                    whole->anchor == ANCHOR_END && i == rows);
                    best[i][j] = fmin(best[i][j], best[a][b] + price);
                }
            }
        }
    }
    return best[rows][columns];
}

/* Whatever can explain a rule has a smaller size. */
static size_t size_of(const rewrite *sides) {
    return 2 * (side_length(sides->wrong) + side_length(sides->right)) +
           (sides->anchor != ANCHOR_NONE);
}

bool choose_rules(const candidate_table *candidates, size_t pairs, error_model *model) {
    candidates_free(&model->rules);
    price_plain_edits(candidates, model);
    const double least_gain = fmax(1, (double)pairs * least_saving_a_pair);
    for (size_t size = 0; size <= 4 * MOST_SIDE_LETTERS + 1; size++) {
        for (size_t i = 0; i < candidates->list.count; i++) {
            const rule_candidate *const run = &candidates->list.items[i];
            if (size_of(&run->sides) != size ||
                run->pairs < (run->bare && run->seen >= 2 ? 1U : 2U))
                continue;
            const double price = price_of(run);
            rewrite as_seen = run->sides;
            if (run->only_at != ANCHOR_NONE)
                as_seen.anchor = run->only_at;
            const double saving = price_without(model, &as_seen) - price;
            if (saving <
                    (plain_edit_of(&run->sides) != STEP_KEEP ? least_saving / 2 : least_saving) ||
                saving * discounted(run, run->seen) < least_gain)
                continue;
            rule_candidate *const kept = candidates_add(&model->rules, &run->sides);
            if (kept == NULL)
                return false;
            *kept = *run;
            kept->used = 0;
            kept->price = price;
        }
    }
    return true;
}
