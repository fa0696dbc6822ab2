/* One thread's work on a messy name: its links, its shortlist, and each candidate's strength. */
#ifndef GS_JOIN_MATCHER_H
#define GS_JOIN_MATCHER_H

#include "searcher/join/decide/chance.h"

typedef struct {
    uint32_t name; /* of the reference */
    float strength;
} name_candidate;

typedef VEC(name_candidate) name_candidate_vec;

/* Set `tables` and the finder, and zero the rest. */
typedef struct {
    const join_tables *tables;
    alike_finder finder;
    name_links links;
    shortlist listed;
    pairing paired;
    trigram_set trigrams;
    u32_vec numbers;
    name_candidate_vec candidates; /* the strongest first */
    float sum;                     /* of their strengths */
} matcher;

/* Finds at least `wanted` candidates, if so many share a word with the name. The first, and `sum`,
 * do not depend on that number. */
gs_status matcher_consider(matcher *job, uint32_t messy_name, size_t wanted, gs_error *error);

/* Leaves the pairing of two names in `paired`. */
gs_status matcher_pair(matcher *job, uint32_t messy_name, uint32_t reference_name, gs_error *error);

void matcher_free(matcher *job);

#endif
