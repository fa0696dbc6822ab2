#include "searcher/speller/context/spacing.h"

#include "common/context/tokens.h"
#include "searcher/speller/context/phrases.h"

/* A long run goes in windows, which end where the words alone put a cut. */
enum { WINDOW_LETTERS = 2000 };

static const double capital_cost = 3;
/* A model of speech has heard so many names spelled out that it would spell out any. */
static const double lone_letter_cost = 5;

typedef struct {
    gs_speller *speller;
    letter_run text; /* the window */
    uint32_t from;
    bool out_of_memory;
} spacing;

static void add_edge(spacing *job, size_t length, phrase said) {
    job->out_of_memory |=
        !vec_push(&job->speller->context.graph.edges,
                  (lattice_edge){job->from, job->from + (uint32_t)length, 0, said});
}

/* An unseen word gets its cost later, as that look-up would disturb the one under way. */
static void add_word(void *context, size_t length, uint64_t count, bool case_differs) {
    (void)count;
    spacing *const job = context;
    const letter_run word = {job->text.items + job->from, length};
    const bool is_lone_letter = length == 1 && is_doubtful_word(word);
    add_edge(job, length,
             (phrase){in_nats((case_differs ? capital_cost : 0) +
                              (is_lone_letter ? lone_letter_cost : 0)),
                      1,
                      {token_find(job->speller->context.model, word)}});
}

/* `cuts` start at the window. Their own words are edges too, for those that no dictionary has. */
static void add_edges(spacing *job, const cut_point *cuts, size_t first) {
    lattice *const graph = &job->speller->context.graph;
    graph->edges.count = 0;
    for (size_t cut = 0; job->from < job->text.count; job->from++) {
        const letter_run rest = run_from(job->text, job->from);
        const sign_kind kind = sign_of(rest.items[0]);
        const size_t earlier = graph->edges.count;
        for (lexicon_kind which = LEXICON_MAIN;
             kind != SIGN_MARK && kind != SIGN_APOSTROPHE && which < LEXICONS; which++)
            lexicon_prefixes(&job->speller->lexicons[which], rest, add_word, job);
        bool has_own = job->from != cut;
        const size_t next = has_own ? cut : cuts[cut].start - first;
        for (lattice_edge *edge = graph->edges.items + earlier;
             !job->out_of_memory && edge < graph->edges.items + graph->edges.count; edge++) {
            has_own = has_own || edge->to == next;
            if (edge->said.words[0] == NO_WORD)
                edge->said.cost +=
                    cost_of_unseen(job->speller, (letter_run){rest.items, edge->to - edge->from});
        }
        if (!has_own)
            add_edge(job, next - cut,
                     (phrase){in_nats(MIN(cuts[next].cost - cuts[cut].cost, 1e6)), 1, {NO_WORD}});
        cut = next;
    }
}

bool spacing_improve(gs_speller *speller, letter_run text) {
    context_state *const state = &speller->context;
    cut_point *const cuts = speller->cuts.items;
    ngram_history history = NO_HISTORY;
    for (size_t first = 0, end = 0; first < text.count; first = end) {
        while (end < text.count && end - first < WINDOW_LETTERS &&
               (end == first || cuts[end].start - end < WINDOW_LETTERS))
            end = cuts[end].start;
        if (end == cuts[first].start && end - first >= WINDOW_LETTERS)
            continue;
        spacing job = {
            speller, {text.items + first, end - first}, 0, !vec_reserve(&state->graph.edges, 1)};
        add_edges(&job, cuts + first, first);
        if (job.out_of_memory ||
            !lattice_decode(&state->graph, state->model, &history, (uint32_t)(end - first)))
            return false;
        for (size_t i = 0; i < state->graph.path.count; i++) {
            const lattice_edge *const edge = &state->graph.edges.items[state->graph.path.items[i]];
            cuts[first + edge->from].start = first + edge->to;
        }
    }
    return true;
}
