/* A hunspell dictionary while it is being read: the morphology so far, and what its later lines
 * need to know of the earlier ones. */
#ifndef GS_HUNSPELL_AFFIX_FILE_H
#define GS_HUNSPELL_AFFIX_FILE_H

#include "common/morphology/morphology.h"
#include "indexer/hunspell/map_list.h"

typedef enum { FLAGS_SINGLE, FLAGS_LONG, FLAGS_NUMBERS, FLAGS_LETTERS } flag_style;

typedef struct {
    uint32_t flag;
    uint32_t trait;
} flag_meaning;

typedef struct {
    affix change;
    bool is_prefix;
} listed_affix;

/* Starts zeroed but for `runs.work`. */
typedef struct {
    run_store runs;
    morphology_header header;

    char encoding[32]; /* an iconv name */
    bool is_utf8;      /* so that a one-character flag is a byte, not a letter */
    flag_style style;
    VEC(flag_meaning) meanings;
    u32_vec aliases;       /* the flag set of each AF line */
    char_vec descriptions; /* the AM lines, each with a NUL */
    VEC(size_t) description_starts;
    VEC(listed_affix) affixes;
    size_t longest_affix;

    VEC(placed_letters) breaks;
    VEC(joint_pattern) joints;
    VEC(rule_step) rules;
    bool has_rule_table;
    map_list input;
    map_list output;
    map_list look_alikes;
    map_list stems;

    u32_vec letters; /* the field that was read last */
    u32_vec flags;
} affix_file;

static inline bool file_has(const affix_file *file, morphology_option option) {
    return (file->header.options & option) != 0;
}

/* Holds until the file's runs grow. */
static inline morphology file_morphology(const affix_file *file) {
    return (morphology){file->header, file->runs.table};
}

#endif
