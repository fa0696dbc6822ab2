/* A word made of a stem and its suffixes has a prefix mask: a few bits for each class of prefixes,
 * that say what the word is with such a prefix. Class 0 is the lack of one. */
#ifndef GS_INDEXER_HUNSPELL_PREFIX_MASKS_H
#define GS_INDEXER_HUNSPELL_PREFIX_MASKS_H

#include "common/morphology/derivation.h"
#include "indexer/automaton/store.h"

typedef enum {
    FORM_RIGHT = 1,
    FORM_AMBIGUOUS = 2, /* it may be read as forbidden, and then an analysis must decide */
    FORM_PART = 4,      /* it may stand before a joint, or after one though it is no word */
    FORM_CLEARED = 8    /* by that analysis */
} form_kind;

typedef VEC(affix) affix_vec;

/* Starts zeroed but for `language` and the stores' `work`. */
typedef struct {
    const morphology *language;
    affix_vec prefixes;        /* class by class */
    u32_vec class_starts;      /* in `prefixes`; class 1 is first, and the end is last */
    affix_vec suffixes;        /* by flag */
    u32_vec prefix_flags;      /* sorted, as is the next */
    u32_vec flags_of_prefixes; /* their further ones that name suffixes */
    run_store contexts;
    run_store bit_runs;
    memo_table known; /* the mask of each context */
    u32_vec scratch;
} prefix_masks;

void prefix_masks_start(prefix_masks *masks);
void prefix_masks_free(prefix_masks *masks);

static inline size_t class_count(const prefix_masks *masks) {
    return MAX(masks->class_starts.count, 1);
}

/* The place of the first suffix with that flag, or of the first after it. */
size_t first_suffix(const prefix_masks *masks, uint32_t flag);

/* A context is a number for all that a mask depends on, so that very many stems share one. */
uint32_t context_of_stem(prefix_masks *masks, flag_set stem);
uint32_t context_of_lent_flag(prefix_masks *masks, uint32_t context); /* which the stem lacks */
uint32_t context_of_suffix(prefix_masks *masks, uint32_t context, const affix *suffix);

/* A run of `bit_runs`, or 0 if no prefix makes anything of it. */
uint32_t prefix_mask_of(prefix_masks *masks, uint32_t context, derivation unprefixed);

/* form_kind values. */
uint32_t prefix_mask_in_class(const prefix_masks *masks, uint32_t mask, size_t group);

#endif
