/* What a hunspell .aff file says about forming words. */
#ifndef GS_HUNSPELL_AFFIX_FILE_H
#define GS_HUNSPELL_AFFIX_FILE_H

#include "common/text/unicode.h"

/* A run of numbers in affix_file.pool: letters or flags. */
typedef struct {
    uint32_t start;
    uint32_t count;
} pooled;

typedef enum { FLAGS_SINGLE, FLAGS_LONG, FLAGS_NUMBERS, FLAGS_LETTERS } flag_style;

/* The flags that forbid or restrict a form. */
typedef enum {
    FORBIDDEN,
    NEEDS_AFFIX,
    ONLY_IN_COMPOUNDS,
    CIRCUMFIX,
    WARNED,
    RESTRICTIONS
} restriction;

typedef struct {
    uint32_t flag;
    bool is_prefix;
    bool crosses;       /* may stand with an affix at the other end */
    unsigned restricts; /* a bit for each restriction among its `further` flags */
    pooled strip;
    pooled add;
    pooled further;   /* flags */
    pooled condition; /* for each letter: whether negated, how many letters, and those */
    uint32_t condition_letters;
} affix;

/* Starts zeroed. */
typedef struct {
    char encoding[32]; /* an iconv name */
    bool is_utf8;      /* so that a one-character flag is a byte, not a letter */
    flag_style style;
    bool strips_all; /* an affix may leave nothing of the word */
    bool forbids_warned;
    uint32_t restricting[RESTRICTIONS]; /* 0 where there is no such flag */
    pooled ignored;                     /* letters that forms lose */
    VEC(pooled) aliases;
    VEC(affix) affixes; /* in the order of affix_key */
    u32_vec pool;
} affix_file;

static inline uint64_t affix_key(uint32_t flag, bool is_prefix) {
    return 2 * (uint64_t)flag + is_prefix;
}

static inline const uint32_t *pooled_at(const affix_file *file, pooled run) {
    return file->pool.items + run.start;
}

static inline bool pooled_has(const affix_file *file, pooled run, uint32_t number) {
    for (uint32_t i = 0; i < run.count; i++)
        if (pooled_at(file, run)[i] == number)
            return true;
    return false;
}

#endif
