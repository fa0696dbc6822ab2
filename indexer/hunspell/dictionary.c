#include "indexer/hunspell/dictionary.h"

#include <stdio.h>

#include "common/base/error.h"
#include "common/base/strings.h"
#include "common/os/folders.h"
#include "common/text/reader.h"
#include "indexer/hunspell/affixes.h"
#include "indexer/hunspell/forms.h"
#include "indexer/hunspell/stems.h"
#include "indexer/hunspell/tables.h"

static bool affix_path(const char *path, char beside[PATH_SIZE]) {
    const char *const dot = strrchr(path, '.');
    return dot != NULL && equals_in_any_case(dot, ".dic") &&
           snprintf(beside, PATH_SIZE, "%.*s.%s", (int)(dot - path), path,
                    dot[1] == 'D' ? "AFF" : "aff") < PATH_SIZE;
}

bool hunspell_recognises(const char *path) {
    char beside[PATH_SIZE];
    if (!affix_path(path, beside))
        return false;
    if (path_exists(beside))
        return true;
    reader *input = NULL;
    text_line first;
    const bool has_size =
        path_info(path).kind == FILE_REGULAR && reader_open(path, NULL, &input, NULL) == GS_OK &&
        reader_next(input, &first, NULL) == GS_OK && first.text.bytes != NULL &&
        stems_is_size(first.text) &&
        memchr(span_trim(first.text).bytes, ' ', span_trim(first.text).length) == NULL;
    reader_close(input);
    return has_size;
}

/* Whether the forms alone would make a speller go wrong. */
static bool needs_morphology(const morphology *language) {
    const morphology_header *const header = &language->header;
    const uint32_t traits = COMPOUND_TRAITS | IN_RULE | FORBIDDEN | KEEPS_CASE | NOT_SUGGESTED |
                            (morphology_has(language, FORBIDS_WARNED) ? WARNED : 0);
    return (header->traits & traits) != 0 ||
           (header->options & (HAS_SHARP_S | TURKIC | OWN_BREAKS)) != 0 ||
           (header->input | header->output | header->ignored | header->word_signs) != EMPTY_RUN;
}

static bool write_morphology(const morphology *language, u32_vec *part) {
    const run_table *const runs = &language->runs;
    const number_run pieces[] = {RECORD_RUN(language->header),
                                 {runs->starts, (size_t)runs->count + 1},
                                 {runs->numbers, runs->starts[runs->count]}};
    if (!vec_resize(part, pieces[0].count + pieces[1].count + pieces[2].count))
        return false;
    (void)run_copy(run_copy(run_copy(part->items, pieces[0]), pieces[1]), pieces[2]);
    return true;
}

static void build_forms(affix_file *file, inflected_words *forms) {
    budget *const work = file->runs.work;
    affixes_finish(file);
    tables_finish(file);
    file->header.stems = map_list_finish(&file->stems, &file->runs);
    file->header.run_count = file->runs.table.count;
    store_close(&file->runs);
    const morphology language = file_morphology(file);
    forms_build(&language, &forms->words, &forms->compound_parts, work);
    if (work->status == GS_OK && needs_morphology(&language))
        (void)budget_allocated(work, write_morphology(&language, &forms->morphology));
}

static gs_status read_both(const char *path, const char *beside, const gs_list_options *options,
                           gs_rules *rules, inflected_words *forms, gs_error *error) {
    budget work = {.progress = options->progress, .context = options->context};
    affix_file file = {.runs.work = &work};
    gs_status status = affixes_read(&file, beside, options, rules, error);
    if (status == GS_OK)
        status = stems_read(&file, path, options, error);
    if (status == GS_OK) {
        build_forms(&file, forms);
        status = located(budget_status(&work, error), error, path, 0);
    }
    affixes_free(&file);
    return status;
}

gs_status hunspell_read(const char *path, const gs_list_options *options, gs_rules *rules,
                        inflected_words *forms, gs_error *error) {
    char *const beside = malloc(PATH_SIZE);
    if (beside == NULL)
        return fail_memory(error);
    const gs_status status =
        affix_path(path, beside) && path_exists(beside)
            ? read_both(path, beside, options, rules, forms, error)
            : fail(error, GS_ERROR_INPUT,
                   "%s: a hunspell dictionary is NAME.dic with NAME.aff beside it, and there is "
                   "no such .aff file; for a plain list say --format words",
                   reader_name_of(path));
    free(beside);
    return status;
}
