#include "searcher/engine/walk/folding.h"

#include <string.h>

#include "common/text/fold.h"

void folding_mend_rows(const walker *walking) {
    const level *const batch = walking->batch;
    /* The fragment dictionary's words start at stored letters, but an infix may start inside one.
     */
    const bool may_start = walking->plan->by_fragments && walking->levels.count <= MAX_FOLDED;
    for (size_t i = 0; !walker_is_at_root(walking) && i < batch->rows; i++) {
        const recipe edge = walking->recipes.items[batch->first_recipe + i];
        if (walking->labels[edge.label].place == walking->plan->letters->vanished)
            memcpy(walker_open_row(walking, i),
                   walker_row(walking, batch[-1].first_row + edge.parent),
                   walking->stride * sizeof(lane_value));
        if (may_start && folding_rest_of_letter(walking, i) != 0)
            walker_open_row(walking, i)[0] = 0;
    }
}

void folding_continue_letters(walker *walking) {
    size_t kept = 0;
    for (size_t i = 0; i < walking->survivors.count; i++) {
        const uint32_t parent = walking->survivors.items[i];
        const uint32_t rest = folding_rest_of_letter(walking, parent);
        if (rest == 0) {
            walking->survivors.items[kept++] = parent;
            continue;
        }
        walker_add_recipe(walking, rest, parent, walker_task(walking, parent)->slot);
        walker_add_task(walking, walker_task(walking, parent)->slot, rest, parent);
    }
    walking->survivors.count = kept;
}
