/* The index's letters as a search sees them: folded, and found by code point. */
#ifndef GS_SEARCHER_LETTERS_H
#define GS_SEARCHER_LETTERS_H

#include "common/index/index.h"

/* What can follow a cell of a row, in one word so that the cells' sets are simply or-ed:
 *
 *   | 63 .. 48   | 47           | 46 .. 32               | 31 .. 0           |
 *   | length_set | OTHER_LABELS | rare labels, by a hash | as an edge's mask |
 */
typedef uint64_t label_set;

enum { RARE_HASHES = 15, LENGTHS_SHIFT = 48 };
/* Every label can follow, and those that are not named all lead to the same row. */
#define OTHER_LABELS (UINT64_C(1) << 47)
#define ALL_LABELS (OTHER_LABELS - 1)
#define ALL_LENGTHS (UINT64_MAX << LENGTHS_SHIFT)

static inline label_set rare_label_bit(uint32_t label) {
    return UINT64_C(1) << (32 + label % RARE_HASHES);
}

/* The first folded letters have a bit each, and the others share the last. */
enum { KEYED_LETTERS = 63 };
#define NO_KEY (UINT64_C(1) << KEYED_LETTERS)

typedef struct {
    uint64_t key;
    uint32_t number;  /* from 0, those of the common labels first */
    uint32_t letter;  /* 0 in an empty place of the table */
    label_set labels; /* those whose folding holds it */
    /* The code points of the rare ones among them lie in this range: */
    uint32_t lowest_rare;
    uint32_t highest_rare;
} folded_letter;

/* A label that folds to several letters takes several rows. Its later letters get labels of their
 * own past the alphabet, which spell nothing. The backward pass meets them in the other order. */
typedef struct {
    uint32_t place; /* of its folded letter in the table; `vanished` if it has none */
    uint32_t next;  /* the label of the next letter of the same folding, or 0 */
    char text[4];
    uint32_t text_length;
} label_view;

typedef struct {
    folded_letter *table;
    uint32_t count; /* of folded letters */
    uint32_t place_mask;
    uint32_t vanished; /* one place past the table */
    VEC(label_view) labels[DIRECTIONS];
    uint32_t other;      /* a label past the alphabet, for a letter that no step names */
    label_set vanishing; /* the labels that fold to nothing */
    bool irregular;      /* some label does not fold to exactly one letter */
} letter_table;

/* `letters` starts zeroed. Returns false when memory runs out. */
bool letter_table_build(letter_table *letters, const gs_index *index, uint32_t flags);
void letter_table_free(letter_table *letters);

/* An empty place if no entry has the letter. */
static inline uint32_t letter_place(const letter_table *letters, uint32_t letter) {
    uint32_t place = (letter + (letter >> 8) * 157) & letters->place_mask;
    while (letters->table[place].letter != letter && letters->table[place].letter != 0)
        place = (place + 97) & letters->place_mask;
    return place;
}

#endif
