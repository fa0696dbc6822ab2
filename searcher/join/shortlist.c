#include "searcher/join/shortlist.h"

enum { STEPS_A_WORD = 2, STEPS_A_STRETCH = 64 };

typedef struct {
    shortlist *found;
    const word_lists *lists;
    const hook *hooks;
    const shortlist_request *request;
    /* What the hooks whose lists are unread can still gain: */
    uint32_t unread;
    uint32_t by_bit[SIGNATURE_BITS];
    uint32_t bits; /* where that is not 0 */
} search;

static int compare_hooks(const void *a, const void *b) {
    const hook *const one = a;
    const hook *const other = b;
    if (one->gain != other->gain)
        return ORDER(other->gain, one->gain);
    return one->word != other->word ? ORDER(one->word, other->word)
                                    : ORDER(one->place, other->place);
}

static void chain_hooks(search *job, hook_vec *hooks) {
    uint32_t *const gains = job->found->gains.items;
    memset(gains, 0, job->request->places * sizeof *gains);
    for (uint32_t at = (uint32_t)hooks->count; at-- > 0;) {
        hook *const one = &hooks->items[at];
        one->next_of_word = job->found->first_hooks.items[one->word];
        job->found->first_hooks.items[one->word] = at + 1;
        one->next_of_place = gains[one->place];
        gains[one->place] = one->gain;
        job->unread += one->gain - one->next_of_place;
        job->by_bit[word_bit(one->word)] += one->gain;
        job->bits |= 1U << word_bit(one->word);
    }
}

static uint32_t add_up(const search *job, const ranked_name *name) {
    shortlist *const found = job->found;
    const uint32_t *const words =
        job->lists->sides->of[GS_REFERENCE].names.values.items + name->words;
    uint32_t *const gains = found->gains.items;
    uint32_t sum = 0;
    memset(gains, 0, job->request->places * sizeof *gains);
    found->steps += (size_t)STEPS_A_WORD * name->count;
    for (size_t at = 0; at < name->count; at++)
        for (uint32_t next = found->first_hooks.items[words[at]]; next != 0; found->steps++) {
            const hook *const one = &job->hooks[next - 1];
            sum += MAX(one->gain, gains[one->place]) - gains[one->place];
            gains[one->place] = MAX(one->gain, gains[one->place]);
            next = one->next_of_word;
        }
    return sum;
}

static bool is_before(listed_name one, listed_name other) {
    return one.share != other.share ? one.share > other.share : one.rank < other.rank;
}

static bool would_enter(const search *job, listed_name name) {
    const listed_name *const names = job->found->names.items;
    const size_t count = job->found->names.count;
    return count == 0 || (name.share >= job->request->cut * names[0].share &&
                          (count < job->request->most || is_before(name, names[count - 1])));
}

static void offer(const search *job, listed_name name) {
    listed_name *const names = job->found->names.items;
    size_t *const count = &job->found->names.count;
    if (!would_enter(job, name))
        return;
    size_t at = *count;
    while (at > 0 && is_before(name, names[at - 1]))
        at--;
    if (at > 0 && names[at - 1].rank == name.rank)
        return;
    *count = MIN(*count + 1, job->request->most);
    memmove(&names[at + 1], &names[at], (*count - at - 1) * sizeof *names);
    names[at] = name;
    while (names[*count - 1].share < job->request->cut * names[0].share)
        --*count;
}

static const posting *first_from(const posting *first, const posting *end, uint32_t rank) {
    if (first == end || first->rank >= rank)
        return first;
    if (end[-1].rank < rank)
        return end;
    while (first < end) {
        const posting *const middle = first + (end - first) / 2;
        if (middle->rank < rank)
            first = middle + 1;
        else
            end = middle;
    }
    return first;
}

static uint32_t most_gain(const search *job, uint32_t signature) {
    uint32_t sum = 0;
    for (uint32_t bits = signature & job->bits; bits != 0; bits &= bits - 1)
        sum += job->by_bit[__builtin_ctz(bits)];
    return MIN(sum, job->unread);
}

/* A name that was in an earlier list has had its turn, so the bounds need not hold for it. */
static void read_list(const search *job, uint32_t word) {
    const word_lists *const lists = job->lists;
    const shortlist_request *const request = job->request;
    const uint32_t *const group = &lists->group_starts.items[request->group];
    const posting *at = lists->postings.items + lists->facts.items[word].list;
    const posting *end = at + lists->facts.items[word].names[GS_REFERENCE];
    at = first_from(at, end, group[0]);
    end = first_from(at, end, group[1]);
    while (at < end && job->found->steps < request->steps) {
        uint32_t weight = lists->ranked.items[at->rank].weight; /* no later name has less */
        if (!would_enter(job,
                         (listed_name){at->rank, share_of(job->unread, request->weight, weight)}))
            return;
        const size_t stretch = MIN((size_t)(end - at), STEPS_A_STRETCH);
        job->found->steps += stretch;
        for (const posting *const stop = at + stretch; at < stop; at++) {
            const float most = share_of(most_gain(job, at->signature), request->weight, weight);
            if (!would_enter(job, (listed_name){at->rank, most}))
                continue;
            const ranked_name *const name = &lists->ranked.items[at->rank];
            weight = name->weight;
            offer(job,
                  (listed_name){at->rank, share_of(add_up(job, name), request->weight, weight)});
        }
    }
}

static bool make_room(shortlist *found, const word_lists *lists, const shortlist_request *request) {
    return (found->first_hooks.count == lists->facts.count ||
            vec_zeros(&found->first_hooks, lists->facts.count)) &&
           vec_reserve(&found->gains, request->places) && vec_reserve(&found->names, request->most);
}

bool shortlist_find(shortlist *found, const word_lists *lists, hook_vec *hooks,
                    const shortlist_request *request) {
    found->names.count = found->steps = 0;
    if (!make_room(found, lists, request))
        return false;
    if (hooks->count > 1)
        qsort(hooks->items, hooks->count, sizeof(hook), compare_hooks);
    search job = {.found = found, .lists = lists, .hooks = hooks->items, .request = request};
    chain_hooks(&job, hooks);
    for (uint32_t at = 0; at < hooks->count; at++) {
        const hook *const one = &hooks->items[at];
        if (!would_enter(&job, (listed_name){0, share_of(job.unread, request->weight, 0)}))
            break;
        if (found->first_hooks.items[one->word] == at + 1)
            read_list(&job, one->word);
        job.unread -= one->gain - one->next_of_place;
        const unsigned bit = word_bit(one->word);
        job.by_bit[bit] -= one->gain;
        job.bits &= ~((uint32_t)(job.by_bit[bit] == 0) << bit);
    }
    for (size_t at = 0; at < hooks->count; at++)
        found->first_hooks.items[hooks->items[at].word] = 0;
    return true;
}

void shortlist_free(shortlist *found) {
    vec_free(&found->names);
    vec_free(&found->first_hooks);
    vec_free(&found->gains);
}
