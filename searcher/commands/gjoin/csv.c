#include "searcher/commands/gjoin/csv.h"

#include "common/cli/display.h"
#include "common/table/count.h"

static bool is_formula(span cell) {
    cell = span_trim(cell);
    span rest = cell;
    return cell.length > 1 && span_take_one_of(&rest, "=+-@") && !cell_is_number(cell);
}

/* Also where a spreadsheet that expects another separator would cut it. */
static bool needs_quotes(span cell) {
    for (size_t at = 0; at < cell.length; at++)
        if (cell.bytes[at] == ',' || cell.bytes[at] == '"' || cell.bytes[at] == ';' ||
            (unsigned char)cell.bytes[at] < ' ')
            return true;
    return false;
}

static void put_letters(output *out, span cell, bool on_terminal) {
    for (size_t at = 0, size = 0; at < cell.length; at += size) {
        uint32_t letter = 0;
        size = utf8_decode(cell.bytes + at, cell.length - at, &letter);
        const span bytes = {cell.bytes + at, size};
        if (on_terminal && letter_is_control(letter) && letter != '\n' && letter != '\t')
            (void)put_shown(out, bytes, true);
        else
            put_span(out, letter == '"' ? span_of("\"\"") : bytes);
    }
}

void put_csv_cell(output *out, span cell, csv_style *style) {
    const bool is_quoted = needs_quotes(cell);
    if (is_quoted)
        put_text(out, "\"");
    if (!style->is_raw && is_formula(cell)) {
        put_text(out, "'");
        style->formulas++;
    }
    if (is_quoted || style->on_terminal)
        put_letters(out, cell, style->on_terminal);
    else
        put_span(out, cell);
    if (is_quoted)
        put_text(out, "\"");
}
