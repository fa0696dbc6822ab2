/* The state of a probe, shared by its set-up and its compiled loops. */
#ifndef GS_ENGINE_PROBER_H
#define GS_ENGINE_PROBER_H

#include "searcher/engine/matches.h"
#include "searcher/engine/plan/letters.h"

/* In an edge that is read as one word, the bit above its mask says that an entry ends there. */
#define ENTRY_END (UINT64_C(1) << 32)

/* A place in the query, in one pass. Each real one is followed by two for the halves of a swap.
 * The very first place is past the ends, and lets nothing through. */
typedef struct {
    const trie_slot *slots;
    uint64_t wanted;      /* the labels of its letter, as an edge's mask; or ENTRY_END */
    uint64_t needed;      /* what an edge must have for a step of the new generation to be of use */
    uint32_t letter;      /* its place in the letter table */
    uint16_t next;        /* after that letter */
    uint8_t most_edits;   /* that a step may have made, with one here */
    uint8_t most_by_swap; /* the same for a swap, and never fewer */
} probe_place;

enum { PLACES_A_LETTER = 3 };

typedef enum { AFTER_OTHER, AFTER_ADD, AFTER_REMOVE } probe_history;

typedef struct {
    uint32_t slot;
    uint32_t parent; /* step */
    uint32_t label;  /* the table's `other` if it stays on its parent's edge */
    uint16_t place;
    uint16_t history; /* a probe_history */
} probe_step;

/* Starts zeroed but for `letters`; keeps its memory between searches. */
typedef struct {
    const letter_table *letters;
    gs_cost edit;
    uint8_t edits;
    bool swaps;
    uint16_t first_backward; /* place */
    VEC(probe_place) places;
    VEC(probe_step) steps; /* the roots come first, and are their own parents */
    /* Lists of steps, each with as much room as `steps`: */
    u32_vec forks;  /* where another edit may be made */
    u32_vec asides; /* that end a match, or have more to follow than one common label */
    bool has_overflowed;
    uint64_t edges; /* visited, over all searches */
} prober;

/* Takes the roots through every generation. Returns false if it could not finish. */
typedef bool probe_kernel(prober *probing, match_list *found);

/* Makes room for `count` steps in all. Returns false when memory runs out or it has overflowed. */
bool prober_grow(prober *probing, size_t count);

#endif
