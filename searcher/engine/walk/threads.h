/* Rules with several letters on a side. A row's minimum does not show that such a rule is part-way
 * through its right side, so each row carries those threads, and lives as long as one does. */
#ifndef GS_SEARCHER_THREADS_H
#define GS_SEARCHER_THREADS_H

#include "searcher/engine/walk/walker.h"

#ifndef THREADS_ADVANCE
#define THREADS_ADVANCE threads_advance_portable
#endif

/* Takes the batch's rows one letter on: starts and advances threads, and lands finished rules
 * in the open rows. Returns false when memory runs out. */
bool THREADS_ADVANCE(walker *walking);

#endif
