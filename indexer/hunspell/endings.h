/* The automaton of all stems with all their suffixes.
 *
 * An ending is the automaton of what may stand in place of a word's last few letters. It depends
 * only on the flags and on the letters that strips and conditions read, so very many stems share
 * one. */
#ifndef GS_HUNSPELL_ENDINGS_H
#define GS_HUNSPELL_ENDINGS_H

#include "indexer/hunspell/prefix_masks.h"

/* The values of its words are prefix masks. */
run_id endings_build(prefix_masks *masks, run_store *store);

#endif
