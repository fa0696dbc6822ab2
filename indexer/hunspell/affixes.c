#include "indexer/hunspell/affixes.h"

#include <stdio.h>

#include "common/base/digits.h"
#include "common/table/cell.h"
#include "common/text/reader.h"
#include "indexer/hunspell/fields.h"
#include "indexer/hunspell/hints.h"
#include "indexer/hunspell/settings.h"
#include "indexer/hunspell/skipped.h"
#include "indexer/hunspell/tables.h"

enum { USUAL_SHORTEST_PART = 3, LONGEST_KEYWORD = 30, LEFT_OUT_BYTES = 400 };

typedef struct {
    affix_file *file;
    gs_rules *rules;
    skipped_lines skipped;
    listed_affix group; /* what the header of the latest affixes said */
    size_t expected;    /* of those, still to come */
    bool aliases_begun;
    bool descriptions_begun;
    size_t line;
    gs_error cause;
    char left_out[LEFT_OUT_BYTES]; /* keywords, each after ", " and before "," */
} affix_reading;

typedef gs_status line_reader(affix_reading *state, span keyword, span rest, gs_error *error);

static bool is_affix(span keyword) {
    return keyword.length == 3 && (span_equals(keyword, "SFX") || span_equals(keyword, "PFX"));
}

static gs_status read_group_header(affix_reading *state, listed_affix group, span rest,
                                   gs_error *error) {
    const span crosses = next_field(&rest);
    const span count = next_field(&rest);
    state->group = group;
    state->group.change.traits = span_equals(crosses, "Y") ? CROSSES : 0;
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
    listed_affix listed = {.is_prefix = is_prefix != file_has(file, MIRRORED)};
    affix *const made = &listed.change;
    span flag = next_field(&rest);
    TRY(take_flag(file, &flag, &made->flag, error));
    if (made->flag != state->group.change.flag || listed.is_prefix != state->group.is_prefix)
        state->expected = 0;
    if (state->expected == 0)
        return read_group_header(state, listed, rest, error);
    state->expected--;
    const span strip = next_field(&rest);
    span further = next_field(&rest);
    if (further.length == 0)
        return fail(error, GS_ERROR_INPUT,
                    "the affix is cut short; write its flag, what it strips, what it adds and its "
                    "condition");
    TRY(store_letters(file, unless_zero(strip), AS_STEM, &made->strip, error));
    TRY(store_letters(file, unless_zero(take_until_slash(&further)), AS_STEM, &made->add, error));
    file->longest_affix = MAX(file->longest_affix, file->letters.count);
    TRY(store_flags(file, further, true, &made->further, error));
    TRY(store_condition(file, next_field(&rest), &made->condition, error));
    const morphology language = file_morphology(file);
    made->traits = state->group.change.traits | flags_at(&language, made->further).traits;
    return vec_push(&file->affixes, listed) ? GS_OK : fail_memory(error);
}

static gs_status read_alias(affix_reading *state, span rest, gs_error *error) {
    run_id alias = EMPTY_RUN;
    const bool is_count = !state->aliases_begun;
    state->aliases_begun = true;
    if (is_count)
        return GS_OK;
    TRY(store_flags(state->file, next_field(&rest), false, &alias, error));
    return vec_push(&state->file->aliases, alias) ? GS_OK : fail_memory(error);
}

static gs_status read_description(affix_reading *state, span rest, gs_error *error) {
    affix_file *const file = state->file;
    const bool is_count = !state->descriptions_begun;
    state->descriptions_begun = true;
    return is_count || (vec_push(&file->description_starts, file->descriptions.count) &&
                        chars_append(&file->descriptions, rest.bytes, rest.length) &&
                        chars_append(&file->descriptions, "", 1))
               ? GS_OK
               : fail_memory(error);
}

static void note_if_left_out(affix_reading *state, span keyword) {
    for (size_t at = 0; at < keyword.length; at++)
        if ((keyword.bytes[at] < 'A' || keyword.bytes[at] > 'Z') && keyword.bytes[at] != '_')
            return;
    if (keyword.length < 2 || keyword.length > LONGEST_KEYWORD || setting_is_known(keyword) ||
        cell_is_one_of(keyword, "iconv oconv rep break checkcompoundpattern map key try name home "
                                "version"))
        return;
    char listed[LONGEST_KEYWORD + sizeof " ,"];
    (void)snprintf(listed, sizeof listed, " %.*s,", (int)keyword.length, keyword.bytes);
    const size_t length = strlen(state->left_out);
    if (strstr(state->left_out, listed) == NULL && length + strlen(listed) < LEFT_OUT_BYTES)
        memcpy(state->left_out + length, listed, strlen(listed) + 1);
}

/* The forms depend on every affix, but a dictionary can do without a setting or a hint. */
static gs_status unless_malformed(affix_reading *state, gs_status status, gs_error *error) {
    if (status == GS_ERROR_LIMIT)
        return fail(error, status, "%s", state->cause.message);
    return skip_if_malformed(&state->skipped, state->line, status, &state->cause, error);
}

static gs_status read_notation(affix_reading *state, span keyword, span rest, gs_error *error) {
    return setting_read_notation(state->file, keyword, rest, error);
}

static gs_status read_setting(affix_reading *state, span keyword, span rest, gs_error *error) {
    return is_affix(keyword)
               ? GS_OK
               : unless_malformed(state, setting_read(state->file, keyword, rest, &state->cause),
                                  error);
}

static gs_status read_table(affix_reading *state, span keyword, span rest, gs_error *error) {
    if (is_affix(keyword))
        return read_affix(state, keyword.bytes[0] == 'P', rest, error);
    if (span_equals(keyword, "AF"))
        return read_alias(state, rest, error);
    if (span_equals(keyword, "AM"))
        return read_description(state, rest, error);
    note_if_left_out(state, keyword);
    gs_status status = tables_read(state->file, keyword, rest, &state->cause);
    if (status == GS_OK && state->rules != NULL)
        status = hints_add(state->rules, keyword, rest, &state->cause);
    return unless_malformed(state, status, error);
}

/* Comments and flags may hold any bytes, so a line is not checked as a whole. */
static gs_status read_lines(affix_reading *state, const char *encoding, line_reader *handle,
                            gs_error *error) {
    const char *const name = state->skipped.name;
    reader *input = NULL;
    const gs_status opened = reader_open(name, encoding, &input, error);
    TRY(opened == GS_ERROR_INPUT ? located(opened, error, name, 0) : opened);
    gs_status status = GS_OK;
    for (text_line line; status == GS_OK && (status = reader_next(input, &line, error)) == GS_OK &&
                         line.text.bytes != NULL;) {
        state->file->is_utf8 = reader_encoding(input) == NULL;
        state->line = line.number;
        const span keyword = next_field(&line.text);
        status = handle(state, keyword, line.text, error);
        if (status == GS_OK)
            status = budget_status(state->file->runs.work, error);
        status = located(status, error, name, line.number);
    }
    reader_close(input);
    return status;
}

gs_status affixes_read(affix_file *file, const char *path, const gs_list_options *options,
                       gs_rules *rules, gs_error *error) {
    affix_reading state = {.file = file, .rules = rules, .skipped = {options, path, 0}};
    file->header.shortest_part = USUAL_SHORTEST_PART;
    file->header.most_parts = INT32_MAX;
    (void)snprintf(file->encoding, sizeof file->encoding, "ISO8859-1");
    TRY(read_lines(&state, NULL, read_notation, error));
    if (options->encoding != NULL)
        (void)snprintf(file->encoding, sizeof file->encoding, "%s", options->encoding);
    TRY(read_lines(&state, file->encoding, read_setting, error));
    TRY(read_lines(&state, file->encoding, read_table, error));
    file->header.shortest_part = MAX(file->header.shortest_part, 1);
    file->header.options |= file->is_utf8 ? IN_UTF8 : 0;
    tell_of_further_skips(&state.skipped);
    if (state.left_out[0] != '\0')
        send_note(options->note, options->context, path, 0,
                  "left out:%s on which hunspell bases no verdict", state.left_out);
    return GS_OK;
}

/* Leaves in the file's `flags` those that a suffix has among its further ones. */
static void gather_following(affix_file *file) {
    const morphology language = file_morphology(file);
    memo_table seen = {0};
    file->flags.count = 0;
    for (size_t i = 0; i < file->affixes.count; i++) {
        const listed_affix *const listed = &file->affixes.items[i];
        const memo_key key = {listed->change.further, 0};
        if (listed->is_prefix || memo_get(&seen, key) != NOT_KNOWN)
            continue;
        memo_put(&seen, key, 0, file->runs.work);
        const number_run flags = flags_at(&language, listed->change.further).flags;
        for (size_t at = 0; at < flags.count; at++)
            (void)budget_allocated(file->runs.work, vec_push(&file->flags, flags.items[at]));
    }
    memo_free(&seen);
    sort_set(&file->flags, 0);
}

void affixes_finish(affix_file *file) {
    map_list maps[2] = {0};
    gather_following(file);
    for (size_t i = file->affixes.count; i-- > 0;) {
        listed_affix listed = file->affixes.items[i];
        if (!listed.is_prefix && run_has(run_of(&file->flags), listed.change.flag))
            listed.change.traits |= FOLLOWS_SUFFIX;
        file->header.traits |= listed.change.traits;
        uint32_t key[MAX_AFFIX_LETTERS];
        const letter_run add = run_at(&file->runs.table, listed.change.add);
        for (size_t at = 0; at < add.count; at++)
            key[at] = add.items[listed.is_prefix ? at : add.count - 1 - at];
        map_list_add(&maps[listed.is_prefix], (letter_run){key, add.count},
                     RECORD_RUN(listed.change), file->runs.work);
    }
    file->header.suffixes = map_list_finish(&maps[0], &file->runs);
    file->header.prefixes = map_list_finish(&maps[1], &file->runs);
}

void affixes_free(affix_file *file) {
    store_free(&file->runs);
    vec_free(&file->meanings);
    vec_free(&file->aliases);
    vec_free(&file->descriptions);
    vec_free(&file->description_starts);
    vec_free(&file->affixes);
    vec_free(&file->breaks);
    vec_free(&file->joints);
    vec_free(&file->rules);
    map_list_free(&file->input);
    map_list_free(&file->output);
    map_list_free(&file->look_alikes);
    map_list_free(&file->stems);
    vec_free(&file->letters);
    vec_free(&file->flags);
}
