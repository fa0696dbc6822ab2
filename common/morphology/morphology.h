/* A hunspell dictionary's stems, affixes and settings, as an index holds them for a speller.
 * docs/index-format.md has the layout.
 *
 * Letters are as the dictionary spells them, after ICONV. With COMPLEXPREFIXES, stems and affixes
 * are mirrored, so that the rest of the code need only know of two suffixes and one prefix. */
#ifndef GS_MORPHOLOGY_MORPHOLOGY_H
#define GS_MORPHOLOGY_MORPHOLOGY_H

#include "common/base/limits.h"
#include "common/morphology/runs.h"

/* What the flags of a stem or an affix say of it. */
typedef enum {
    FORBIDDEN = 1 << 0,
    NEEDS_AFFIX = 1 << 1,
    ONLY_IN_COMPOUNDS = 1 << 2,
    CIRCUMFIX = 1 << 3,
    KEEPS_CASE = 1 << 4,
    NOT_SUGGESTED = 1 << 5,
    COMPOUNDS = 1 << 6,
    BEGINS = 1 << 7,
    CONTINUES = 1 << 8,
    ENDS = 1 << 9,
    PERMITTED_INSIDE = 1 << 10,
    BARS_COMPOUNDS = 1 << 11,
    COUNTS_TWICE = 1 << 12,
    FORCES_CAPITAL = 1 << 13,
    WARNED = 1 << 14,
    /* These have no flag of their own: */
    IN_RULE = 1 << 15,
    CROSSES = 1 << 16, /* may stand with an affix at the other end */
    FOLLOWS_SUFFIX = 1 << 17,
} trait;

enum { COMPOUND_TRAITS = COMPOUNDS | BEGINS | CONTINUES | ENDS };

typedef enum {
    MIRRORED = 1 << 0,
    STRIPS_ALL = 1 << 1,
    FORBIDS_WARNED = 1 << 2,
    HAS_SHARP_S = 1 << 3,
    NO_REPEATS = 1 << 4,
    NO_LOOK_ALIKES = 1 << 5,
    NO_CAPITAL_AT_JOINT = 1 << 6,
    NO_TRIPLES = 1 << 7,
    SHORTENS_TRIPLES = 1 << 8,
    TWO_SUFFIXES_INSIDE = 1 << 9,
    NO_SPLITS = 1 << 10,
    TURKIC = 1 << 11,
    HUNGARIAN = 1 << 12,
    COUNTS_SUFFIX_SYLLABLES = 1 << 13,
    OWN_BREAKS = 1 << 14,
    HAS_PAIRS = 1 << 15, /* some stem holds a space */
    IN_UTF8 = 1 << 16,   /* which changes two of hunspell's checks at a joint */
} morphology_option;

enum {
    MAX_AFFIX_LETTERS = 250, /* on a side of an affix, a conversion or a pattern */
    MAX_RULE_STEPS = 2048,   /* in all COMPOUNDRULE lines */
    MAX_CHECKS = 10000,      /* lines of BREAK, and of CHECKCOMPOUNDPATTERN */
    /* A word, with all that an analysis may put back: */
    FORM_ROOM = MAX_WORD_LETTERS + 4 * MAX_AFFIX_LETTERS,
};

/* A map is an automaton whose values are runs. */
typedef struct {
    uint32_t options;       /* morphology_option values */
    uint32_t traits;        /* that some stem or affix has */
    uint32_t shortest_part; /* of a compound, in letters */
    uint32_t most_parts;
    uint32_t most_syllables; /* that lift `most_parts`; 0 for none */
    run_id vowels;           /* sorted, as are the next two */
    run_id ignored;
    run_id word_signs;
    run_id stems;       /* a map to the flag sets of the homonyms */
    run_id prefixes;    /* a map from what they add to affixes */
    run_id suffixes;    /* likewise, from the last letter back */
    run_id input;       /* a map to replacements, as are the next three */
    run_id respelling;  /* what takes a form to its entry, before NFC */
    run_id output;      /* what takes an entry to its suggestion */
    run_id look_alikes; /* REP */
    run_id breaks;      /* a run of placed_letters */
    run_id joints;      /* a run of joint_pattern */
    run_id rules;       /* a run of rule_step */
    uint32_t run_count;
} morphology_header;

typedef struct {
    morphology_header header;
    run_table runs;
} morphology;

/* A flag is kept as its character or number plus 1, so that 0 is none. */
#define FLAG_OF(character) ((uint32_t)(character) + 1)

/* A flag set is a run: | traits | flags, sorted |. */
typedef struct {
    uint32_t traits;
    number_run flags;
} flag_set;

typedef struct {
    uint32_t flag;
    uint32_t traits;
    run_id further; /* a flag set */
    run_id strip;
    run_id add;
    run_id condition; /* for each letter a run: | negated | letters, sorted | */
} affix;

typedef enum { AT_WORD_START = 1, AT_WORD_END = 2 } word_edge;

/* A replacement, or a break. */
typedef struct {
    uint32_t edges; /* where it must stand: word_edge values */
    run_id letters;
} placed_letters;

/* Each pair is for the part before the joint and the one after. A flag of 0 fits any stem. */
typedef struct {
    run_id letters[2];
    uint32_t flags[2];
    uint32_t wants_bare_stem;
    run_id written; /* what the two must be written as, if anything */
} joint_pattern;

typedef enum { STEP_ONCE, STEP_OPTIONAL, STEP_REPEATED, STEP_END } step_kind;

typedef struct {
    uint32_t kind;
    uint32_t flag;
} rule_step;

static inline number_run morphology_run(const morphology *language, run_id id) {
    return run_at(&language->runs, id);
}

/* A run of `type`, whose members are all 32-bit numbers. */
#define RECORDS_AT(language, id, type) ((const type *)morphology_run(language, id).items)
#define RECORD_COUNT(language, id, type)                                                           \
    (morphology_run(language, id).count * sizeof(uint32_t) / sizeof(type))

static inline flag_set flags_at(const morphology *language, run_id id) {
    const number_run run = morphology_run(language, id);
    return run.count == 0 ? (flag_set){0, run} : (flag_set){run.items[0], run_from(run, 1)};
}

static inline bool morphology_has(const morphology *language, morphology_option option) {
    return (language->header.options & option) != 0;
}

/* Whether a letter passes one place of a condition. */
static inline bool letter_fits(const morphology *language, run_id test, uint32_t letter) {
    const number_run run = morphology_run(language, test);
    return run.count > 0 && run_has(run_from(run, 1), letter) != (run.items[0] != 0);
}

/* Reads an index's part. Returns false if its sizes disagree. */
bool morphology_bind(morphology *language, const void *bytes, size_t size);

/* Replaces the longest match at each place by one of the header's maps. Gives the length, or
 * SIZE_MAX if it would be over `room`. */
size_t morphology_convert(const morphology *language, run_id map, letter_run word,
                          uint32_t *converted, size_t room);

#endif
