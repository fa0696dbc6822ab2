#include "common/table/figure.h"

#include <math.h>

#include "common/table/cell.h"
#include "common/table/count.h"

enum { LONGEST_FIGURE = 64, MOST_EXPONENT = 400 };

static size_t take_digits(span *text, bool of_fraction, cell_figure *figure) {
    const size_t count = count_digits(text->bytes, text->length);
    for (size_t i = 0; i < count; i++) {
        const bool fits = figure->digits < UINT64_MAX / 10 - 1;
        if (fits)
            figure->digits = 10 * figure->digits + (uint64_t)(text->bytes[i] - '0');
        figure->exponent += !fits - of_fraction;
    }
    *text = span_from(*text, count);
    return count;
}

/* Says whether it was a minus. */
static bool take_sign(span *text) {
    return !span_take_one_of(text, "+") && span_take_one_of(text, "-");
}

cell_figure figure_read(span cell, char point) {
    span rest = cell_inside(cell);
    if (rest.length > LONGEST_FIGURE)
        return (cell_figure){0};
    cell_figure figure = {.negative = take_sign(&rest)};
    size_t digits = take_digits(&rest, false, &figure);
    const bool may_group = digits > 0 && digits <= GROUP_DIGITS && figure.digits > 0;
    for (uint32_t mark = 0;
         may_group && rest.length > 0 && rest.bytes[0] != point && take_group_mark(&rest, &mark);)
        (void)take_digits(&rest, false, &figure);
    if (span_take_one_of(&rest, (const char[]){point, '\0'}))
        digits += take_digits(&rest, true, &figure);
    if (span_take_one_of(&rest, "eE")) {
        const bool down = take_sign(&rest);
        const size_t count = count_digits(rest.bytes, rest.length);
        const uint64_t exponent = digits_value(rest.bytes, count);
        if (count == 0 || exponent > MOST_EXPONENT)
            return (cell_figure){0};
        figure.exponent += down ? -(int)exponent : (int)exponent;
        rest = span_from(rest, count);
    }
    if (span_equals(span_trim(rest), "%")) {
        figure.exponent -= 2;
        rest.length = 0;
    }
    figure.is_number = digits > 0 && rest.length == 0;
    return figure;
}

char figure_point(span cell) {
    return !figure_read(cell, '.').is_number && figure_read(cell, ',').is_number ? ',' : '.';
}

long double figure_value(const cell_figure *figure) {
    const long double power = powl(10, abs(figure->exponent));
    return figure->exponent < 0 ? (long double)figure->digits / power
                                : (long double)figure->digits * power;
}
