/* Counts the runs of aligned steps, each of which could be a rule:
 *
 *   wrong   f     o n e      f:ph   f:ph:start   fo:pho   f:p   :h   o:ho   ...
 *   right   p  h  o n e
 */
#include <math.h>
#include <string.h>

#include "common/base/limits.h"
#include "indexer/learn/model.h"

enum { MOST_STEPS = 2 * MAX_WORD_LETTERS, MOST_UNCHANGED = 2 };

typedef struct {
    const uint32_t *wrong;
    const uint32_t *right;
    const uint8_t *steps;
    size_t step_count;
    /* Before each step, and after the last: the letters passed, and the edits among them. */
    struct {
        uint16_t wrong, right, edits;
    } cuts[MOST_STEPS + 1];
} aligned_pair;

/* Reads one pair's steps, and returns where the next pair's start. */
static const uint8_t *read_alignment(const gs_learner *learner, const example *pair,
                                     const uint8_t *steps, aligned_pair *aligned) {
    aligned->wrong = wrong_form(learner, pair);
    aligned->right = right_form(learner, pair);
    aligned->steps = steps;
    size_t at = 0;
    for (size_t wrong = 0, right = 0, edits = 0;; at++) {
        aligned->cuts[at].wrong = (uint16_t)wrong;
        aligned->cuts[at].right = (uint16_t)right;
        aligned->cuts[at].edits = (uint16_t)edits;
        if (wrong == pair->wrong_length && right == pair->right_length)
            break;
        wrong += wrong_letters_of(steps[at]);
        right += right_letters_of(steps[at]);
        edits += steps[at] != STEP_KEEP;
    }
    aligned->step_count = at;
    return steps + at;
}

/* The rules that the steps from `first` up to `end` would make: one unanchored, and one for each
 * end of the word that they touch. */
static size_t rewrites_of_run(const aligned_pair *pair, size_t first, size_t end,
                              rewrite found[ANCHOR_KINDS]) {
    const size_t wrong_length = (size_t)(pair->cuts[end].wrong - pair->cuts[first].wrong);
    const size_t right_length = (size_t)(pair->cuts[end].right - pair->cuts[first].right);
    const size_t edits = (size_t)(pair->cuts[end].edits - pair->cuts[first].edits);
    if (edits == 0 || wrong_length > MOST_SIDE_LETTERS || right_length > MOST_SIDE_LETTERS)
        return 0;
    if (end - first - edits > MOST_UNCHANGED)
        return 0;
    size_t count = 0;
    for (anchor where = ANCHOR_NONE; where < ANCHOR_KINDS; where++)
        if (where == ANCHOR_NONE || (where == ANCHOR_START ? first == 0 : end == pair->step_count))
            found[count++] = rewrite_of(pair->wrong + pair->cuts[first].wrong, wrong_length,
                                        pair->right + pair->cuts[first].right, right_length, where);
    return count;
}

static bool count_run(const aligned_pair *pair, size_t first, size_t end, uint32_t number,
                      double count, candidate_table *table) {
    rewrite found[ANCHOR_KINDS];
    for (size_t i = rewrites_of_run(pair, first, end, found); i-- > 0;) {
        rule_candidate *const run = candidates_add(table, &found[i]);
        if (run == NULL)
            return false;
        run->seen += count;
        run->pairs += run->last_pair != number;
        run->last_pair = number;
        run->bare |= (size_t)(pair->cuts[end].edits - pair->cuts[first].edits) == end - first;
    }
    return true;
}

static void note_chance(const candidate_table *right_sides, const uint32_t *letters, size_t length,
                        anchor where, double count) {
    const rewrite side = rewrite_of(NULL, 0, letters, length, where);
    rule_candidate *const found = candidates_find(right_sides, &side);
    if (found != NULL)
        found->chances += count;
}

static void note_chances(const candidate_table *right_sides, const uint32_t *right, size_t letters,
                         double count) {
    for (size_t length = 0; length <= MIN(letters, (size_t)MOST_SIDE_LETTERS); length++) {
        note_chance(right_sides, right, length, ANCHOR_START, count);
        note_chance(right_sides, right + letters - length, length, ANCHOR_END, count);
        for (size_t at = 0; at + length <= letters; at++)
            note_chance(right_sides, right + at, length, ANCHOR_NONE, count);
    }
}

static rule_candidate *right_side_of(const rule_candidate *run, candidate_table *right_sides) {
    rewrite side = run->sides;
    memset(side.wrong, 0, sizeof side.wrong);
    return candidates_add(right_sides, &side);
}

static bool count_chances(const gs_learner *learner, candidate_table *table) {
    candidate_table right_sides = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < table->list.count; i++)
        ok = right_side_of(&table->list.items[i], &right_sides) != NULL;
    for (size_t i = 0; ok && i < learner->pairs.count; i++) {
        const example *const pair = &learner->pairs.items[i];
        note_chances(&right_sides, right_form(learner, pair), pair->right_length, pair->count);
    }
    for (size_t i = 0; ok && i < table->list.count; i++) {
        const rule_candidate *const side = right_side_of(&table->list.items[i], &right_sides);
        ok = side != NULL;
        table->list.items[i].chances = ok ? side->chances : 0;
    }
    candidates_free(&right_sides);
    return ok;
}

/* A mistake that is made only at an end of a word says nothing of its inside. So where the inside
 * shows it far more seldom, the rule without an anchor is judged by the inside alone. */
static void set_ends_apart(candidate_table *table) {
    enum { FAR = 10 };
    for (rule_candidate *run = table->list.items; run < table->list.items + table->list.count;
         run++) {
        rule_candidate inside = *run;
        for (anchor where = ANCHOR_START; run->sides.anchor == ANCHOR_NONE && where < ANCHOR_KINDS;
             where++) {
            inside.sides.anchor = where;
            const rule_candidate *const end = candidates_find(table, &inside.sides);
            if (end == NULL)
                continue;
            if (FAR * (run->seen - end->seen) < run->seen)
                run->only_at = where;
            inside.seen = fmax(inside.seen - end->seen, 0);
            inside.chances = fmax(inside.chances - end->chances, 0);
            inside.pairs -= MIN(inside.pairs, end->pairs);
        }
        inside.sides.anchor = ANCHOR_NONE;
        if (FAR * fmax(inside.seen, 1) < inside.chances * run->seen / run->chances &&
            inside.seen < run->seen)
            *run = inside;
    }
}

bool count_runs(const gs_learner *learner, const u8_vec *steps, size_t longest,
                candidate_table *table) {
    const uint8_t *next = steps->items;
    aligned_pair *const aligned = malloc(sizeof *aligned);
    bool ok = aligned != NULL;
    for (size_t i = 0; ok && i < learner->pairs.count; i++) {
        const example *const pair = &learner->pairs.items[i];
        next = read_alignment(learner, pair, next, aligned);
        for (size_t first = 0; first < aligned->step_count; first++)
            for (size_t end = first + 1; end <= MIN(first + longest, aligned->step_count); end++)
                ok = ok && count_run(aligned, first, end, (uint32_t)i + 1, pair->count, table);
    }
    free(aligned);
    if (!ok || !count_chances(learner, table))
        return false;
    set_ends_apart(table);
    return true;
}

/* The cheapest way found to explain the steps up to some cut. */
typedef struct {
    double price;
    size_t from;
    rule_candidate *rule; /* NULL for a plain step */
} explanation;

static explanation explain_up_to(const aligned_pair *pair, const error_model *model,
                                 const explanation *earlier, size_t end) {
    const uint8_t last = pair->steps[end - 1];
    explanation best = {earlier[end - 1].price + (last == STEP_KEEP ? 0 : model->plain[last]),
                        end - 1, NULL};
    for (size_t first = end; first-- > 0 && end - first <= MOST_SIDE_LETTERS;) {
        rewrite found[ANCHOR_KINDS];
        const size_t count = rewrites_of_run(pair, first, end, found);
        for (size_t i = 0; i < count; i++) {
            rule_candidate *const run = candidates_find(&model->rules, &found[i]);
            if (run != NULL && earlier[first].price + run->price < best.price)
                best = (explanation){earlier[first].price + run->price, first, run};
        }
    }
    return best;
}

bool count_uses(const gs_learner *learner, const u8_vec *steps, error_model *model) {
    const uint8_t *next = steps->items;
    aligned_pair *const aligned = malloc(sizeof *aligned);
    explanation *const best = calloc(MOST_STEPS + 1, sizeof *best);
    const bool ok = aligned != NULL && best != NULL;
    for (size_t i = 0; ok && i < learner->pairs.count; i++) {
        const example *const pair = &learner->pairs.items[i];
        next = read_alignment(learner, pair, next, aligned);
        for (size_t end = 1; end <= aligned->step_count; end++)
            best[end] = explain_up_to(aligned, model, best, end);
        for (size_t end = aligned->step_count; end > 0; end = best[end].from)
            if (best[end].rule != NULL)
                best[end].rule->used += pair->count;
    }
    free(aligned);
    free(best);
    return ok;
}
