/* The walk's care of stored letters that fold to none or to several. In an index that has any, each
 * task has its own row. */
#ifndef GS_SEARCHER_FOLDING_H
#define GS_SEARCHER_FOLDING_H

#include "searcher/engine/walk/walker.h"

/* The label for the rest of a task's letter, or 0. */
static inline uint32_t folding_rest_of_letter(const walker *walking, size_t task_in_batch) {
    if (!walking->plan->letters->irregular || walker_is_at_root(walking))
        return 0;
    return walking->labels[walker_task(walking, task_in_batch)->label].next;
}

/* Corrects the batch's open rows. */
void folding_mend_rows(const walker *walking);

/* Takes each survivor that is inside a letter off the list, to stay on its edge for one more row.
 */
void folding_continue_letters(walker *walking);

#endif
