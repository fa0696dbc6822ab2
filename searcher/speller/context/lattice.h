/* The cheapest path through a lattice of readings, under a trigram model and with a beam.
 *
 *          form           the
 *   0 --<  from  >-- 1 --<   >-- 2 ...
 *          farm           they
 */
#ifndef GS_SPELLER_CONTEXT_LATTICE_H
#define GS_SPELLER_CONTEXT_LATTICE_H

#include "common/context/ngrams.h"

enum { MOST_PHRASE_WORDS = 4 };

/* Some of the model's words, and what it costs besides to read them there. */
typedef struct {
    ngram_cost cost;
    uint32_t count;
    uint32_t words[MOST_PHRASE_WORDS];
} phrase;

typedef struct {
    uint32_t from;
    uint32_t to;
    uint32_t label; /* the caller's */
    phrase said;
} lattice_edge;

typedef struct {
    int64_t cost;
    ngram_history history;
    uint32_t edge;
    uint32_t earlier; /* hypothesis */
} hypothesis;

/* Starts zeroed; keeps its memory. */
typedef struct {
    VEC(lattice_edge) edges; /* in the order of `from` */
    VEC(hypothesis) beams;   /* a fixed number of places for each node */
    u8_vec beam_sizes;
    u32_vec path; /* edges, from the first */
} lattice;

/* Moves `history` past the phrase, and gives its whole cost. */
ngram_cost phrase_take(const ngram_model *model, ngram_history *history, const phrase *said);

/* Fills `path` from node 0 to `last`, which must be reachable, and moves `history` along it.
 * Returns false when memory runs out. */
bool lattice_decode(lattice *graph, const ngram_model *model, ngram_history *history,
                    uint32_t last);

void lattice_free(lattice *graph);

#endif
