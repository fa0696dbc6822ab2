#include "searcher/speller/document_state.h"

void document_state_free(document_state *state) {
    tally_clear(&state->tally);
    vec_free(&state->opening);
    vec_free(&state->half);
    vec_free(&state->joined);
    vec_free(&state->word);
    vec_free(&state->found.stretches);
    vec_free(&state->ignored);
    vec_free(&state->suspects);
    vec_free(&state->findings);
}
