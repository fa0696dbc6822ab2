#include "searcher/speller/context/state.h"

#include "common/context/tokens.h"
#include "searcher/speller/context/confusions.h"

void context_state_bind(context_state *state, const ngram_model *model) {
    if (state->model != NULL || model == NULL)
        return;
    state->model = model;
    state->start_word = ngram_word(model, span_of(SENTENCE_START));
    state->end_word = ngram_word(model, span_of(SENTENCE_END));
    state->stop_word = ngram_word(model, span_of("."));
    state->comma_word = ngram_word(model, span_of(COMMA_WORD));
    state->number_word = ngram_word(model, span_of(NUMBER_WORD));
}

bool context_state_open(context_state *state) {
    if (state->met != NULL)
        return true;
    state->met = calloc(1, sizeof *state->met);
    for (span rest = confusions_all(); state->met != NULL && rest.length > 0;) {
        uint32_t word = NO_WORD;
        if (!token_find_text(state->model, confusions_take(&rest), &state->letters, &word))
            return false;
        if (word < CONFUSED_WORDS)
            state->met->is_often_confused[word] = true;
    }
    return state->met != NULL;
}

void context_state_forget(context_state *state) {
    free(state->met);
    state->met = NULL;
}

void context_state_free(context_state *state) {
    context_state_forget(state);
    vec_free(&state->alternatives);
    vec_free(&state->tokens);
    lattice_free(&state->graph);
    vec_free(&state->letters);
}

ngram_history history_of(context_state *state, uint32_t earlier, uint32_t word) {
    if (earlier == NO_WORD || word == NO_WORD)
        return (ngram_history){word, NO_WORD};
    met_pair *const met =
        &state->met->pairs[short_word_hash((short_word){{(uint64_t)earlier << 24, word}}) >>
                           (64 - MET_BITS)];
    if (met->earlier != earlier + 1 || met->history.word != word)
        *met = (met_pair){earlier + 1, ngram_history_of(state->model, earlier, word)};
    return met->history;
}

ngram_history history_before(context_state *state, uint32_t at) {
    const uint32_t first = state->opens_sentence ? state->start_word : NO_WORD;
    if (at == 0)
        return (ngram_history){first, NO_WORD};
    token *const last = &state->tokens.items[at - 1];
    if (!last->has_history)
        last->after = history_of(state, at > 1 ? last[-1].word : first, last->word);
    last->has_history = true;
    return last->after;
}

ngram_step step_of(context_state *state, uint32_t at) {
    token *const one = &state->tokens.items[at];
    if (!one->has_step) {
        one->after = history_before(state, at);
        one->step = ngram_take(state->model, &one->after, one->word);
    }
    one->has_step = one->has_history = true;
    return one->step;
}
