/* From entries to an index in memory. */
#include "common/base/error.h"
#include "common/base/limits.h"
#include "common/base/options.h"
#include "indexer/build/alphabet.h"
#include "indexer/build/counts.h"
#include "indexer/build/mixed.h"
#include "indexer/write/packer.h"
#include "indexer/write/publish.h"

enum { PROGRESS_EVERY = 1 << 16 };

/* The path to the latest word. In sorted order, only nodes on it can still gain children. */
typedef struct {
    packer packed;
    VEC(loose_edge) edges;                /* each open edge, followed by its finished children */
    size_t open[MAX_WORD_LETTERS + 1];    /* by depth, the open edge's place in `edges` */
    size_t spelled[MAX_WORD_LETTERS + 1]; /* by depth, the bytes of the word so far */
    size_t depth;
} open_path;

static gs_status report(const gs_build_options *options, const char *stage, size_t done,
                        size_t total, gs_error *error) {
    if (options->progress != NULL)
        options->progress(options->context, stage, done, total);
    return options->stop != NULL && options->stop(options->context)
               ? fail(error, GS_ERROR_STOPPED, "the build was stopped")
               : GS_OK;
}

static gs_status close_node(open_path *path, gs_error *error) {
    const size_t parent = path->open[path->depth];
    loose_edge *const edges = path->edges.items;
    const size_t children = path->edges.count - parent - 1;
    path->edges.count = parent + 1;
    return packer_add_node(&path->packed, edges + parent + 1, children, edges + parent, error);
}

/* `shared` is how many bytes the word has in common with the one before. */
static gs_status add_word(open_path *path, span word, size_t shared, uint64_t count,
                          const alphabet *letters, gs_error *error) {
    for (; path->spelled[path->depth] > shared; path->depth--)
        TRY(close_node(path, error));
    for (size_t at = path->spelled[path->depth]; at < word.length;) {
        uint32_t letter = 0;
        at += utf8_decode(word.bytes + at, word.length - at, &letter);
        path->open[++path->depth] = path->edges.count;
        path->spelled[path->depth] = at;
        loose_edge next = {.label = letters->labels.items[letter]};
        if (at == word.length)
            next = (loose_edge){next.label, {0, 1}, 1, count_weight(count), 0};
        if (!vec_push(&path->edges, next))
            return fail_memory(error);
    }
    return GS_OK;
}

static gs_status add_words(open_path *path, const gs_builder *builder, const alphabet *letters,
                           const gs_build_options *options, gs_error *error) {
    enum { READ_AHEAD = 8 };
    static const char *const stages[PART_KINDS] = {[PART_FORWARD] = "forward trie",
                                                   [PART_BACKWARD] = "backward trie",
                                                   [PART_FRAGMENTS] = "fragments"};
    const size_t total = builder->handles.count;
    if (!vec_push(&path->edges, (loose_edge){0}))
        return fail_memory(error);
    const char *previous = "";
    for (size_t i = 0; i < total; i++) {
        if (i % PROGRESS_EVERY == 0)
            TRY(report(options, stages[path->packed.part], i, total, error));
        __builtin_prefetch(entry_word(builder, MIN(i + READ_AHEAD, total - 1)));
        const char *const word = entry_word(builder, i);
        const size_t shared = shared_bytes(previous, word);
        TRY(add_word(path, span_of(word), shared,
                     path->packed.counted ? entry_count(builder, i) : 1, letters, error));
        previous = word;
    }
    for (; path->depth > 0; path->depth--)
        TRY(close_node(path, error));
    return close_node(path, error);
}

static gs_status build_trie(gs_index *index, part_kind part, const gs_builder *builder,
                            const alphabet *letters, const gs_build_options *options,
                            gs_error *error) {
    open_path *const path = calloc(1, sizeof *path);
    if (path == NULL)
        return fail_memory(error);
    path->packed.part = part;
    path->packed.counted = part != PART_FRAGMENTS && index->header.count_bytes != 0;
    gs_status status = add_words(path, builder, letters, options, error);
    if (status == GS_OK)
        status = packer_finish(&path->packed, path->edges.items, index, error);
    packer_free(&path->packed);
    vec_free(&path->edges);
    free(path);
    return status;
}

/* Either set may be NULL. */
static gs_status store_rules(gs_index *index, const gs_rules *listed, const gs_rules *given,
                             gs_error *error) {
    const gs_rules *const sets[] = {listed, given};
    char_vec text = {0};
    for (size_t i = 0; i < COUNT_OF(sets); i++) {
        if (sets[i] == NULL || sets[i]->text.count == 0)
            continue;
        if (!chars_append(&text, sets[i]->text.items, sets[i]->text.count))
            return fail_memory(error);
        index_own_part(index, PART_RULES, text.items, text.count + 1);
        index->header.rule_count += sets[i]->list.count;
    }
    return GS_OK;
}

static uint64_t builder_count(const void *builder, size_t rank) {
    return entry_count(builder, rank);
}

static gs_status build_backward(gs_index *index, gs_builder *builder, const alphabet *letters,
                                const gs_build_options *options, gs_error *error) {
    TRY(report(options, "sorting backward", 0, builder->handles.count, error));
    entries_reverse(builder);
    entries_sort(builder);
    gs_status status = build_trie(index, PART_BACKWARD, builder, letters, options, error);
    gs_builder suffixes = {.pool = builder->pool};
    if (status == GS_OK && options->fragments && !entries_list_suffixes(builder, &suffixes))
        status = fail_memory(error);
    entries_reverse(builder);
    if (status == GS_OK && options->fragments)
        status = report(options, "sorting fragments", 0, suffixes.handles.count, error);
    if (status == GS_OK && options->fragments) {
        entries_sort(&suffixes);
        status = build_trie(index, PART_FRAGMENTS, &suffixes, letters, options, error);
    }
    vec_free(&suffixes.handles);
    return status;
}

static gs_status sort_entries(gs_builder *builder, const gs_build_options *options,
                              gs_error *error) {
    TRY(report(options, "sorting", 0, builder->handles.count, error));
    entries_sort(builder);
    return entries_join_repeats(builder, error);
}

static gs_status build_listed(gs_index *index, gs_builder *builder, alphabet *letters,
                              const gs_build_options *options, gs_error *error) {
    if (!alphabet_choose(letters, builder))
        return fail_memory(error);
    index->header.entries = builder->handles.count;
    index->header.longest = letters->longest;
    TRY(index_copy_part(index, PART_ALPHABET, letters->letters.items,
                        letters->letters.count * sizeof(uint32_t), error));
    TRY(counts_store(index, builder_count, builder, false, error));
    TRY(build_trie(index, PART_FORWARD, builder, letters, options, error));
    TRY(build_backward(index, builder, letters, options, error));
    index->header.built_slots =
        (index->parts[PART_FORWARD].size + index->parts[PART_BACKWARD].size) / sizeof(trie_slot);
    return GS_OK;
}

static gs_status build_parts(gs_index *index, gs_builder *builder, alphabet *letters,
                             const gs_build_options *options, gs_error *error) {
    TRY(sort_entries(builder, options, error));
    const size_t listed = builder->handles.count;
    TRY(mixed_list_if_needed(builder, options->fragments, error));
    if (builder->handles.count != listed)
        TRY(sort_entries(builder, options, error));
    TRY(builder_has_forms(builder) ? mixed_pack(builder, options, index, error)
                                   : build_listed(index, builder, letters, options, error));
    TRY(mixed_store_language(builder, index, error));
    TRY(context_store(&builder->context, &(model_audience){options->progress, options->context},
                      index, error));
    TRY(store_rules(index, builder->rules, options->rules, error));
    TRY(index_copy_part(index, PART_HEADER, &index->header, sizeof index->header, error));
    return index_bind(index, error);
}

gs_status gs_builder_open(gs_builder *builder, const gs_build_options *options, gs_index **index,
                          gs_error *error) {
    *index = NULL;
    gs_build_options known = GS_BUILD_OPTIONS_INIT;
    TRY(options_read(&known, sizeof known, options, error));
    gs_index *const built = calloc(1, sizeof *built);
    if (built == NULL)
        return fail_memory(error);
    alphabet letters = {0};
    const gs_status status = build_parts(built, builder, &letters, &known, error);
    alphabet_free(&letters);
    if (status == GS_OK)
        *index = built;
    else
        gs_index_close(built);
    return status;
}

gs_status gs_builder_write(gs_builder *builder, const char *path, const gs_build_options *options,
                           gs_error *error) {
    gs_build_options known = GS_BUILD_OPTIONS_INIT;
    TRY(options_read(&known, sizeof known, options, error));
    gs_index *index = NULL;
    TRY(gs_builder_open(builder, &known, &index, error));
    gs_status status = report(&known, "writing", 0, index->header.entries, error);
    if (status == GS_OK)
        status = publish(index, path, error);
    gs_index_close(index);
    return status;
}
