#include "common/cli/edits.h"

#include "common/cli/display.h"

void put_edits(output *out, const gs_edit *edits, size_t count) {
    for (const gs_edit *edit = edits; edit < edits + count; edit++) {
        const bool outside = edit->kind == GS_EDIT_OUTSIDE;
        const bool changes = span_compare(piece_text(&edit->from), piece_text(&edit->to)) != 0;
        put_text(out, edit == edits ? "" : " ");
        (void)put_shown(out, piece_text(&edit->from), false);
        if (changes) {
            put_text(out, outside ? "(" : "→");
            (void)put_shown(out, piece_text(&edit->to), false);
            put_text(out, outside ? ")" : "");
        }
        if (edit->cost != 0 || (changes && !outside)) {
            put_text(out, ":");
            put_cost(out, edit->cost);
        }
    }
}

void put_edits_json(output *out, const gs_edit *edits, size_t count) {
    put_text(out, "[");
    for (const gs_edit *edit = edits; edit < edits + count; edit++) {
        put_text(out, edit == edits ? "{\"from\":" : ",{\"from\":");
        put_json_string(out, piece_text(&edit->from));
        put_text(out, ",\"to\":");
        put_json_string(out, piece_text(&edit->to));
        put_text(out, ",\"cost\":");
        put_cost(out, edit->cost);
        put_text(out, edit->kind == GS_EDIT_OUTSIDE ? ",\"outside\":true}" : "}");
    }
    put_text(out, "]");
}
