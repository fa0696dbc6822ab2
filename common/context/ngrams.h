/* A back-off trigram model, read in place. docs/index-format.md has its bytes.
 *
 *   word --- first_bigrams --> | word cost back-off | ...            sorted by word
 *                                   '--- first_trigrams --> | word cost | ...
 *
 * Words are numbered from the likeliest, so a search for a common one stays near a list's start. */
#ifndef GS_CONTEXT_NGRAMS_H
#define GS_CONTEXT_NGRAMS_H

#include "common/context/packed.h"
#include "common/text/unicode.h"

/* Minus the natural logarithm of a probability, in NAT parts. */
typedef int32_t ngram_cost;

enum { NAT = 1024, ORDERS = 3, CODE_BITS = 8, CODE_VALUES = 1 << CODE_BITS };

#define NO_WORD UINT32_MAX
#define SENTENCE_START "<s>"
#define SENTENCE_END "</s>"
#define UNKNOWN_WORD "<unk>"

typedef enum { BIGRAM_COSTS, BIGRAM_BACKOFFS, TRIGRAM_COSTS, CODEBOOKS } codebook_kind;
typedef enum { WORD_STARTS, FIRST_BIGRAMS, FIRST_TRIGRAMS, RISING_ARRAYS } rising_kind;

typedef struct {
    uint32_t counts[ORDERS];
    uint32_t text_bytes;
    uint32_t excess_words[RISING_ARRAYS];
    uint16_t has_capitals; /* in words other than marks such as <UNK> */
    int16_t rarest;        /* the highest cost of such a word */
    int16_t codebooks[CODEBOOKS][CODE_VALUES];
} ngram_header;

typedef struct {
    int16_t cost;
    int16_t backoff;
} unigram;

/* Where each section starts. */
typedef struct {
    uint64_t unigrams;
    uint64_t text;
    uint64_t table;
    uint64_t blocks[RISING_ARRAYS];
    uint64_t excesses[RISING_ARRAYS];
    uint64_t bigrams;
    uint64_t trigrams;
    uint64_t end;
} ngram_sections;

typedef struct {
    const ngram_header *header;
    const unigram *unigrams;
    const char *text;
    packed_array table; /* by a word's hash: its number plus 1, or 0 */
    uint32_t table_places;
    rising_array starts[RISING_ARRAYS];
    packed_array bigrams;  /* the word, then the codes of its cost and of its back-off */
    packed_array trigrams; /* the word, then the code of its cost */
} ngram_model;

static inline unsigned ngram_word_bits(const ngram_header *header) {
    return bits_for(header->counts[0]);
}

static inline uint32_t ngram_table_places(const ngram_header *header) {
    return header->counts[0] + header->counts[0] / 2 + 1;
}

/* The numbers in each rising array. */
static inline uint64_t ngram_rising_count(const ngram_header *header, rising_kind kind) {
    return (uint64_t)header->counts[kind == FIRST_TRIGRAMS] + 1;
}

ngram_sections ngram_sections_of(const ngram_header *header);

/* `bytes` are aligned to 8. Returns false unless their size is the one that their header gives. */
bool ngram_bind(ngram_model *model, const void *bytes, size_t size);

/* Whether every number in it points where it may, and every list is in order. */
bool ngram_is_sound(const ngram_model *model);

span ngram_spelling(const ngram_model *model, uint32_t word);

/* Where the table has the word, or would have it. */
uint32_t ngram_table_place(const ngram_model *model, span spelling);

/* NO_WORD if the model lacks it. */
static inline uint32_t ngram_word(const ngram_model *model, span spelling) {
    return (uint32_t)packed_at(model->table, ngram_table_place(model, spelling)) - 1;
}

/* What the model keeps of the words so far. Equal histories have equal futures. */
typedef struct {
    uint32_t word;   /* the last, or NO_WORD */
    uint32_t bigram; /* of the last two, or NO_WORD */
} ngram_history;

#define NO_HISTORY ((ngram_history){NO_WORD, NO_WORD})

/* The history after these two words, either of which may be NO_WORD. */
ngram_history ngram_history_of(const ngram_model *model, uint32_t earlier, uint32_t word);

typedef struct {
    ngram_cost cost;
    unsigned order; /* of the n-gram that gave it; 0 for NO_WORD */
} ngram_step;

/* Moves `history` past the word. NO_WORD costs only the backing off. */
ngram_step ngram_take(const ngram_model *model, ngram_history *history, uint32_t word);

#endif
