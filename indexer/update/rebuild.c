#include "indexer/update/rebuild.h"

#include "common/base/error.h"
#include "indexer/automaton/pack.h"
#include "indexer/build/entries.h"

typedef struct {
    const change_set *changes;
    size_t passed; /* changes whose words come before the latest old entry */
    gs_builder *builder;
    gs_status status;
    gs_error *error;
} gathering;

static bool keep_if_unchanged(void *context, const char *word, size_t length, uint64_t count) {
    gathering *const state = context;
    int order = -1;
    while (state->passed < state->changes->list.count &&
           (order = span_compare(state->changes->list.items[state->passed].word,
                                 (span){word, length})) < 0)
        state->passed++;
    if (order != 0)
        state->status = gs_builder_add(state->builder, word, length, count, state->error);
    return state->status == GS_OK;
}

static gs_status keep_as_automaton(const gs_index *old, const change_set *changes,
                                   gs_builder *builder, gs_error *error) {
    word_editor editor;
    editor_start(&editor);
    for (size_t i = 0; i < changes->list.count; i++)
        if (changes->list.items[i].was_entry)
            editor_put(&editor, GS_REMOVE, changes->list.items[i].word);
    return editor_finish(&editor, automaton_unpack(old, &editor.store), &builder->forms.words,
                         error);
}

static gs_status gather(const gs_index *old, const change_set *changes, gs_builder *builder,
                        gs_error *error) {
    gathering state = {changes, 0, builder, GS_OK, error};
    TRY(index_is_dense(old) ? keep_as_automaton(old, changes, builder, error)
                            : gs_index_each(old, keep_if_unchanged, &state, error));
    TRY(state.status);
    for (size_t i = 0; i < changes->list.count; i++) {
        const entry_change *const change = &changes->list.items[i];
        if (change->is_entry)
            TRY(gs_builder_add(builder, change->word.bytes, change->word.length, change->count,
                               error));
    }
    return GS_OK;
}

static gs_status build_like(const gs_index_info *old, gs_builder *builder, gs_index **next,
                            gs_error *error) {
    gs_rules *rules = NULL;
    TRY(gs_rules_new(&rules, error));
    gs_build_options options = GS_BUILD_OPTIONS_INIT;
    options.rules = rules;
    options.fragments = old->has_fragments;
    gs_status status = gs_rules_add(rules, old->rules, error);
    if (status == GS_OK)
        status = gs_builder_open(builder, &options, next, error);
    gs_rules_free(rules);
    return status;
}

gs_status index_rebuild(const gs_index *old, const change_set *changes, gs_index **next,
                        gs_error *error) {
    gs_builder *builder = NULL;
    TRY(gs_builder_new(&builder, error));
    gs_status status = gather(old, changes, builder, error);
    if (status == GS_OK)
        status = build_like(gs_index_describe(old), builder, next, error);
    if (status == GS_OK)
        status = index_borrow_language(*next, old, error);
    gs_builder_free(builder);
    return status;
}
