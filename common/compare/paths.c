#include "common/compare/paths.h"

typedef struct {
    optimal_paths *all;
    uint32_t cell;
    size_t at;
    gs_cost value;
    bool ok;
} chooser;

/* A rule can price the same pair of pieces as a plain edit or another rule, which came first. */
static bool repeats_a_choice(const optimal_paths *all, size_t at, const table_step *step) {
    for (size_t i = 0; i < all->choices.count; i++)
        if (steps_pair_alike(all->readings, all->pair, at, step, &all->choices.items[i]))
            return true;
    return false;
}

ALWAYS_INLINE void consider(void *context, const table_step *step) {
    chooser *const state = context;
    optimal_paths *const all = state->all;
    const uint64_t code = band_code(&all->kept, step->to, state->at + step->entry_letters);
    if (!code_is_marked(code) || band_value(&all->kept, code) != state->value + step->cost ||
        step_is_shadowed(all->pair, state->cell, step) ||
        (step->kind == GS_EDIT_RULE && repeats_a_choice(all, state->at, step)))
        return;
    state->ok = state->ok && vec_push(&all->choices, *step);
}

static bool gather_choices(optimal_paths *all, uint32_t cell, size_t at) {
    const uint64_t code = band_code(&all->kept, cell, at);
    all->choices.count = 0;
    if (code == 0)
        return true;
    chooser state = {all, cell, at, band_value(&all->kept, code), true};
    visit_steps(all->pair, cell, at, consider, &state);
    return state.ok;
}

bool paths_choices(optimal_paths *all, uint32_t cell, size_t at) {
    if (!gather_choices(all, cell, at))
        return false;
    table_step *const choices = all->choices.items;
    for (size_t i = 1; i < all->choices.count; i++) {
        const table_step moved = choices[i];
        size_t place = i;
        for (; place > 0 && step_rank(&choices[place - 1]) > step_rank(&moved); place--)
            choices[place] = choices[place - 1];
        choices[place] = moved;
    }
    return true;
}

static uint64_t *count_at(const optimal_paths *all, size_t row_mask, uint32_t cell, size_t at) {
    return &all->counts.items[(at & row_mask) * (all->pair->asked->last + 1) + cell];
}

/* Looks only at cells that are one step or less before a marked one. */
static bool mark_row(optimal_paths *all, size_t at, uint32_t jump, size_t row_mask) {
    const band_row *const rows = all->kept.rows.items;
    cell_range ahead = NO_CELLS;
    for (size_t row = at; row <= MIN(at + longest_stride(all->pair), all->pair->entry_length);
         row++) {
        ahead.first = MIN(ahead.first, rows[row].marked.first);
        ahead.end = MAX(ahead.end, rows[row].marked.end);
    }
    for (uint32_t cell = MIN(ahead.end, rows[at].kept.end);
         cell-- > rows[at].kept.first && cell + jump >= ahead.first;) {
        if (!gather_choices(all, cell, at))
            return false;
        if (all->choices.count == 0)
            continue;
        uint64_t count = 0;
        for (size_t i = 0; i < all->choices.count; i++) {
            const table_step *const step = &all->choices.items[i];
            const uint64_t more = *count_at(all, row_mask, step->to, at + step->entry_letters);
            count = more > UINT64_MAX - count ? UINT64_MAX : count + more;
        }
        *count_at(all, row_mask, cell, at) = count;
        band_mark(&all->kept, cell, at);
        ahead.first = MIN(ahead.first, cell);
    }
    return stop_check_spend(all->pair->stopping, cell_range_size(rows[at].kept));
}

bool paths_find(optimal_paths *all, gs_cost distance, row_ring *ring) {
    const string_pair *const pair = all->pair;
    const uint32_t last = pair->asked->last;
    const uint32_t jump = longest_jump(pair->asked);
    const size_t row_mask = ring_rows(pair) - 1;
    if (!band_fill(&all->kept, pair, distance, ring) ||
        !vec_reserve(&all->counts, (row_mask + 1) * (last + 1)))
        return false;
    band_mark(&all->kept, last, pair->entry_length);
    *count_at(all, row_mask, last, pair->entry_length) = 1;
    for (size_t at = pair->entry_length + 1; at-- > 0;)
        if (!mark_row(all, at, jump, row_mask))
            return false;
    all->count = *count_at(all, row_mask, 0, 0);
    return true;
}

/* Takes the given choice from a cell, then the first from each cell up to the end. */
static bool descend(optimal_paths *all, path *taken, uint32_t cell, size_t at, size_t choice) {
    for (; cell != all->pair->asked->last || at != all->pair->entry_length; choice = 0) {
        if (!paths_choices(all, cell, at))
            return false;
        const table_step step = all->choices.items[choice];
        if (!vec_push(taken, (path_step){cell, at, step, choice, all->choices.count}))
            return false;
        cell = step.to;
        at += step.entry_letters;
    }
    return true;
}

bool paths_first(optimal_paths *all, path *taken) {
    taken->count = 0;
    return descend(all, taken, 0, 0, 0);
}

bool paths_next(optimal_paths *all, path *taken, bool *found) {
    *found = false;
    while (taken->count > 0) {
        const path_step fork = taken->items[--taken->count];
        *found = fork.choice + 1 < fork.choices;
        if (*found)
            return descend(all, taken, fork.cell, fork.at, fork.choice + 1);
    }
    return true;
}

void paths_free(optimal_paths *all) {
    band_free(&all->kept);
    vec_free(&all->counts);
    vec_free(&all->choices);
}
