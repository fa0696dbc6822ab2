#include "searcher/engine/choice.h"

#include "common/base/error.h"
#include "searcher/engine/plan/request.h"
#include "searcher/engine/sweep/steps.h"

typedef enum { LAYOUT_ABSENT, LAYOUT_READY, LAYOUT_REFUSED } layout_state;

struct shared_layout {
    _Atomic(layout_state) state;
    _Atomic(uint64_t) wasted;
    sweep_layout *layout; /* once it is ready */
    fork_lock making;
    layout_job *paused; /* belongs to the thread that has that lock */
};

static gs_status make_shared(void *object, const void *source, gs_error *error) {
    (void)error;
    shared_layout *const shared = object;
    const gs_index *const index = source;
    atomic_init(&shared->state,
                index->header.entries > MOST_LAYOUT_BYTES / 8 ? LAYOUT_REFUSED : LAYOUT_ABSENT);
    atomic_init(&shared->wasted, 0);
    return GS_OK;
}

/* A fork may have come in the midst of the work, which is then neither finished nor freed. */
static bool take_over(shared_layout *shared) {
    const lock_outcome outcome = fork_lock_try(&shared->making);
    if (outcome == LOCK_TAKEN_OVER)
        shared->paused = NULL;
    return outcome != LOCK_BUSY;
}

static void clear_shared(void *object) {
    shared_layout *const shared = object;
    (void)take_over(shared);
    layout_free(shared->layout);
    layout_job_free(shared->paused);
}

gs_status chooser_start(chooser *choosing, gs_error *error) {
    static const cached_kind kind = {sizeof(shared_layout), make_shared, clear_shared};
    void *taken = NULL;
    TRY(object_cache_get(&choosing->index->derived, &kind, choosing->flags & FOLD_FLAGS,
                         choosing->index, &taken, error));
    choosing->shared = taken;
    return GS_OK;
}

void chooser_free(chooser *choosing) {
    cached_release(choosing->shared);
}

/* How many edits of the usual kind the threshold allows. */
static double edits_within(const chooser *choosing, gs_cost threshold) {
    const rule_tries *const tries = choosing->tries;
    const gs_cost plain = MIN(tries->plain.replace, tries->plain.add);
    const gs_cost edit = plain > 0 && plain < COST_NEVER ? plain : MAX(tries->dearest, 1);
    return MIN((double)threshold / (double)edit, 2.0 * MOST_FOLDED_LETTERS);
}

uint64_t choice_edge_time(const chooser *choosing, gs_cost threshold) {
    const query_graph *const asked = choosing->asked;
    const double sites_a_cell = (double)asked->sites.count / (asked->last + 1.0);
    const double live_cells = MIN(edits_within(choosing, threshold), asked->last + 1.0);
    return (uint64_t)(14 + asked->last / 4.0 + live_cells * (2 + 4 * sites_a_cell));
}

uint64_t choice_plan_time(const chooser *choosing) {
    return 250 * (uint64_t)choosing->asked->sites.count;
}

typedef struct {
    double entries;
    double mean_length;
} length_range;

/* Without a layout, a guess that so great a share of the entries is in the range. */
static length_range range_around(const chooser *choosing, const sweep_layout *layout, double reach,
                                 double share) {
    const double last = choosing->asked->last;
    const index_header *const header = &choosing->index->header;
    if (layout == NULL)
        return (length_range){share * (double)header->entries, MIN(last, header->longest)};
    const double end = (double)layout->longest + 1;
    const length_group first = layout->groups[(size_t)MIN(MAX(last - reach, 0), end)];
    const length_group after = layout->groups[(size_t)MIN(last + reach + 1, end)];
    const double entries = (double)(after.first_entry - first.first_entry);
    return (length_range){entries, (double)(after.first_code - first.first_code) / (entries + 1)};
}

/* For each entry. Under many long rules the lower bound lets a tenth or so through to the scorer,
 * and more for a short query with much to spend. */
static double scoring_time(const chooser *choosing, double edits, double length, bool is_nearest) {
    const double last = MAX(choosing->asked->last, 1);
    /* A pattern's survivors are scored one at a time. */
    if (choosing->asked->arcs.count != choosing->asked->last || choosing->asked->dearest_price > 0)
        return last * length / 2;
    if (choosing->tries->longest_right < 2 || !rules_abound(choosing->asked))
        return 0;
    const double laxness = MIN(1.6 * edits / last, 1);
    return is_nearest ? last * length / 10 : laxness * laxness * laxness * 500 / MAX(last, 6);
}

uint64_t choice_sweep_time(const chooser *choosing, gs_cost threshold, bool is_nearest,
                           size_t lanes) {
    const layout_state state = atomic_load(&choosing->shared->state);
    if (state == LAYOUT_REFUSED || choosing->asked->uneven)
        return NO_SWEEP;
    const sweep_layout *const layout = state == LAYOUT_READY ? choosing->shared->layout : NULL;
    const bool is_plain = steps_are_plain(choosing->asked, choosing->tries, choosing->flags);
    const double last = choosing->asked->last;
    const double edits = edits_within(choosing, threshold);
    /* Under rules a path can stray further, and runs on for longer before it is too dear. */
    const double reach = is_plain ? edits : 3 * edits;
    const length_range swept = range_around(choosing, layout, reach, 0.5);
    /* Each length takes a vector, however few its entries are. */
    const double entries = MAX(swept.entries, MIN(swept.entries, 2 * reach + 1) * (double)lanes);
    double cells = entries * MIN(swept.mean_length, 1.6 * reach + 2) * MIN(last, reach + 2);
    if (is_nearest)
        cells += range_around(choosing, layout, 0, 0.05).entries * last * last / 2;
    const double cell_time = !is_plain                                   ? 1.6
                             : choosing->tries->plain.swap != COST_NEVER ? 0.9
                                                                         : 0.55;
    const double set_up =
        500 + (is_plain ? 0 : 500 * last + 1000 * (double)choosing->asked->sites.count);
    return (uint64_t)(set_up +
                      entries * scoring_time(choosing, edits, swept.mean_length, is_nearest) +
                      (entries * (10 + last / 2) + cells * cell_time) / (double)lanes);
}

uint64_t choice_allowance(const chooser *choosing, uint64_t sweep_time) {
    if (sweep_time == NO_SWEEP || atomic_load(&choosing->shared->state) == LAYOUT_READY)
        return sweep_time;
    const gs_index *const index = choosing->index;
    const uint64_t to_lay_out =
        20000 + 60 * index->header.entries + 25 * (uint64_t)index->tries[BACKWARD].root;
    const uint64_t wasted = atomic_load(&choosing->shared->wasted);
    return 3 * sweep_time + to_lay_out - MIN(wasted, to_lay_out);
}

/* Near searches, which a sweep would speed up only a little, are not to cost its memory. */
void choice_note(const chooser *choosing, uint64_t spent, uint64_t sweep_time) {
    if (spent / 3 > sweep_time && atomic_load(&choosing->shared->state) == LAYOUT_ABSENT)
        atomic_fetch_add(&choosing->shared->wasted, spent - sweep_time);
}

uint64_t *choice_usual_time(chooser *choosing, gs_cost threshold) {
    const size_t level = (size_t)MIN(2 * edits_within(choosing, threshold), THRESHOLD_LEVELS - 1);
    return &choosing->usual_times[level][MIN(choosing->asked->last, QUERY_LENGTHS - 1)];
}

const sweep_layout *choice_layout(const chooser *choosing, size_t most_bytes,
                                  work_limiter *limiter) {
    shared_layout *const shared = choosing->shared;
    if (atomic_load(&shared->state) == LAYOUT_ABSENT && take_over(shared)) {
        if (atomic_load(&shared->state) == LAYOUT_ABSENT) {
            shared->layout = layout_make(&shared->paused, choosing->index, choosing->letters,
                                         most_bytes, limiter);
            if (shared->paused == NULL)
                atomic_store(&shared->state,
                             shared->layout != NULL ? LAYOUT_READY : LAYOUT_REFUSED);
        }
        fork_lock_release(&shared->making);
    }
    return atomic_load(&shared->state) == LAYOUT_READY ? shared->layout : NULL;
}
