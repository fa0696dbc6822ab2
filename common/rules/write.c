/* Writes a rule as a line of the rule file format. */
#include "common/base/error.h"
#include "common/rules/rules.h"

static bool write_side(char_vec *line, span side) {
    for (size_t at = 0; at < side.length; at++) {
        const bool is_sign = side.bytes[at] != '\0' && strchr(":#>\\", side.bytes[at]) != NULL;
        if ((is_sign && !chars_append(line, "\\", 1)) || !chars_append(line, side.bytes + at, 1))
            return false;
    }
    return chars_append(line, ":", 1);
}

bool rule_write(char_vec *text, span left, span right, gs_cost cost, anchor where) {
    static const char *const endings[ANCHOR_KINDS] = {
        "", [ANCHOR_START] = ":start", [ANCHOR_END] = ":end"};
    char digits[GS_COST_TEXT_SIZE];
    return write_side(text, left) && write_side(text, right) &&
           chars_append(text, digits, gs_cost_format(cost, digits)) &&
           chars_append(text, endings[where], strlen(endings[where]));
}

gs_status rules_add_one(gs_rules *rules, span left, span right, gs_cost cost, anchor where,
                        gs_error *error) {
    if (span_starts_with(left, span_of("\xEF\xBB\xBF"))) /* a file would lose it */
        return fail(error, GS_ERROR_INPUT, "a rule may not start with a byte-order mark");
    char_vec line = {0};
    const gs_status status = rule_write(&line, left, right, cost, where)
                                 ? rules_add_line(rules, (span){line.items, line.count}, error)
                                 : fail_memory(error);
    vec_free(&line);
    return status;
}
