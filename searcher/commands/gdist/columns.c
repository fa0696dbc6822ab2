/* --align and --trace: a column for each edit, wrapped to the page. */
#include "searcher/commands/gdist/views.h"

/* Writes one line's share of a column, and returns its width. */
typedef size_t cell_drawer(canvas *page, const gs_edit *edit);

enum { MOST_LINES = 4 };

typedef struct {
    cell_drawer *lines[MOST_LINES];
    size_t line_count;
    bool centred;
} column_style;

static size_t draw_sign(canvas *page, const char *sign) {
    return draw_text(page, span_of(sign));
}

static size_t draw_or_gap(canvas *page, const gs_piece *piece) {
    return piece->length > 0 ? draw_text(page, piece_text(piece)) : draw_sign(page, "-");
}

static size_t aligned_from(canvas *page, const gs_edit *edit) {
    return draw_or_gap(page, &edit->from);
}

static size_t aligned_to(canvas *page, const gs_edit *edit) {
    return draw_or_gap(page, &edit->to);
}

static size_t aligned_kind(canvas *page, const gs_edit *edit) {
    return draw_sign(page, kind_name(edit->kind));
}

static size_t aligned_cost(canvas *page, const gs_edit *edit) {
    if (edit->kind == GS_EDIT_SAME && edit->cost == 0)
        return 0;
    put_cost(&page->out, edit->cost);
    return cost_width(edit->cost);
}

static size_t traced(canvas *page, const gs_edit *edit, const gs_piece *piece) {
    const bool bracketed = edit->kind == GS_EDIT_RULE;
    size_t width = draw_sign(page, bracketed ? "[" : "");
    width += draw_text(page, piece_text(piece));
    return width + draw_sign(page, bracketed ? "]" : "");
}

static size_t traced_from(canvas *page, const gs_edit *edit) {
    return traced(page, edit, &edit->from);
}

static size_t traced_to(canvas *page, const gs_edit *edit) {
    return traced(page, edit, &edit->to);
}

static size_t traced_link(canvas *page, const gs_edit *edit) {
    static const char *const links[] = {
        [GS_EDIT_SAME] = "│",   [GS_EDIT_REPLACE] = "┊", [GS_EDIT_ADD] = "",
        [GS_EDIT_REMOVE] = "",  [GS_EDIT_SWAP] = "╳",    [GS_EDIT_RULE] = "║",
        [GS_EDIT_OUTSIDE] = "", [GS_EDIT_FOLDED] = "┊"};
    return draw_sign(page, links[edit->kind]);
}

/* Draws the cell and takes it back. */
static size_t cell_width(canvas *page, cell_drawer *draw, const gs_edit *edit) {
    const size_t before = page->out.text.count;
    const size_t width = draw(page, edit);
    page->out.text.count = before;
    return width;
}

static size_t column_width(canvas *page, const column_style *style, const gs_edit *edit) {
    size_t width = 0;
    for (size_t line = 0; line < style->line_count; line++) {
        const size_t own = cell_width(page, style->lines[line], edit);
        width = MAX(width, own);
    }
    return width;
}

static void draw_line(canvas *page, const column_style *style, cell_drawer *draw,
                      const gs_edit *edit, const gs_edit *end) {
    for (; edit < end; edit++) {
        const size_t spare = column_width(page, style, edit) - cell_width(page, draw, edit);
        const size_t before = style->centred ? spare / 2 : 0;
        put_spaces(&page->out, before);
        paint_begin(page, edit->kind);
        (void)draw(page, edit);
        paint_end(page, edit->kind);
        put_spaces(&page->out, spare - before + 1);
    }
    end_line(page);
}

static void draw_columns(canvas *page, const column_style *style, const gs_edit *edits,
                         size_t count) {
    for (size_t first = 0, end = 0; first < count; first = end) {
        size_t used = column_width(page, style, &edits[end++]);
        while (end < count && (used += 1 + column_width(page, style, &edits[end])) <= page->columns)
            end++;
        put_text(&page->out, first > 0 ? "\n" : "");
        for (size_t line = 0; line < style->line_count; line++)
            draw_line(page, style, style->lines[line], edits + first, edits + end);
    }
}

void draw_align(canvas *page, const gs_edit *edits, size_t count) {
    static const column_style style = {
        {aligned_from, aligned_to, aligned_kind, aligned_cost}, 4, false};
    draw_columns(page, &style, edits, count);
}

void draw_trace(canvas *page, const gs_edit *edits, size_t count) {
    static const column_style style = {{traced_from, traced_link, traced_to}, 3, true};
    draw_columns(page, &style, edits, count);
}
