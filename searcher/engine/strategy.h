/* How a search is answered: by one walk, by more at rising thresholds until enough matches are
 * found, or by a sweep once that looks the cheaper. */
#ifndef GS_ENGINE_STRATEGY_H
#define GS_ENGINE_STRATEGY_H

#include "searcher/engine/searcher.h"

/* As searcher_walk. The threshold is finite. */
bool strategy_find(gs_searcher *searcher, const gs_search_options *wanted);

#endif
