#include "indexer/hunspell/fields.h"

#include "common/base/digits.h"
#include "common/base/error.h"

enum { MOST_POOLED = 1 << 30, HIGHEST_NUMBER = 10 << 24 };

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

static gs_status start_run(affix_file *file, size_t most, pooled *run, gs_error *error) {
    if (file->pool.count + most > MOST_POOLED)
        return fail(error, GS_ERROR_LIMIT, "the affixes are past the limit of %d letters",
                    MOST_POOLED);
    *run = (pooled){(uint32_t)file->pool.count, 0};
    return vec_reserve(&file->pool, file->pool.count + most) ? GS_OK : fail_memory(error);
}

static void extend_run(affix_file *file, pooled *run, uint32_t number) {
    file->pool.items[file->pool.count++] = number;
    run->count++;
}

static gs_status take_letter(span *text, uint32_t *letter, gs_error *error) {
    const size_t size = utf8_decode(text->bytes, text->length, letter);
    *text = (span){text->bytes + size, text->length - size};
    if (*letter == LETTER_INVALID)
        return fail(error, GS_ERROR_INPUT,
                    "not valid in the encoding that SET declares; correct that, or name the right "
                    "one with --encoding");
    return GS_OK;
}

gs_status pool_letters(affix_file *file, span text, pooled *run, gs_error *error) {
    TRY(start_run(file, text.length, run, error));
    for (uint32_t letter = 0; text.length > 0;) {
        TRY(take_letter(&text, &letter, error));
        if (!pooled_has(file, file->ignored, letter))
            extend_run(file, run, letter);
    }
    return GS_OK;
}

/* Takes the digits and the comma after them. */
static gs_status take_number(span *text, uint32_t *number, gs_error *error) {
    size_t digits = count_digits(text->bytes, text->length);
    const uint64_t value = digits_value(text->bytes, digits);
    *number = (uint32_t)value;
    if (digits == 0 || value > HIGHEST_NUMBER ||
        (digits < text->length && text->bytes[digits] != ','))
        return fail(error, GS_ERROR_INPUT,
                    "\"%.*s\" is not a number, which the .aff file's FLAG or AF asks for",
                    QUOTED_SPAN(*text));
    digits += digits < text->length;
    *text = (span){text->bytes + digits, text->length - digits};
    return GS_OK;
}

static gs_status take_character(const affix_file *file, span *text, uint32_t *character,
                                gs_error *error) {
    if (!file->is_utf8 || file->style == FLAGS_LETTERS)
        return take_letter(text, character, error);
    *character = (unsigned char)text->bytes[0];
    *text = (span){text->bytes + 1, text->length - 1};
    return GS_OK;
}

gs_status pool_flags(affix_file *file, span text, bool by_alias, pooled *run, gs_error *error) {
    uint32_t flag = 0;
    TRY(start_run(file, text.length, run, error));
    if (by_alias && file->aliases.count > 0 && text.length > 0) {
        TRY(take_number(&text, &flag, error));
        if (flag == 0 || flag > file->aliases.count)
            return fail(error, GS_ERROR_INPUT, "there is no alias %u; the .aff file has %zu", flag,
                        file->aliases.count);
        *run = file->aliases.items[flag - 1];
        return GS_OK;
    }
    while (text.length > 0) {
        uint32_t second = 0;
        TRY(file->style == FLAGS_NUMBERS ? take_number(&text, &flag, error)
                                         : take_character(file, &text, &flag, error));
        if (file->style == FLAGS_LONG && text.length > 0)
            TRY(take_character(file, &text, &second, error));
        extend_run(file, run, (flag | second << 16) + 1); /* so that 0 is no flag */
    }
    return GS_OK;
}

gs_status pool_condition(affix_file *file, span text, affix *made, gs_error *error) {
    pooled *const run = &made->condition;
    TRY(start_run(file, 3 * text.length, run, error));
    for (uint32_t letter = 0; text.length > 0; made->condition_letters++) {
        TRY(take_letter(&text, &letter, error));
        const bool is_set = letter == '[';
        const bool negated = is_set && text.length > 0 && text.bytes[0] == '^';
        text = (span){text.bytes + negated, text.length - negated};
        extend_run(file, run, negated || letter == '.');
        extend_run(file, run, 0);
        const size_t counter = file->pool.count - 1;
        if (!is_set && letter != '.')
            extend_run(file, run, letter);
        while (is_set && letter != ']') {
            if (text.length == 0)
                return fail(error, GS_ERROR_INPUT, "the condition has a [ that is not closed");
            TRY(take_letter(&text, &letter, error));
            if (letter != ']')
                extend_run(file, run, letter);
        }
        file->pool.items[counter] = (uint32_t)(file->pool.count - counter - 1);
    }
    return GS_OK;
}

unsigned restrictions_in(const affix_file *file, pooled flags) {
    unsigned found = 0;
    for (restriction kind = 0; kind < RESTRICTIONS; kind++)
        if (pooled_has(file, flags, file->restricting[kind]))
            found |= 1U << (kind == WARNED && file->forbids_warned ? FORBIDDEN : kind);
    return found;
}
