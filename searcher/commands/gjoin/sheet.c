#include "searcher/commands/gjoin/sheet.h"

static const char cell_end = '\xFF';

bool sheet_add_cell(sheet *table, span cell) {
    return chars_append(&table->text, cell.bytes, cell.length) && vec_push(&table->text, cell_end);
}

bool sheet_end_row(sheet *table, size_t cells) {
    table->columns = MAX(table->columns, cells);
    return vec_push(&table->ends, table->text.count);
}

span sheet_row(const sheet *table, size_t row) {
    const size_t start = row > 0 ? (size_t)table->ends.items[row - 1] : 0;
    return (span){table->text.items + start, (size_t)table->ends.items[row] - start};
}

span sheet_next_cell(span *cells) {
    if (cells->length == 0)
        return span_of("");
    const char *const end = memchr(cells->bytes, cell_end, cells->length);
    const span cell = {cells->bytes, (size_t)(end - cells->bytes)};
    *cells = span_from(*cells, cell.length + 1);
    return cell;
}

span sheet_cell(const sheet *table, size_t row, size_t column) {
    span cells = sheet_row(table, row);
    while (column-- > 0)
        (void)sheet_next_cell(&cells);
    return sheet_next_cell(&cells);
}

void sheet_free(sheet *table) {
    vec_free(&table->text);
    vec_free(&table->ends);
}
