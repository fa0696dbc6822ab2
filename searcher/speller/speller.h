/* A speller's inside. A document goes through findings.c, which calls on these folders in turn:
 *
 *   check/     text -> words -> right or wrong          lexicon/   what an index allows
 *   suggest/   word -> candidates -> suggestions        english/   what is known of that language
 *   classify/  features -> is it a slip, and how sure   hunspell/  compounds, case and breaks
 *   context/   sentences, under a trigram model
 */
#ifndef GS_SPELLER_SPELLER_H
#define GS_SPELLER_SPELLER_H

#include "common/base/error.h"
#include "searcher/speller/context/state.h"
#include "searcher/speller/document_state.h"
#include "searcher/speller/hunspell/checker.h"
#include "searcher/speller/lexicon/accepted.h"
#include "searcher/speller/lexicon/replacements.h"
#include "searcher/speller/modes.h"
#include "searcher/speller/suggest/costs.h"

/* All but the first hold the user's own words. */
typedef enum {
    LEXICON_MAIN,
    LEXICON_PERSONAL,
    LEXICON_ACCEPTED,
    LEXICONS = LEXICON_ACCEPTED + ACCEPTED_TIERS
} lexicon_kind;

typedef struct {
    size_t offset; /* of its text, as it will be suggested */
    size_t length;
    const char *word; /* the same, once the text has stopped growing */
    gs_cost distance;
    gs_cost slip; /* the distance, as likely as the speller takes it to be */
    gs_cost score;
    gs_cost rarity; /* the price of its rarest word */
    bool is_name;   /* the entry has capitals */
    bool is_vetted; /* against the dictionary's flags, or in no need of that */
    bool is_compound;
    uint8_t ending_length; /* in letters, of the writer's own ending */
} spelling_candidate;

/* The cheapest way to cut a text up to some letter. */
typedef struct {
    double cost;
    size_t start; /* of its last word */
    bool known;   /* that word is an entry */
} cut_point;

struct gs_speller {
    lexicon lexicons[LEXICONS];
    accepted_words accepted;
    replacement_list replacements;
    word_checker *checker; /* NULL unless the main index has a morphology */
    lexicon compound_parts;
    char *rules; /* as text, until the costs are wanted */
    const spelling_costs *shared_costs;
    spelling_costs costs; /* a copy of that, or zeroed until then */
    speller_modes modes;
    gs_speller *next; /* for a further dictionary */
    document_state document;
    context_state context;
    memo remembered;
    fork_stack forks;
    english_words english; /* empty unless the index is English or unranked */

    u32_vec checked; /* the word that is being looked up */
    char_vec joined;

    u32_vec typed; /* the word that suggestions are for */
    u32_vec small;
    u32_vec entry;
    char_vec query;
    char_vec text;
    VEC(spelling_candidate) candidates;
    u32_vec styled;
    size_t vettings; /* of compounds, for this word */
    bool has_swap;
    bool has_neighbour;     /* within one edit, by the screen */
    bool has_looked_enough; /* a full search is unlikely to find a better one */

    VEC(cut_point) cuts;
    VEC(size_t) offsets;
    char_vec spaced;
};

static inline bool speller_reads_context(const gs_speller *speller) {
    return speller->context.model != NULL && !speller->context.is_off;
}

/* Comes first in each public call that reads words. */
gs_status speller_open(gs_speller *speller, gs_error *error);

/* Works out the costs and makes the searchers, which checking alone does not need. */
gs_status speller_prepare(gs_speller *speller, gs_error *error);

bool speller_is_personal(const gs_speller *speller, letter_run word);

/* Whether some lexicon allows the word. A personal word gets a middling count. `count` may be NULL.
 */
bool speller_allows(const gs_speller *speller, letter_run word, uint64_t *count);
/* The same by all that a hunspell dictionary says, which takes longer. */
word_standing speller_accepts(const gs_speller *speller, letter_run word);

/* Whether WORDCHARS names the sign in every dictionary. */
bool speller_names_sign(const gs_speller *speller, uint32_t sign);

uint64_t speller_personal_count(const gs_speller *speller);

/* Whether a word in running text is right, or none of the speller's business. */
gs_status speller_knows(gs_speller *speller, span word, bool *is_known, gs_error *error);

/* As gs_speller_check, but forgets no answers. */
gs_status speller_check(gs_speller *speller, span text, uint32_t flags, gs_word_visitor *visit,
                        void *context, gs_error *error);

/* For `most`: what it takes to judge a slip, and up to NEAR_SUGGESTIONS that turn up on the way. */
enum { NEAREST_ONLY = 0, NEAR_SUGGESTIONS = 5 };
/* Or, for a right word, the others that it may have been written for. */
#define RIVALS SIZE_MAX
#define CONFUSIONS (RIVALS - 1) /* only those of the built-in list */
/* So that nothing finds an answer that could not be finished. */
#define SPOILED (CONFUSIONS - 1)
/* For a notice, whose suggestions are given and not searched for. */
#define NOTICED (SPOILED - 1)
enum { MOST_RIVALS = 8 };
#define NEAR_LEAD 0.4F

static inline size_t suggestions_kept(size_t most) {
    return most == NEAREST_ONLY ? NEAR_SUGGESTIONS : most >= CONFUSIONS ? MOST_RIVALS : most;
}

/* Gives NULL for a word that is too long to search for. */
gs_status speller_answer(gs_speller *speller, span word, size_t most, const memo_answer **answer,
                         gs_error *error);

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
