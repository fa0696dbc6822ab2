/* A pairing in words. */
#ifndef GS_JOIN_SCORE_EXPLAIN_H
#define GS_JOIN_SCORE_EXPLAIN_H

#include "searcher/join/score/pairing.h"

/* Starts zeroed; may be reused. */
typedef struct {
    VEC(gs_meeting) meetings; /* in the messy name's order; then the other's words that met none */
    char_vec text;
} explanation;

/* Returns false when memory runs out. */
bool explanation_make(explanation *told, const word_lists *lists, const pairing *paired);

void explanation_free(explanation *told);

#endif
