/* The choice between the tries and the sweep, by what each is likely to cost. Times here are rough
 * nanoseconds, reckoned from counts of work, so a choice never depends on the clock. */
#ifndef GS_ENGINE_CHOICE_H
#define GS_ENGINE_CHOICE_H

#include "common/query/graph.h"
#include "searcher/engine/sweep/layout.h"

enum { MOST_LAYOUT_BYTES = 512 << 20, THRESHOLD_LEVELS = 64, QUERY_LENGTHS = 16 };

/* Never, since the sweep cannot answer. */
#define NO_SWEEP UINT64_MAX

typedef struct shared_layout shared_layout;

/* Starts zeroed but for its first five fields. */
typedef struct {
    const gs_index *index;
    const letter_table *letters;
    const query_graph *asked;
    const rule_tries *tries;
    uint32_t flags;
    shared_layout *shared;
    uint64_t usual_times[THRESHOLD_LEVELS][QUERY_LENGTHS]; /* of the latest walks, by half edits */
} chooser;

gs_status chooser_start(chooser *choosing, gs_error *error);
void chooser_free(chooser *choosing);

/* What an edge takes in a walk at this threshold. */
uint64_t choice_edge_time(const chooser *choosing, gs_cost threshold);

/* What a walk takes before its first edge, for the rules that apply. */
uint64_t choice_plan_time(const chooser *choosing);

/* What a sweep takes, or NO_SWEEP. `is_nearest` says that it does not start with that bound. */
uint64_t choice_sweep_time(const chooser *choosing, gs_cost threshold, bool is_nearest,
                           size_t lanes);

/* What the tries may spend on a query before the sweep is the better way. While the entries are not
 * laid out that is more, by what laying them out costs and has not yet been wasted for want of it.
 */
uint64_t choice_allowance(const chooser *choosing, uint64_t sweep_time);

/* Notes what the tries did spend. */
void choice_note(const chooser *choosing, uint64_t spent, uint64_t sweep_time);

/* What walks at this threshold have lately taken; the caller keeps it up to date. It is kept for
 * each length of query, as a short one's walk can take fifty times as long. */
uint64_t *choice_usual_time(chooser *choosing, gs_cost threshold);

/* Lays the entries out, once for all threads. NULL if another thread is at that, if they take more
 * than `most_bytes` or memory runs out, or if the limiter leaves the rest to later searches. */
const sweep_layout *choice_layout(const chooser *choosing, size_t most_bytes,
                                  work_limiter *limiter);

#endif
