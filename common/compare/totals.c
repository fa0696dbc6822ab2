/* One sweep up the table from its end. Each cell takes over the errors of the cell that its
 * preferred step leads to, so the first cell has those of the first alignment, and no path is kept.
 */
#include "common/compare/totals.h"

#include "common/query/query.h"

enum { PROGRESS_EVERY = 1024, FIRST_BOUND_EDITS = 8, SMALL_PART_LETTERS = 64 };

typedef struct {
    const totals_job *job;
    size_t width;
    size_t row_mask;
    uint32_t jump;
    length_prices prices;
    gs_cost bound;
    gs_cost least_cut; /* the lowest bound that would have let another cell in */

    size_t at;
    uint32_t cell;
    table_step best;
    gs_cost best_cost;
} sweep;

static way_on *way_at(const sweep *state, size_t at, uint32_t cell) {
    return &state->job->scratch->cells.items[(at & state->row_mask) * state->width + cell];
}

typedef struct {
    const sweep *state;
    const table_step *ruled;
    bool found;
} twin_search;

static void look_for_twin(void *context, const table_step *step) {
    twin_search *const search = context;
    const table_step *const ruled = search->ruled;
    const sweep *const state = search->state;
    search->found = search->found || (step->kind != GS_EDIT_RULE && step->cost == ruled->cost &&
                                      steps_pair_alike(state->job->readings, state->job->pair,
                                                       state->at, step, ruled));
}

/* Such a rule takes the plain edit's place in the order of alignments, not a rule's. */
static bool repeats_plain_step(const sweep *state, const table_step *ruled) {
    twin_search search = {state, ruled, false};
    visit_steps(state->job->pair, state->cell, state->at, look_for_twin, &search);
    return search.found;
}

ALWAYS_INLINE void consider(void *context, const table_step *step) {
    sweep *const state = context;
    const gs_cost cost =
        step->cost + way_at(state, state->at + step->entry_letters, step->to)->cost;
    if (cost > state->best_cost || step_is_shadowed(state->job->pair, state->cell, step))
        return;
    if (cost < state->best_cost ||
        (step_rank(step) < step_rank(&state->best) &&
         (step->kind != GS_EDIT_RULE || !repeats_plain_step(state, step)))) {
        state->best = *step;
        state->best_cost = cost;
    }
}

static way_on way_by_best(const sweep *state) {
    const table_step *const step = &state->best;
    way_on way = *way_at(state, state->at + step->entry_letters, step->to);
    size_t letters = step->to - state->cell;
    if (state->job->pair->asked->uneven) {
        reading taken;
        reading_of_step(state->job->readings, state->job->pair, state->at, step, &taken);
        letters = taken.count;
    }
    const bool is_error = step->kind != GS_EDIT_SAME && step->cost != 0;
    way.cost = state->best_cost;
    way.reference += (uint32_t)letters;
    way.additions += is_error && letters == 0;
    way.removals += is_error && letters > 0 && step->entry_letters == 0;
    way.replacements += is_error && letters > 0 && step->entry_letters > 0;
    return way;
}

/* Fills the cells that are one step or less before a live one, and gives those within the bound. */
static cell_range fill_row(sweep *state, cell_range ahead) {
    const string_pair *const pair = state->job->pair;
    cell_range alive = NO_CELLS;
    for (uint32_t cell = ahead.end; cell-- > 0 && cell + state->jump >= ahead.first;) {
        const bool is_end = cell == pair->asked->last && state->at == pair->entry_length;
        state->cell = cell;
        state->best_cost = is_end ? 0 : COST_NEVER;
        visit_steps(pair, cell, state->at, consider, state);
        const int64_t surplus = (int64_t)cell - (int64_t)state->at;
        const gs_cost least =
            state->best_cost + MAX(surplus * state->prices.shrink, -surplus * state->prices.grow);
        if (least > state->bound) {
            state->least_cut = MIN(state->least_cut, least);
            continue;
        }
        *way_at(state, state->at, cell) = is_end ? (way_on){0} : way_by_best(state);
        range_include(&alive, cell);
        ahead.first = MIN(ahead.first, cell);
    }
    return alive;
}

static void clear_row(const sweep *state, size_t at) {
    cell_range *const range = &state->job->scratch->ranges.items[at & state->row_mask];
    for (uint32_t cell = range->first; cell < range->end; cell++)
        way_at(state, at, cell)->cost = COST_NEVER;
    *range = NO_CELLS;
}

/* Gives the way from the first cell, and in `rows` how many were reached. Leaves the ring clear. */
static way_on run_sweep(sweep *state, size_t *rows) {
    const string_pair *const pair = state->job->pair;
    const gs_totals_options *const options = state->job->options;
    cell_range *const ranges = state->job->scratch->ranges.items;
    state->least_cut = COST_NEVER;
    for (*rows = 0; *rows <= pair->entry_length; ++*rows) {
        state->at = pair->entry_length - *rows;
        clear_row(state, state->at);
        cell_range ahead =
            *rows == 0 ? (cell_range){pair->asked->last, pair->asked->last + 1} : NO_CELLS;
        for (size_t row = 0; row <= state->row_mask; row++)
            ahead =
                (cell_range){MIN(ahead.first, ranges[row].first), MAX(ahead.end, ranges[row].end)};
        if (ahead.end == 0 || !stop_check_spend(pair->stopping, cell_range_size(ahead)))
            break;
        ranges[state->at & state->row_mask] = fill_row(state, ahead);
        if (options->progress != NULL && *rows % PROGRESS_EVERY == PROGRESS_EVERY - 1)
            options->progress(options->context, "aligning", *rows, pair->entry_length);
    }
    const way_on found =
        *rows > pair->entry_length ? *way_at(state, 0, 0) : (way_on){.cost = COST_NEVER};
    for (size_t row = 0; row <= state->row_mask; row++)
        clear_row(state, row);
    return found;
}

static bool prepare(totals_scratch *scratch, size_t rows, size_t width) {
    if (!vec_reserve(&scratch->cells, rows * width) || !vec_resize(&scratch->ranges, rows))
        return false;
    while (scratch->cells.count < rows * width)
        scratch->cells.items[scratch->cells.count++] = (way_on){.cost = COST_NEVER};
    for (size_t row = 0; row < rows; row++)
        scratch->ranges.items[row] = NO_CELLS;
    return true;
}

/* A sweep that ran out after a share of the rows shows what the whole will need. */
static gs_cost next_bound(const sweep *state, size_t rows) {
    const double share = (double)rows / (double)(state->job->pair->entry_length + 1);
    const double growth = 8 * share < 1 ? 4 : MAX(1.15 / share, 1.5);
    const gs_cost none = BOUND_NONE;
    return MAX((gs_cost)MIN(growth * (double)state->bound, (double)none), state->least_cut);
}

bool totals_count(const totals_job *job, gs_cost distance, gs_totals *sum) {
    const string_pair *const pair = job->pair;
    sweep state = {.job = job,
                   .width = (size_t)pair->asked->last + 1,
                   .row_mask = ring_rows(pair) - 1,
                   .jump = longest_jump(pair->asked),
                   .prices = query_length_prices(pair->asked, pair->tries, pair->part),
                   .bound = distance != COST_NEVER ? distance
                                                   : FIRST_BOUND_EDITS * pair->tries->cheapest};
    if (!prepare(job->scratch, state.row_mask + 1, state.width))
        return false;
    size_t rows = 0;
    way_on found;
    for (;; state.bound = next_bound(&state, rows)) {
        found = run_sweep(&state, &rows);
        if (!stop_check_spend(pair->stopping, 0))
            return false;
        if (found.cost != COST_NEVER || state.least_cut > BOUND_NONE)
            break;
    }
    if (found.cost == COST_NEVER)
        *sum = (gs_totals){.distance = GS_COST_INFINITE};
    else
        *sum = (gs_totals){sum->distance + found.cost, sum->replacements + found.replacements,
                           sum->additions + found.additions, sum->removals + found.removals,
                           sum->reference + found.reference};
    return true;
}

static bool count_part(const totals_job *job, letter_string query, letter_string entry,
                       size_t edits, gs_totals *sum) {
    query_graph *const part = &job->scratch->part;
    if (!vec_resize(&part->typed, query.count))
        return false;
    memcpy(part->typed.items, query.letters, query.count * sizeof *query.letters);
    const rule_tries *const tries = job->pair->tries;
    const string_pair pair = {part,          tries,       GS_WHOLE,
                              entry.letters, entry.count, job->pair->stopping};
    const gs_totals_options quiet = GS_TOTALS_OPTIONS_INIT;
    if (query_from_typed(part, 0, tries, NULL) != GS_OK)
        return false;
    /* A rule for an end of the query would find ends in each part; the whole has no site for one.
     */
    for (size_t cell = 0; cell < part->cells.count; cell++)
        part->cells.items[cell].first_site = 0;
    return totals_count(&(totals_job){&pair, job->readings, &quiet, job->scratch},
                        (gs_cost)edits * tries->plain.replace, sum);
}

static bool count_halves(const totals_job *job, letter_string query, letter_string entry,
                         size_t edits, uniform_scratch *uniform, gs_totals *sum) {
    if (query.count <= SMALL_PART_LETTERS || entry.count == 0)
        return count_part(job, query, entry, edits, sum);
    if (job->options->progress != NULL)
        job->options->progress(job->options->context, "aligning", sum->reference,
                               job->pair->asked->last);
    uniform_cut cut;
    return uniform_halve(query, entry, edits, job->pair->stopping, uniform, &cut) &&
           count_halves(job, (letter_string){query.letters, cut.query},
                        (letter_string){entry.letters, cut.entry}, cut.edits, uniform, sum) &&
           count_halves(job, (letter_string){query.letters + cut.query, query.count - cut.query},
                        (letter_string){entry.letters + cut.entry, entry.count - cut.entry},
                        edits - cut.edits, uniform, sum);
}

bool totals_count_by_halves(const totals_job *job, gs_cost distance, uniform_scratch *uniform,
                            gs_totals *sum) {
    const string_pair *const pair = job->pair;
    return count_halves(job, (letter_string){pair->asked->typed.items, pair->asked->last},
                        (letter_string){pair->entry, pair->entry_length},
                        (size_t)(distance / pair->tries->plain.replace), uniform, sum);
}

void totals_free(totals_scratch *scratch) {
    vec_free(&scratch->cells);
    vec_free(&scratch->ranges);
    query_free(&scratch->part);
}
