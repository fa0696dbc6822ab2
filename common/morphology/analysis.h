/* From a word back to its stem and affixes. Where there are several ways, the first is hunspell's:
 * the shorter affix, then the later line of the affix file, then the earlier homonym. */
#ifndef GS_MORPHOLOGY_ANALYSIS_H
#define GS_MORPHOLOGY_ANALYSIS_H

#include "common/morphology/derivation.h"

typedef struct {
    derivation made;
    uint64_t spelling; /* a hash of the stem's letters */
    uint32_t length;   /* of the stem */
    uint32_t homonym;
} word_reading;

/* After so many affixes and stems have been tried for one word, it counts as wrong. */
enum { MAX_WORD_EFFORT = 2000000 };

/* Set `language`. Too large for a small stack. */
typedef struct {
    const morphology *language;
    uint64_t effort; /* the caller resets it */
    uint32_t unprefixed[FORM_ROOM];
    uint32_t once_suffixed[FORM_ROOM];
    run_id path[FORM_ROOM + 1]; /* through the stems */
} analyser;

/* In the order in which they are tried. */
typedef enum {
    BY_PREFIX = 1, /* with or without a suffix */
    BY_SUFFIX = 2,
    BY_TWO_SUFFIXES = 4,
    BY_PREFIX_AND_TWO_SUFFIXES = 8,
    BY_ANY_AFFIXES = 15
} affixing;

typedef struct {
    unsigned ways; /* affixing values */
    form_place place;
    uint32_t wanted; /* as for derivation_holds */
} analysis_goal;

uint64_t spelling_hash(letter_run word);

/* The flag sets of the stems that are spelled so. */
number_run homonyms_of(const morphology *language, letter_run word);

word_reading bare_reading(const morphology *language, letter_run word, number_run homonyms,
                          size_t which);

/* A word may have up to MAX_WORD_LETTERS + MAX_AFFIX_LETTERS letters, here and below. */
bool analyse_affixed(analyser *parser, letter_run word, analysis_goal goal, word_reading *found);

/* Finds a stem, bare or affixed, that makes `word` a word on its own or a forbidden one. */
bool analyse_word(analyser *parser, letter_run word, word_reading *found);

static inline bool reading_has(const word_reading *found, uint32_t traits) {
    return (found->made.stem.traits & traits) != 0;
}

/* Any stem has the flag 0. */
static inline bool reading_has_flag(const word_reading *found, uint32_t flag) {
    return flag == 0 || run_has(found->made.stem.flags, flag);
}

static inline bool stem_is_refused(const morphology *language, flag_set stem) {
    return (stem.traits &
            (morphology_has(language, FORBIDS_WARNED) ? FORBIDDEN | WARNED : FORBIDDEN)) != 0;
}

#endif
