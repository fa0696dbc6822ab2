#include "indexer/hunspell/affixes.h"

#include <stdio.h>

#include "common/base/digits.h"
#include "common/base/error.h"
#include "common/table/cell.h"
#include "common/text/reader.h"
#include "indexer/hunspell/fields.h"
#include "indexer/hunspell/hints.h"

typedef struct {
    affix_file *file;
    const gs_list_options *options;
    gs_rules *rules;
    const char *name;
    affix group;     /* what the header of the latest affixes said */
    size_t expected; /* of those, still to come */
    bool aliases_begun;
    unsigned noted;
} affix_reading;

/* Some keywords, and what an index loses of them. */
static const struct {
    const char *keywords;
    const char *loss;
} losses[] = {
    {"compoundflag compoundbegin compoundrule",
     "an index cannot compound freely, so it has only the compounds that the dictionary lists"},
    {"complexprefixes", "a second prefix is not applied"},
    {"keepcase", "an index cannot forbid capitals in a word"},
    {"nosuggest", "an index cannot keep a word from being suggested"},
    {"iconv oconv phone", "conversion and phonetic tables are left out"},
};

static const char *const restriction_keywords[RESTRICTIONS] = {
    [FORBIDDEN] = "forbiddenword",
    [NEEDS_AFFIX] = "needaffix pseudoroot",
    [ONLY_IN_COMPOUNDS] = "onlyincompound",
    [CIRCUMFIX] = "circumfix",
    [WARNED] = "warn"};

static gs_status read_flag(affix_file *file, span text, uint32_t *flag, gs_error *error) {
    pooled flags;
    TRY(pool_flags(file, text, false, &flags, error));
    if (flags.count == 0)
        return fail(error, GS_ERROR_INPUT, "the line needs a flag");
    *flag = pooled_at(file, flags)[0];
    return GS_OK;
}

static gs_status read_group_header(affix_reading *state, affix group, span rest, gs_error *error) {
    const span crosses = next_field(&rest);
    const span count = next_field(&rest);
    state->group = group;
    state->group.crosses = span_equals(crosses, "Y");
    const size_t digits = count_digits(count.bytes, count.length);
    state->expected = digits_value(count.bytes, digits);
    if (digits == 0)
        return fail(
            error, GS_ERROR_INPUT,
            "an affix lacks its header, such as \"SFX A Y 2\", or there are more than that counts");
    return GS_OK;
}

static span unless_zero(span field) {
    return span_equals(field, "0") ? span_of("") : field;
}

static gs_status read_affix(affix_reading *state, bool is_prefix, span rest, gs_error *error) {
    affix_file *const file = state->file;
    affix made = {.is_prefix = is_prefix};
    TRY(read_flag(file, next_field(&rest), &made.flag, error));
    if (made.flag != state->group.flag || is_prefix != state->group.is_prefix)
        state->expected = 0;
    if (state->expected == 0)
        return read_group_header(state, made, rest, error);
    state->expected--;
    made.crosses = state->group.crosses;
    const span strip = next_field(&rest);
    span add = next_field(&rest);
    if (add.length == 0)
        return fail(error, GS_ERROR_INPUT,
                    "the affix is cut short; write its flag, what it strips, what it adds and its "
                    "condition");
    const char *const slash = memchr(add.bytes, '/', add.length);
    if (slash != NULL) {
        TRY(pool_flags(file, (span){slash + 1, (size_t)(add.bytes + add.length - slash - 1)}, true,
                       &made.further, error));
        add.length = (size_t)(slash - add.bytes);
    }
    TRY(pool_letters(file, unless_zero(strip), &made.strip, error));
    TRY(pool_letters(file, unless_zero(add), &made.add, error));
    const span condition = next_field(&rest);
    TRY(pool_condition(file, span_equals(condition, ".") ? span_of("") : condition, &made, error));
    return vec_push(&file->affixes, made) ? GS_OK : fail_memory(error);
}

static gs_status read_alias(affix_reading *state, span flags, gs_error *error) {
    pooled alias;
    const bool is_count = !state->aliases_begun;
    state->aliases_begun = true;
    if (is_count)
        return GS_OK;
    TRY(pool_flags(state->file, flags, false, &alias, error));
    return vec_push(&state->file->aliases, alias) ? GS_OK : fail_memory(error);
}

static gs_status read_line(affix_reading *state, const text_line *line, gs_error *error) {
    affix_file *const file = state->file;
    span rest = line->text;
    const span keyword = next_field(&rest);
    span after = rest;
    const span value = next_field(&after);
    if (span_equals(keyword, "PFX") || span_equals(keyword, "SFX"))
        return read_affix(state, keyword.bytes[0] == 'P', rest, error);
    if (span_equals(keyword, "AF"))
        return read_alias(state, value, error);
    if (span_equals(keyword, "IGNORE")) {
        pooled ignored;
        TRY(pool_letters(file, value, &ignored, error));
        file->ignored = ignored;
    }
    file->strips_all |= span_equals(keyword, "FULLSTRIP");
    file->forbids_warned |= span_equals(keyword, "FORBIDWARN");
    for (restriction kind = 0; kind < RESTRICTIONS; kind++)
        if (cell_is_one_of(keyword, restriction_keywords[kind]))
            return read_flag(file, value, &file->restricting[kind], error);
    for (unsigned i = 0; i < COUNT_OF(losses); i++) {
        if ((state->noted >> i & 1U) != 0 || !cell_is_one_of(keyword, losses[i].keywords))
            continue;
        state->noted |= 1U << i;
        send_note(state->options->note, state->options->context, state->name, line->number,
                  "%.*s: %s", QUOTED_SPAN(keyword), losses[i].loss);
    }
    return state->rules != NULL ? hints_add(state->rules, keyword, rest, error) : GS_OK;
}

/* These two hold for the whole file, wherever they stand. */
static gs_status read_setting(affix_reading *state, const text_line *line, gs_error *error) {
    affix_file *const file = state->file;
    span rest = line->text;
    const span keyword = next_field(&rest);
    span value = next_field(&rest);
    if (span_equals(keyword, "SET")) {
        value = span_equals(value, "microsoft-cp1251") ? span_of("CP1251")
                : span_equals(value, "TIS620-2533")    ? span_of("TIS-620")
                                                       : value;
        (void)snprintf(file->encoding, sizeof file->encoding, "%.*s", QUOTED_SPAN(value));
    } else if (span_equals(keyword, "FLAG")) {
        file->style = span_equals(value, "long")    ? FLAGS_LONG
                      : span_equals(value, "num")   ? FLAGS_NUMBERS
                      : span_equals(value, "UTF-8") ? FLAGS_LETTERS
                                                    : FLAGS_SINGLE;
        if (file->style == FLAGS_SINGLE)
            return fail(error, GS_ERROR_INPUT, "FLAG \"%.*s\" is unknown; it is long, num or UTF-8",
                        QUOTED_SPAN(value));
    }
    return GS_OK;
}

/* Comments and flags may hold any bytes, so a line is not checked as a whole. */
static gs_status read_lines(affix_reading *state, const char *encoding,
                            gs_status (*handle)(affix_reading *, const text_line *, gs_error *),
                            gs_error *error) {
    reader *input = NULL;
    const gs_status opened = reader_open(state->name, encoding, &input, error);
    TRY(opened == GS_ERROR_INPUT ? located(opened, error, state->name, 0) : opened);
    gs_status status = GS_OK;
    for (text_line line; status == GS_OK && (status = reader_next(input, &line, error)) == GS_OK &&
                         line.text.bytes != NULL;) {
        state->file->is_utf8 = reader_encoding(input) == NULL;
        status = located(handle(state, &line, error), error, state->name, line.number);
    }
    reader_close(input);
    return status;
}

static int by_flag(const void *left, const void *right) {
    const affix *const a = left;
    const affix *const b = right;
    return ORDER(affix_key(a->flag, a->is_prefix), affix_key(b->flag, b->is_prefix));
}

gs_status affixes_read(affix_file *file, const char *path, const gs_list_options *options,
                       gs_rules *rules, gs_error *error) {
    affix_reading state = {.file = file, .options = options, .rules = rules, .name = path};
    (void)snprintf(file->encoding, sizeof file->encoding, "ISO8859-1");
    TRY(read_lines(&state, NULL, read_setting, error));
    if (options->encoding != NULL)
        (void)snprintf(file->encoding, sizeof file->encoding, "%s", options->encoding);
    TRY(read_lines(&state, file->encoding, read_line, error));
    if (!vec_reserve(&file->affixes, 1) || !vec_reserve(&file->pool, 1))
        return fail_memory(error);
    for (size_t i = 0; i < file->affixes.count; i++)
        file->affixes.items[i].restricts = restrictions_in(file, file->affixes.items[i].further);
    qsort(file->affixes.items, file->affixes.count, sizeof(affix), by_flag);
    return GS_OK;
}

void affixes_free(affix_file *file) {
    vec_free(&file->aliases);
    vec_free(&file->affixes);
    vec_free(&file->pool);
}
