#include "searcher/speller/context/reading.h"

#include <math.h>

#include "common/context/tokens.h"
#include "searcher/speller/check/suspects.h"
#include "searcher/speller/context/misplaced.h"
#include "searcher/speller/context/phrases.h"
#include "searcher/speller/context/sentences.h"

enum { AS_WRITTEN = UINT8_MAX, MOST_CHOICES = 32 };

/* In nats: what it costs to take an unknown word for one that the dictionary lacks. */
static const double staying_cost = 18;
static const double staying_a_byte = 1.5;
static const double title_discount = 8;
static const double capitals_discount = 10;
static const double meant_discount = 14;
/* And at most, on top of its own chance, if the model has it: */
static const double modelled_cost = 10;
static const double modelled_name_cost = 4;

typedef struct {
    misplaced_search misplaced;
    const gs_find_options *options;
    uint32_t first; /* token of the lattice */
} run_reader;

/* There is nothing to choose for a word that is right but for a long s or a ligature. */
static suspect *suspect_with_choices(gs_speller *speller, uint32_t at) {
    const uint32_t place = speller->context.tokens.items[at].suspect;
    suspect *const one = place != NO_SUSPECT ? &speller->document.suspects.items[place] : NULL;
    return one != NULL && one->choices != NULL && one->choices->count > 0 &&
                   one->choices->signs.odds < INFINITY
               ? one
               : NULL;
}

static phrase as_written(gs_speller *speller, uint32_t at) {
    const token *const one = &speller->context.tokens.items[at];
    const suspect *const unknown = suspect_with_choices(speller, at);
    if (unknown == NULL)
        return (phrase){one->unseen, 1, {one->word}};
    const slip_signs *const signs = &unknown->choices->signs;
    const bool is_small = signs->shape == CASE_LOWER;
    ngram_cost cost =
        in_nats(staying_cost + staying_a_byte * (double)MIN(one->end - one->start, LONGEST_TOKEN) -
                (signs->is_meant ? meant_discount : 0) -
                (is_small                     ? 0
                 : signs->shape == CASE_TITLE ? title_discount
                                              : capitals_discount));
    if (one->word != NO_WORD)
        cost = MIN(cost - speller->context.model->unigrams[one->word].cost,
                   in_nats(is_small && !signs->is_meant ? modelled_cost : modelled_name_cost));
    return (phrase){cost, 1, {one->word}};
}

/* What the phrase costs in place of the path's at `step`, with the two words that follow. */
static ngram_cost cost_in_place(const context_state *state, size_t step, ngram_history history,
                                const phrase *said) {
    const lattice *const graph = &state->graph;
    ngram_cost cost = phrase_take(state->model, &history, said);
    for (size_t i = step + 1; i < MIN(step + ORDERS, graph->path.count); i++)
        cost += phrase_take(state->model, &history, &graph->edges.items[graph->path.items[i]].said);
    return cost;
}

static float as_nats(ngram_cost cost) {
    return (float)cost / NAT;
}

static void weigh_first(const run_reader *job, size_t step, ngram_history history,
                        const phrase *first, ngram_cost cost, word_reading *reading) {
    gs_speller *const speller = job->misplaced.speller;
    const context_state *const state = &speller->context;
    const phrase written = as_written(
        speller, job->first + state->graph.edges.items[state->graph.path.items[step]].from);
    const ngram_cost apart = phrase_take(state->model, &NO_HISTORY, first) +
                             cost_in_place(state, step, NO_HISTORY, &(phrase){0});
    reading->margin = as_nats(cost_in_place(state, step, history, &written) - cost);
    reading->support = as_nats(apart - cost);
}

static bool order_choices(const run_reader *job, size_t step, ngram_history history, suspect *one) {
    document_state *const document = &job->misplaced.speller->document;
    const memo_answer *const choices = one->choices;
    const size_t count = MIN(choices->count, MOST_CHOICES);
    ngram_cost costs[MOST_CHOICES] = {0};
    size_t order[MOST_CHOICES] = {0};
    for (size_t i = 0; i < count; i++) {
        costs[i] =
            cost_in_place(&job->misplaced.speller->context, step, history, &choices->phrases[i]);
        size_t place = i;
        for (; place > 0 && costs[order[place - 1]] > costs[i]; place--)
            order[place] = order[place - 1];
        order[place] = i;
    }
    one->reading =
        (word_reading){(uint32_t)document->ordered.count, (uint32_t)choices->count,
                       .lead = count > 1 ? as_nats(costs[order[1]] - costs[order[0]]) : INFINITY};
    if (one->nearest != NULL)
        weigh_first(job, step, history, &choices->phrases[order[0]], costs[order[0]],
                    &one->reading);
    for (size_t i = 0; i < choices->count; i++) {
        gs_suggestion next = choices->suggestions[i < count ? order[i] : i];
        next.safe = next.safe && i == 0;
        if (!vec_push(&document->ordered, next))
            return false;
    }
    return true;
}

static gs_status follow_path(const run_reader *job) {
    gs_speller *const speller = job->misplaced.speller;
    context_state *const state = &speller->context;
    const lattice *const graph = &state->graph;
    ngram_history history = history_before(state, job->first);
    for (size_t step = 0; step < graph->path.count; step++) {
        const lattice_edge *const taken = &graph->edges.items[graph->path.items[step]];
        suspect *const unknown = suspect_with_choices(speller, job->first + taken->from);
        if (unknown != NULL && !order_choices(job, step, history, unknown))
            return fail_memory(job->misplaced.error);
        if (unknown == NULL && taken->label != AS_WRITTEN)
            TRY(misplaced_note(&job->misplaced, job->first + taken->from, job->first + taken->to,
                               taken->label));
        if (step + 1 < graph->path.count)
            (void)phrase_take(state->model, &history, &taken->said);
    }
    return GS_OK;
}

/* Reads the tokens from the first alternative on, up to where two in a row are in none. */
static gs_status read_window(run_reader *job, const lattice_edge **alternative,
                             const lattice_edge *end_of_alternatives) {
    gs_speller *const speller = job->misplaced.speller;
    context_state *const state = &speller->context;
    lattice *const graph = &state->graph;
    job->first = (*alternative)->from;
    graph->edges.count = 0;
    bool ok = true;
    uint32_t at = job->first;
    for (uint32_t end = at + 1; ok && at < MIN(end, state->tokens.count); at++) {
        const uint32_t node = at - job->first;
        ok = vec_push(&graph->edges,
                      (lattice_edge){node, node + 1, AS_WRITTEN, as_written(speller, at)});
        for (; ok && *alternative < end_of_alternatives && (*alternative)->from == at;
             ++*alternative) {
            ok = vec_push(&graph->edges,
                          (lattice_edge){node, (*alternative)->to - job->first,
                                         (*alternative)->label, (*alternative)->said});
            end = MAX(end, (*alternative)->to + ORDERS - 1);
        }
    }
    ngram_history history = history_before(state, job->first);
    return ok && lattice_decode(graph, state->model, &history, at - job->first)
               ? follow_path(job)
               : fail_memory(job->misplaced.error);
}

static gs_status read_run(void *context, gs_error *error) {
    run_reader *const job = context;
    gs_speller *const speller = job->misplaced.speller;
    context_state *const state = &speller->context;
    TRY(heed_stopper(job->options, error));
    state->alternatives.count = 0;
    for (uint32_t at = 0; at < state->tokens.count; at++) {
        const suspect *const unknown = suspect_with_choices(speller, at);
        for (uint32_t i = 0; unknown != NULL && i < MIN(unknown->choices->count, MOST_CHOICES); i++)
            if (!vec_push(&state->alternatives,
                          (lattice_edge){at, at + 1, i, unknown->choices->phrases[i]}))
                return fail_memory(error);
        if (state->tokens.items[at].is_free && (job->options->flags & GS_FIND_ALONE) == 0)
            TRY(misplaced_add_readings(&job->misplaced, at));
    }
    for (const lattice_edge *alternative = state->alternatives.items;
         state->alternatives.count > 0 &&
         alternative < state->alternatives.items + state->alternatives.count;)
        TRY(read_window(job, &alternative, state->alternatives.items + state->alternatives.count));
    return GS_OK;
}

static int by_start(const void *left, const void *right) {
    return ORDER(((const suspect *)left)->start, ((const suspect *)right)->start);
}

/* With GS_FIND_EVERY_WORD a misplaced word is there already, as a right one. */
static void merge_suspects(document_state *document) {
    suspect *const all = document->suspects.items;
    qsort(all, document->suspects.count, sizeof *all, by_start);
    size_t kept = 0;
    for (size_t i = 0; i < document->suspects.count; i++) {
        const bool overlaps = kept > 0 && all[i].start < all[kept - 1].end;
        if (!overlaps || all[i].is_misplaced)
            all[(kept += !overlaps) - 1] = all[i];
    }
    document->suspects.count = kept;
}

gs_status context_read_document(gs_speller *speller, size_t start, const gs_find_options *options,
                                gs_error *error) {
    document_state *const document = &speller->document;
    document->ordered.count = document->misplaced.count = 0;
    TRY(sentences_each(
        speller, start, read_run,
        &(run_reader){misplaced_search_for(speller, start, options, error), options, 0}, error));
    for (size_t i = 0; i < document->misplaced.count; i++)
        if (!vec_push(&document->suspects, document->misplaced.items[i]))
            return fail_memory(error);
    if (document->misplaced.count > 0)
        merge_suspects(document);
    return GS_OK;
}
