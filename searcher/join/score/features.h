/* What a pairing shows of whether two names mean the same. */
#ifndef GS_JOIN_SCORE_FEATURES_H
#define GS_JOIN_SCORE_FEATURES_H

#include "searcher/join/score/pairing.h"

/* A share is of a name's weight. */
typedef enum {
    FEATURE_ALWAYS,
    FEATURE_SHARES,   /* that met, of the one name times that of the other */
    FEATURE_TRIGRAMS, /* the shares that met nothing, as far as the other name has their trigrams */
    FEATURE_RARITY,   /* in the reference, of the rarest word that met */
    FEATURE_ELSEWHERE, /* the messy share that met nothing here, though the reference has it */
    FEATURE_HABIT, /* the other's share that met nothing, as far as messy names seldom have it */
    FEATURE_FIRST, /* the likeness of the first words, if they met */
    FEATURE_NEIGHBOURS, /* the logarithm of how many meetings follow each other on both sides */
    FEATURE_ALL_MET,    /* of the messy words outside brackets */
    FEATURE_REMARK,     /* a messy word in brackets met nothing */
    FEATURE_REMARKS,    /* so did one on the other side */
    FEATURE_NUMBERS,    /* each side is left with a number outside brackets */
    FEATURES
} feature;

enum { TRIGRAM_BITS = 10 };

/* Of a name's words, hashed. */
typedef struct {
    uint64_t bits[(1 << TRIGRAM_BITS) / 64];
} trigram_set;

void trigrams_of(const word_lists *lists, join_name name, trigram_set *set);

void features_find(const word_lists *lists, const name_links *links, const trigram_set *messy,
                   const pairing *paired, float features[FEATURES]);

#endif
