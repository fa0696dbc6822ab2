#include "searcher/commands/gjoin/heading.h"

#include "common/base/error.h"
#include "common/table/cell.h"
#include "common/table/count.h"
#include "common/table/header.h"
#include "common/table/names.h"

static bool heads_several(const table_sample *sample, const char *name) {
    const size_t row = header_find(sample, name);
    if (row == NO_COLUMN ||
        (sample->rows.items[row].count == 1 && !sample->rows.items[row].is_framed))
        return false;
    /* Under the header "company", the name "Company, Inc." is no second header. */
    const bool is_prose = (sample->separator == BY_COMMA || sample->separator == BY_SEMICOLON) &&
                          !has_tight_separator(sample->rows.items[row].text);
    return row == 0 || !is_prose || header_column(sample, 0, name) == NO_COLUMN;
}

/* The header settles what the rows leave in doubt: most may be ragged, or have commas in names. */
static bool settle_separator(table_sample *sample, const char *name) {
    const separator_kind guessed = sample->separator;
    for (separator_kind kind = BY_TAB; !heads_several(sample, name); kind++) {
        if (!sample_split(sample, kind <= BY_BAR ? kind : BY_NOTHING))
            return false;
        if (kind > BY_BAR)
            return header_find(sample, name) != NO_COLUMN || sample_split(sample, guessed);
    }
    return true;
}

/* Rows that are merely ragged must not shift the names. */
static size_t unnamed_columns(const table_sample *sample, size_t header) {
    for (size_t row = header + 1; row < sample->rows.count; row++)
        if (sample->rows.items[row].count != sample->rows.items[header].count + 1)
            return 0;
    return header_unnamed_columns(sample, header) &&
           (!names_labels(sample_cell(sample, header, 0)) ||
            cell_is_quoted(sample_cell(sample, header + 1, 0)) ||
            cell_is_number(sample_cell(sample, header + 1, 1)));
}

/* The first row that is as wide as most. */
static size_t likely_header(const table_sample *sample) {
    for (size_t row = sample->titles; row < sample->rows.count; row++)
        if (sample->rows.items[row].filled >= sample->columns ||
            !may_be_title(sample->rows.items[row].text))
            return row;
    return 0;
}

gs_status heading_find(table_sample *sample, const named_columns *named, heading *found,
                       gs_error *error) {
    if (!settle_separator(sample, named->names[0]))
        return fail_memory(error);
    if (sample->rows.count == 0)
        return fail(error, GS_ERROR_INPUT, "it is empty, where a table starts with a header");
    found->header = header_find(sample, named->names[0]);
    if (found->header == NO_COLUMN)
        return header_fail_missing(sample, likely_header(sample), named->names[0], error);
    found->unnamed = unnamed_columns(sample, found->header);
    for (size_t i = 0; i < named->count; i++) {
        const size_t column = header_column(sample, found->header, named->names[i]);
        if (column == NO_COLUMN)
            return header_fail_missing(sample, found->header, named->names[i], error);
        found->columns[i] = found->unnamed + column;
    }
    return GS_OK;
}
