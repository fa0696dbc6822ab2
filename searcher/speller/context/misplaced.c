#include "searcher/speller/context/misplaced.h"

#include <math.h>

#include "common/context/tokens.h"
#include "searcher/speller/check/suspects.h"
#include "searcher/speller/context/phrases.h"

/* In nats. To change a right word costs this, besides the slip: */
static const double eager_cost = 2.5;
static const double reported_cost = 5;
static const double careful_cost = 6.5;
/* No reading of two words and a slip costs less: */
static const double least_cost = 6.5;
/* What an unknown neighbour may yet turn out to add: */
static const double neighbour_slack = 5;

/* The most that a word's mere rarity may tell against it, where a writer takes care: */
static const double telling_rarity = 12;

/* These make a third of a text, and are seldom a slip for a rarer word. */
enum { COMMONEST_WORDS = 32 };

/* A document that has an obscure word more often than this means it. */
enum { MOST_OBSCURE_USES = 3 };

static const double own_share = 0.3; /* of the document's words, against the model's */

/* A plain text by itself may well be a story, where rare words are at home. */
static bool lists_obscure_words(const gs_speller *speller, const gs_find_options *options) {
    return options->fixing == GS_FIX_NONE && (options->flags & GS_FIND_LIKELY) == 0 &&
           speller->lexicons[LEXICON_MAIN].is_english && speller->next == NULL &&
           ((options->flags & GS_FIND_IN_BULK) != 0 ||
            !kind_has(&speller->document.kind, UNMARKED));
}

misplaced_search misplaced_search_for(gs_speller *speller, size_t start,
                                      const gs_find_options *options, gs_error *error) {
    const bool is_eager = options->fixing == GS_FIX_EAGER;
    const bool is_careful = options->fixing == GS_FIX_CAREFUL ||
                            (options->flags & GS_FIND_LIKELY) != 0 ||
                            kind_has(&speller->document.kind, SLIPS_ONLY);
    const bool is_careless =
        is_eager || document_carelessness(&speller->document, false) >= CARELESS;
    return (misplaced_search){speller,
                              start,
                              is_eager,
                              is_careless,
                              is_careful && !is_careless,
                              !is_careless && (options->flags & GS_FIND_IN_BULK) != 0 &&
                                  speller->lexicons[LEXICON_MAIN].is_english,
                              lists_obscure_words(speller, options),
                              in_nats(is_eager     ? eager_cost
                                      : is_careful ? careful_cost
                                                   : reported_cost),
                              error};
}

static size_t rivals_for(const misplaced_search *job) {
    return job->is_brief ? CONFUSIONS : RIVALS;
}

static span text_of(const gs_speller *speller, uint32_t from, uint32_t to) {
    const token *const tokens = speller->context.tokens.items;
    return text_between(speller->document.found.text, tokens[from].start, tokens[to - 1].end);
}

static bool is_beside_suspect(const context_state *state, uint32_t at) {
    const token *const tokens = state->tokens.items;
    return (at > 0 && tokens[at - 1].suspect != NO_SUSPECT) ||
           (at + 1 < state->tokens.count && tokens[at + 1].suspect != NO_SUSPECT);
}

/* By how much the text is likelier with the edge. Unless it is eager, a reading counts only if the
 * model has seen it beside each neighbour. */
static ngram_cost gain_of(const misplaced_search *job, const lattice_edge *edge) {
    context_state *const state = &job->speller->context;
    const token *const tokens = state->tokens.items;
    const uint32_t word = edge->said.words[0];
    ngram_history history = history_before(state, edge->from);
    if (!job->is_eager &&
        (history_of(state, word, tokens[edge->to].word).bigram == NO_WORD ||
         (edge->from > 0 && history_of(state, history.word, word).bigram == NO_WORD)))
        return 0;
    ngram_cost gain = -phrase_take(state->model, &history, &edge->said);
    for (uint32_t i = edge->from; i < MIN(edge->to + ORDERS - 1, state->tokens.count); i++)
        gain += step_of(state, i).cost +
                (i < edge->to ? tokens[i].unseen
                              : -ngram_take(state->model, &history, tokens[i].word).cost);
    return gain +
           (job->is_eager && is_beside_suspect(state, edge->from) ? in_nats(neighbour_slack) : 0);
}

static ngram_cost rarity_of(const ngram_model *model, const token *one) {
    return one->word != NO_WORD ? model->unigrams[one->word].cost : one->unseen;
}

/* A model has met a rare word too seldom to know its neighbours, and every subject has its own. */
static ngram_cost cost_of_ignorance(const misplaced_search *job, const token *one) {
    const ngram_model *const model = job->speller->context.model;
    return job->spares_rare_words && !one->is_often_confused
               ? rarity_of(model, one) - MIN(in_nats(telling_rarity), model->header->rarest)
               : 0;
}

/* A word that the document uses more than the model would is likely one of its own terms. */
static ngram_cost cost_of_habit(const misplaced_search *job, const token *one, word_use use) {
    enum { FEWEST_WORDS = 1000 };
    const gs_speller *const speller = job->speller;
    const double chance = exp(-(double)rarity_of(speller->context.model, one) / NAT);
    const double share = (MAX(use.in_prose - 1, 0) + use.in_code) /
                         (double)(speller->document.tally.prose_words + FEWEST_WORDS);
    return in_nats((job->is_eager ? own_share : 1) * log(1 + own_share * share / chance));
}

/* As opposed to a name, a quoted term, a part of a longer word or a personal one. */
static bool is_plain_word(const gs_speller *speller, const token *one, span word,
                          letter_run letters) {
    const scan *const found = &speller->document.found;
    const stretch *const part = &found->stretches.items[one->stretch];
    const span text = stretch_text(found, part);
    const surroundings around = surroundings_of(text, (part->flags & OPENS_BLOCK) != 0, word);
    const word_case shape = case_of(letters.items, letters.count);
    return !around.is_name && !around.stands_alone && !around.is_joined && !around.is_clipped &&
           (shape == CASE_LOWER || (shape == CASE_TITLE && around.opens_sentence)) &&
           !word_is_fragment(text, word) &&
           broken_word_at(found->text, word).halves[0].length == 0 &&
           !speller_is_personal(speller, letters);
}

static gs_status offer(const misplaced_search *job, lattice_edge edge) {
    gs_speller *const speller = job->speller;
    context_state *const state = &speller->context;
    edge.said.cost += job->change_cost;
    const ngram_cost gain = gain_of(job, &edge);
    if (gain <= 0)
        return GS_OK;
    const token *const one = &state->tokens.items[edge.from];
    const span word = text_of(speller, edge.from, edge.to);
    if (word_spelling(word, MAX_WORD_LETTERS, &state->letters, NULL) == GS_ERROR_MEMORY ||
        !document_tally_piece(&speller->document, job->start))
        return fail_memory(job->error);
    const word_use use = tally_find(&speller->document.tally, word);
    const ngram_cost habit = MAX(cost_of_habit(job, one, use), cost_of_ignorance(job, one));
    if (use.is_ignored || gain <= habit ||
        !is_plain_word(speller, one, word, run_of(&state->letters)))
        return GS_OK;
    edge.said.cost += habit;
    return vec_push(&state->alternatives, edge) ? GS_OK : fail_memory(job->error);
}

static gs_status offer_rivals(const misplaced_search *job, uint32_t from, uint32_t to) {
    const span word = text_of(job->speller, from, to);
    const memo_answer *rivals = NULL;
    TRY(speller_answer(job->speller, word, rivals_for(job), &rivals, job->error));
    for (uint32_t i = 0; rivals != NULL && i < rivals->count; i++)
        TRY(offer(job, (lattice_edge){from, to, i, rivals->phrases[i]}));
    if (rivals != NULL && rivals->count == 0 && to == from + 1 && !job->is_brief) {
        const short_word spelling = short_word_of(word, word.length);
        met_word *const met = met_place(&job->speller->context, spelling);
        met->has_no_rivals |= memcmp(&met->spelling, &spelling, sizeof spelling) == 0;
    }
    return GS_OK;
}

/* If the two words, with one space between them, make one of the model's. */
static gs_status offer_joined(const misplaced_search *job, uint32_t at) {
    context_state *const state = &job->speller->context;
    const token *const one = &state->tokens.items[at];
    const char *const text = job->speller->document.found.text.bytes;
    char joined[LONGEST_TOKEN];
    uint32_t word = NO_WORD;
    if (at + 1 + !job->is_eager >= state->tokens.count || !one[1].is_free ||
        one[1].stretch != one->stretch || one[1].start != one->end + 1 || text[one->end] != ' ' ||
        one[1].end - one->start > sizeof joined)
        return GS_OK;
    memcpy(joined, text + one->start, one->end - one->start);
    memcpy(joined + (one->end - one->start), text + one[1].start, one[1].end - one[1].start);
    if (!token_find_text(state->model, (span){joined, one[1].end - one->start - 1}, &state->letters,
                         &word))
        return fail_memory(job->error);
    return word != NO_WORD ? offer_rivals(job, at, at + 2) : GS_OK;
}

/* The cheapest tests come first, since nearly every word is dismissed here. */
static bool is_surprising(const misplaced_search *job, uint32_t at) {
    context_state *const state = &job->speller->context;
    const token *const one = &state->tokens.items[at];
    const bool is_last = at + 1 == state->tokens.count;
    if (is_last && (at == 0 || !job->is_eager))
        return false;
    if (!job->is_eager && (one[1].word == NO_WORD || (at > 0 && one[-1].word == NO_WORD)))
        return false;
    if (!job->is_careless && history_before(state, at + 2).bigram != NO_WORD &&
        (history_before(state, at + 1).bigram != NO_WORD || (at == 0 && !state->opens_sentence)))
        return false;
    const ngram_step next = is_last ? (ngram_step){0, 0} : step_of(state, at + 1);
    /* A model has seen the usual confusions too. */
    return (next.order < ORDERS || (job->is_careless && one->is_often_confused)) &&
           step_of(state, at).cost + one->unseen + next.cost >=
               job->change_cost + in_nats(least_cost);
}

static gs_status add_misplaced(const misplaced_search *job, uint32_t from, uint32_t to,
                               const gs_suggestion *meant) {
    document_state *const document = &job->speller->document;
    const token *const tokens = job->speller->context.tokens.items;
    const suspect found = {
        tokens[from].start,   tokens[to - 1].end,
        tokens[from].stretch, .is_right = true,
        .is_misplaced = true, .reading = {.first = (uint32_t)document->ordered.count, .count = 1}};
    return vec_push(&document->ordered, *meant) && vec_push(&document->misplaced, found)
               ? GS_OK
               : fail_memory(job->error);
}

/* A dictionary has "wether" and "wold", but hardly anybody means them. Such a word is noted if
 * writers slip into it more often than they choose it, whatever its neighbours are. */
static gs_status note_if_obscure(const misplaced_search *job, uint32_t at) {
    gs_speller *const speller = job->speller;
    context_state *const state = &speller->context;
    const token *const one = &state->tokens.items[at];
    const span word = text_of(speller, at, at + 1);
    const memo_answer *rivals = NULL;
    if (word_spelling(word, MAX_WORD_LETTERS, &state->letters, NULL) == GS_ERROR_MEMORY)
        return fail_memory(job->error);
    if (english_standing_of(&speller->english, run_of(&state->letters)) != ENGLISH_UNLISTED ||
        !is_plain_word(speller, one, word, run_of(&state->letters)))
        return GS_OK;
    TRY(speller_answer(speller, word, RIVALS, &rivals, job->error));
    ngram_cost least = rarity_of(state->model, one);
    uint32_t best = UINT32_MAX;
    for (uint32_t i = 0; rivals != NULL && i < rivals->count; i++) {
        const phrase *const rival = &rivals->phrases[i];
        const ngram_cost cost = rival->words[0] != NO_WORD
                                    ? rival->cost + state->model->unigrams[rival->words[0]].cost
                                    : least;
        best = cost < least ? i : best;
        least = MIN(cost, least);
    }
    if (best == UINT32_MAX)
        return GS_OK;
    if (!document_tally_piece(&speller->document, job->start))
        return fail_memory(job->error);
    const word_use use = tally_find(&speller->document.tally, word);
    return use.is_ignored || use.in_code > 0 || use.in_prose > MOST_OBSCURE_USES
               ? GS_OK
               : add_misplaced(job, at, at + 1, &rivals->suggestions[best]);
}

gs_status misplaced_add_readings(const misplaced_search *job, uint32_t at) {
    const token *const one = &job->speller->context.tokens.items[at];
    if (job->lists_obscure_words && !job->speller->document.is_foreign &&
        rarity_of(job->speller->context.model, one) >= in_nats(telling_rarity))
        TRY(note_if_obscure(job, at));
    const bool has_rivals = job->is_brief ? one->is_often_confused && one->word >= COMMONEST_WORDS
                                          : !one->has_no_rivals;
    if ((!has_rivals && !job->is_careless) ||
        (!job->is_eager && job->speller->document.is_foreign) || !is_surprising(job, at))
        return GS_OK;
    if (has_rivals)
        TRY(offer_rivals(job, at, at + 1));
    return job->is_careless ? offer_joined(job, at) : GS_OK;
}

gs_status misplaced_note(const misplaced_search *job, uint32_t from, uint32_t to, uint32_t label) {
    const memo_answer *rivals = NULL;
    TRY(speller_answer(job->speller, text_of(job->speller, from, to), rivals_for(job), &rivals,
                       job->error));
    return add_misplaced(job, from, to, &rivals->suggestions[label]);
}
