#include "searcher/join/candidates/shortlist.h"

enum { STEPS_A_NAME = 12, STEPS_A_STRETCH = 64 };

typedef struct {
    shortlist *found;
    const word_lists *lists;
    hook *hooks;
    const shortlist_request *request;
    uint32_t unread; /* what the hooks whose lists are unread can still gain */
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
        one->last_sum = 0;
        one->next_of_place = gains[one->place];
        gains[one->place] = one->gain;
        job->unread += one->gain - one->next_of_place;
        job->found->by_tag.items[tag_of(one->word)] += one->gain;
    }
}

static const uint32_t *words_of(const search *job, const ranked_name *name) {
    return job->lists->sides->of[GS_REFERENCE].names.values.items + name->words;
}

static uint32_t add_up(const search *job, const ranked_name *name) {
    shortlist *const found = job->found;
    const uint32_t *const words = words_of(job, name);
    uint32_t *const gains = found->gains.items;
    uint32_t sum = 0;
    memset(gains, 0, job->request->places * sizeof *gains);
    found->steps += STEPS_A_NAME + (size_t)name->count;
    const uint32_t serial = (uint32_t)found->steps;
    for (size_t at = 0; at < name->count; at++) {
        uint32_t next = found->first_hooks.items[words[at]];
        /* A word that repeats gains nothing more. */
        if (next == 0 || job->hooks[next - 1].last_sum == serial)
            continue;
        for (job->hooks[next - 1].last_sum = serial; next != 0; found->steps++) {
            const hook *const one = &job->hooks[next - 1];
            sum += MAX(one->gain, gains[one->place]) - gains[one->place];
            gains[one->place] = MAX(one->gain, gains[one->place]);
            next = one->next_of_word;
        }
    }
    return sum;
}

static bool is_before(listed_name one, listed_name other) {
    return one.share != other.share ? one.share > other.share : one.rank < other.rank;
}

static bool would_enter(const search *job, listed_name name) {
    const listed_name *const names = job->found->names.items;
    const size_t count = job->found->names.count;
    return count == 0 || (name.share >= least_share(job->request, names[0].share) &&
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
    while (names[*count - 1].share < least_share(job->request, names[0].share))
        --*count;
}

static const posting *first_from(const posting *first, const posting *end, uint32_t rank) {
    while (first < end) {
        const posting *const middle = first + (end - first) / 2;
        if (middle->rank < rank)
            first = middle + 1;
        else
            end = middle;
    }
    return first;
}

static bool may_enter(const search *job, const posting *name, uint32_t gain) {
    return would_enter(
        job, (listed_name){name->rank,
                           share_of(MIN(gain, job->unread), job->request->weight, name->weight)});
}

/* Fetching a name takes far longer than adding it up, so those of a stretch are fetched together.
 */
static void read_stretch(const search *job, uint32_t word, const posting *stretch, size_t count) {
    const ranked_name *const ranked = job->lists->ranked.items;
    const uint32_t *const by_tag = job->found->by_tag.items;
    const uint32_t own = by_tag[tag_of(word)];
    uint32_t ranks[STEPS_A_STRETCH];
    size_t hopeful = 0;
    uint32_t hopeless = 0; /* a gain that was too little even for a lighter name */
    for (const posting *at = stretch; at < stretch + count; at++) {
        uint32_t gain = own;
        for (size_t i = 0; i < TAGS_A_POSTING; i++)
            gain += by_tag[at->others[i]];
        if (gain <= hopeless)
            continue;
        if (may_enter(job, at, gain))
            __builtin_prefetch(&ranked[ranks[hopeful++] = at->rank]);
        else
            hopeless = gain;
    }
    for (size_t i = 0; i < hopeful; i++)
        __builtin_prefetch(words_of(job, &ranked[ranks[i]]));
    for (size_t i = 0; i < hopeful; i++) {
        const ranked_name *const name = &ranked[ranks[i]];
        offer(job, (listed_name){ranks[i],
                                 share_of(add_up(job, name), job->request->weight, name->weight)});
    }
    job->found->steps += count;
}

/* A name that was in an earlier list has had its turn, so the bounds need not hold for it. */
static void read_list(const search *job, uint32_t word) {
    const word_lists *const lists = job->lists;
    const uint32_t *const group = &lists->group_starts.items[job->request->group];
    const posting *at = lists->postings.items + lists->facts.items[word].list;
    const posting *end = at + lists->facts.items[word].names[GS_REFERENCE];
    if (group[1] - group[0] < lists->ranked.count) {
        at = first_from(at, end, group[0]);
        end = first_from(at, end, group[1]);
    }
    job->found->by_tag.items[ANY_TAG] = job->unread;
    while (at < end && job->found->steps < job->request->steps && may_enter(job, at, job->unread)) {
        const size_t count = MIN((size_t)(end - at), STEPS_A_STRETCH);
        read_stretch(job, word, at, count);
        at += count;
    }
}

static bool make_room(shortlist *found, const word_lists *lists, const shortlist_request *request) {
    return (found->first_hooks.count == lists->facts.count ||
            vec_zeros(&found->first_hooks, lists->facts.count)) &&
           (found->by_tag.count > 0 || vec_zeros(&found->by_tag, TAGS)) &&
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
        found->by_tag.items[tag_of(one->word)] -= one->gain;
    }
    for (size_t at = 0; at < hooks->count; at++) {
        found->first_hooks.items[hooks->items[at].word] = 0;
        found->by_tag.items[tag_of(hooks->items[at].word)] = 0;
    }
    return true;
}

void shortlist_free(shortlist *found) {
    vec_free(&found->names);
    vec_free(&found->first_hooks);
    vec_free(&found->gains);
    vec_free(&found->by_tag);
}
