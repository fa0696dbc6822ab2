#include "common/table/pair_columns.h"

#include "common/table/cell.h"
#include "common/table/count.h"
#include "common/table/names.h"

typedef struct {
    const table_sample *sample;
    pair_purpose purpose;
    bool has_names;
    pair_columns found;
} column_search;

static bool counts_follow(const table_sample *sample, size_t row, size_t column) {
    return row + 1 < sample->rows.count &&
           count_read(sample_cell(sample, row + 1, column)).kind == COUNT_WHOLE;
}

/* "form, from" is a slip and its correction. "old, new" is a header, but changes no order. */
static bool may_be_a_pair(const side_name names[2], bool are_in_order) {
    for (size_t i = 0; i < 2; i++)
        if (!names[i].is_vague && abs(names[i].rightness) > 1)
            return false;
    return (names[0].is_vague || names[1].is_vague) &&
           !(are_in_order && names[0].rightness < 0 && names[1].rightness > 0);
}

/* Of the columns with a side's name, the two that lean furthest apart. */
static bool find_named_sides(column_search *search, size_t row) {
    const table_sample *const sample = search->sample;
    size_t ends[2] = {NO_COLUMN, NO_COLUMN}; /* the wrong form's, and the right one's */
    side_name names[2] = {{0}, {0}};
    for (size_t end = 0; end < 2; end++) {
        for (size_t column = search->has_names; column < sample->rows.items[row].filled; column++) {
            const span cell = sample_cell(sample, row, column);
            if (cell_is_number(cell))
                return false;
            const side_name name = side_named(cell);
            const int gain = (name.rightness - names[end].rightness) * (end == 0 ? -1 : 1);
            if (name.is_side && column != ends[0] && (ends[end] == NO_COLUMN || gain > 0)) {
                ends[end] = column;
                names[end] = name;
            }
        }
    }
    const size_t columns = sample->rows.items[row].filled;
    /* "reference, whisper" */
    if (ends[1] == NO_COLUMN && search->purpose == PAIRS_TO_SCORE &&
        (names[0].is_reference || names[0].is_hypothesis) &&
        (columns == 2 ||
         (columns == 3 && ends[0] > 0 && names_labels(sample_cell(sample, row, 0))))) {
        const size_t other = ends[0] + 1 == columns ? columns - 2 : columns - 1;
        search->found.sides[0] = names[0].is_reference ? ends[0] : other;
        search->found.sides[1] = names[0].is_reference ? other : ends[0];
        return true;
    }
    if (ends[1] == NO_COLUMN || (columns == 2 && may_be_a_pair(names, ends[0] < ends[1])))
        return false;
    const bool turned = search->purpose != PAIRS_TO_LEARN &&
                        (ends[1] < ends[0] || (search->purpose == PAIRS_TO_SCORE &&
                                               (names[1].is_reference || names[0].is_hypothesis)));
    search->found.sides[0] = ends[turned];
    search->found.sides[1] = ends[!turned];
    return true;
}

static void find_other_columns(column_search *search, size_t row) {
    const table_sample *const sample = search->sample;
    const size_t columns = sample->rows.items[row].filled;
    unsigned plainest = 0;
    search->found.count = NO_COLUMN;
    search->found.columns = MAX(search->found.columns, columns);
    for (size_t column = 0; column < columns; column++) {
        const span cell = sample_cell(sample, row, column);
        if (column == search->found.sides[0] || column == search->found.sides[1])
            continue;
        if (search->purpose != PAIRS_TO_LEARN) {
            const bool is_name = column == 0 || names_labels(cell);
            search->found.name =
                search->found.name == NO_COLUMN && is_name ? column : search->found.name;
        } else if (names_counts(cell) > plainest ||
                   (columns == 3 && column == 2 && !names_labels(cell) &&
                    counts_follow(sample, row, column))) {
            plainest = names_counts(cell);
            search->found.count = column;
        }
    }
    if (search->purpose == PAIRS_TO_LEARN && columns == 2)
        search->found.count = 2;
}

/* Above 0 for a name that can only be the right form's, and below for the wrong one's. */
static int plain_leaning(span cell) {
    const side_name name = side_named(cell);
    return name.is_side && !name.is_vague ? name.rightness / 2 : 0;
}

/* With two names that it knows, or a count's or a label's name where one belongs. */
static bool take_header(column_search *search, size_t row) {
    const table_sample *const sample = search->sample;
    const span third = sample_cell(sample, row, 2);
    /* A writer that waits for the answer to its first line has given no more. */
    if (row + 1 == sample->rows.count && search->purpose == PAIRS_TO_COMPARE)
        return false;
    if (!find_named_sides(search, row)) {
        const bool is_header = search->purpose == PAIRS_TO_LEARN
                                   ? count_read(third).kind == COUNT_TEXT &&
                                         (names_counts(third) > 0 || counts_follow(sample, row, 2))
                                   : sample->rows.items[row].filled == 3 &&
                                         cell_is_one_of(sample_cell(sample, row, 0),
                                                        "id name key file utterance utt_id");
        if (!is_header || row + 1 == sample->rows.count)
            return false;
        const bool learns = search->purpose == PAIRS_TO_LEARN;
        const bool turned = learns && plain_leaning(sample_cell(sample, row, 0)) >
                                          plain_leaning(sample_cell(sample, row, 1));
        search->found.sides[turned] = !learns;
        search->found.sides[!turned] = (size_t)!learns + 1;
    }
    find_other_columns(search, row);
    return true;
}

static bool is_title(const column_search *search, const split_row *row, span first) {
    /* "a b<TAB>" compares a text with an empty one, unless a sheet may have padded it. */
    const bool may_be_padded =
        search->sample->separator != BY_TAB || search->purpose == PAIRS_TO_LEARN;
    return line_names_separator(row->text) ||
           (row->filled == 1 && (row->count == 1 || may_be_padded) && may_be_title(first));
}

/* A heading is any titles and perhaps a header, above some row. Says whether it has a header. */
static bool find_heading(column_search *search) {
    const table_sample *const sample = search->sample;
    size_t titles = 0;
    for (size_t i = 0; i < MIN(sample->rows.count, MOST_HEADING_ROWS); i++) {
        const split_row *const row = &sample->rows.items[i];
        titles += titles == i && is_title(search, row, sample_cell(sample, i, 0));
        if (row->filled < 2)
            continue;
        const bool has_header = take_header(search, i);
        search->found.heading_rows = has_header ? i + 1 : titles;
        if (has_header || row->filled >= sample->columns)
            return has_header;
    }
    return false;
}

/* Three texts to a row, and no count after a pair. */
static bool rows_start_with_names(const table_sample *sample, size_t first) {
    size_t named = 0;
    size_t counted = 0;
    for (size_t i = first; i < sample->rows.count; i++) {
        const split_row *const row = &sample->rows.items[i];
        named += row->count >= 3 && row->filled <= 3;
        counted += row->filled < 3 || cell_is_number(sample_cell(sample, i, 2));
    }
    return is_most(named, sample->rows.count - first) && counted < sample->rows.count - first;
}

/* ---- Tables that hold no pairs --------------------------------------------------------------- */

static bool only_numbers_follow(const table_sample *sample, size_t row, size_t column) {
    size_t numbers = 0;
    for (size_t i = row + 1; i < sample->rows.count; i++)
        numbers += cell_is_number(sample_cell(sample, i, column));
    return row + 1 == sample->rows.count || is_most(numbers, sample->rows.count - row - 1);
}

/* Whether the row names this column for something that goes with a form, such as its count. */
static bool heads_no_forms(const table_sample *sample, size_t row, size_t column, size_t other) {
    const span name = sample_cell(sample, row, column);
    const span beside = sample_cell(sample, row, other);
    const bool is_beside_forms = plain_leaning(beside) != 0;
    if (names_counts(name) > 0 || names_labels(name))
        return is_beside_forms || (only_numbers_follow(sample, row, column) &&
                                   (row + 1 < sample->rows.count || names_entries(beside)));
    return names_remarks(name) && (is_beside_forms || names_entries(beside));
}

/* "phone 3" is a word and its count, while "l 1" and "1O 10" are slips. */
static bool are_counted_words(const table_sample *sample, size_t first, size_t words,
                              size_t counts) {
    size_t counted = 0;
    size_t unlike = 0;
    for (size_t row = first; row < sample->rows.count; row++) {
        span word = sample_cell(sample, row, words);
        const span count = sample_cell(sample, row, counts);
        const bool is_as_long = word.length == count.length;
        while (word.length > 0 && !is_digit(word.bytes[0]))
            word = span_from(word, 1);
        counted += cell_is_number(count);
        unlike += word.length == 0 && !is_as_long;
    }
    return is_most(counted, sample->rows.count - first) && 2 * unlike > counted;
}

/* pandas and R number the rows in a first column with no name. With no header, a third column
 * tells such numbers from the pairs "1 one" and "2 two". */
static bool numbers_the_rows(const table_sample *sample, const pair_columns *found) {
    const size_t first = found->heading_rows;
    const bool is_unnamed = found->has_header ? sample_cell(sample, first - 1, 0).length == 0
                                              : sample_cell(sample, first, 2).length > 0;
    uint64_t before = 0;
    for (size_t row = first; row < sample->rows.count; row++) {
        const span cell = sample_cell(sample, row, 0);
        const uint64_t number = digits_value(cell.bytes, count_digits(cell.bytes, cell.length));
        if (cell.length == 0 || count_digits(cell.bytes, cell.length) < cell.length ||
            (!found->has_header && row > first && number != before + 1))
            return false;
        before = number;
    }
    return is_unnamed && found->sides[0] * found->sides[1] == 0 &&
           sample->rows.count > first + (found->has_header ? 0 : 2);
}

static missing_side find_missing_side(const table_sample *sample, const pair_columns *found) {
    enum { FEWEST_COUNTS_FIRST = 10 }; /* as "4 for" and "2 to" are pairs */
    const size_t row = found->heading_rows - found->has_header;
    const size_t *const sides = found->sides;
    const int leanings[2] = {plain_leaning(sample_cell(sample, row, sides[0])),
                             plain_leaning(sample_cell(sample, row, sides[1]))};
    if (heads_no_forms(sample, row, sides[0], sides[1]) ||
        heads_no_forms(sample, row, sides[1], sides[0]) || numbers_the_rows(sample, found) ||
        (found->has_header && leanings[0] * leanings[1] > 0))
        return leanings[0] + leanings[1] < 0 ? NO_RIGHT_FORMS : NO_WRONG_FORMS;
    const bool is_word_list =
        !found->has_header &&
        (are_counted_words(sample, row, 0, 1) ||
         (sample->rows.count >= FEWEST_COUNTS_FIRST && are_counted_words(sample, row, 1, 0)));
    return is_word_list ? NO_WRONG_FORMS : NO_SIDE_MISSING;
}

static pair_columns in_usual_order(pair_purpose purpose, bool has_names) {
    const bool learns = purpose == PAIRS_TO_LEARN;
    return (pair_columns){.sides = {has_names, (size_t)has_names + 1},
                          .name = has_names ? 0 : NO_COLUMN,
                          .count = learns ? 2 : NO_COLUMN,
                          .columns = learns || has_names ? 3 : 2};
}

pair_columns pair_columns_find(const table_sample *sample, pair_purpose purpose, bool has_names) {
    column_search search = {sample, purpose, has_names, in_usual_order(purpose, has_names)};
    search.found.has_header = find_heading(&search);
    const size_t heading_rows = search.found.heading_rows;
    if (!search.found.has_header && purpose != PAIRS_TO_LEARN &&
        rows_start_with_names(sample, heading_rows)) {
        search.found = in_usual_order(purpose, true);
        search.found.heading_rows = heading_rows;
    }
    if (purpose == PAIRS_TO_LEARN && heading_rows < sample->rows.count)
        search.found.missing = find_missing_side(sample, &search.found);
    return search.found;
}
