#include "searcher/commands/gdist/canvas.h"
#include "common/cli/display.h"
#include "common/os/cli/terminal.h"

enum { COLUMNS_IN_A_FILE = 100 };

static const struct {
    const char *name;
    const char *colour;
} kinds[] = {
    [GS_EDIT_SAME] = {"", NULL},      [GS_EDIT_REPLACE] = {"rep", "33"},
    [GS_EDIT_ADD] = {"add", "32"},    [GS_EDIT_REMOVE] = {"rem", "31"},
    [GS_EDIT_SWAP] = {"swap", "35"},  [GS_EDIT_RULE] = {"rule", "1;36"},
    [GS_EDIT_OUTSIDE] = {"out", "2"}, [GS_EDIT_FOLDED] = {"mixed", "33"},
};

canvas canvas_for_stdout(bool of_words) {
    const size_t width = terminal_width(STANDARD_OUTPUT);
    return (canvas){.coloured = wants_colour(is_terminal(STANDARD_OUTPUT)),
                    .of_words = of_words,
                    .columns = width > 0 ? width : COLUMNS_IN_A_FILE};
}

const char *kind_name(gs_edit_kind kind) {
    return kinds[kind].name;
}

void paint_begin(canvas *page, gs_edit_kind kind) {
    if (page->coloured && kinds[kind].colour != NULL)
        put_format(&page->out, "\033[%sm", kinds[kind].colour);
}

void paint_end(canvas *page, gs_edit_kind kind) {
    if (page->coloured && kinds[kind].colour != NULL)
        put_text(&page->out, "\033[0m");
}

size_t draw_text(canvas *page, span text) {
    return put_shown(&page->out, text, page->of_words);
}

size_t text_width(const canvas *page, span text) {
    return put_shown(NULL, text, page->of_words);
}

size_t cost_width(gs_cost cost) {
    char text[GS_COST_TEXT_SIZE];
    return gs_cost_format(cost, text);
}

void end_line(canvas *page) {
    char_vec *const text = &page->out.text;
    while (text->count > 0 && text->items[text->count - 1] == ' ')
        text->count--;
    put_text(&page->out, "\n");
}
