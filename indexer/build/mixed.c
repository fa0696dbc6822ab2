#include "indexer/build/mixed.h"

#include "common/base/error.h"
#include "indexer/automaton/pack.h"

static bool has_form(const automaton *words, span word) {
    run_id node = words->root;
    for (size_t at = 0; at < word.length;) {
        uint32_t letter = 0;
        at += utf8_decode(word.bytes + at, word.length - at, &letter);
        node = node_child(&words->nodes.table, node, letter);
    }
    return node_at(&words->nodes.table, node).value != 0;
}

gs_status mixed_list_if_needed(gs_builder *builder, bool with_fragments, gs_error *error) {
    if (!builder_has_forms(builder))
        return GS_OK;
    budget work = {0};
    /* An entry that comes twice counts 2, but that is no reason to refuse. */
    const bool counts_repeats = automaton_count(&builder->forms.words, &work) <= MAX_LISTED_FORMS;
    TRY(budget_status(&work, error));
    bool has_counts = false;
    for (size_t i = 0; !has_counts && i < builder->handles.count; i++)
        has_counts =
            entry_count(builder, i) != 1 ||
            (counts_repeats && has_form(&builder->forms.words, span_of(entry_word(builder, i))));
    if (!has_counts && !with_fragments)
        return GS_OK;
    const size_t listed = builder->handles.count;
    const gs_status status =
        inflected_list(&builder->forms, &(entry_sink){builder_take, builder, NULL},
                       with_fragments ? "the fragment dictionary" : "an index with counts", error);
    if (status == GS_OK)
        automaton_free(&builder->forms.words);
    else
        builder->handles.count = listed;
    return status;
}

static uint32_t keep_value(const void *unused, uint32_t value) {
    (void)unused;
    return value;
}

gs_status mixed_pack(const gs_builder *builder, const gs_build_options *options, gs_index *index,
                     gs_error *error) {
    const automaton *const forms = &builder->forms.words;
    if (builder->handles.count == 0)
        return automaton_pack(forms, options, index, error);
    word_editor editor;
    editor_start(&editor);
    for (size_t i = 0; i < builder->handles.count; i++)
        editor_put(&editor, GS_ADD, span_of(entry_word(builder, i)));
    const run_id root =
        automaton_copy(&forms->nodes.table, forms->root, keep_value, NULL, &editor.store);
    automaton all;
    gs_status status = editor_finish(&editor, root, &all, error);
    if (status == GS_OK)
        status = automaton_pack(&all, options, index, error);
    automaton_free(&all);
    return status;
}

gs_status mixed_store_language(const gs_builder *builder, gs_index *index, gs_error *error) {
    const inflected_words *const forms = &builder->forms;
    TRY(index_copy_part(index, PART_MORPHOLOGY, forms->morphology.items,
                        forms->morphology.count * sizeof(uint32_t), error));
    if (forms->compound_parts.root == EMPTY_RUN)
        return GS_OK;
    gs_index parts = {0};
    gs_status status = automaton_pack(&forms->compound_parts,
                                      &(gs_build_options)GS_BUILD_OPTIONS_INIT, &parts, error);
    if (status == GS_OK)
        status = index_copy_part(&parts, PART_HEADER, &parts.header, sizeof parts.header, error);
    for (part_kind kind = PART_COMPOUND_HEADER; kind < PART_KINDS; kind++)
        index->parts[kind] = parts.parts[kind - PART_COMPOUND_HEADER];
    return status;
}
