#include "common/compare/table.h"

#include "common/base/error.h"

enum { MOST_TABLE_STEPS = 1000000 };

static void keep_column(void *context, size_t column, const gs_cost *cells, cell_range range) {
    full_table *const made = context;
    for (uint32_t row = range.first; row < range.end; row++)
        if (cells[row] != COST_NEVER)
            made->cells.items[row * made->described.columns + column] = cells[row];
}

static bool fill_cells(full_table *made, const string_pair *pair, row_ring *ring) {
    if (!vec_resize(&made->cells, made->described.rows * made->described.columns))
        return false;
    for (size_t i = 0; i < made->cells.count; i++)
        made->cells.items[i] = GS_COST_INFINITE;
    return distance_rows(pair, BOUND_NONE, ring, keep_column, made);
}

static bool add_labels(full_table *made, const step_source *source) {
    const query_graph *const asked = source->pair->asked;
    if (!vec_reserve(&made->labels, made->described.rows + made->described.columns))
        return false;
    for (uint32_t cell = 0; cell <= asked->last; cell++) {
        const bool whole = !side_splits(source->query, asked->cells.items[cell].first_arc);
        gs_piece label = {0};
        for (size_t arc = 0; arc < asked->arcs.count; arc++) {
            if (asked->arcs.items[arc].to != cell)
                continue;
            if (label.letters > 0)
                pool_append(&made->texts, "|", 1, &label);
            pool_add_letter(&made->texts, source->query, arc,
                            whole && !side_splits(source->query, arc), &label);
        }
        pool_end_piece(&made->texts);
        made->labels.items[made->labels.count++] = label;
    }
    for (size_t at = 0; at < made->described.columns; at++) {
        gs_piece label = {0};
        if (at > 0)
            pool_add_letter(&made->texts, source->entry, at - 1,
                            !side_splits(source->entry, at - 1) && !side_splits(source->entry, at),
                            &label);
        pool_end_piece(&made->texts);
        made->labels.items[made->labels.count++] = label;
    }
    return true;
}

typedef struct {
    const string_pair *pair;
    path *leaving;
    uint32_t cell;
    size_t at;
    bool ok;
} collector;

static bool land_together(const table_step *a, const table_step *b) {
    return a->to == b->to && a->entry_letters == b->entry_letters;
}

static void keep_cheapest(void *context, const table_step *step) {
    collector *const state = context;
    if (step->cost >= COST_NEVER || step_is_shadowed(state->pair, state->cell, step))
        return;
    for (size_t i = 0; i < state->leaving->count; i++) {
        table_step *const other = &state->leaving->items[i].step;
        if (land_together(other, step)) {
            *other = step->cost < other->cost ? *step : *other;
            return;
        }
    }
    state->ok =
        state->ok &&
        vec_push(state->leaving, (path_step){.cell = state->cell, .at = state->at, .step = *step});
}

static bool is_on_path(const path *taken, uint32_t cell, size_t at) {
    for (size_t i = 0; i < taken->count; i++)
        if (taken->items[i].cell == cell && taken->items[i].at == at)
            return true;
    return false;
}

static bool add_steps(full_table *made, const step_source *source, optimal_paths *optimal,
                      uint32_t cell, size_t at) {
    const size_t columns = made->described.columns;
    collector state = {source->pair, &made->leaving, cell, at, true};
    made->leaving.count = 0;
    visit_steps(source->pair, cell, at, keep_cheapest, &state);
    if (!state.ok || (optimal != NULL && !paths_choices(optimal, cell, at)))
        return false;
    for (size_t i = 0; i < made->leaving.count; i++) {
        path_step *const next = &made->leaving.items[i];
        gs_table_step added = {.source = cell * columns + at,
                               .target = next->step.to * columns + at + next->step.entry_letters};
        for (size_t choice = 0;
             optimal != NULL && choice < optimal->choices.count && !added.optimal; choice++) {
            if (!land_together(&optimal->choices.items[choice], &next->step))
                continue;
            next->step = optimal->choices.items[choice];
            added.optimal = true;
            added.first = choice == 0 && is_on_path(&made->first, cell, at);
        }
        added.edit = edit_of_steps(source, next, 1, &made->texts);
        if (!vec_push(&made->steps, added))
            return false;
    }
    return true;
}

static void describe(full_table *made) {
    const char *text = made->texts.text.items;
    for (size_t i = 0; i < made->labels.count; i++)
        text = piece_place(&made->labels.items[i], text);
    for (size_t i = 0; i < made->steps.count; i++)
        text = edit_place(&made->steps.items[i].edit, text);
    made->described.row_labels = made->labels.items;
    made->described.column_labels = made->labels.items + made->described.rows;
    made->described.cells = made->cells.items;
    made->described.steps = made->steps.items;
    made->described.step_count = made->steps.count;
}

gs_status full_table_make(full_table *made, const step_source *source, optimal_paths *optimal,
                          row_ring *ring, gs_error *error) {
    const size_t columns = source->pair->entry_length + 1;
    made->described = (gs_table){.rows = source->pair->asked->last + 1, .columns = columns};
    made->labels.count = made->steps.count = made->texts.text.count = 0;
    made->texts.out_of_memory = false;
    if (!fill_cells(made, source->pair, ring) || !add_labels(made, source) ||
        !vec_reserve(&made->steps, 1) || (optimal != NULL && !paths_first(optimal, &made->first)))
        return fail_memory(error);
    for (size_t i = 0; i < made->cells.count; i++) {
        if (made->cells.items[i] != GS_COST_INFINITE &&
            !add_steps(made, source, optimal, (uint32_t)(i / columns), i % columns))
            return fail_memory(error);
        if (made->steps.count > MOST_TABLE_STEPS)
            return fail(error, GS_ERROR_LIMIT, "the table has more than the limit of %d steps",
                        MOST_TABLE_STEPS);
    }
    if (made->texts.out_of_memory)
        return fail_memory(error);
    describe(made);
    return GS_OK;
}

void full_table_free(full_table *made) {
    vec_free(&made->labels);
    vec_free(&made->cells);
    vec_free(&made->steps);
    vec_free(&made->texts.text);
    vec_free(&made->leaving);
    vec_free(&made->first);
}
