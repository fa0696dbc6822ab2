#include "indexer/list/layout.h"

#include <string.h>

static const struct {
    const char *name;
    char separator;
    bool count_first;
} layouts[LAYOUTS] = {
    [LAYOUT_TAB] = {"word<TAB>count", '\t', false},
    [LAYOUT_COUNT_TAB] = {"count<TAB>word", '\t', true},
    [LAYOUT_SEMICOLON] = {"word;count", ';', false},
    [LAYOUT_COMMA] = {"word,count", ',', false},
    [LAYOUT_SPACE] = {"word count", ' ', false},
    [LAYOUT_COUNT_SPACE] = {"count word", ' ', true},
};

const char *layout_name(layout form) {
    return layouts[form].name;
}

bool cell_is_quoted(span cell) {
    if (cell.length < 2 || cell.bytes[0] != '"')
        return false;
    size_t at = 1;
    while (at < cell.length &&
           (cell.bytes[at] != '"' || (at + 1 < cell.length && cell.bytes[at + 1] == '"')))
        at += cell.bytes[at] == '"' ? 2 : 1;
    return at == cell.length - 1;
}

bool cell_unquote(span cell, char_vec *text) {
    if (!vec_reserve(text, cell.length))
        return false;
    text->count = 0;
    for (size_t at = 1; at + 1 < cell.length; at += cell.bytes[at] == '"' ? 2 : 1)
        text->items[text->count++] = cell.bytes[at];
    return true;
}

static bool is_digit(uint32_t letter) {
    return letter >= '0' && letter <= '9';
}

static bool is_group_mark(uint32_t letter) {
    return letter == ',' || letter == '.' || letter == '\'' || letter == 0x2019 || letter == '_' ||
           (letter_is_space(letter) && letter != '\t');
}

/* Takes digits off the front of `text` into `value`, and returns how many. */
static size_t take_digits(span *text, uint64_t *value, bool *overflowed) {
    size_t count = 0;
    for (; count < text->length && is_digit((unsigned char)text->bytes[count]); count++)
        if (__builtin_mul_overflow(*value, 10, value) ||
            __builtin_add_overflow(*value, (uint64_t)(text->bytes[count] - '0'), value))
            *overflowed = true;
    *text = (span){text->bytes + count, text->length - count};
    return count;
}

static bool consists_of(span text, const char *bytes) {
    for (size_t i = 0; i < text.length; i++)
        if (text.bytes[i] == '\0' || strchr(bytes, text.bytes[i]) == NULL)
            return false;
    return true;
}

static bool is_zero_fraction(span text) {
    return text.length >= 2 && (text.bytes[0] == '.' || text.bytes[0] == ',') &&
           consists_of((span){text.bytes + 1, text.length - 1}, "0");
}

/* 1234, 1,234, 1.234, 1 234, 1'234 and 1234.0 are all the same count. */
static row_kind read_count(span cell, list_row *row) {
    if (cell_is_quoted(cell))
        cell = span_trim((span){cell.bytes + 1, cell.length - 2});
    if (cell.length == 0)
        return ROW_UNCOUNTED;
    span rest = cell;
    uint64_t count = 0;
    bool overflowed = false;
    const size_t leading = take_digits(&rest, &count, &overflowed);
    uint32_t first_mark = 0;
    while (leading >= 1 && leading <= 3 && cell.bytes[0] != '0' && rest.length > 0) {
        uint32_t mark = 0;
        const size_t size = utf8_decode(rest.bytes, rest.length, &mark);
        span group = {rest.bytes + size, rest.length - size};
        uint64_t longer = count;
        if (!is_group_mark(mark) || (first_mark != 0 && mark != first_mark) ||
            take_digits(&group, &longer, &overflowed) != 3)
            break;
        first_mark = mark;
        count = longer;
        rest = group;
    }
    if (leading > 0 && !overflowed && (rest.length == 0 || is_zero_fraction(rest))) {
        row->count = count;
        row->grouped = first_mark != 0;
        return ROW_COUNTED;
    }
    const bool numeric = consists_of(cell, "0123456789.,+-eE") && !consists_of(cell, ".,+-eE");
    return numeric ? ROW_NUMBER : ROW_OTHER;
}

typedef struct {
    size_t start;
    size_t end; /* 0 if there is no separator */
} gap;

static bool starts_group(span line, size_t at) {
    return at > 0 && at + 1 < line.length && is_digit((unsigned char)line.bytes[at - 1]) &&
           is_digit((unsigned char)line.bytes[line.length - 1]);
}

/* The first or last white space. A non-breaking space inside a number only groups its digits. */
static gap find_space(span line, bool first) {
    gap found = {0, 0};
    for (size_t at = 0; at < line.length && !(first && found.end != 0);) {
        uint32_t letter = 0;
        const size_t size = utf8_decode(line.bytes + at, line.length - at, &letter);
        list_row unused;
        const bool groups = size > 1 && !first && found.end != 0 && starts_group(line, at) &&
                            read_count((span){line.bytes + found.end, line.length - found.end},
                                       &unused) == ROW_COUNTED;
        if (letter_is_space(letter) && !groups)
            found = (gap){at, at + size};
        at += size;
    }
    return found;
}

/* The last separator that is not inside a quoted last cell. */
static gap find_separator(span line, char separator) {
    gap last = {0, 0};
    for (size_t at = line.length; at-- > 0;) {
        if (line.bytes[at] != separator)
            continue;
        const span after = span_trim((span){line.bytes + at + 1, line.length - at - 1});
        if (line.bytes[line.length - 1] != '"' || cell_is_quoted(after))
            return (gap){at, at + 1};
        if (last.end == 0 && !cell_is_quoted(line))
            last = (gap){at, at + 1};
        if (line.length - at > 64) /* longer than any count */
            break;
    }
    return last;
}

list_row layout_split(layout form, span line) {
    const char separator = layouts[form].separator;
    const bool count_first = layouts[form].count_first;
    /* A spreadsheet pads each row to the width of the sheet. */
    while (line.length > 0 && line.bytes[line.length - 1] == separator)
        line = span_trim((span){line.bytes, line.length - 1});
    list_row row = {
        .kind = line.length == 0 ? ROW_EMPTY : ROW_UNCOUNTED, .entry = line, .count = 1};
    const gap between =
        separator == ' ' ? find_space(line, count_first) : find_separator(line, separator);
    if (between.end == 0)
        return row;
    const span before = span_trim((span){line.bytes, between.start});
    const span after = span_trim((span){line.bytes + between.end, line.length - between.end});
    row.entry = count_first ? after : before;
    row.count_cell = count_first ? before : after;
    row.kind = read_count(row.count_cell, &row);
    if (row.kind == ROW_UNCOUNTED && span_equals(row.entry, "\"\""))
        row.kind = ROW_EMPTY;
    return row;
}
