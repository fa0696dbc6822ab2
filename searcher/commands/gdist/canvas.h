/* What the drawn views share: where they write, and in what style. */
#ifndef GS_GDIST_CANVAS_H
#define GS_GDIST_CANVAS_H

#include "common/cli/display.h"
#include "common/cli/edits.h"

typedef struct {
    output out;
    bool coloured;
    bool of_words;
    size_t columns; /* where a view that can wrap does so */
} canvas;

/* Looks at stdout and NO_COLOR. */
canvas canvas_for_stdout(bool of_words);

/* Such as "rep" or "rule"; empty for GS_EDIT_SAME. */
const char *kind_name(gs_edit_kind kind);

/* What is written between these has the colour of that kind of edit. */
void paint_begin(canvas *page, gs_edit_kind kind);
void paint_end(canvas *page, gs_edit_kind kind);

/* Each returns the width in columns. */
size_t draw_text(canvas *page, span text);
size_t text_width(const canvas *page, span text);
size_t cost_width(gs_cost cost);

/* Ends the line without its trailing spaces. */
void end_line(canvas *page);

#endif
