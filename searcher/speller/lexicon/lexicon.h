/* An index as a speller sees it: which spellings it allows, and how likely its words are. */
#ifndef GS_SPELLER_LEXICON_LEXICON_H
#define GS_SPELLER_LEXICON_LEXICON_H

#include "common/index/trie.h"
#include "common/text/words.h"
#include "searcher/speller/english/frequent.h"

enum {
    SCRIPTS = 1024,
    MOST_JOINERS = 32,
    MOST_VARIANTS = 5 /* letters that may stand in an entry for one */
};

typedef struct {
    uint32_t length; /* of the text that led here */
    uint32_t slot;
    uint32_t rank;
    uint32_t letter; /* the entry's last so far */
    uint16_t depth;
    bool case_differs;
} trie_place;

enum { MANY_FORMS = 100000 };

/* The other spellings that a look-up has still to follow. */
typedef struct {
    trie_place places[MOST_VARIANTS * MAX_WORD_LETTERS];
    uint32_t spelled[MAX_WORD_LETTERS + 1]; /* the entry so far, from its second place on */
    size_t depth;
} fork_stack;

typedef struct {
    const gs_index *index; /* NULL for an empty lexicon */
    double total;          /* of the counts */
    uint64_t top_count;
    bool is_english;
    bool is_counted;           /* by the index, by `frequent` or by `ngrams` */
    const ngram_model *ngrams; /* NULL without a context model */
    frequent_words frequent;
    uint32_t apostrophe; /* the kind that its entries use, or 0 */
    bool has_hyphens;
    bool has_capitals;
    bool is_turkic;
    /* It lists its own words with apostrophes, so "maison's" is not taken for a possessive. */
    bool spells_apostrophes;
    bool scripts[SCRIPTS];
    bool has_sign[0x80];            /* in its entries, or in WORDCHARS */
    uint32_t joiners[MOST_JOINERS]; /* further signs that belong to a word between its letters */
    size_t joiner_count;
    fork_stack *forks;     /* scratch */
    gs_searcher *searcher; /* made when a suggestion is first wanted */
    gs_searcher *screen;   /* likewise, with plain edits and swaps, beside many rules */
} lexicon;

/* `words` starts zeroed but for `forks` and `frequent.others`. A NULL `index` frees it. */
void lexicon_bind(lexicon *words, const gs_index *index);

/* Takes a context model, which may be NULL, and its frequencies if the index has no counts. */
void lexicon_rank_by(lexicon *words, const ngram_model *ngrams);

/* Its words have counts that the index does not know. */
static inline bool lexicon_has_stand_ins(const lexicon *words) {
    return words->is_counted && !words->index->info.has_counts;
}

/* It has very many forms, and nothing tells the common ones from the rare. */
static inline bool lexicon_is_unranked(const lexicon *words) {
    enum { FEW_WORDS = 50000 };
    const bool knows_few = lexicon_has_stand_ins(words) && !words->is_english &&
                           words->ngrams->header->counts[0] < FEW_WORDS;
    return (!words->is_counted || knows_few) && words->index->header.entries > MANY_FORMS;
}

/* The count of an entry, given the one in the index. */
uint64_t lexicon_count(const lexicon *words, letter_run entry, uint64_t stored);

/* Whether a writer may spell some entry so: as it is, with a capital at the start or in capitals
 * throughout, and with any kind of apostrophe or hyphen. Gives the highest such count, unless
 * `count` is NULL. */
bool lexicon_allows(const lexicon *words, letter_run word, uint64_t *count);

typedef void spelling_visitor(void *context, letter_run entry);

/* Visits each such entry. */
void lexicon_each_spelling(const lexicon *words, letter_run word, spelling_visitor *visit,
                           void *context);

/* Whether WORDCHARS names the sign, so that hunspell judges a word together with it. */
bool lexicon_names_sign(const lexicon *words, uint32_t sign);

/* The kind of that apostrophe, hyphen or gershayim that its entries use; or else the same letter.
 */
uint32_t lexicon_plain_sign(const lexicon *words, uint32_t letter);

/* Whether some entry may hold the sign. */
bool lexicon_has_sign(const lexicon *words, uint32_t sign);

/* As lexicon_allows, in any case at all. */
bool lexicon_has_letters(const lexicon *words, letter_run word);

/* Hears that the first `length` letters are an entry. */
typedef void prefix_visitor(void *context, size_t length, uint64_t count, bool case_differs);

/* Visits the entries that `text` starts with, in whatever case. */
void lexicon_prefixes(const lexicon *words, letter_run text, prefix_visitor *visit, void *context);

/* A number below SCRIPTS that the letters of one script share. */
size_t script_of(uint32_t letter);

#endif
