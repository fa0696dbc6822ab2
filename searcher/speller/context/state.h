/* What a speller keeps for reading words in their context. */
#ifndef GS_SPELLER_CONTEXT_STATE_H
#define GS_SPELLER_CONTEXT_STATE_H

#include "searcher/speller/memo.h"

#define NO_SUSPECT UINT32_MAX

/* A word of the text, or a sign that the model has a word for. */
typedef struct {
    uint32_t start;
    uint32_t end;
    uint32_t stretch;
    uint32_t suspect;
    uint32_t word;
    ngram_cost unseen; /* what it costs for not being in the model */
    bool is_free;      /* a right word of plain prose, which another could replace */
    bool has_no_rivals;
    bool is_often_confused;
    int8_t vote; /* for the model's being of the run's language, or against */
    /* Most words are never in doubt, so these are looked up only when they are wanted: */
    bool has_history;
    bool has_step;
    ngram_history after;
    ngram_step step;
} token;

/* What is known of a word that has come before. A newcomer takes its place. */
typedef struct {
    short_word spelling;
    uint32_t word;
    int16_t unseen;
    bool has_no_rivals : 1;
    bool is_often_confused : 1;
    int8_t vote;
} met_word;

typedef struct {
    uint32_t earlier; /* plus 1, so that an empty place has none */
    ngram_history history;
} met_pair;

enum { MET_BITS = 14, CONFUSED_WORDS = 1 << 16 };

typedef struct {
    met_word words[1 << MET_BITS];
    met_pair pairs[1 << MET_BITS];
    bool is_often_confused[CONFUSED_WORDS]; /* by the number of a word */
} met_before;

/* Starts zeroed. */
typedef struct {
    const ngram_model *model; /* of the first dictionary that has one, or NULL */
    bool is_off;
    /* Each may be NO_WORD: */
    uint32_t start_word;
    uint32_t end_word;
    uint32_t stop_word; /* a full stop */
    uint32_t comma_word;
    uint32_t number_word;
    met_before *met; /* NULL until a document is read */

    /* The current run of words that follow on from each other: */
    VEC(token) tokens;
    bool opens_sentence;
    VEC(lattice_edge) alternatives; /* its other readings, from token to token */
    lattice graph;
    u32_vec letters;
} context_state;

void context_state_bind(context_state *state, const ngram_model *model);

/* Before a document. Returns false when memory runs out. */
bool context_state_open(context_state *state);

/* When the dictionaries have changed. */
void context_state_forget(context_state *state);
void context_state_free(context_state *state);

static inline met_word *met_place(const context_state *state, short_word spelling) {
    return &state->met->words[short_word_hash(spelling) >> (64 - MET_BITS)];
}

/* As ngram_history_of, but mostly from a cache. */
ngram_history history_of(context_state *state, uint32_t earlier, uint32_t word);

/* The model's history before a token, or before the end, as the text stands. */
ngram_history history_before(context_state *state, uint32_t at);

/* What the token then costs. */
ngram_step step_of(context_state *state, uint32_t at);

#endif
