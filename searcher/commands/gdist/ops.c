/* --ops: one step a line, with the string as it stands after it. */
#include "searcher/commands/gdist/views.h"

enum { KIND_COLUMNS = 6, GUTTER = 2 };

static bool is_step(const gs_edit *edit) {
    return edit->cost != 0 || span_compare(piece_text(&edit->from), piece_text(&edit->to)) != 0;
}

static size_t change_width(const canvas *page, const gs_edit *edit) {
    return text_width(page, piece_text(&edit->from)) + 1 + text_width(page, piece_text(&edit->to));
}

/* The first `done` edits have been made. Joined first, so that an accent sits on its letter. */
static void draw_string(canvas *page, const gs_edit *edits, size_t count, size_t done) {
    output joined = {0};
    for (size_t i = 0; i < count; i++) {
        const span piece = piece_text(i < done ? &edits[i].to : &edits[i].from);
        put_text(&joined, page->of_words && joined.text.count > 0 && piece.length > 0 ? " " : "");
        put_span(&joined, piece);
    }
    (void)draw_text(page, (span){joined.text.items, joined.text.count});
    page->out.out_of_memory |= joined.out_of_memory;
    vec_free(&joined.text);
    end_line(page);
}

void draw_ops(canvas *page, const gs_edit *edits, size_t count) {
    output *const out = &page->out;
    size_t changes = 0;
    size_t costs = 0;
    for (const gs_edit *edit = edits; edit < edits + count; edit++) {
        changes = MAX(changes, is_step(edit) ? change_width(page, edit) : 0);
        costs = MAX(costs, cost_width(edit->cost));
    }
    put_format(out, "%-*s", (int)(KIND_COLUMNS + changes + costs + 2 * GUTTER), "start");
    draw_string(page, edits, count, 0);
    for (const gs_edit *edit = edits; edit < edits + count; edit++) {
        if (!is_step(edit))
            continue;
        paint_begin(page, edit->kind);
        put_format(out, "%-*s", KIND_COLUMNS,
                   edit->kind == GS_EDIT_SAME ? "same" : kind_name(edit->kind));
        (void)draw_text(page, piece_text(&edit->from));
        put_text(out, "→");
        (void)draw_text(page, piece_text(&edit->to));
        paint_end(page, edit->kind);
        put_spaces(out, changes - change_width(page, edit) + GUTTER);
        put_cost(out, edit->cost);
        put_spaces(out, costs - cost_width(edit->cost) + GUTTER);
        draw_string(page, edits, count, (size_t)(edit - edits) + 1);
    }
}
