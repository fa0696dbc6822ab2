#include "common/table/header.h"

#include <stdio.h>

#include "common/base/error.h"
#include "common/table/cell.h"
#include "common/table/count.h"
#include "common/table/figure.h"
#include "common/table/names.h"

size_t header_column(const table_sample *sample, size_t row, const char *name) {
    size_t alike = NO_COLUMN;
    for (size_t column = 0; column < sample->rows.items[row].filled; column++) {
        span cell = sample_cell(sample, row, column);
        if (span_equals(cell_inside(cell), name))
            return column;
        if (column == 0 && name[0] != '#' && span_take_one_of(&cell, "#"))
            cell = span_trim(cell);
        if (alike == NO_COLUMN && is_named(cell, span_of(name)))
            alike = column;
    }
    return alike;
}

/* A title may be the name too, and a spreadsheet pads it with empty cells. */
size_t header_find(const table_sample *sample, const char *name) {
    size_t lone = NO_COLUMN;
    for (size_t row = 0; row < MIN(sample->rows.count, sample->titles + MOST_HEADING_ROWS); row++) {
        if (header_column(sample, row, name) == NO_COLUMN)
            continue;
        if (sample->rows.items[row].filled > 1)
            return row;
        lone = MIN(lone, row);
    }
    return lone;
}

bool column_numbers_rows(const table_sample *sample, size_t first_row, size_t column) {
    size_t numbers = 0;
    long double before = 0;
    for (size_t row = first_row; row < sample->rows.count; row++) {
        const span cell = sample_cell(sample, row, column);
        const count_kind kind = count_read(cell).kind;
        if (kind == COUNT_NONE)
            continue;
        if (kind != COUNT_WHOLE && kind != COUNT_UNFIT)
            return false;
        const cell_figure figure = figure_read(cell, figure_point(cell));
        const long double value = figure_value(&figure);
        if (numbers++ == 0 ? value > 1 || kind != COUNT_WHOLE : value != before + 1)
            return false;
        before = value;
    }
    return numbers > 1;
}

size_t header_unnamed_columns(const table_sample *sample, size_t header) {
    return sample->rows.items[header].count + 1 == sample->columns &&
           column_numbers_rows(sample, header + 1, 0);
}

gs_status header_fail_missing(const table_sample *sample, size_t row, const char *name,
                              gs_error *error) {
    enum { LISTED_BYTES = 600 };
    char listed[LISTED_BYTES] = "";
    const size_t filled = sample->rows.items[row].filled;
    size_t used = 0;
    size_t column = 0;
    for (; column < filled && used < sizeof listed - 100; column++) {
        const span cell = cell_inside(sample_cell(sample, row, column));
        used += (size_t)snprintf(listed + used, sizeof listed - used, "%s\"%.*s\"",
                                 column > 0 ? ", " : "", QUOTED_SPAN(cell));
    }
    return fail(error, GS_ERROR_INPUT, "no column is called \"%.*s\"; the first row has %s%s",
                QUOTED_SPAN(span_of(name)), listed, column < filled ? " and more" : "");
}
