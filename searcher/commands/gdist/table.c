/* --table: every cell, with arrows for where its value came from, and the path in brackets. */
#include "searcher/commands/gdist/views.h"

typedef enum {
    FROM_DIAGONAL,
    FROM_ABOVE,
    FROM_LEFT,
    FROM_AFAR,
    ORIGINS,
    ON_PATH = ORIGINS
} cell_sign;

enum { FRAME_COLUMNS = 2 };

static cell_sign origin_of(const gs_table *table, const gs_table_step *step) {
    if (step->edit.kind == GS_EDIT_RULE || step->edit.kind == GS_EDIT_SWAP)
        return FROM_AFAR;
    if (step->target % table->columns == step->source % table->columns)
        return FROM_ABOVE;
    return step->target == step->source + 1 ? FROM_LEFT : FROM_DIAGONAL;
}

/* A bit for each cell_sign. */
static void collect_signs(const gs_table *table, bool all, uint8_t *signs) {
    for (const gs_table_step *step = table->steps; step < table->steps + table->step_count;
         step++) {
        if (is_cheapest(table, step))
            signs[step->target] |= (uint8_t)(1U << origin_of(table, step));
        if (is_marked(step, all)) {
            signs[step->source] |= 1U << ON_PATH;
            signs[step->target] |= 1U << ON_PATH;
        }
    }
}

static size_t cell_width(gs_cost value, uint8_t signs) {
    return (size_t)__builtin_popcount(signs & ~(1U << ON_PATH)) + cost_width(value) + FRAME_COLUMNS;
}

static void draw_cell(canvas *page, gs_cost value, uint8_t signs, size_t width) {
    static const char *const arrows[ORIGINS] = {"↖", "↑", "←", "⇖"};
    const bool on_path = (signs >> ON_PATH & 1) != 0;
    const gs_edit_kind colour = on_path ? GS_EDIT_RULE : GS_EDIT_SAME;
    put_spaces(&page->out, width - cell_width(value, signs));
    paint_begin(page, colour);
    put_text(&page->out, on_path ? "[" : " ");
    for (cell_sign origin = 0; origin < ORIGINS; origin++)
        put_text(&page->out, (signs >> origin & 1) != 0 ? arrows[origin] : "");
    put_cost(&page->out, value);
    put_text(&page->out, on_path ? "]" : " ");
    paint_end(page, colour);
}

static void draw_grid(canvas *page, const gs_table *table, const uint8_t *signs, size_t *widths) {
    size_t margin = 0;
    for (size_t row = 0; row < table->rows; row++)
        margin = MAX(margin, text_width(page, piece_text(&table->row_labels[row])));
    put_spaces(&page->out, margin + 1);
    for (size_t column = 0; column < table->columns; column++) {
        const span label = piece_text(&table->column_labels[column]);
        widths[column] = text_width(page, label) + FRAME_COLUMNS;
        for (size_t cell = column; cell < table->rows * table->columns; cell += table->columns)
            widths[column] = MAX(widths[column], cell_width(table->cells[cell], signs[cell]));
        put_spaces(&page->out, widths[column] - text_width(page, label) - 1);
        (void)draw_text(page, label);
        put_spaces(&page->out, 1);
    }
    end_line(page);
    for (size_t row = 0, cell = 0; row < table->rows; row++) {
        put_spaces(&page->out, margin + 1 - draw_text(page, piece_text(&table->row_labels[row])));
        for (size_t column = 0; column < table->columns; column++, cell++)
            draw_cell(page, table->cells[cell], signs[cell], widths[column]);
        end_line(page);
    }
}

/* An arrow cannot show how far a rule reaches, so those on the path are named. */
static void draw_leaps(canvas *page, const gs_table *table, bool all) {
    for (const gs_table_step *step = table->steps; step < table->steps + table->step_count;
         step++) {
        if (!is_marked(step, all) || origin_of(table, step) != FROM_AFAR)
            continue;
        put_format(&page->out, "⇖ %s ", kind_name(step->edit.kind));
        put_edits(&page->out, &step->edit, 1);
        put_format(&page->out, " from (%zu, %zu) to (%zu, %zu)\n", step->source / table->columns,
                   step->source % table->columns, step->target / table->columns,
                   step->target % table->columns);
    }
}

void draw_table(canvas *page, const gs_table *table, bool all) {
    uint8_t *const signs = calloc(table->rows, table->columns);
    size_t *const widths = calloc(table->columns, sizeof *widths);
    if (signs != NULL && widths != NULL) {
        collect_signs(table, all, signs);
        draw_grid(page, table, signs, widths);
        draw_leaps(page, table, all);
    } else {
        page->out.out_of_memory = true;
    }
    free(signs);
    free(widths);
}
