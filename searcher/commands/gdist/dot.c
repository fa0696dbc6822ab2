/* --dot: the edit graph for Graphviz. Its nodes are pinned to the table's grid. */
#include "searcher/commands/gdist/views.h"

enum { POINTS_APART = 80, LABEL_POINTS = 44 };

/* Graphviz reads backslash escapes and HTML entities even inside quotes. */
static void put_escaped(canvas *page, span text) {
    output shown = {0};
    (void)put_shown(&shown, text, page->of_words);
    for (size_t at = 0; at < shown.text.count; at++) {
        const char *const byte = shown.text.items + at;
        put_text(&page->out, *byte == '"' || *byte == '\\' ? "\\" : "");
        put_span(&page->out, *byte == '&' ? span_of("&amp;") : (span){byte, 1});
    }
    page->out.out_of_memory |= shown.out_of_memory;
    vec_free(&shown.text);
}

/* Each letter stands beside the edges that take it. */
static void draw_labels(canvas *page, const gs_piece *labels, size_t count, bool of_rows) {
    for (size_t i = 1; i < count; i++) {
        const long along = (long)i * POINTS_APART - POINTS_APART / 2;
        put_format(&page->out, "  %c%zu [shape=plaintext, fontsize=20, pos=\"%ld,%ld!\", label=\"",
                   of_rows ? 'a' : 'b', i, of_rows ? -LABEL_POINTS : along,
                   of_rows ? -along : LABEL_POINTS);
        put_escaped(page, piece_text(&labels[i]));
        put_text(&page->out, "\"];\n");
    }
}

static void draw_step(canvas *page, const gs_table_step *step, bool marked) {
    const gs_edit *const edit = &step->edit;
    const bool short_cut = edit->kind == GS_EDIT_RULE || edit->kind == GS_EDIT_SWAP;
    const char *const colour = short_cut                    ? (marked ? "blue" : "steelblue")
                               : marked                     ? "black"
                               : edit->kind == GS_EDIT_SAME ? "forestgreen"
                                                            : "gray80";
    put_format(&page->out, "  c%zu -> c%zu [color=%s%s", step->source, step->target, colour,
               marked      ? ", style=bold, penwidth=3"
               : short_cut ? ", style=dashed"
                           : "");
    if (marked || short_cut) {
        put_format(&page->out, ", fontcolor=%s, %s=\"", colour, marked ? "label" : "tooltip");
        put_escaped(page, piece_text(&edit->from));
        put_text(&page->out, "→");
        put_escaped(page, piece_text(&edit->to));
        put_text(&page->out, " ");
        put_cost(&page->out, edit->cost);
        put_text(&page->out, "\"");
    }
    put_text(&page->out, "];\n");
}

void draw_dot(canvas *page, const gs_table *table, bool all) {
    put_text(&page->out,
             "digraph edits {\n"
             "  graph [layout=neato, inputscale=72, splines=true, outputorder=edgesfirst];\n"
             "  node [shape=circle, width=0.4, fixedsize=shape, fontsize=10, fontname=sans];\n"
             "  edge [arrowsize=0.6, fontsize=11, fontname=sans];\n");
    draw_labels(page, table->row_labels, table->rows, true);
    draw_labels(page, table->column_labels, table->columns, false);
    for (size_t cell = 0; cell < table->rows * table->columns; cell++) {
        put_format(&page->out, "  c%zu [pos=\"%zu,%ld!\", label=\"", cell,
                   cell % table->columns * POINTS_APART,
                   -(long)(cell / table->columns * POINTS_APART));
        put_cost(&page->out, table->cells[cell]);
        put_text(&page->out, "\"];\n");
    }
    for (size_t i = 0; i < table->step_count; i++)
        draw_step(page, &table->steps[i], is_marked(&table->steps[i], all));
    put_text(&page->out, "}\n");
}
