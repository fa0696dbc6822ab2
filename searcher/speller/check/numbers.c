#include "searcher/speller/check/numbers.h"

#include "common/base/digits.h"
#include "searcher/documents/scan.h"

static const char units[] =
    " s am pm ft in yd yds lb lbs oz mm cm km kg mg ml ms px pt em hp mph rpm min sec bit "
    "W V kW vo to mo miles yards feet tons cents hours days weeks years ";

/* The digit that a scanner reads so, or NUL. */
static char figure_of(char byte) {
    return (char)(is_digit(byte)         ? byte
                  : is_among(byte, "Oo") ? '0'
                  : is_among(byte, "Il") ? '1'
                                         : 0);
}

static const char *ordinal_ending(span figures) {
    const char last = figure_of(figures.bytes[figures.length - 1]);
    if (figure_of(byte_at(figures, figures.length - 2)) == '1')
        return "th";
    return last == '1' ? "st" : last == '2' ? "nd" : last == '3' ? "rd" : "th";
}

static bool is_roman(span word) {
    bool has_capital = false;
    size_t at = 0;
    for (; is_among(byte_at(word, at), "IVXLl1"); at++)
        has_capital |= is_among(word.bytes[at], "IVX");
    return has_capital && at > 1 && at == word.length;
}

bool word_looks_like_number(span word) {
    enum { SHORT_UNIT = 2 };
    bool has_digit = false;
    bool has_zero = false; /* an O, where few words have one */
    size_t count = 0;
    for (; figure_of(byte_at(word, count)) != '\0'; count++) {
        has_digit |= is_digit(word.bytes[count]);
        has_zero |= count > 0 && word.bytes[count] == 'O';
    }
    const span figures = {word.bytes, count};
    const span unit = span_from(word, count);
    /* A digit may be misread too, as in "5rd". */
    if (count > 0 && count_digits(word.bytes, word.length) == count &&
        is_listed(unit, " st nd rd th "))
        return true;
    if (count > 0 && span_equals(unit, ordinal_ending(figures)))
        return has_digit || !span_holds(figures, 'o');
    return (has_zero && unit.length <= SHORT_UNIT) ||
           ((has_digit || has_zero) && (unit.length == 0 || is_listed(unit, units))) ||
           is_roman(word);
}
