/* Lines up the two forms of each pair, letter by letter. */
#include <math.h>

#include "indexer/learn/model.h"

typedef struct {
    float price;
    uint8_t last_step;
} cell;

typedef struct {
    VEC(cell) cells;
    VEC(float) add_prices; /* of each letter of the right form */
} workspace;

double model_step_price(const error_model *model, step_kind kind, const uint32_t *wrong,
                        const uint32_t *right) {
    const rewrite sides =
        rewrite_of(wrong, wrong_letters_of(kind), right, right_letters_of(kind), ANCHOR_NONE);
    const rule_candidate *const found = candidates_find(&model->rules, &sides);
    return found != NULL ? fmin(found->price, model->plain[kind]) : model->plain[kind];
}

/* In whole sixteenths, so that sums are exact and equal alignments always tie the same way. */
static float step_price(const error_model *model, step_kind kind, const uint32_t *wrong,
                        const uint32_t *right) {
    return (float)ceil(16 * model_step_price(model, kind, wrong, right));
}

static void offer(cell *best, float price, step_kind kind) {
    if (price < best->price)
        *best = (cell){price, (uint8_t)kind};
}

static void fill_table(const error_model *model, const uint32_t *wrong, size_t rows,
                       const uint32_t *right, size_t width, workspace *work) {
    for (size_t j = 1; j < width; j++)
        work->add_prices.items[j] = step_price(model, STEP_ADD, NULL, right + j - 1);
    for (size_t i = 0; i < rows; i++) {
        const float remove = i > 0 ? step_price(model, STEP_REMOVE, wrong + i - 1, NULL) : 0;
        for (size_t j = 0; j < width; j++) {
            cell *const here = &work->cells.items[i * width + j];
            *here = (cell){i + j == 0 ? 0 : INFINITY, STEP_KEEP};
            if (j > 0)
                offer(here, here[-1].price + work->add_prices.items[j], STEP_ADD);
            if (i > 0)
                offer(here, (here - width)->price + remove, STEP_REMOVE);
            if (i == 0 || j == 0)
                continue;
            const float before = (here - width - 1)->price;
            if (wrong[i - 1] == right[j - 1]) {
                offer(here, before, STEP_KEEP);
                continue;
            }
            if (before < here->price)
                offer(here, before + step_price(model, STEP_REPLACE, wrong + i - 1, right + j - 1),
                      STEP_REPLACE);
            if (i > 1 && j > 1 && wrong[i - 1] == right[j - 2] && wrong[i - 2] == right[j - 1])
                offer(here,
                      (here - 2 * width - 2)->price +
                          step_price(model, STEP_SWAP, wrong + i - 2, right + j - 2),
                      STEP_SWAP);
        }
    }
}

static bool align_pair(const gs_learner *learner, const example *pair, const error_model *model,
                       workspace *work, u8_vec *steps) {
    size_t i = pair->wrong_length;
    size_t j = pair->right_length;
    const size_t width = j + 1;
    if (!vec_resize(&work->cells, (i + 1) * width) || !vec_resize(&work->add_prices, width) ||
        !vec_reserve(steps, steps->count + i + j))
        return false;
    fill_table(model, wrong_form(learner, pair), i + 1, right_form(learner, pair), width, work);
    size_t first = steps->count;
    while (i + j > 0) {
        const uint8_t kind = work->cells.items[i * width + j].last_step;
        steps->items[steps->count++] = kind;
        i -= wrong_letters_of(kind);
        j -= right_letters_of(kind);
    }
    for (size_t last = steps->count - 1; first < last; first++, last--) {
        const uint8_t kind = steps->items[first];
        steps->items[first] = steps->items[last];
        steps->items[last] = kind;
    }
    return true;
}

bool align_pairs(const gs_learner *learner, const error_model *model, u8_vec *steps) {
    workspace work = {0};
    bool ok = true;
    steps->count = 0;
    for (size_t i = 0; ok && i < learner->pairs.count; i++)
        ok = align_pair(learner, &learner->pairs.items[i], model, &work, steps);
    vec_free(&work.cells);
    vec_free(&work.add_prices);
    return ok;
}
