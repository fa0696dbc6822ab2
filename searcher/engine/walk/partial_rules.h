/* Rules with several letters on a side. A row's minimum does not show that such a rule is part-way
 * through its right side, so each row carries those partial rules, and lives as long as one does.
 */
#ifndef GS_ENGINE_WALK_PARTIAL_RULES_H
#define GS_ENGINE_WALK_PARTIAL_RULES_H

#include "searcher/engine/walk/walker.h"

#ifndef PARTIALS_ADVANCE
#define PARTIALS_ADVANCE partials_advance_portable_8
#endif

/* Takes the batch's rows one letter on: starts and advances partial rules, and lands finished rules
 * in the open rows. Returns false when memory runs out. */
bool PARTIALS_ADVANCE(walker *walking);

#endif
