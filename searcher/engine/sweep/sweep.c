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
    gs_cost cutoff; /* that the block is set up for */
    uint64_t work;  /* of one block, for the limiter */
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

static bool score_pack(sweep_job *job) {
    scored_pack *const pack = &job->pack;
    scorer *const scoring = &job->sweeping->scoring;
    if (!scorer_fit(scoring, &job->sweeping->steps, job->found->cutoff, job->code->lanes) ||
        !limiter_spend(job->found->limiter, 1 + job->block.last * pack->longest / SCALAR_CELLS))
        return false;
    if (scoring->is_usable)
        job->code->score(scoring, pack);
    for (size_t lane = 0; lane < pack->count; lane++) {
        const gs_cost distance = scoring->is_usable ? pack->distances[lane] * scoring->unit : 0;
        if (!take_hit(job, (sweep_hit){pack->lengths[lane], pack->entries[lane], distance},
                      scoring->is_usable && scoring->is_exact))
            return false;
    }
    pack->count = pack->longest = 0;
    return true;
}

static bool take_survivor(sweep_job *job, size_t entry, uint8_t least) {
    const size_t length = job->block.length;
    const sweep_hit hit = {(uint32_t)length, (uint32_t)entry, least * job->block.costs->unit};
    if (job->block.is_plain)
        return take_hit(job, hit, job->sweeping->steps.is_exact && least < LANE_MAX);
    if (hit.distance > job->found->cutoff)
        return true;
    scored_pack *const pack = &job->pack;
    pack->lengths[pack->count] = hit.length;
    pack->entries[pack->count] = hit.entry;
    pack->codes[pack->count++] = layout_codes(job->layout, length, entry);
    pack->longest = MAX(pack->longest, length);
    return pack->count < job->code->lanes / 2 || score_pack(job);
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
    block->limit = (uint8_t)MIN(limit, LANE_DEAD);
    block->lowest_diagonal = MIN(last - length, 0) - aside;
    block->highest_diagonal = MAX(last - length, 0) + aside;
    uint32_t *const rest = job->sweeping->rest.items + length + 1;
    for (ptrdiff_t diagonal = block->lowest_diagonal - 1;
         !block->is_plain && diagonal <= block->highest_diagonal; diagonal++)
        rest[diagonal] =
            four_times((uint8_t)MIN(slant_cost(costs, last - length - diagonal), LANE_DEAD));
    block->rest = rest;
    job->work =
        1 + (uint64_t)(length * MIN(block->highest_diagonal - block->lowest_diagonal + 1, last)) /
                VECTOR_CELLS;
    return true;
}

static bool sweep_group(sweep_job *job, size_t length) {
    const size_t count = length <= job->layout->longest ? group_size(job->layout, length) : 0;
    const size_t lanes = job->code->lanes;
    job->block.length = length;
    for (size_t first = 0; first < count; first += lanes) {
        if ((first == 0 || job->cutoff != job->found->cutoff) && !find_band(job))
            return true;
        const uint64_t present = UINT64_MAX >> (64 - MIN(count - first, lanes));
        for (uint64_t left =
                 job->code->fill(&job->block, layout_codes(job->layout, length, first), present);
             left != 0; left &= left - 1) {
            const size_t lane = (size_t)__builtin_ctzll(left);
            if (!take_survivor(job, first + lane, job->block.distances[lane]))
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
    sweeping->scoring.unit = 0;
    if (!costs_gather(&sweeping->costs, steps) || !vec_reserve(&sweeping->hits, HITS_AT_ONCE) ||
        !vec_reserve(&sweeping->nearest, MOST_TRACKED + 1) ||
        !vec_reserve(&sweeping->rest, last + layout->longest + 2) ||
        !vec_reserve(&sweeping->table, (2 * last + 7) * code->lanes))
        return false;
    sweep_job job = {sweeping, layout, code, found,
                     .block = {.costs = &sweeping->costs,
                               .last = last,
                               .is_plain = steps->is_plain,
                               .swaps = steps->plain.swap != COST_NEVER,
                               .table = vector_aligned(sweeping->table.items, code->lanes)}};
    for (size_t apart = 0; apart <= last || last + apart <= layout->longest; apart++)
        if (!sweep_group(&job, last + apart) ||
            (apart > 0 && apart <= last && !sweep_group(&job, last - apart)))
            return false;
    return (job.pack.count == 0 || score_pack(&job)) && spell_hits(&job);
}

void sweep_free(sweeper *sweeping) {
    steps_free(&sweeping->steps);
    scorer_free(&sweeping->scoring);
    costs_free(&sweeping->costs);
    vec_free(&sweeping->table);
    vec_free(&sweeping->rest);
    vec_free(&sweeping->hits);
    vec_free(&sweeping->nearest);
}
