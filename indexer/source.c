#include "indexer/source.h"

#include "common/base/options.h"
#include "common/rules/rules.h"
#include "indexer/entries.h"
#include "indexer/hunspell/dictionary.h"
#include "indexer/list/list.h"
#include "indexer/list/text.h"

gs_status source_read(const char *path, const gs_list_options *given, const list_taker *taker,
                      gs_error *error) {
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
        return hunspell_read(path, &options, taker, error);
    reader *input = NULL;
    TRY(reader_open(path, options.encoding, &input, error));
    const gs_status status =
        options.format == GS_LIST_TEXT
            ? text_count_words(input, &options, taker->handle, taker->context, error)
            : list_read(input, &options, taker, error);
    reader_close(input);
    return status;
}

static gs_status add_listed(void *builder, span entry, const uint64_t *count, gs_error *error) {
    return gs_builder_add(builder, entry.bytes, entry.length, count != NULL ? *count : 1, error);
}

gs_status gs_builder_read(gs_builder *builder, const char *path, const gs_list_options *options,
                          gs_error *error) {
    const gs_builder before = *builder;
    if (builder->rules == NULL)
        TRY(gs_rules_new(&builder->rules, error));
    const gs_rules rules_before = *builder->rules;
    gs_status status =
        source_read(path, options, &(list_taker){add_listed, builder, builder->rules}, error);
    if (status == GS_OK && builder->handles.count == before.handles.count)
        status = fail(error, GS_ERROR_INPUT, "%s: the list has no entries; give it one a line",
                      reader_name_of(path));
    if (status != GS_OK) {
        rules_roll_back(builder->rules, &rules_before);
        builder->pool.count = before.pool.count;
        builder->handles.count = before.handles.count;
    }
    return status;
}
