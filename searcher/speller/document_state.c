#include "searcher/speller/document_state.h"

bool document_tally_piece(document_state *state, size_t start) {
    const scan *const found = &state->found;
    for (size_t i = 0; !state->is_tallied && i < found->stretches.count; i++) {
        const stretch *const part = &found->stretches.items[i];
        if (part->start >= start &&
            !tally_add(&state->tally, text_between(found->text, part->start, part->end),
                       part->kind <= STRETCH_STRING ? USED_IN_PROSE : USED_IN_CODE))
            return false;
    }
    state->is_tallied = true;
    return true;
}

static float between_0_and_1(float value, float at_0, float at_1) {
    return MIN(MAX((value - at_0) / (at_1 - at_0), 0), 1);
}

float document_carelessness(const document_state *state, bool but_one) {
    const float slips = (float)(state->slips - but_one);
    return between_0_and_1(slips / (float)(state->unknown_words + 1), 0.35F, 0.6F) *
           between_0_and_1(slips / (float)(state->tally.prose_words + 1), 0.005F, 0.015F);
}

void document_state_free(document_state *state) {
    tally_clear(&state->tally);
    vec_free(&state->opening);
    vec_free(&state->half);
    vec_free(&state->joined);
    vec_free(&state->word);
    scan_free(&state->found);
    vec_free(&state->ignored);
    vec_free(&state->suspects);
    vec_free(&state->misplaced);
    vec_free(&state->notices);
    vec_free(&state->ordered);
    vec_free(&state->findings);
}
