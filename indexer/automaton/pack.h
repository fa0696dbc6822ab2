/* Between an automaton and an index's tries, with no listing of the words. */
#ifndef GS_AUTOMATON_PACK_H
#define GS_AUTOMATON_PACK_H

#include "common/index/index.h"
#include "indexer/automaton/automaton.h"

/* Gives an index without counts its alphabet and both tries, and fills in its header for them. */
gs_status automaton_pack(const automaton *words, const gs_build_options *options, gs_index *index,
                         gs_error *error);

/* Adds the index's entries to the store, each with the value IS_WORD. */
run_id automaton_unpack(const gs_index *index, run_store *store);

#endif
