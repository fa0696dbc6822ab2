#include "indexer/hunspell/forms.h"

#include "common/morphology/analysis.h"
#include "indexer/hunspell/endings.h"
#include "indexer/hunspell/respell.h"

/* Where more forms than this are both allowed and forbidden, only the stems are analysed, and the
 * rest are forbidden. */
enum { MOST_AMBIGUOUS = 200000 };

typedef struct {
    const prefix_masks *masks;
    size_t group;
    const affix *prefix;
    draft pieces;
} prefixing;

static uint32_t kind_in_class(const void *context, uint32_t mask) {
    const prefixing *const job = context;
    return prefix_mask_in_class(job->masks, mask, job->group);
}

/* Follows the words as far as the prefix reads them, and hangs the rest below it. */
static walk_order apply_prefix(void *context, letter_run path, run_id node) {
    prefixing *const job = context;
    const morphology *const language = job->masks->language;
    const letter_run strip = morphology_run(language, job->prefix->strip);
    const letter_run add = morphology_run(language, job->prefix->add);
    const number_run tests = morphology_run(language, job->prefix->condition);
    const size_t depth = path.count;
    if (depth > 0 && ((depth <= strip.count && strip.items[depth - 1] != path.items[depth - 1]) ||
                      (depth <= tests.count &&
                       !letter_fits(language, tests.items[depth - 1], path.items[depth - 1]))))
        return WALK_PAST;
    if (depth < tests.count || depth < strip.count)
        return WALK_DOWN;
    if (depth > strip.count) {
        draft_add(&job->pieces, add, run_from(path, strip.count), node);
        return WALK_PAST;
    }
    if (morphology_has(language, STRIPS_ALL) && add.count > 0)
        draft_add(&job->pieces, add, NO_LETTERS,
                  draft_end(&job->pieces, node_at(&job->pieces.store->table, node).value));
    return WALK_DOWN;
}

/* Gives every form, with its form_kind values. */
static run_id build_marked(const morphology *language, run_store *store) {
    budget *const work = store->work;
    prefix_masks masks = {.language = language, .contexts.work = work, .bit_runs.work = work};
    run_store suffixed = {.work = work};
    prefix_masks_start(&masks);
    const run_id root = endings_build(&masks, &suffixed);
    store_close(&suffixed);
    prefixing job = {.masks = &masks, .pieces.store = store};
    for (; job.group < class_count(&masks) && work->status == GS_OK; job.group++) {
        const run_id taken = automaton_copy(&suffixed.table, root, kind_in_class, &job, store);
        if (job.group == 0) {
            draft_add(&job.pieces, NO_LETTERS, NO_LETTERS, taken);
            continue;
        }
        const uint32_t *const starts = masks.class_starts.items + job.group - 1;
        for (uint32_t i = starts[0]; i < starts[1]; i++) {
            job.prefix = &masks.prefixes.items[i];
            automaton_walk(&store->table, taken, apply_prefix, &job, work);
        }
    }
    store_free(&suffixed);
    prefix_masks_free(&masks);
    const run_id all = draft_finish(&job.pieces, (draft_mark){0, 0});
    draft_free(&job.pieces);
    return all;
}

typedef struct {
    analyser parser;
    const run_table *words;
    draft pieces;
} clearing;

static walk_order clear_if_right(void *context, letter_run word, run_id node) {
    clearing *const job = context;
    word_reading found;
    job->parser.effort = 0;
    if (node_at(job->words, node).value != 0 && analyse_word(&job->parser, word, &found) &&
        !stem_is_refused(job->parser.language, found.made.stem))
        draft_add(&job->pieces, word, NO_LETTERS, draft_end(&job->pieces, FORM_CLEARED));
    return budget_spend(job->pieces.store->work, job->parser.effort) ? WALK_DOWN : WALK_STOP;
}

static run_id clear_ambiguous(const morphology *language, run_store *store, run_id root) {
    budget *const work = store->work;
    if ((language->header.traits & (FORBIDDEN | WARNED | ONLY_IN_COMPOUNDS)) == 0)
        return root;
    clearing *const job = calloc(1, sizeof *job);
    if (job == NULL)
        return budget_allocated(work, false);
    automaton ambiguous =
        automaton_select(&store->table, root, FORM_RIGHT | FORM_AMBIGUOUS, 0, work);
    job->parser.language = language;
    job->pieces.store = store;
    draft_add(&job->pieces, NO_LETTERS, NO_LETTERS, root);
    if (automaton_count(&ambiguous, work) <= MOST_AMBIGUOUS)
        automaton_walk(job->words = &ambiguous.nodes.table, ambiguous.root, clear_if_right, job,
                       work);
    else
        automaton_walk(job->words = &language->runs, language->header.stems, clear_if_right, job,
                       work);
    root = draft_finish(&job->pieces, (draft_mark){0, 0});
    draft_free(&job->pieces);
    automaton_free(&ambiguous);
    free(job);
    return root;
}

static uint32_t keep_if_right(const void *unused, uint32_t kind) {
    (void)unused;
    return (kind & (FORM_RIGHT | FORM_AMBIGUOUS)) == FORM_RIGHT || (kind & FORM_CLEARED) != 0
               ? IS_WORD
               : 0;
}

static void spell_as_entries(const morphology *language, automaton *words, budget *work) {
    if (morphology_has(language, MIRRORED)) {
        automaton mirrored = *words;
        *words = automaton_reverse(&mirrored, work);
        automaton_free(&mirrored);
    }
    respell(language, words, work);
}

void forms_build(const morphology *language, automaton *words, automaton *parts, budget *work) {
    run_store marked = {.work = work};
    const run_id root = clear_ambiguous(language, &marked, build_marked(language, &marked));
    store_close(&marked);
    *words = (automaton){.nodes.work = work};
    words->root = automaton_copy(&marked.table, root, keep_if_right, NULL, &words->nodes);
    store_close(&words->nodes);
    *parts = automaton_select(
        &marked.table,
        (language->header.traits & (COMPOUND_TRAITS | IN_RULE)) != 0 ? root : EMPTY_RUN, FORM_PART,
        0, work);
    store_free(&marked);
    spell_as_entries(language, words, work);
    spell_as_entries(language, parts, work);
}
