#include "searcher/engine/sweep/costs.h"

/* Lowers one edit to its share of what is left. */
static void take_share(gs_cost *edit, gs_cost *left, size_t edits) {
    *edit = MIN(*edit, edits == 1 ? *left : edits == 2 ? *left / 2 : *left / (gs_cost)edits);
    *left -= *edit;
}

/* Makes some way through the step's letters cost no more than it. A cheap removal would help every
 * entry, so the edits that need a certain letter are lowered first, and of those the dearest. */
static void relax(cell_costs *cells, const coded_steps *steps, coded_step step) {
    const uint8_t *const query = steps->query.items;
    const uint8_t *right = steps->codes.items + step.first_code;
    size_t from = step.from;
    size_t to = step.to;
    size_t count = step.count;
    for (; from < to && count > 0 && query[from] == *right; from++, count--)
        right++;
    for (; from < to && count > 0 && query[to - 1] == right[count - 1]; to--)
        count--;
    gs_cost *edits[LONGEST_SIDE];
    size_t edit_count = 0;
    gs_cost sum = 0;
    for (size_t at = 0; at < count; at++) {
        const size_t slot = MIN(right[at], COST_SLOTS - 1);
        if (from + at < to && query[from + at] == right[at])
            continue;
        gs_cost *const edit =
            from + at < to ? &cells[from + at].replace[slot] : &cells[to].add[slot];
        size_t place = edit_count++;
        for (; place > 0 && *edits[place - 1] > *edit; place--)
            edits[place] = edits[place - 1];
        edits[place] = edit;
        sum = MIN(sum + *edit, COST_NEVER);
    }
    for (size_t cell = from + count; cell < to; cell++)
        sum = MIN(sum + cells[cell].remove, COST_NEVER);
    if (sum <= step.cost)
        return;
    for (size_t cell = from + count; cell < to; cell++)
        take_share(&cells[cell].remove, &step.cost, to - cell);
    for (size_t i = 0; i < edit_count; i++)
        take_share(edits[i], &step.cost, edit_count - i);
}

bool costs_gather(sweep_costs *costs, const coded_steps *steps) {
    const size_t last = steps->last;
    if (!vec_resize(&costs->codes, last + 1))
        return false;
    costs->codes.items[0] = four_times(NO_QUERY_CODE);
    for (size_t cell = 0; cell < last; cell++)
        costs->codes.items[last - cell] = four_times(steps->query.items[cell]);
    costs->unit = steps->is_plain ? steps->plain.replace : 0;
    costs->least_add = costs->least_remove = 1;
    if (steps->is_plain)
        return true;
    if (!vec_resize(&costs->fine, last + 1) || !vec_resize(&costs->cells, last + 1))
        return false;
    cell_costs *const cells = costs->fine.items;
    for (size_t slot = 0; slot < COST_SLOTS; slot++) {
        cells->replace[slot] = steps->plain.replace;
        cells->add[slot] = steps->plain.add;
    }
    cells->remove = steps->plain.remove;
    size_t next = 0;
    while (next < steps->list.count && steps->list.items[next].is_anywhere)
        relax(cells, steps, steps->list.items[next++]);
    for (size_t cell = 1; cell <= last; cell++)
        cells[cell] = cells[0];
    while (next < steps->list.count)
        relax(cells, steps, steps->list.items[next++]);
    return true;
}

/* Returns the least. */
static uint8_t fit_table(const gs_cost *fine, gs_cost unit, uint8_t *table) {
    uint8_t least = UINT8_MAX;
    for (size_t slot = 0; slot < COST_SLOTS; slot++) {
        table[slot] = (uint8_t)cost_in_units(fine[slot], unit, UINT8_MAX);
        least = MIN(least, table[slot]);
    }
    table_seal(table);
    return least;
}

/* The unit for wide lanes, in which each plain edit within the cutoff still fits a table's byte. */
static gs_cost wide_unit(const coded_steps *steps, gs_cost cutoff) {
    enum { UNITS_AN_EDIT = 128 };
    const gs_cost edits[] = {steps->plain.replace, steps->plain.add, steps->plain.remove};
    gs_cost least = cutoff / UINT16_MAX;
    for (size_t i = 0; i < COUNT_OF(edits); i++)
        if (edits[i] <= cutoff)
            least = MAX(least, edits[i] / UNITS_AN_EDIT);
    return unit_above(steps, least);
}

/* Narrow lanes take twice the entries at a time, so they are used unless their unit is too coarse.
 */
static lane_size choose_lane(const coded_steps *steps, gs_cost cutoff, gs_cost *unit) {
    const plain_costs *const plain = &steps->plain;
    const gs_cost edit = MIN(plain->replace, plain->add + plain->remove);
    const gs_cost wide = wide_unit(steps, cutoff);
    *unit = unit_above(steps, cutoff / UINT8_MAX);
    if (edit == 0 || *unit <= MAX(edit / FEWEST_UNITS_AN_EDIT, wide))
        return LANE_8;
    /* Where there are few rules, it is enough that the plain edits lose next to nothing. */
    const gs_cost cheapest = MIN(plain->replace, MIN(plain->add, plain->remove));
    const gs_cost units = cheapest / (cutoff / UINT8_MAX + 1);
    const bool suits = steps->list.count <= 2 * steps->last && units > 0;
    *unit = suits ? cheapest / units : wide;
    return suits ? LANE_8 : LANE_16;
}

void costs_fit(sweep_costs *costs, const coded_steps *steps, gs_cost cutoff) {
    if (steps->is_plain)
        return;
    gs_cost unit = 0;
    const lane_size size = choose_lane(steps, cutoff, &unit);
    if (size == costs->size && !unit_is_outdone(costs->unit, unit))
        return;
    costs->unit = unit;
    costs->size = size;
    costs->least_add = costs->least_remove = UINT8_MAX;
    for (size_t cell = 0; cell <= steps->last; cell++) {
        const cell_costs *const fine = &costs->fine.items[cell];
        cell_bytes *const fitted = &costs->cells.items[steps->last - cell];
        const uint8_t remove = (uint8_t)cost_in_units(fine->remove, unit, UINT8_MAX);
        const uint8_t add = fit_table(fine->add, unit, fitted->add);
        (void)fit_table(fine->replace, unit, fitted->replace);
        fitted->remove = four_times(remove);
        costs->least_add = MIN(costs->least_add, add);
        costs->least_remove = MIN(costs->least_remove, remove);
    }
}

void costs_free(sweep_costs *costs) {
    vec_free(&costs->fine);
    vec_free(&costs->codes);
    vec_free(&costs->cells);
}
