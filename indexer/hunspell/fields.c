#include "indexer/hunspell/fields.h"

#include "common/base/digits.h"
#include "common/base/error.h"

enum { HIGHEST_NUMBER = 10 << 24 };

span next_field(span *line) {
    size_t start = 0;
    while (start < line->length && (line->bytes[start] == ' ' || line->bytes[start] == '\t'))
        start++;
    size_t end = start;
    while (end < line->length && line->bytes[end] != ' ' && line->bytes[end] != '\t')
        end++;
    const span field = {line->bytes + start, end - start};
    *line = (span){line->bytes + end, line->length - end};
    return field;
}

span take_until_slash(span *field) {
    span before = {field->bytes, 0};
    while (before.length < field->length && field->bytes[before.length] != '/')
        before.length++;
    *field = span_from(*field, MIN(before.length + 1, field->length));
    return before;
}

bool is_table_size(span fields) {
    const span first = next_field(&fields);
    const span second = next_field(&fields);
    return count_digits(first.bytes, first.length) == first.length &&
           (second.length == 0 || second.bytes[0] == '#');
}

static gs_status take_letter(span *text, uint32_t *letter, gs_error *error) {
    *text = span_from(*text, utf8_decode(text->bytes, text->length, letter));
    if (*letter == LETTER_INVALID)
        return fail(error, GS_ERROR_INPUT,
                    "not valid in the encoding that SET declares; correct that, or name the right "
                    "one with --encoding");
    if (*letter == '\0' || *letter == '\r' || *letter == '\n')
        return fail(error, GS_ERROR_INPUT, "a word may not hold a NUL or a line break");
    return GS_OK;
}

gs_status read_letters(affix_file *file, span text, letter_style style, size_t most,
                       gs_error *error) {
    const number_run ignored =
        run_at(&file->runs.table, style == AS_STEM ? file->header.ignored : EMPTY_RUN);
    u32_vec *const letters = &file->letters;
    letters->count = 0;
    if (!vec_reserve(letters, most))
        return fail_memory(error);
    for (uint32_t letter = 0; text.length > 0;) {
        TRY(take_letter(&text, &letter, error));
        if (run_has(ignored, letter))
            continue;
        if (letters->count == most)
            return fail(error, GS_ERROR_LIMIT, "a field is longer than the limit of %zu letters",
                        most);
        letters->items[letters->count++] = letter;
    }
    if (style == AS_STEM && file_has(file, MIRRORED))
        numbers_reverse(letters->items, letters->count);
    return GS_OK;
}

gs_status store_letters(affix_file *file, span text, letter_style style, run_id *run,
                        gs_error *error) {
    TRY(read_letters(file, text, style, MAX_AFFIX_LETTERS, error));
    *run = store_add(&file->runs, run_of(&file->letters));
    return GS_OK;
}

void sort_set(u32_vec *numbers, size_t first) {
    if (numbers->count < first + 2)
        return;
    uint32_t *const all = numbers->items;
    qsort(all + first, numbers->count - first, sizeof *all, lower_number_first);
    size_t kept = first + 1;
    for (size_t i = kept; i < numbers->count; i++)
        if (all[i] != all[kept - 1])
            all[kept++] = all[i];
    numbers->count = kept;
}

/* Takes the digits, and all up to the next flag: hunspell reads "17X," as 17. */
static gs_status take_number(span *text, uint32_t *number, gs_error *error) {
    const size_t digits = count_digits(text->bytes, text->length);
    const uint64_t value = digits_value(text->bytes, digits);
    *number = (uint32_t)value;
    if (digits == 0 || value > HIGHEST_NUMBER)
        return fail(error, GS_ERROR_INPUT,
                    "\"%.*s\" is not a number, which the .aff file's FLAG or AF asks for",
                    QUOTED_SPAN(*text));
    while (text->length > 0 && text->bytes[0] != ',')
        *text = span_from(*text, 1);
    while (span_take_one_of(text, ","))
        continue;
    return GS_OK;
}

static gs_status take_character(const affix_file *file, span *text, uint32_t *character,
                                gs_error *error) {
    if (!file->is_utf8 || file->style == FLAGS_LETTERS)
        return take_letter(text, character, error);
    *character = (unsigned char)text->bytes[0];
    *text = span_from(*text, 1);
    return GS_OK;
}

gs_status take_flag(const affix_file *file, span *text, uint32_t *flag, gs_error *error) {
    uint32_t first = 0;
    uint32_t second = 0;
    if (text->length == 0)
        return fail(error, GS_ERROR_INPUT, "the line needs a flag");
    TRY(file->style == FLAGS_NUMBERS ? take_number(text, &first, error)
                                     : take_character(file, text, &first, error));
    if (file->style == FLAGS_LONG && text->length > 0)
        TRY(take_character(file, text, &second, error));
    *flag = FLAG_OF(first | second << 16);
    return GS_OK;
}

static gs_status look_up_alias(const affix_file *file, span text, run_id *set, gs_error *error) {
    uint32_t number = 0;
    TRY(take_number(&text, &number, error));
    if (number == 0 || number > file->aliases.count)
        return fail(error, GS_ERROR_INPUT, "there is no alias %u; the .aff file has %zu", number,
                    file->aliases.count);
    *set = file->aliases.items[number - 1];
    return GS_OK;
}

gs_status store_flags(affix_file *file, span text, bool by_alias, run_id *set, gs_error *error) {
    *set = EMPTY_RUN;
    if (text.length == 0)
        return GS_OK;
    if (by_alias && file->aliases.count > 0)
        return look_up_alias(file, text, set, error);
    u32_vec *const flags = &file->flags;
    if (!vec_reserve(flags, text.length + 1))
        return fail_memory(error);
    for (flags->count = 1; text.length > 0; flags->count++)
        TRY(take_flag(file, &text, &flags->items[flags->count], error));
    sort_set(flags, 1);
    flags->items[0] = 0;
    for (size_t i = 0; i < file->meanings.count; i++)
        if (run_has(run_from(run_of(flags), 1), file->meanings.items[i].flag))
            flags->items[0] |= file->meanings.items[i].trait;
    *set = store_add(&file->runs, run_of(flags));
    return GS_OK;
}

/* Fills the file's `letters` with one place's test. */
static gs_status take_test(affix_file *file, span *text, gs_error *error) {
    u32_vec *const test = &file->letters;
    if (!vec_reserve(test, text->length + 1))
        return fail_memory(error);
    test->count = 1;
    test->items[0] = span_take_one_of(text, ".");
    if (test->items[0] != 0)
        return GS_OK;
    if (!span_take_one_of(text, "["))
        return take_letter(text, &test->items[test->count++], error);
    test->items[0] = span_take_one_of(text, "^");
    while (!span_take_one_of(text, "]")) {
        if (text->length == 0)
            return fail(error, GS_ERROR_INPUT, "the condition has a [ that is not closed");
        TRY(take_letter(text, &test->items[test->count++], error));
    }
    sort_set(test, 1);
    return GS_OK;
}

gs_status store_condition(affix_file *file, span text, run_id *condition, gs_error *error) {
    run_id tests[MAX_AFFIX_LETTERS];
    size_t count = 0;
    for (text.length *= !span_equals(text, "."); text.length > 0; count++) {
        if (count == MAX_AFFIX_LETTERS)
            return fail(error, GS_ERROR_LIMIT,
                        "the condition is longer than the limit of %d letters", MAX_AFFIX_LETTERS);
        TRY(take_test(file, &text, error));
        tests[count] = store_add(&file->runs, run_of(&file->letters));
    }
    if (file_has(file, MIRRORED))
        numbers_reverse(tests, count);
    *condition = store_add(&file->runs, (number_run){tests, count});
    return GS_OK;
}
