#include "indexer/build/source.h"

#include "common/base/options.h"
#include "common/rules/rules.h"
#include "indexer/build/entries.h"
#include "indexer/hunspell/dictionary.h"
#include "indexer/list/list.h"
#include "indexer/list/text.h"

/* The first dictionary of a build stays an automaton in `kept`, which may be NULL. */
static gs_status read_dictionary(const char *path, const gs_list_options *options,
                                 const entry_sink *sink, inflected_words *kept, gs_error *error) {
    inflected_words forms = {0};
    gs_status status = hunspell_read(path, options, sink->rules, &forms, error);
    const bool has_room =
        kept != NULL && kept->words.root == EMPTY_RUN && kept->morphology.count == 0;
    if (status == GS_OK && has_room) {
        *kept = forms;
        return GS_OK;
    }
    if (status == GS_OK)
        status = located(
            inflected_list(&forms, sink,
                           kept != NULL ? "a second dictionary in one index" : "an update", error),
            error, path, 0);
    if (status == GS_OK && kept != NULL && forms.morphology.count > 0)
        send_note(options->note, options->context, path, 0,
                  "only its forms are taken, as an index holds the compounds and flags of one "
                  "dictionary; `gspell -d A,B` uses those of both");
    inflected_free(&forms);
    return status;
}

static gs_status read_any(const char *path, const gs_list_options *given, const entry_sink *sink,
                          inflected_words *kept, gs_error *error) {
    gs_list_options options = GS_LIST_OPTIONS_INIT;
    TRY(options_read(&options, sizeof options, given, error));
    if ((unsigned)options.format > GS_LIST_HUNSPELL)
        return fail(error, GS_ERROR_INPUT, "unknown list format %d", (int)options.format);
    const bool is_table = options.column != NULL || options.count_column != NULL;
    if (is_table && options.format != GS_LIST_DETECT && options.format != GS_LIST_COUNTS)
        return fail(error, GS_ERROR_INPUT,
                    "columns are picked only from a table, so leave out --format");
    if (options.format == GS_LIST_HUNSPELL ||
        (options.format == GS_LIST_DETECT && !is_table && hunspell_recognises(path)))
        return read_dictionary(path, &options, sink, kept, error);
    reader *input = NULL;
    TRY(reader_open(path, options.encoding, &input, error));
    const gs_status status =
        options.format == GS_LIST_TEXT
            ? text_count_words(input, &options, sink->handle, sink->context, error)
            : list_read(input, &options, sink, error);
    reader_close(input);
    return status;
}

gs_status source_read(const char *path, const gs_list_options *given, const entry_sink *sink,
                      gs_error *error) {
    return read_any(path, given, sink, NULL, error);
}

gs_status gs_builder_read(gs_builder *builder, const char *path, const gs_list_options *options,
                          gs_error *error) {
    const gs_builder before = *builder;
    if (builder->rules == NULL)
        TRY(gs_rules_new(&builder->rules, error));
    const gs_rules rules_before = *builder->rules;
    gs_status status = read_any(path, options, &(entry_sink){builder_take, builder, builder->rules},
                                &builder->forms, error);
    if (status == GS_OK && builder->handles.count == before.handles.count &&
        builder->forms.words.root == before.forms.words.root &&
        builder->forms.compound_parts.root == before.forms.compound_parts.root)
        status = fail(error, GS_ERROR_INPUT, "%s: the list has no entries; give it one a line",
                      reader_name_of(path));
    if (status != GS_OK) {
        rules_roll_back(builder->rules, &rules_before);
        if (builder->forms.morphology.count != before.forms.morphology.count)
            inflected_free(&builder->forms);
        builder->pool.count = before.pool.count;
        builder->handles.count = before.handles.count;
    }
    return status;
}

gs_status gs_builder_read_context(gs_builder *builder, const char *path,
                                  const gs_list_options *options, gs_error *error) {
    gs_list_options known = GS_LIST_OPTIONS_INIT;
    TRY(options_read(&known, sizeof known, options, error));
    return context_read(&builder->context, path, &known, error);
}
