#include "indexer/hunspell/tables.h"

#include "common/base/error.h"
#include "indexer/hunspell/fields.h"

static gs_status fail_too_many(const char *keyword, gs_error *error) {
    return fail(error, GS_ERROR_LIMIT, "%s has more than the limit of %d lines", keyword,
                MAX_CHECKS);
}

/* Takes the signs that tie `text` to a word's edges off it. */
static uint32_t take_edges(span *text, const char *at_start, char at_end) {
    const uint32_t edges = text->length > 1 && span_take_one_of(text, at_start) ? AT_WORD_START : 0;
    if (text->length < 2 || text->bytes[text->length - 1] != at_end)
        return edges;
    text->length--;
    return edges | AT_WORD_END;
}

static gs_status read_spaced(affix_file *file, span text, gs_error *error) {
    TRY(read_letters(file, text, AS_WRITTEN, MAX_AFFIX_LETTERS, error));
    for (size_t i = 0; i < file->letters.count; i++)
        if (file->letters.items[i] == '_')
            file->letters.items[i] = ' ';
    return GS_OK;
}

static gs_status add_replacement(affix_file *file, map_list *map, span from, span to,
                                 uint32_t edges, gs_error *error) {
    if (from.length == 0 || to.length == 0)
        return fail(error, GS_ERROR_INPUT, "the line needs two fields");
    TRY(read_spaced(file, to, error));
    const placed_letters written = {edges, store_add(&file->runs, run_of(&file->letters))};
    TRY(read_spaced(file, from, error));
    map_list_add(map, run_of(&file->letters), RECORD_RUN(written), file->runs.work);
    return GS_OK;
}

gs_status tables_add_look_alike(affix_file *file, span wrong, span right, gs_error *error) {
    return file_has(file, NO_LOOK_ALIKES) && take_edges(&wrong, "^", '$') == 0
               ? add_replacement(file, &file->look_alikes, wrong, right, 0, error)
               : GS_OK;
}

static gs_status add_break(affix_file *file, span text, gs_error *error) {
    if (file->breaks.count == MAX_CHECKS)
        return fail_too_many("BREAK", error);
    placed_letters added = {take_edges(&text, "^", '$'), EMPTY_RUN};
    TRY(store_letters(file, text, AS_WRITTEN, &added.letters, error));
    return added.letters == EMPTY_RUN || vec_push(&file->breaks, added) ? GS_OK
                                                                        : fail_memory(error);
}

static gs_status add_joint(affix_file *file, span fields, gs_error *error) {
    if (file->joints.count == MAX_CHECKS)
        return fail_too_many("CHECKCOMPOUNDPATTERN", error);
    joint_pattern added = {0};
    for (size_t side = 0; side < 2; side++) {
        span flag = next_field(&fields);
        if (flag.length == 0)
            return fail(error, GS_ERROR_INPUT, "the line needs two fields");
        const span letters = take_until_slash(&flag);
        if (side == 0 && span_equals(letters, "0"))
            added.wants_bare_stem = true;
        else
            TRY(store_letters(file, letters, AS_WRITTEN, &added.letters[side], error));
        if (flag.length > 0)
            TRY(take_flag(file, &flag, &added.flags[side], error));
    }
    const span written = next_field(&fields);
    if (written.length > 0 && written.bytes[0] != '#')
        TRY(store_letters(file, written, AS_WRITTEN, &added.written, error));
    return vec_push(&file->joints, added) ? GS_OK : fail_memory(error);
}

gs_status tables_read(affix_file *file, span keyword, span rest, gs_error *error) {
    span fields = rest;
    span first = next_field(&fields);
    const span second = next_field(&fields);
    if (span_equals(keyword, "BREAK")) {
        const bool opens_table = !file_has(file, OWN_BREAKS) && is_table_size(rest);
        file->header.options |= OWN_BREAKS;
        return opens_table ? GS_OK : add_break(file, first, error);
    }
    if (is_table_size(rest))
        return GS_OK;
    if (span_equals(keyword, "ICONV") || span_equals(keyword, "OCONV")) {
        const uint32_t edges = take_edges(&first, "_", '_');
        return add_replacement(file, keyword.bytes[0] == 'I' ? &file->input : &file->output, first,
                               second, edges, error);
    }
    if (span_equals(keyword, "REP") && second.length > 0)
        return tables_add_look_alike(file, first, second, error);
    return span_equals(keyword, "CHECKCOMPOUNDPATTERN") ? add_joint(file, rest, error) : GS_OK;
}

static bool is_undone_by_input(const affix_file *file, letter_run inner, letter_run outer) {
    const morphology language = file_morphology(file);
    uint32_t back[MAX_AFFIX_LETTERS];
    return morphology_convert(&language, file->header.input, outer, back, COUNT_OF(back)) ==
               inner.count &&
           run_starts_with((letter_run){back, inner.count}, inner);
}

/* Where ICONV undoes OCONV, the dictionary has a spelling of its own, and entries get the one that
 * people type. An apostrophe stays as it is, since a suggestion takes the writer's kind. */
static void split_output(affix_file *file) {
    map_list kinds[2] = {0};
    for (size_t i = 0; i < file->output.starts.count; i++) {
        const letter_run from = map_list_key(&file->output, file->output.starts.items[i]);
        const number_run value = map_list_value(&file->output, file->output.starts.items[i]);
        const placed_letters *const to = (const placed_letters *)value.items;
        const bool respells =
            to->edges == 0 &&
            is_undone_by_input(file, from, run_at(&file->runs.table, to->letters));
        if (from.count != 1 || sign_of(from.items[0]) != SIGN_APOSTROPHE)
            map_list_add(&kinds[respells], from, value, file->runs.work);
    }
    file->header.output = map_list_finish(&kinds[0], &file->runs);
    file->header.respelling = map_list_finish(&kinds[1], &file->runs);
}

#define RECORDS_RUN(vec)                                                                           \
    ((number_run){(const uint32_t *)(vec).items, (vec).count * sizeof *(vec).items / 4})

void tables_finish(affix_file *file) {
    run_store *const runs = &file->runs;
    const run_id hyphen = store_add(runs, (number_run){(uint32_t[]){'-'}, 1});
    const placed_letters usual[] = {{0, hyphen}, {AT_WORD_START, hyphen}, {AT_WORD_END, hyphen}};
    file->header.breaks =
        store_add(runs, file_has(file, OWN_BREAKS) ? RECORDS_RUN(file->breaks) : RECORD_RUN(usual));
    file->header.joints = store_add(runs, RECORDS_RUN(file->joints));
    file->header.rules = store_add(runs, RECORDS_RUN(file->rules));
    file->header.input = map_list_finish(&file->input, runs);
    file->header.look_alikes = map_list_finish(&file->look_alikes, runs);
    split_output(file);
}
