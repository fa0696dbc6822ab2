/* What is learned, and the stages that learn it. A price is -ln of a probability; only the rule
 * file turns prices into costs. Each stage returns false when memory runs out. */
#ifndef GS_LEARN_MODEL_H
#define GS_LEARN_MODEL_H

#include "indexer/learn/candidates.h"
#include "indexer/learn/pairs.h"

/* A cost of 1 is this price: one chance in 400. */
#define PRICE_OF_COST_ONE 6.0

/* The first four are the plain edits. */
typedef enum { STEP_REPLACE, STEP_ADD, STEP_REMOVE, STEP_SWAP, STEP_KEEP } step_kind;
enum { PLAIN_EDITS = STEP_KEEP };

/* How many letters a step takes from each form. */
static inline size_t wrong_letters_of(step_kind kind) {
    return kind == STEP_SWAP ? 2 : kind != STEP_ADD;
}

static inline size_t right_letters_of(step_kind kind) {
    return kind == STEP_SWAP ? 2 : kind != STEP_REMOVE;
}

typedef struct {
    candidate_table rules;
    double plain[PLAIN_EDITS];
} error_model;

/* The price of one plain edit, or of the rule for it if that is lower. */
double model_step_price(const error_model *model, step_kind kind, const uint32_t *wrong,
                        const uint32_t *right);

/* Replaces `steps` by each pair's cheapest step_kinds under `model`, one pair after another. */
bool align_pairs(const gs_learner *learner, const error_model *model, u8_vec *steps);

/* Makes a candidate of every run of up to `longest` steps that holds an edit, and counts it. */
bool count_runs(const gs_learner *learner, const u8_vec *steps, size_t longest,
                candidate_table *table);

/* Sets each rule's `used`, by sharing every edit among the kept rules that could explain it. */
bool count_uses(const gs_learner *learner, const u8_vec *steps, error_model *model);

/* Prices the plain edits and the candidates, and keeps those that shorter ones do not explain. */
bool choose_rules(const candidate_table *candidates, size_t pairs, error_model *model);

bool print_rules(const error_model *model, size_t pairs, char_vec *text);

#endif
