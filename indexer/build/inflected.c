#include "indexer/build/inflected.h"

#include "common/base/error.h"
#include "common/base/limits.h"

enum { IS_REMOVED = 2 * IS_WORD };

void inflected_free(inflected_words *forms) {
    automaton_free(&forms->words);
    automaton_free(&forms->compound_parts);
    vec_free(&forms->morphology);
}

typedef struct {
    const run_table *nodes;
    const entry_sink *sink;
    char_vec text;
    gs_status status;
    gs_error *error;
} listing;

static walk_order hand_over(void *context, letter_run word, run_id node) {
    listing *const job = context;
    if (node_at(job->nodes, node).value == 0)
        return WALK_DOWN;
    job->text.count = 0;
    job->status =
        utf8_append(&job->text, word.items, word.count)
            ? job->sink->handle(job->sink->context, (span){job->text.items, job->text.count}, NULL,
                                job->error)
            : fail_memory(job->error);
    return job->status == GS_OK ? WALK_DOWN : WALK_STOP;
}

gs_status inflected_list(const inflected_words *forms, const entry_sink *sink, const char *purpose,
                         gs_error *error) {
    budget work = {0};
    const uint64_t count = automaton_count(&forms->words, &work);
    if (count > MAX_LISTED_FORMS)
        return fail(error, GS_ERROR_LIMIT,
                    "%s would have to list all %llu forms, and the limit for that is %d", purpose,
                    (unsigned long long)count, MAX_LISTED_FORMS);
    listing job = {.nodes = &forms->words.nodes.table, .sink = sink, .error = error};
    automaton_walk(job.nodes, forms->words.root, hand_over, &job, &work);
    vec_free(&job.text);
    return job.status != GS_OK ? job.status : budget_status(&work, error);
}

void editor_start(word_editor *editor) {
    *editor = (word_editor){.store.work = &editor->work, .pieces.store = &editor->store};
}

void editor_put(word_editor *editor, gs_change change, span word) {
    const gs_status status = text_to_letters(word, MAX_WORD_LETTERS, "", &editor->letters, NULL);
    if (budget_check(&editor->work, status == GS_OK, status))
        draft_add(&editor->pieces, run_of(&editor->letters), NO_LETTERS,
                  draft_end(&editor->pieces, change == GS_ADD ? IS_WORD : IS_REMOVED));
}

gs_status editor_finish(word_editor *editor, run_id root, automaton *words, gs_error *error) {
    draft_add(&editor->pieces, NO_LETTERS, NO_LETTERS, root);
    root = draft_finish(&editor->pieces, (draft_mark){0, 0});
    draft_free(&editor->pieces);
    vec_free(&editor->letters);
    store_close(&editor->store);
    *words = automaton_select(&editor->store.table, root, IS_WORD, IS_REMOVED, &editor->work);
    store_free(&editor->store);
    return budget_status(&editor->work, error);
}
