/* The probe: a search for a few plain edits of one cost, with no rows.
 *
 * A step is an edge of the trie and a place in the query. Steps come in generations, by the edits
 * made so far. Each is followed for as long as the query's letters are there, and the next
 * generation forks off it where an edit is allowed. As in the walk, a forward and a backward pass
 * share the edits, so that neither makes many near its root.
 *
 * Where the next letters of query and entry are the same, it is never wrong to match them. So only
 * other letters are replaced or added, and of edits that commute only one order is tried. */
#ifndef GS_ENGINE_PROBE_H
#define GS_ENGINE_PROBE_H

#include "searcher/engine/probe/prober.h"

/* Whether the probe can answer this search of whole entries. */
bool probe_serves(const letter_table *letters, const query_graph *asked, const rule_tries *tries,
                  gs_cost threshold);

/* Adds each match to `found`, which has the threshold; some come more than once. It gives up,
 * leaving `has_overflowed`, rather than take much memory. Returns false when memory runs out, or
 * the limiter ends the search. */
bool probe_run(prober *probing, probe_kernel *code, const query_graph *asked,
               const rule_tries *tries, match_list *found);

void probe_free(prober *probing);

#endif
