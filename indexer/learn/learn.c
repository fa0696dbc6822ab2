/* Learns an error model in the manner of Brill and Moore. */
#include "common/base/error.h"
#include "indexer/learn/model.h"

static bool choose_again_by_use(const gs_learner *learner, const u8_vec *steps,
                                candidate_table *candidates, error_model *model) {
    if (!count_uses(learner, steps, model))
        return false;
    for (size_t i = 0; i < model->rules.list.count; i++) {
        rule_candidate *const chosen =
            candidates_find(candidates, &model->rules.list.items[i].sides);
        chosen->used = model->rules.list.items[i].used;
        chosen->contested = true;
    }
    return choose_rules(candidates, learner->pairs.count, model);
}

/* Aligns the pairs under the model so far, and replaces it by rules of up to `longest` steps. */
static bool learn_round(const gs_learner *learner, size_t longest, error_model *model) {
    u8_vec steps = {0};
    candidate_table candidates = {0};
    const bool ok = align_pairs(learner, model, &steps) &&
                    count_runs(learner, &steps, longest, &candidates) &&
                    choose_rules(&candidates, learner->pairs.count, model) &&
                    (longest == 1 || choose_again_by_use(learner, &steps, &candidates, model));
    candidates_free(&candidates);
    vec_free(&steps);
    return ok;
}

gs_status gs_learn(gs_learner *learner, const char **rules, gs_error *error) {
    if (!pairs_settle(learner))
        return fail_memory(error);
    if (learner->pairs.count == 0)
        return fail(error, GS_ERROR_INPUT,
                    "there are no pairs to learn from; give lines of wrong<TAB>right");
    error_model model = {
        .plain = {PRICE_OF_COST_ONE, PRICE_OF_COST_ONE, PRICE_OF_COST_ONE, PRICE_OF_COST_ONE}};
    /* The first round only learns which letters stand for which, to align the second better. */
    const bool ok = learn_round(learner, 1, &model) &&
                    learn_round(learner, MOST_SIDE_LETTERS, &model) &&
                    print_rules(&model, learner->pairs.count, &learner->rules);
    candidates_free(&model.rules);
    *rules = ok ? learner->rules.items : NULL;
    return ok ? GS_OK : fail_memory(error);
}
