#include "indexer/hunspell/settings.h"

#include <stdio.h>

#include "common/base/digits.h"
#include "common/base/error.h"
#include "indexer/hunspell/fields.h"

enum { MOST_SIGNS = 10000, MOST_MEANINGS = 500 };

typedef gs_status setting_reader(affix_file *file, span fields, uint32_t detail, gs_error *error);

static gs_status set_option(affix_file *file, span fields, uint32_t option, gs_error *error) {
    (void)fields;
    (void)error;
    file->header.options |= option;
    return GS_OK;
}

static gs_status add_meaning(affix_file *file, flag_meaning meaning, gs_error *error) {
    for (size_t i = 0; i < file->meanings.count; i++) {
        flag_meaning *const old = &file->meanings.items[i];
        if (old->flag == meaning.flag) {
            old->trait |= meaning.trait;
            return GS_OK;
        }
    }
    if (file->meanings.count == MOST_MEANINGS)
        return fail(error, GS_ERROR_LIMIT, "more than the limit of %d flags have a meaning",
                    MOST_MEANINGS);
    return vec_push(&file->meanings, meaning) ? GS_OK : fail_memory(error);
}

static gs_status set_flag(affix_file *file, span fields, uint32_t meant, gs_error *error) {
    span text = next_field(&fields);
    flag_meaning meaning = {.trait = meant};
    TRY(take_flag(file, &text, &meaning.flag, error));
    if (file_has(file, MIRRORED) && (meant == BEGINS || meant == ENDS))
        meaning.trait ^= BEGINS | ENDS;
    return add_meaning(file, meaning, error);
}

static uint32_t *header_member(affix_file *file, uint32_t offset) {
    return (uint32_t *)&file->header + offset / sizeof(uint32_t);
}

static gs_status set_number(affix_file *file, span fields, uint32_t offset, gs_error *error) {
    const span text = next_field(&fields);
    const size_t digits = count_digits(text.bytes, text.length);
    if (digits == 0)
        return fail(error, GS_ERROR_INPUT, "the line needs a number");
    *header_member(file, offset) = (uint32_t)MIN(digits_value(text.bytes, digits), INT32_MAX);
    return GS_OK;
}

static gs_status set_letters(affix_file *file, span fields, uint32_t offset, gs_error *error) {
    TRY(read_letters(file, next_field(&fields), AS_WRITTEN, MOST_SIGNS, error));
    sort_set(&file->letters, 0);
    *header_member(file, offset) = store_add(&file->runs, run_of(&file->letters));
    return GS_OK;
}

#define MEMBER(name) offsetof(morphology_header, name)

static gs_status set_syllables(affix_file *file, span fields, uint32_t unused, gs_error *error) {
    (void)unused;
    TRY(set_number(file, next_field(&fields), MEMBER(most_syllables), error));
    const span vowels = next_field(&fields);
    return set_letters(file, vowels.length > 0 ? vowels : span_of("AEIOUaeiou"), MEMBER(vowels),
                       error);
}

static gs_status set_language(affix_file *file, span fields, uint32_t unused, gs_error *error) {
    (void)unused;
    span code = next_field(&fields);
    for (size_t at = 0; at < code.length; at++)
        if (code.bytes[at] == '_' || code.bytes[at] == '-')
            code.length = at;
    const bool is_turkic =
        span_equals(code, "tr") || span_equals(code, "az") || span_equals(code, "crh");
    return set_option(file, fields,
                      is_turkic                 ? TURKIC
                      : span_equals(code, "hu") ? HUNGARIAN
                                                : 0,
                      error);
}

/* A flag, which may stand in brackets, and the sign that says how often it comes. */
static gs_status take_step(const affix_file *file, span *rule, rule_step *step, gs_error *error) {
    const char *const close = rule->bytes[0] == '(' ? memchr(rule->bytes, ')', rule->length) : NULL;
    if (close != NULL) {
        span inside = {rule->bytes + 1, (size_t)(close - rule->bytes) - 1};
        *rule = span_from(*rule, inside.length + 2);
        TRY(take_flag(file, &inside, &step->flag, error));
    } else {
        TRY(take_flag(file, rule, &step->flag, error));
    }
    step->kind = span_take_one_of(rule, "*")   ? STEP_REPEATED
                 : span_take_one_of(rule, "?") ? STEP_OPTIONAL
                                               : STEP_ONCE;
    return GS_OK;
}

static gs_status add_steps(affix_file *file, span rule, gs_error *error) {
    for (rule_step step = {STEP_ONCE, 0}; step.kind != STEP_END;) {
        step = (rule_step){STEP_END, 0};
        if (file->rules.count == MAX_RULE_STEPS)
            return fail(error, GS_ERROR_LIMIT,
                        "the compound rules have more than the limit of %d flags", MAX_RULE_STEPS);
        if (rule.length > 0) {
            TRY(take_step(file, &rule, &step, error));
            TRY(add_meaning(file, (flag_meaning){step.flag, IN_RULE}, error));
        }
        if (!vec_push(&file->rules, step))
            return fail_memory(error);
    }
    return GS_OK;
}

static gs_status add_rule(affix_file *file, span fields, uint32_t unused, gs_error *error) {
    (void)unused;
    const size_t before = file->rules.count;
    const bool opens_table = !file->has_rule_table && is_table_size(fields);
    file->has_rule_table = true;
    const gs_status status = opens_table ? GS_OK : add_steps(file, next_field(&fields), error);
    if (status != GS_OK)
        file->rules.count = before;
    return status;
}

typedef struct {
    const char *keyword;
    setting_reader *read;
    uint32_t detail;
} setting;

static const setting settings[] = {
    {"FORBIDDENWORD", set_flag, FORBIDDEN},
    {"NEEDAFFIX", set_flag, NEEDS_AFFIX},
    {"PSEUDOROOT", set_flag, NEEDS_AFFIX},
    {"ONLYINCOMPOUND", set_flag, ONLY_IN_COMPOUNDS},
    {"CIRCUMFIX", set_flag, CIRCUMFIX},
    {"KEEPCASE", set_flag, KEEPS_CASE},
    {"NOSUGGEST", set_flag, NOT_SUGGESTED},
    {"SUBSTANDARD", set_flag, NOT_SUGGESTED},
    {"WARN", set_flag, WARNED},
    {"COMPOUNDFLAG", set_flag, COMPOUNDS},
    {"COMPOUNDBEGIN", set_flag, BEGINS},
    {"COMPOUNDMIDDLE", set_flag, CONTINUES},
    {"COMPOUNDEND", set_flag, ENDS},
    {"COMPOUNDLAST", set_flag, ENDS},
    {"COMPOUNDPERMITFLAG", set_flag, PERMITTED_INSIDE},
    {"COMPOUNDFORBIDFLAG", set_flag, BARS_COMPOUNDS},
    {"COMPOUNDROOT", set_flag, COUNTS_TWICE},
    {"FORCEUCASE", set_flag, FORCES_CAPITAL},
    {"FULLSTRIP", set_option, STRIPS_ALL},
    {"FORBIDWARN", set_option, FORBIDS_WARNED},
    {"CHECKSHARPS", set_option, HAS_SHARP_S},
    {"CHECKCOMPOUNDDUP", set_option, NO_REPEATS},
    {"CHECKCOMPOUNDREP", set_option, NO_LOOK_ALIKES},
    {"CHECKCOMPOUNDCASE", set_option, NO_CAPITAL_AT_JOINT},
    {"CHECKCOMPOUNDTRIPLE", set_option, NO_TRIPLES},
    {"SIMPLIFIEDTRIPLE", set_option, SHORTENS_TRIPLES},
    {"COMPOUNDMORESUFFIXES", set_option, TWO_SUFFIXES_INSIDE},
    {"NOSPLITSUGS", set_option, NO_SPLITS},
    {"SYLLABLENUM", set_option, COUNTS_SUFFIX_SYLLABLES},
    {"COMPOUNDMIN", set_number, MEMBER(shortest_part)},
    {"COMPOUNDWORDMAX", set_number, MEMBER(most_parts)},
    {"IGNORE", set_letters, MEMBER(ignored)},
    {"WORDCHARS", set_letters, MEMBER(word_signs)},
    {"COMPOUNDSYLLABLE", set_syllables, 0},
    {"LANG", set_language, 0},
    {"COMPOUNDRULE", add_rule, 0},
};

static const setting *setting_named(span keyword) {
    for (size_t i = 0; i < COUNT_OF(settings); i++)
        if (span_equals(keyword, settings[i].keyword))
            return &settings[i];
    return NULL;
}

gs_status setting_read(affix_file *file, span keyword, span rest, gs_error *error) {
    const setting *const named = setting_named(keyword);
    return named != NULL ? named->read(file, rest, named->detail, error) : GS_OK;
}

gs_status setting_read_notation(affix_file *file, span keyword, span rest, gs_error *error) {
    span value = next_field(&rest);
    if (span_equals(keyword, "COMPLEXPREFIXES")) {
        file->header.options |= MIRRORED;
    } else if (span_equals(keyword, "SET")) {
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

bool setting_is_known(span keyword) {
    return setting_named(keyword) != NULL || span_equals(keyword, "COMPLEXPREFIXES") ||
           span_equals(keyword, "SET") || span_equals(keyword, "FLAG");
}
