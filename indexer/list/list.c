#include "indexer/list/list.h"

#include <string.h>

#include "common/base/error.h"
#include "common/base/limits.h"
#include "common/base/strings.h"
#include "common/table/cell.h"
#include "common/table/sample.h"
#include "indexer/list/detect.h"
#include "indexer/list/pick.h"

/* Each is made once, at the first line that it fits. */
typedef enum { LAYOUT_TAKEN, SCALED, NO_COUNT, SPLIT_COUNT, QUOTES, TABLE_LIKE } remark_kind;

typedef struct {
    span entry;
    uint64_t count;
    size_t line;
} ranked_row;

typedef struct {
    const char *name;
    const gs_list_options *options;
    list_entry_handler *handle;
    void *context;
    list_shape shape;
    bool expects_counts;
    char_vec unquoted;
    VEC(ranked_row) ranked; /* held back, since ranks do not add up */
    unsigned noted;         /* a bit for each remark that has been made */
} list_reading;

#define note(list, line, ...)                                                                      \
    send_note((list)->options->note, (list)->options->context, (list)->name, line, __VA_ARGS__)

static bool is_first(list_reading *list, remark_kind remark) {
    const unsigned before = list->noted;
    list->noted |= 1U << remark;
    return list->noted != before;
}

/* "the 1 234" may be "the" 1234 times, or "the 1" 234 times. */
static bool may_split_count(const layout *form, const list_row *row) {
    if (form->separator != ' ' && form->separator != ',')
        return false;
    const list_row inner = layout_split(form, row->entry);
    return inner.count.kind == COUNT_WHOLE &&
           (form->count_first ? inner.count_cell : row->count_cell).length == 3;
}

static void note_count(list_reading *list, const list_row *row, size_t number) {
    const list_shape *const shape = &list->shape;
    if (row->count.kind != COUNT_WHOLE) {
        if (list->expects_counts && is_first(list, NO_COUNT))
            note(list, number, "\"%.*s\" has no count, so it and any like it count 1",
                 QUOTED_SPAN(row->entry));
        return;
    }
    if (shape->scale.kind != SCALE_NONE && is_first(list, SCALED))
        note(list, number, "%s to whole counts in the same order, so %.*s counts %llu",
             shape->scale.kind == SCALE_RANKS ? "turned the ranks, from the first down,"
                                              : "scaled the figures",
             QUOTED_SPAN(row->count_cell), (unsigned long long)row->count.value);
    if (shape->is_picked) {
        if (row->count.grouped && is_first(list, LAYOUT_TAKEN))
            note(list, number,
                 "took %.*s as %llu, and any count like it as having thousands separators",
                 QUOTED_SPAN(row->count_cell), (unsigned long long)row->count.value);
        return;
    }
    const bool grouped = shape->grouped && shape->scale.kind == SCALE_NONE;
    if ((grouped ? row->count.grouped : list->options->format == GS_LIST_DETECT) &&
        is_first(list, LAYOUT_TAKEN))
        note(list, 0,
             "read as %s%s, so line %zu is \"%.*s\" with count %llu; --format words takes each "
             "line whole",
             shape->form->name, grouped ? " with thousands separators" : "", number,
             QUOTED_SPAN(row->entry), (unsigned long long)row->count.value);
    if (may_split_count(shape->form, row) && is_first(list, SPLIT_COUNT))
        note(list, number,
             "took \"%.*s\" as the entry; if its digits belong to the count, put a tab between "
             "entries and counts",
             QUOTED_SPAN(row->entry));
}

static gs_status check_count(const list_shape *shape, const list_row *row, gs_error *error) {
    const char separator = shape->form->separator;
    if (row->cells > 2 && separator == '\t')
        return fail(
            error, GS_ERROR_INPUT,
            "the line has %zu columns, and an entry may not hold a tab; for a table, name the "
            "column of entries with --column",
            row->cells);
    if (shape->labelled)
        return GS_OK;
    const count_kind kind = row->count.kind;
    if (kind == COUNT_UNFIT || (kind == COUNT_BROKEN && separator != ' ') ||
        (kind == COUNT_TEXT && shape->strict))
        return fail(error, GS_ERROR_INPUT, NOT_A_COUNT "; %s", QUOTED_SPAN(row->count_cell),
                    shape->is_picked ? "correct it, or name another column with --count-column"
                    : separator == '\t'
                        ? "an entry may not hold a tab, and --column takes one column of a table"
                        : "--format words takes each line whole");
    return GS_OK;
}

/* Leaves `row->whole` empty if the line has no entry. */
static gs_status split_line(list_reading *list, span line, size_t number, list_row *row,
                            gs_error *error) {
    const layout *const form = list->shape.form;
    *row = layout_split(form, line);
    if (list->shape.scale.kind != SCALE_NONE &&
        (row->count.kind == COUNT_WHOLE || row->count.kind == COUNT_UNFIT)) {
        row->count.grouped = false;
        row->count.kind = scale_apply(&list->shape.scale, row->count_cell, &row->count.value)
                              ? COUNT_WHOLE
                              : COUNT_UNFIT;
    }
    TRY(check_count(&list->shape, row, error));
    if (row->count.kind > COUNT_UNFIT && !(list->shape.labelled && list->shape.strict))
        row->entry = row->whole;
    /* `uniq -c` counts blank lines too. */
    const bool bare_count =
        row->cells == 1
            ? form->count_first && count_read(row->whole).kind == COUNT_WHOLE
            : row->entry.length == 0 || (list->shape.quoted && cell_inside(row->entry).length == 0);
    if (bare_count) {
        note(list, number, "skipped \"%.*s\", which has no entry; --format words keeps it",
             QUOTED_SPAN(line));
        row->whole.length = 0;
    }
    if (list->shape.labelled)
        row->count.kind = COUNT_NONE;
    else if (row->whole.length > 0)
        note_count(list, row, number);
    return GS_OK;
}

static gs_status unquote(list_reading *list, list_row *row, size_t number, gs_error *error) {
    const list_shape *const shape = &list->shape;
    const bool in_table = shape->form != NULL
                              ? shape->form->separator == ',' || shape->form->separator == ';'
                              : shape->strict;
    if (in_table && row->cells == 1 && cell_is_unclosed(row->entry))
        return fail(error, GS_ERROR_INPUT,
                    "a quote opens %.*s and none closes it; --format words takes each line whole",
                    QUOTED_SPAN(row->entry));
    if (!cell_is_quoted(row->entry) || list->options->format == GS_LIST_WORDS || shape->is_picked)
        return GS_OK;
    if (is_first(list, QUOTES))
        note(list, number,
             shape->quoted ? "took the quotes of %.*s, and any like it, for a spreadsheet's; "
                             "--format words keeps them"
                           : "kept the quotes of %.*s, and any like it, as letters",
             QUOTED_SPAN(row->entry));
    if (!shape->quoted)
        return GS_OK;
    if (!cell_unquote(row->entry, &list->unquoted))
        return fail_memory(error);
    row->whole = row->entry = span_trim((span){list->unquoted.items, list->unquoted.count});
    return GS_OK;
}

static void note_columns(list_reading *list, span line, size_t number) {
    for (const char *separator = ";,"; *separator != '\0'; separator++) {
        span rest = line;
        (void)cell_next(&rest, *separator);
        if (rest.bytes != NULL && is_first(list, TABLE_LIKE))
            note(list, number,
                 "took \"%.*s\", and any line like it, whole as an entry; if these are columns, "
                 "name one with --column",
                 QUOTED_SPAN(line));
    }
}

/* Room for an entry in decomposed letters and its count; and for a table's row. */
enum { LONGEST_ROW_BYTES = 4 * MAX_WORD_BYTES, LONGEST_WIDE_ROW_BYTES = 1 << 20 };

static gs_status fail_too_long(gs_error *error) {
    return fail(error, GS_ERROR_LIMIT,
                "the entry is longer than the limit of %d letters; for running text, say --format "
                "text, and for a table, --column",
                MAX_WORD_LETTERS);
}

static gs_status read_row(list_reading *list, span line, size_t number, gs_error *error) {
    const list_shape *const shape = &list->shape;
    if (line.bytes < shape->body.bytes || line.bytes >= shape->body.bytes + shape->body.length) {
        if (line_without_padding(line, ",;").length > 0)
            note(list, number, "skipped \"%.*s\" as a %s; --format words keeps it",
                 QUOTED_SPAN(line),
                 line.bytes < shape->body.bytes ? "title or header" : "total or footer");
        return GS_OK;
    }
    if (line.length > LONGEST_ROW_BYTES)
        return fail_too_long(error);
    if (line.bytes == shape->odd_line)
        note(list, number,
             "kept \"%.*s\" as an entry; delete it if it is a title, a header, a total or markup",
             QUOTED_SPAN(line));
    if (shape->padding[0] != '\0')
        line = line_without_padding(line, shape->padding);
    list_row row = {.whole = line, .entry = line, .cells = 1};
    if (shape->form != NULL)
        TRY(split_line(list, line, number, &row, error));
    else if (shape->strict)
        note_columns(list, line, number);
    if (row.whole.length > 0 && row.entry.bytes[0] == '"')
        TRY(unquote(list, &row, number, error));
    if (row.whole.length == 0)
        return GS_OK;
    if (shape->scale.kind == SCALE_RANKS && row.count.kind == COUNT_WHOLE)
        return vec_push(&list->ranked, (ranked_row){row.entry, row.count.value, number})
                   ? GS_OK
                   : fail_memory(error);
    return list->handle(list->context, row.entry,
                        row.count.kind == COUNT_WHOLE ? &row.count.value : NULL, error);
}

static bool is_sheet_name(const char *name) {
    const char *const ending = strrchr(name, '.');
    return ending != NULL &&
           (equals_in_any_case(ending, ".csv") || equals_in_any_case(ending, ".tsv"));
}

static void note_shape(list_reading *list, table_verdict verdict) {
    const list_shape *const shape = &list->shape;
    if (shape->near != NULL)
        note(list, 0,
             "took each line whole as an entry, though %zu of %zu look like %s; --format counts "
             "reads them so",
             shape->near_rows, shape->rows, shape->near->name);
    else if (verdict == MAY_BE_TABLE)
        note(list, 0,
             "took each line whole as an entry, though they look like a table's rows; --column and "
             "--count-column pick columns, and --format words confirms it");
    if (shape->padding[0] != '\0')
        note(list, 0, "dropped the \"%s\" that ends every line; --format words keeps it",
             shape->padding);
    if (shape->labelled)
        note(list, 0,
             "took the numbers for ids, ranks or the like, so each row counts 1; --count-column "
             "takes them as counts or ranks");
    else if (shape->in_step)
        note(list, 0,
             "the counts rise by one from line to line, so the last entry is the likeliest; if "
             "they are ranks, say --column %d",
             shape->form->count_first ? 2 : 1);
}

static int by_entry_and_rank(const void *left, const void *right) {
    const ranked_row *const a = left;
    const ranked_row *const b = right;
    const int order = span_compare(a->entry, b->entry);
    return order != 0 ? order : ORDER(b->count, a->count);
}

static gs_status hand_over_best_ranks(list_reading *list, gs_error *error) {
    ranked_row *const rows = list->ranked.items;
    qsort(rows, list->ranked.count, sizeof *rows, by_entry_and_rank);
    for (size_t i = 0; i < list->ranked.count; i++)
        if (i == 0 || span_compare(rows[i - 1].entry, rows[i].entry) != 0)
            TRY(located(list->handle(list->context, rows[i].entry, &rows[i].count, error), error,
                        list->name, rows[i].line));
    return GS_OK;
}

static gs_status read_rows(list_reading *list, span text, gs_error *error) {
    span line;
    for (list_lines lines = {.rest = text}; next_list_line(&lines, &line);)
        TRY(located(read_row(list, line, lines.number, error), error, list->name, lines.number));
    return list->ranked.count > 0 ? hand_over_best_ranks(list, error) : GS_OK;
}

static gs_status read_table(list_reading *list, reader *input, gs_error *error) {
    picked_rows picked = {0};
    gs_status status = table_pick(input, list->options, &picked, error);
    if (status == GS_OK && picked.lines.count > 0) {
        const span text = {picked.lines.items, picked.lines.count};
        list->shape = picked_shape(text, picked.of_ranks);
        list->expects_counts = picked.has_counts;
        status = read_rows(list, text, error);
    }
    vec_free(&picked.lines);
    return status;
}

/* The lines around `inside` are left empty, so that the others keep their numbers. */
static gs_status read_as_table(list_reading *list, char_vec *lines, span inside, gs_error *error) {
    char *const start = lines->items + (inside.bytes - lines->items);
    for (char *at = lines->items; at < start; at++)
        *at = *at == '\n' ? '\n' : ' ';
    reader *input = NULL;
    TRY(reader_open_text(list->name,
                         (span){lines->items, (size_t)(start - lines->items) + inside.length},
                         &input, error));
    vec_free(lines);
    const gs_status status = read_table(list, input, error);
    reader_close(input);
    return status;
}

static gs_status read_lines(list_reading *list, char_vec *lines, gs_error *error) {
    const span text = {lines->items, lines->count};
    const gs_list_format format = list->options->format;
    const bool is_sheet = is_sheet_name(list->name);
    list->shape = detect_shape(text, format, is_sheet);
    table_verdict verdict = IS_LIST;
    if (format != GS_LIST_WORDS)
        TRY(table_judge(without_frame(text), &list->shape, format, is_sheet, &verdict, error));
    if (verdict == IS_TABLE)
        return read_as_table(list, lines, without_frame(text), error);
    if (list->shape.columns > 0)
        return fail(
            error, GS_ERROR_INPUT,
            "%s: this is a table of %zu columns; name that of the entries with --column, or "
            "take each line whole with --format words",
            list->name, list->shape.columns);
    note_shape(list, verdict);
    return read_rows(list, text, error);
}

static gs_status keep_line(void *lines, const text_line *line, gs_error *error) {
    /* Caught here, so that a binary or endless file is refused before it fills memory. */
    if (memchr(line->text.bytes, '\0', line->text.length) != NULL)
        return fail(error, GS_ERROR_INPUT,
                    "an entry may not hold a NUL; if this is a text file, it may need --encoding "
                    "UTF-16LE or UTF-16BE");
    const span text = span_trim(line->text);
    if (text.length > LONGEST_ROW_BYTES && (text.length > LONGEST_WIDE_ROW_BYTES ||
                                            !(span_holds(text, '\t') || has_tight_separator(text))))
        return fail_too_long(error);
    return chars_append(lines, line->text.bytes, line->text.length) && chars_append(lines, "\n", 1)
               ? GS_OK
               : fail_memory(error);
}

gs_status list_read(reader *input, const gs_list_options *options, const entry_sink *sink,
                    gs_error *error) {
    list_reading list = {.name = reader_name(input),
                         .options = options,
                         .handle = sink->handle,
                         .context = sink->context,
                         .expects_counts = true};
    char_vec lines = {0};
    gs_status status = options->column != NULL || options->count_column != NULL
                           ? read_table(&list, input, error)
                           : reader_each(input, keep_line, &lines, error);
    if (status == GS_OK && lines.count > 0)
        status = read_lines(&list, &lines, error);
    vec_free(&lines);
    vec_free(&list.unquoted);
    vec_free(&list.ranked);
    return status;
}
