/* Pairs the words of a messy name with those of one in the reference, the likest first. */
#ifndef GS_JOIN_SCORE_PAIRING_H
#define GS_JOIN_SCORE_PAIRING_H

#include "searcher/join/candidates/links.h"

typedef struct {
    uint16_t place[SIDES];
    uint16_t places[SIDES];
    float likeness;
} meeting;

/* Starts zeroed; may be reused. */
typedef struct {
    join_name names[SIDES];
    VEC(meeting) meetings;      /* in the messy order; no word is in two */
    VEC(float) likeness[SIDES]; /* of each word's meeting; 0 if it has none */
    VEC(meeting) offers;
    u32_vec passed; /* by a word's first link: the last of its links that is spent, plus 1 */
} pairing;

/* Returns false when memory runs out. */
bool pairing_make(pairing *paired, const word_lists *lists, const name_links *links,
                  join_name reference);

void pairing_free(pairing *paired);

#endif
