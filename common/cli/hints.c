#include "common/cli/hints.h"

#include "common/cli/report.h"
#include "common/table/cell.h"

void hint_at_quotes(hints_given *given, span query, const char *name, size_t line) {
    if (given->on_quotes || !cell_is_quoted(query))
        return;
    given->on_quotes = true;
    send_note(report_note, NULL, name, line,
              "kept the quotes of %.*s, and any like it, as letters; if they are a spreadsheet's, "
              "save the column as plain text",
              QUOTED_SPAN(query));
}

/* `first` is where the open set's letters start, or 0 outside one. */
static const char *hint_for(span pattern, size_t at, size_t first) {
    const char sign = pattern.bytes[at];
    if (first == 0)
        return sign == '*' || sign == '?' ? "* and ? are letters, not wildcards; a threshold or "
                                            "--match allows for unknown ones"
                                          : NULL;
    if (at + 1 == pattern.length || strchr("],:", pattern.bytes[at + 1]) != NULL)
        return NULL;
    if (sign == '^' && at == first)
        return "^ is a letter, and does not turn a set round";
    return sign == '-' && at > first && pattern.bytes[at - 1] != ','
               ? "- is a letter, and makes no range; list every letter of the set"
               : NULL;
}

void hint_at_pattern(hints_given *given, span pattern) {
    bool in_price = false;
    for (size_t at = 0, first = 0; !given->on_pattern && at < pattern.length; at++) {
        const char sign = pattern.bytes[at];
        const char *const hint = in_price ? NULL : hint_for(pattern, at, first);
        given->on_pattern = hint != NULL;
        if (hint != NULL)
            report("in the pattern %.*s, %s", QUOTED_SPAN(pattern), hint);
        first = sign == ']' ? 0 : sign == '[' && first == 0 ? at + 1 : first;
        in_price = first != 0 && sign != ',' && (in_price || sign == ':');
        at += sign == '\\';
    }
}
