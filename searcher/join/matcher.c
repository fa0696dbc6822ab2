#include "searcher/join/matcher.h"

#include "common/base/error.h"

enum { MOST_LISTED = 20, MOST_STEPS = 100000 };

static const join_side *side_of(const matcher *job, gs_side which) {
    return &job->tables->lists.sides->of[which];
}

static gs_status link_name(matcher *job, uint32_t name, gs_error *error) {
    return links_find(&job->links, job->tables, &job->finder, name_on(side_of(job, GS_MESSY), name),
                      error);
}

static bool pair_with(matcher *job, uint32_t name) {
    return pairing_make(&job->paired, &job->tables->lists, &job->links,
                        name_on(side_of(job, GS_REFERENCE), name));
}

/* Adds the name, unless it is among the first `known` candidates. */
static bool add_candidate(matcher *job, uint32_t name, size_t known) {
    for (size_t i = 0; i < known; i++)
        if (job->candidates.items[i].name == name)
            return true;
    if (!pair_with(job, name))
        return false;
    float features[FEATURES];
    features_find(&job->tables->lists, &job->links, &job->trigrams, &job->paired, features);
    return vec_push(&job->candidates, (name_candidate){name, strength_of(features)});
}

/* The name with each word at its likest is found even where the lists are too long to read. */
static bool add_likest(matcher *job) {
    const join_name *const name = &job->links.name;
    if (!vec_resize(&job->numbers, name->count + 1))
        return false;
    uint32_t *const numbers = job->numbers.items;
    bool is_equal = true;
    numbers[0] = name->group;
    for (size_t at = 0; at < name->count; at++) {
        const alike_run alikes = job->tables->alikes.items[name->words[at]];
        if (alikes.count == 0)
            return true;
        numbers[at + 1] = alikes.items[0].words[0];
        is_equal = is_equal && numbers[at + 1] == name->words[at];
    }
    const uint32_t found =
        numbering_find(&side_of(job, GS_REFERENCE)->names, (u32_run){numbers, name->count + 1});
    if (found == NO_NUMBER)
        return true;
    return is_equal ? vec_push(&job->candidates, (name_candidate){found, certain_strength})
                    : add_candidate(job, found, 0);
}

static bool add_listed(matcher *job, size_t most, bool is_cut) {
    const word_lists *const lists = &job->tables->lists;
    name_links *const links = &job->links;
    const shortlist_request request = {
        links->name.group, links->weight, links->name.count, most, is_cut, MOST_STEPS};
    const size_t known = job->candidates.count;
    if (!shortlist_find(&job->listed, lists, &links->hooks, &request))
        return false;
    for (size_t i = 0; i < job->listed.names.count; i++)
        if (!add_candidate(job, lists->ranked.items[job->listed.names.items[i].rank].name, known))
            return false;
    return true;
}

static int compare_candidates(const void *a, const void *b) {
    const name_candidate *const one = a;
    const name_candidate *const other = b;
    return one->strength != other->strength ? ORDER(other->strength, one->strength)
                                            : ORDER(one->name, other->name);
}

/* Those that only fill a long list are weakened, as if each were in the sum, and stay behind the
 * best. */
static bool gather(matcher *job, size_t wanted) {
    name_candidate_vec *const found = &job->candidates;
    if (!add_likest(job) || ((found->count == 0 || found->items[0].strength < certain_strength) &&
                             !add_listed(job, MOST_LISTED, true)))
        return false;
    float best = 0;
    for (size_t i = 0; i < found->count; i++) {
        job->sum += found->items[i].strength;
        best = MAX(best, found->items[i].strength);
    }
    const size_t counted = found->count;
    if (counted > 0 && counted < wanted && !add_listed(job, wanted, false))
        return false;
    for (size_t i = counted; i < found->count; i++) {
        const float strength = MIN(found->items[i].strength, best);
        found->items[i].strength = strength * (job->sum / (job->sum + strength));
    }
    if (found->count > 1)
        qsort(found->items, found->count, sizeof(name_candidate), compare_candidates);
    return true;
}

gs_status matcher_consider(matcher *job, uint32_t messy_name, size_t wanted, gs_error *error) {
    TRY(link_name(job, messy_name, error));
    trigrams_of(&job->tables->lists, job->links.name, &job->trigrams);
    job->candidates.count = 0;
    job->sum = 0;
    return gather(job, wanted) ? GS_OK : fail_memory(error);
}

gs_status matcher_pair(matcher *job, uint32_t messy_name, uint32_t reference_name,
                       gs_error *error) {
    TRY(link_name(job, messy_name, error));
    return pair_with(job, reference_name) ? GS_OK : fail_memory(error);
}

void matcher_free(matcher *job) {
    alike_finder_free(&job->finder);
    links_free(&job->links);
    shortlist_free(&job->listed);
    pairing_free(&job->paired);
    vec_free(&job->numbers);
    vec_free(&job->candidates);
}
