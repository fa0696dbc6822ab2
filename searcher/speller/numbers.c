#include "searcher/speller/numbers.h"

#include "common/base/digits.h"
#include "searcher/documents/scan.h"

static const char units[] =
    " s am pm ft in yd yds lb lbs oz mm cm km kg mg ml ms px pt em hp mph rpm min sec bit W V kW "
    "vo to mo miles yards feet tons cents hours days weeks years ";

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
    size_t at = 0;
    while (is_among(byte_at(word, at), at == 0 ? "IVX" : "IVXl1"))
        at++;
    return at > 1 && at == word.length;
}

bool word_looks_like_number(span word) {
    bool has_figure = false; /* a digit, or an O where no word has one */
    size_t count = 0;
    for (; figure_of(byte_at(word, count)) != '\0'; count++)
        has_figure |= is_digit(word.bytes[count]) || (count > 0 && word.bytes[count] == 'O');
    const span figures = {word.bytes, count};
    const span unit = span_from(word, count);
    if (count > 0 && span_equals(unit, ordinal_ending(figures)))
        return has_figure || !(span_holds(figures, 'o') || span_holds(figures, 'O'));
    return (has_figure && (unit.length == 0 || is_listed(unit, units))) || is_roman(word);
}
