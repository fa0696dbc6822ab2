/* A speller's inside.
 *
 *   check    text -> words -> right or wrong        lexicon  what an index allows
 *   suggest  word -> candidates -> suggestions      model    what slips and rare words cost
 *   segment  letters -> words                       memo     the answers for words seen before
 */
#ifndef GS_SPELLER_SPELLER_H
#define GS_SPELLER_SPELLER_H

#include "common/base/error.h"
#include "searcher/speller/memo.h"
#include "searcher/speller/model.h"

typedef enum { LEXICON_MAIN, LEXICON_PERSONAL, LEXICONS } lexicon_kind;

typedef struct {
    size_t offset; /* of its text, as it will be suggested */
    size_t length;
    const char *word; /* the same, once the text has stopped growing */
    gs_cost distance;
    gs_cost score;
    gs_cost top_price; /* among its words, if it is a split */
} spelling_candidate;

/* The cheapest way to cut a text up to some letter. */
typedef struct {
    double cost;
    size_t start; /* of its last word */
    bool known;   /* that word is an entry */
} cut_point;

struct gs_speller {
    lexicon lexicons[LEXICONS];
    char *rules;          /* as text, until the model is wanted */
    spelling_model model; /* ready once `rules` is NULL */
    memo remembered;
    fork_stack forks;

    u32_vec checked; /* the word that is being looked up */
    char_vec joined;

    u32_vec typed; /* the word that suggestions are for */
    u32_vec entry;
    char_vec query;
    char_vec text;
    VEC(spelling_candidate) candidates;

    VEC(cut_point) cuts;
    VEC(size_t) offsets;
    char_vec spaced;
};

/* Builds the model and the searchers, which checking alone does not need. */
gs_status speller_prepare(gs_speller *speller, gs_error *error);

/* Whether either lexicon allows the word. A personal word is given a middling count. */
bool speller_allows(const gs_speller *speller, letter_run word, uint64_t *count);
uint64_t speller_personal_count(const gs_speller *speller);

/* Whether half of the letters or more are of scripts that the lexicons lack. */
bool speller_is_foreign(const gs_speller *speller, letter_run word);

/* The place of the word's first apostrophe, or its length. */
size_t first_apostrophe(letter_run word);

/* The word without the 's at its end, if it has one. */
letter_run possessive_stem(letter_run word);

/* Fills `cuts` for each length from 0 to that of `text`. Returns false when memory runs out. */
bool speller_cut(gs_speller *speller, letter_run text);

/* Whether a word of one or two letters, in a list without counts, is more likely an abbreviation or
 * a letter's name than a word. */
bool is_doubtful_word(letter_run word);

#endif
