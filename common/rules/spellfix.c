#include "common/rules/spellfix.h"

#include <inttypes.h>
#include <stdio.h>

#include "common/base/error.h"
#include "common/base/limits.h"
#include "common/table/cell.h"
#include "common/table/count.h"
#include "common/table/figure.h"
#include "common/text/fold.h"

enum { LANGUAGE, FROM, TO, COST, COLUMNS };
enum { COST_OF_ONE = 100, NEVER_FROM = 10000 };

/* Returns false unless there are just that many. SQLite's shell may leave a space without quotes,
 * so spaces are letters, unless they also stand before the cost, as a person would type them. */
static bool split(span line, char separator, span cells[COLUMNS]) {
    size_t count = 0;
    line = line_without_padding(line, ",;");
    for (; line.bytes != NULL && count < COLUMNS; count++) {
        const span before = line;
        const span cell = cell_next(&line, separator);
        const size_t length = line.bytes != NULL ? before.length - line.length - 1 : before.length;
        cells[count] = cell_is_quoted(cell) ? cell : (span){before.bytes, length};
    }
    if (count != COLUMNS || line.bytes != NULL)
        return false;
    const bool is_typed = span_trim(cells[COST]).length < cells[COST].length;
    for (size_t column = 0; column < COLUMNS; column++)
        if (is_typed || column == LANGUAGE)
            cells[column] = span_trim(cells[column]);
    return true;
}

typedef struct {
    bool negative;
    bool has_fraction;
    uint64_t whole;
} table_number;

/* SQLite drops a fraction. A sheet that parts its cells with semicolons writes 10.000 for 10000. */
static bool read_number(span cell, char separator, table_number *number) {
    const cell_count count = count_read(cell);
    const cell_figure read = figure_read(
        cell, (char)(separator == ';' && count.kind != COUNT_UNFIT ? ',' : figure_point(cell)));
    const long double value = read.is_number ? figure_value(&read) : (long double)count.value;
    const uint64_t whole = value < (long double)INT64_MAX ? (uint64_t)value : INT64_MAX;
    *number = (table_number){read.negative && whole > 0, value > (long double)whole, whole};
    return read.is_number || count.kind == COUNT_WHOLE;
}

static bool is_header(const span cells[COLUMNS]) {
    return cell_is_one_of(cells[LANGUAGE], "ilang") && cell_is_one_of(cells[FROM], "cfrom") &&
           cell_is_one_of(cells[TO], "cto") && cell_is_one_of(cells[COST], "icost");
}

void spellfix_detect(spellfix_table *table, span line) {
    for (const char *separator = ",;\t|"; *separator != '\0'; separator++) {
        span cells[COLUMNS];
        table_number language;
        /* A rule such as 1,2,3:4,5 has its last colon in one of the last two columns. */
        if (split(line, *separator, cells) &&
            (is_header(cells) ||
             (read_number(cells[LANGUAGE], *separator, &language) &&
              !span_holds(cells[COST], ':') &&
              (cell_is_quoted(cells[TO]) || cells[TO].length == 1 || !span_holds(cells[TO], ':')))))
            table->separator = *separator;
    }
}

/* A question mark stands for any letter. */
static gs_status add_row(gs_rules *rules, span from, span to, gs_cost cost, gs_error *error) {
    const bool any_from = span_equals(from, "?");
    const bool any_to = span_equals(to, "?");
    const char *const edit = any_from && any_to           ? "rep"
                             : any_from && to.length == 0 ? "rem"
                             : any_to && from.length == 0 ? "add"
                                                          : NULL;
    if (edit == NULL)
        return rules_add_one(rules, from, to, cost, ANCHOR_NONE, error);
    char digits[GS_COST_TEXT_SIZE];
    char line[sizeof digits + sizeof ">rep:"];
    (void)gs_cost_format(cost, digits);
    (void)snprintf(line, sizeof line, ">%s:%s", edit, digits);
    return rules_add_line(rules, span_of(line), error);
}

static bool take_text(span cell, char_vec *text) {
    return cell_is_quoted(cell) ? cell_unquote(cell, text)
                                : chars_append(text, cell.bytes, cell.length);
}

static const char *reason_to_skip(table_number language, table_number cost, span from, span to) {
    if (language.negative || cost.negative)
        return language.negative ? "its language is negative" : "its cost is negative";
    if (from.length + to.length == 0)
        return "both its texts are empty";
    return MAX(folded_length(from, 0), folded_length(to, 0)) > MAX_RULE_LETTERS ? "it is too long"
                                                                                : NULL;
}

static gs_status take_row(spellfix_table *table, gs_rules *rules, table_number language,
                          table_number cost, span from, span to, gs_error *remark,
                          gs_error *error) {
    const char *const reason = reason_to_skip(language, cost, from, to);
    if (reason != NULL) {
        error_set(remark, GS_OK, "skipped the row, as SQLite does: %s", reason);
        return GS_OK;
    }
    if (table->has_language && language.whole != table->language)
        return fail(error, GS_ERROR_INPUT,
                    "the table has languages %" PRIu64 " and %" PRIu64
                    "; export just one, with WHERE iLang = %" PRIu64,
                    table->language, language.whole, table->language);
    *table = (spellfix_table){table->separator, true, language.whole};
    if (cost.has_fraction && cost.whole < NEVER_FROM)
        error_set(remark, GS_OK, "took the cost as %" PRIu64 ", as SQLite does", cost.whole);
    return add_row(rules, from, to,
                   cost.whole >= NEVER_FROM ? GS_COST_INFINITE
                                            : (gs_cost)cost.whole * (GS_COST_ONE / COST_OF_ONE),
                   error);
}

gs_status spellfix_add_row(spellfix_table *table, gs_rules *rules, span line, gs_error *remark,
                           gs_error *error) {
    span cells[COLUMNS];
    table_number language;
    table_number cost;
    const bool is_row = split(line, table->separator, cells);
    if (line_without_padding(line, ",;").length == 0 || (is_row && is_header(cells)))
        return GS_OK;
    if (!is_row || !read_number(cells[LANGUAGE], table->separator, &language) ||
        !read_number(cells[COST], table->separator, &cost))
        return fail(
            error, GS_ERROR_INPUT,
            "\"%.*s\" is not a row of iLang,cFrom,cTo,iCost, whose first and last are numbers",
            QUOTED_SPAN(line));
    char_vec from = {0};
    char_vec to = {0};
    const gs_status status =
        take_text(cells[FROM], &from) && take_text(cells[TO], &to)
            ? take_row(table, rules, language, cost, (span){from.items, from.count},
                       (span){to.items, to.count}, remark, error)
            : fail_memory(error);
    vec_free(&from);
    vec_free(&to);
    return status;
}
