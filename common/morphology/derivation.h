/* Which stems and affixes go together. Building the forms and analysing a word both ask here, so
 * they agree. Where hunspell(5) is silent, this follows what hunspell 1.7 accepts. */
#ifndef GS_MORPHOLOGY_DERIVATION_H
#define GS_MORPHOLOGY_DERIVATION_H

#include "common/morphology/morphology.h"

typedef enum {
    ALONE,
    BEFORE_JOINT, /* the first or a middle part of a compound */
    AFTER_JOINT,  /* the last */
    AT_ANY_JOINT  /* where no affix needs a permit */
} form_place;

/* An affix is NULL where there is none. */
typedef struct {
    flag_set stem;
    const affix *prefix;
    const affix *inner;
    const affix *outer; /* a second suffix, among the further flags of `inner` */
} derivation;

static inline bool affix_has(const affix *change, uint32_t traits) {
    return change != NULL && (change->traits & traits) != 0;
}

/* Looks at flags alone, not at letters; there must be an affix. Unless `wanted` is 0, the stem or
 * the affix next to it must have one of those traits. */
bool derivation_holds(const morphology *language, const derivation *made, form_place place,
                      uint32_t wanted);

#endif
