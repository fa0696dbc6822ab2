#include "searcher/engine/sweep/sweep.h"

enum { HITS_AT_ONCE = 512 };

/* For the limiter: so many cells take as long as an edge of the trie. */
enum { SCALAR_CELLS = 2, VECTOR_CELLS = 16 };

typedef struct {
    sweeper *sweeping;
    const sweep_layout *layout;
    const sweep_kernel *code;
    match_list *found;
    sweep_block block;
    scored_pack pack;
    size_t rescored_cells; /* by the two-string table, for want of a fine scorer */
    bool is_rough_in_vain; /* most of the latest pack was within the cutoff */
    gs_cost cutoff;        /* that the block is set up for */
    uint64_t work;         /* of one block, for the limiter */
} sweep_job;

static bool spell_hits(sweep_job *job) {
    sweeper *const sweeping = job->sweeping;
    for (const sweep_hit *hit = sweeping->hits.items;
         hit < sweeping->hits.items + sweeping->hits.count; hit++) {
        if (hit->distance > job->found->cutoff)
            continue;
        char *const word = matches_next_word(job->found);
        if (word == NULL || !matches_add(job->found,
                                         layout_spell(job->layout, sweeping->letters, hit->length,
                                                      hit->entry, word),
                                         hit->distance))
            return false;
    }
    sweeping->hits.count = 0;
    return true;
}

/* Lowers the cutoff as soon as it can be. Where very many are wanted, the match list does that. */
static void track(sweeper *sweeping, match_list *found, gs_cost distance) {
    const bool is_by_distance = found->wanted.top == 0 ||
                                (found->wanted.best != 0 && found->wanted.best < found->wanted.top);
    const size_t wanted = is_by_distance ? found->wanted.best : found->wanted.top;
    if (wanted == 0 || wanted > MOST_TRACKED)
        return;
    gs_cost *const nearest = sweeping->nearest.items;
    size_t place = sweeping->nearest.count;
    while (place > 0 && nearest[place - 1] > distance)
        place--;
    if (is_by_distance && place > 0 && nearest[place - 1] == distance)
        return;
    memmove(nearest + place + 1, nearest + place,
            (sweeping->nearest.count - place) * sizeof *nearest);
    nearest[place] = distance;
    sweeping->nearest.count = MIN(sweeping->nearest.count + 1, wanted);
    if (sweeping->nearest.count == wanted)
        found->cutoff = MIN(found->cutoff, nearest[wanted - 1]);
}

/* Takes an entry whose distance is as in `hit`, or unless it `is_exact` at least that. */
static bool take_hit(sweep_job *job, sweep_hit hit, bool is_exact) {
    sweeper *const sweeping = job->sweeping;
    match_list *const found = job->found;
    if (hit.distance <= found->cutoff && !is_exact) {
        char *const word = matches_next_word(found);
        if (word == NULL ||
            !limiter_spend(found->limiter, 1 + job->block.last * hit.length / SCALAR_CELLS) ||
            !rescore(sweeping->rescoring,
                     (span){word, layout_spell(job->layout, sweeping->letters, hit.length,
                                               hit.entry, word)},
                     found->cutoff, &hit.distance))
            return false;
    }
    if (hit.distance > found->cutoff)
        return true;
    sweeping->hits.items[sweeping->hits.count++] = hit;
    track(sweeping, found, hit.distance);
    return sweeping->hits.count < HITS_AT_ONCE || spell_hits(job);
}

static void pack_add(scored_pack *pack, const sweep_layout *layout, uint32_t length,
                     uint32_t entry) {
    pack->lengths[pack->count] = length;
    pack->entries[pack->count] = entry;
    pack->distances[pack->count] = 0;
    pack->codes[pack->count++] = layout_codes(layout, length, entry);
    pack->longest = MAX(pack->longest, length);
}

static bool fit_scorer(const sweep_job *job, score_grain grain) {
    return scorer_fit(&job->sweeping->scorers[grain], &job->sweeping->steps, job->found->cutoff,
                      grain, job->code->vector_bytes);
}

static bool run_scorer(const sweep_job *job, const scorer *scoring, scored_pack *pack) {
    if (scoring->is_usable)
        job->code->score[scoring->size](scoring, pack);
    return limiter_spend(job->found->limiter, 1 + job->block.last * pack->longest / SCALAR_CELLS);
}

static size_t count_within(const scored_pack *pack, const scorer *scoring, gs_cost cutoff) {
    size_t count = 0;
    for (size_t lane = 0; lane < pack->count; lane++)
        count += pack->distances[lane] * scoring->unit <= cutoff;
    return count;
}

/* Empties the pack. */
static bool take_scored(sweep_job *job, const scorer *scoring, scored_pack *pack) {
    for (size_t lane = 0; lane < pack->count; lane++)
        if (!take_hit(job,
                      (sweep_hit){pack->lengths[lane], pack->entries[lane],
                                  pack->distances[lane] * scoring->unit},
                      scoring->is_usable && scoring->is_exact))
            return false;
    pack->count = pack->longest = 0;
    return true;
}

/* Empties the job's pack, and scores again those that the rough scorer left within the cutoff. */
static bool score_finely(sweep_job *job) {
    const scorer *const scorers = job->sweeping->scorers;
    const scorer *const fine = &scorers[SCORE_FINELY];
    scored_pack *const all = &job->pack;
    scored_pack near = {0};
    size_t matches = 0;
    for (size_t lane = 0; lane < all->count; lane++) {
        if (all->distances[lane] * scorers[SCORE_ROUGHLY].unit <= job->found->cutoff)
            pack_add(&near, job->layout, all->lengths[lane], all->entries[lane]);
        if (near.count < (lane + 1 < all->count ? fine->lanes : 1))
            continue;
        if (!run_scorer(job, fine, &near))
            return false;
        matches += count_within(&near, fine, job->found->cutoff);
        if (!take_scored(job, fine, &near))
            return false;
    }
    job->is_rough_in_vain = fine->is_usable && 2 * matches > all->count;
    all->count = all->longest = 0;
    return true;
}

/* The two-string table does better for a single entry, and for so few cells in all that the fine
 * scorer's own tables would take longer to make. */
static bool is_for_fine_scorer(sweep_job *job) {
    enum { CELLS_A_STEP = 8 };
    const coded_steps *const steps = &job->sweeping->steps;
    const scorer *const rough = &job->sweeping->scorers[SCORE_ROUGHLY];
    if (!steps->is_exact || rough->is_exact || !rough->is_usable)
        return false;
    const size_t near = count_within(&job->pack, rough, job->found->cutoff);
    job->rescored_cells += near * steps->last * job->pack.longest;
    return near > 1 && job->rescored_cells > CELLS_A_STEP * (steps->list.count + steps->last);
}

static bool score_pack(sweep_job *job) {
    const scorer *const rough = &job->sweeping->scorers[SCORE_ROUGHLY];
    if (!fit_scorer(job, SCORE_ROUGHLY) ||
        (!job->is_rough_in_vain && !run_scorer(job, rough, &job->pack)))
        return false;
    if (!job->is_rough_in_vain && !is_for_fine_scorer(job))
        return take_scored(job, rough, &job->pack);
    return fit_scorer(job, SCORE_FINELY) && score_finely(job);
}

static bool take_survivor(sweep_job *job, size_t entry, uint32_t least) {
    const sweep_hit hit = {(uint32_t)job->block.length, (uint32_t)entry,
                           least * job->block.costs->unit};
    if (job->block.is_plain)
        return take_hit(job, hit, job->sweeping->steps.is_exact);
    if (hit.distance > job->found->cutoff)
        return true;
    pack_add(&job->pack, job->layout, hit.length, hit.entry);
    return job->pack.count < job->code->vector_bytes / lane_bytes(LANE_16) || score_pack(job);
}

/* In lanes, of going down `cells` more than along, or with a negative number fewer. */
static ptrdiff_t slant_cost(const sweep_costs *costs, ptrdiff_t cells) {
    return cells > 0 ? cells * costs->least_remove : -cells * costs->least_add;
}

/* Sets the block up for its length and the cutoff. False if no such entry is near enough. */
static bool find_band(sweep_job *job) {
    sweep_block *const block = &job->block;
    sweep_costs *const costs = &job->sweeping->costs;
    job->cutoff = job->found->cutoff;
    costs_fit(costs, &job->sweeping->steps, job->cutoff);
    const ptrdiff_t last = (ptrdiff_t)block->last;
    const ptrdiff_t length = (ptrdiff_t)block->length;
    const gs_cost limit = job->cutoff / costs->unit;
    const gs_cost slack = limit - slant_cost(costs, last - length);
    if (slack < 0)
        return false;
    const gs_cost detour = costs->least_add + costs->least_remove;
    const ptrdiff_t aside =
        detour == 0 ? MIN(last, length) : (ptrdiff_t)MIN(slack / detour, MIN(last, length));
    /* A plain lane holds one more than its distance, which is never above the longer length. */
    const gs_cost most = block->is_plain ? MIN(limit, MAX(last, length)) : limit;
    block->size = block->is_plain ? lane_size_for(most + 1) : costs->size;
    block->limit = (uint32_t)most;
    block->lowest_diagonal = MIN(last - length, 0) - aside;
    block->highest_diagonal = MAX(last - length, 0) + aside;
    uint32_t *const rest = job->sweeping->rest.items + length + 1;
    for (ptrdiff_t diagonal = block->lowest_diagonal - 1;
         !block->is_plain && diagonal <= block->highest_diagonal; diagonal++)
        rest[diagonal] = lane_repeated(
            (uint32_t)MIN(slant_cost(costs, last - length - diagonal), lane_dead(block->size)),
            block->size);
    block->rest = rest;
    job->work =
        1 + (uint64_t)(length * MIN(block->highest_diagonal - block->lowest_diagonal + 1, last)) /
                VECTOR_CELLS;
    return true;
}

static bool sweep_group(sweep_job *job, size_t length) {
    const size_t count = length <= job->layout->longest ? group_size(job->layout, length) : 0;
    sweep_block *const block = &job->block;
    block->length = length;
    for (size_t first = 0, taken = 0; first < count; first += taken) {
        if ((first == 0 || job->cutoff != job->found->cutoff) && !find_band(job))
            return true;
        /* Where the lanes have just become narrower, half a vector gets back into step. */
        const size_t lanes = job->code->vector_bytes >> block->size;
        taken = MIN(count - first, lanes - (first & (lanes - 1)));
        for (uint64_t left = job->code->fill[block->size](
                 block, layout_codes(job->layout, length, first), UINT64_MAX >> (64 - taken));
             left != 0; left &= left - 1) {
            const size_t lane = (size_t)__builtin_ctzll(left);
            if (!take_survivor(job, first + lane,
                               block->size == LANE_8 ? block->distances.narrow[lane]
                                                     : block->distances.wide[lane]))
                return false;
        }
        if (!limiter_spend(job->found->limiter, job->work))
            return false;
    }
    return true;
}

bool sweep_run(sweeper *sweeping, const sweep_layout *layout, const sweep_kernel *code,
               match_list *found) {
    const string_pair *const pair = &sweeping->rescoring->pair;
    coded_steps *const steps = &sweeping->steps;
    const size_t last = pair->asked->last;
    /* Each step takes a letter of the query or of the entry. */
    found->cutoff = MIN(found->cutoff, (gs_cost)(last + layout->longest) *
                                           (pair->tries->dearest + pair->asked->dearest_price));
    if (!steps_gather(steps, sweeping->letters, pair->asked, pair->tries,
                      sweeping->rescoring->flags, found->cutoff))
        return false;
    if (steps->is_too_many)
        return true;
    sweeping->runs++;
    sweeping->hits.count = sweeping->nearest.count = 0;
    sweeping->scorers[SCORE_ROUGHLY].unit = sweeping->scorers[SCORE_FINELY].unit = 0;
    if (!costs_gather(&sweeping->costs, steps) || !vec_reserve(&sweeping->hits, HITS_AT_ONCE) ||
        !vec_reserve(&sweeping->nearest, MOST_TRACKED + 1) ||
        !vec_reserve(&sweeping->rest, last + layout->longest + 2) ||
        !vec_reserve(&sweeping->table, (2 * last + 7) * code->vector_bytes))
        return false;
    sweep_job job = {sweeping, layout, code, found,
                     .block = {.costs = &sweeping->costs,
                               .last = last,
                               .is_plain = steps->is_plain,
                               .swaps = steps->plain.swap != COST_NEVER,
                               .table = vector_aligned(sweeping->table.items, code->vector_bytes)}};
    for (size_t apart = 0; apart <= last || last + apart <= layout->longest; apart++)
        if (!sweep_group(&job, last + apart) ||
            (apart > 0 && apart <= last && !sweep_group(&job, last - apart)))
            return false;
    return (job.pack.count == 0 || score_pack(&job)) && spell_hits(&job);
}

void sweep_free(sweeper *sweeping) {
    steps_free(&sweeping->steps);
    for (score_grain grain = SCORE_ROUGHLY; grain < SCORE_GRAINS; grain++)
        scorer_free(&sweeping->scorers[grain]);
    costs_free(&sweeping->costs);
    vec_free(&sweeping->table);
    vec_free(&sweeping->rest);
    vec_free(&sweeping->hits);
    vec_free(&sweeping->nearest);
}
