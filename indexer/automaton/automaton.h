/* A set of words that may be far too large to list, and what can be done with it as a whole. */
#ifndef GS_AUTOMATON_AUTOMATON_H
#define GS_AUTOMATON_AUTOMATON_H

#include "indexer/automaton/draft.h"

/* Starts zeroed, and is then empty. Its nodes are all in use; children come first, the root last.
 */
typedef struct {
    run_store nodes;
    run_id root;
} automaton;

enum { IS_WORD = 1 }; /* the value of every word in a plain set */

void automaton_free(automaton *words);

/* 0 leaves the word out. */
typedef uint32_t value_changer(const void *context, uint32_t value);

/* Copies the words below `root` into `store`, with other values. */
run_id automaton_copy(const run_table *from, run_id root, value_changer *change,
                      const void *context, run_store *store);

/* The plain set of the words whose values have all the bits `wanted` and none of `shunned`. */
automaton automaton_select(const run_table *from, run_id root, uint32_t wanted, uint32_t shunned,
                           budget *work);

/* Each word from its end back. */
automaton automaton_reverse(const automaton *words, budget *work);

/* UINT64_MAX stands for that many or more. */
uint64_t automaton_count(const automaton *words, budget *work);

typedef enum { WALK_DOWN, WALK_PAST, WALK_STOP } walk_order;

/* Hears of a node, and of the letters that lead to it. It may add to the store. */
typedef walk_order path_visitor(void *context, letter_run path, run_id node);

/* Goes along every path, in code point order. */
void automaton_walk(const run_table *nodes, run_id root, path_visitor *visit, void *context,
                    budget *work);

#endif
