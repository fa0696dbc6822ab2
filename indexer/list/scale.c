#include "indexer/list/scale.h"

#include <math.h>

#include "common/table/figure.h"
#include "indexer/list/lines.h"

/* Leaves room to add up the counts of an entry that comes many times. */
static const long double highest_count = 1e15L;
static const long double beyond_figures = 1e19L;
static const long double widest_range = 9; /* of logarithms, in powers of ten */

static char find_point(span body, const layout *form) {
    span line;
    for (list_lines lines = {.rest = body}; next_list_line(&lines, &line);) {
        const list_row row = layout_split(form, line);
        if (row.count.kind == COUNT_UNFIT && figure_point(row.count_cell) == ',')
            return ',';
    }
    return '.';
}

static int decimal_places(cell_figure figure) {
    for (; figure.digits != 0 && figure.digits % 10 == 0; figure.digits /= 10)
        figure.exponent++;
    return figure.digits == 0 ? 0 : -figure.exponent;
}

count_scale scale_choose(span body, const layout *form, bool of_ranks) {
    count_scale scale = {.point = find_point(body, form), .factor = 1};
    bool has_fractions = false;
    bool has_sign[2] = {false, false};
    int places = 0;
    span line;
    for (list_lines lines = {.rest = body}; next_list_line(&lines, &line);) {
        const list_row row = layout_split(form, line);
        const cell_figure figure = figure_read(row.count_cell, scale.point);
        const long double value = figure_value(&figure);
        if (!figure.is_number || value >= beyond_figures)
            continue;
        has_sign[figure.negative] |= value > 0;
        has_fractions |= row.count.kind == COUNT_UNFIT && !figure.negative;
        places = MAX(places, decimal_places(figure));
        scale.highest = MAX(scale.highest, value);
    }
    scale.kind = of_ranks                             ? SCALE_RANKS
                 : has_sign[true] && !has_sign[false] ? SCALE_LOGARITHMS
                 : has_fractions                      ? SCALE_FRACTIONS
                                                      : SCALE_NONE;
    if (scale.kind == SCALE_LOGARITHMS)
        scale.factor = MIN(1, widest_range / scale.highest);
    for (; scale.kind != SCALE_LOGARITHMS && places > 0 &&
           10 * scale.factor * scale.highest <= highest_count;
         places--)
        scale.factor *= 10;
    return scale;
}

bool scale_apply(const count_scale *scale, span cell, uint64_t *count) {
    const cell_figure figure = figure_read(cell, scale->point);
    const long double value = figure_value(&figure);
    if (!figure.is_number || value > scale->highest ||
        (value > 0 && figure.negative != (scale->kind == SCALE_LOGARITHMS)))
        return false;
    const long double scaled =
        scale->kind == SCALE_LOGARITHMS ? highest_count * powl(10, -value * scale->factor)
        : scale->kind == SCALE_RANKS    ? (scale->highest - value) * scale->factor + 1
                                        : value * scale->factor;
    *count = (uint64_t)MAX(roundl(scaled), (long double)(value > 0));
    return true;
}
