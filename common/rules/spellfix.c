#include "common/rules/spellfix.h"

#include <inttypes.h>
#include <stdio.h>

#include "common/base/error.h"
#include "common/table/cell.h"
#include "common/table/count.h"

enum { LANGUAGE, FROM, TO, COST, COLUMNS };
enum { COST_OF_ONE = 100, NEVER_FROM = 10000 };

/* Returns false unless there are just that many. */
static bool split(span line, char separator, span cells[COLUMNS]) {
    size_t count = 0;
    line = line_without_padding(line, ",;");
    for (; line.bytes != NULL && count < COLUMNS; count++)
        cells[count] = cell_next(&line, separator);
    return count == COLUMNS && line.bytes == NULL;
}

static bool read_whole(span cell, uint64_t *number) {
    const cell_count read = count_read(cell);
    *number = read.value;
    return read.kind == COUNT_WHOLE;
}

static bool is_header(const span cells[COLUMNS]) {
    return cell_is_one_of(cells[LANGUAGE], "ilang") && cell_is_one_of(cells[FROM], "cfrom") &&
           cell_is_one_of(cells[TO], "cto") && cell_is_one_of(cells[COST], "icost");
}

void spellfix_detect(spellfix_table *table, span line) {
    for (const char *separator = ",;\t|"; *separator != '\0'; separator++) {
        span cells[COLUMNS];
        uint64_t language = 0;
        /* A rule such as 1,2,3:4,5 has its last colon in one of the last two columns. */
        if (split(line, *separator, cells) &&
            (is_header(cells) ||
             (read_whole(cells[LANGUAGE], &language) && !span_holds(cells[COST], ':') &&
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

gs_status spellfix_add_row(spellfix_table *table, gs_rules *rules, span line, gs_error *error) {
    span cells[COLUMNS];
    uint64_t language = 0;
    uint64_t cost = 0;
    const bool is_row = split(line, table->separator, cells);
    if (line_without_padding(line, ",;").length == 0 || (is_row && is_header(cells)))
        return GS_OK;
    if (!is_row || !read_whole(cells[LANGUAGE], &language) || !read_whole(cells[COST], &cost))
        return fail(error, GS_ERROR_INPUT,
                    "\"%.*s\" is not a row of iLang,cFrom,cTo,iCost, whose first and last are "
                    "whole numbers of 0 or more",
                    QUOTED_SPAN(line));
    if (table->has_language && language != table->language)
        return fail(error, GS_ERROR_INPUT,
                    "the table has languages %" PRIu64 " and %" PRIu64
                    "; export just one, with WHERE iLang = %" PRIu64,
                    table->language, language, table->language);
    *table = (spellfix_table){table->separator, true, language};
    char_vec from = {0};
    char_vec to = {0};
    const gs_status status =
        take_text(cells[FROM], &from) && take_text(cells[TO], &to)
            ? add_row(rules, (span){from.items, from.count}, (span){to.items, to.count},
                      cost >= NEVER_FROM ? GS_COST_INFINITE
                                         : (gs_cost)cost * (GS_COST_ONE / COST_OF_ONE),
                      error)
            : fail_memory(error);
    vec_free(&from);
    vec_free(&to);
    return status;
}
