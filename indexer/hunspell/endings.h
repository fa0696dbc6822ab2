/* The automaton of all stems with all their suffixes.
 *
 * An ending is the automaton of what may stand in place of a word's last few letters. It depends
 * only on the flags and on the letters that strips and conditions read, so very many stems share
 * one. */
#ifndef GS_HUNSPELL_ENDINGS_H
#define GS_HUNSPELL_ENDINGS_H

#include "indexer/hunspell/colours.h"

/* The values of its words are colours. */
run_id endings_build(colouring *colours, run_store *store);

#endif
