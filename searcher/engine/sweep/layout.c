/* Goes through the backward trie twice: to count, and then to fill. So a block's entries end alike,
 * and tend to fail together. */
#include "searcher/engine/sweep/layout.h"

#include "common/index/trie.h"

typedef struct {
    child_cursor children;
    uint32_t length; /* folded */
    uint32_t bytes;
} path_step;

struct layout_job {
    const gs_index *index;
    const letter_table *letters; /* of the searcher whose turn it is, like `limiter` */
    work_limiter *limiter;
    sweep_layout *layout;
    size_t most_bytes;
    uint64_t share; /* of the work, for one search */
    bool is_paused;
    uint32_t slot; /* to go on from, with the next two */
    uint32_t depth;
    path_step step;
    bool needs_text;
    size_t text_bytes;
    size_t seen[MOST_FOLDED_LETTERS + 1]; /* by length */
    path_step path[MAX_WORD_LETTERS + 1];
    uint8_t codes[MOST_FOLDED_LETTERS];
    char text[MAX_WORD_BYTES + 1]; /* grows from its end */
};

static bool count_entry(layout_job *job, const path_step *end) {
    job->seen[end->length]++;
    job->text_bytes += job->needs_text ? end->bytes + 1 : 0;
    job->layout->bytes += end->length + (job->needs_text ? end->bytes + 1 + sizeof(uint32_t) : 0);
    return job->layout->bytes <= job->most_bytes;
}

static void place_entry(layout_job *job, const path_step *end) {
    sweep_layout *const layout = job->layout;
    const size_t entry = job->seen[end->length]++;
    const entry_codes place = layout_codes(layout, end->length, entry);
    for (size_t i = 0, length = end->length; i < length; i++)
        place.codes[i * place.stride] = job->codes[i];
    if (!job->needs_text)
        return;
    layout->starts[layout->groups[end->length].first_entry + entry] = (uint32_t)job->text_bytes;
    memcpy(layout->text + job->text_bytes, job->text + MAX_WORD_BYTES - end->bytes, end->bytes + 1);
    job->text_bytes += end->bytes + 1;
}

static inline void add_letter(layout_job *job, path_step *step, uint32_t label, bool fills) {
    const letter_table *const letters = job->letters;
    const label_view *const labels = letters->labels[BACKWARD].items;
    if (!job->needs_text) {
        job->codes[step->length++] = (uint8_t)label;
        return;
    }
    step->bytes += labels[label].text_length;
    for (size_t i = 0; fills && i < labels[label].text_length; i++)
        job->text[MAX_WORD_BYTES - step->bytes + i] = labels[label].text[i];
    if (labels[label].place == letters->vanished)
        return;
    do
        job->codes[step->length++] = letter_code(&letters->table[labels[label].place]);
    while ((label = labels[label].next) != 0);
}

/* Once a search has been stopped here, later ones do only a share of what it had time for, so that
 * they still have time to answer by the tries. */
static bool may_spend(layout_job *job, uint64_t work) {
    enum { SHARES = 4, LEAST_SHARE = 1000 };
    work_limiter *const limiter = job->limiter;
    if (limiter_spend(limiter, work))
        return (limiter->layout_work += work) <= job->share;
    job->share = MAX(limiter->work / SHARES, LEAST_SHARE);
    return false;
}

static void go_on_from(layout_job *job, uint32_t slot, uint32_t depth, path_step step) {
    job->slot = slot;
    job->depth = depth;
    job->step = step;
}

static bool visit_entries(layout_job *job, bool fills) {
    const trie *const tree = &job->index->tries[BACKWARD];
    path_step step = job->step;
    for (uint32_t slot = job->slot, depth = job->depth;; depth++) {
        if (edge_is_final(tree->slots[slot].edge)) {
            if (!may_spend(job, 1 + depth / 8)) {
                go_on_from(job, slot, depth, step);
                job->is_paused = true;
                return false;
            }
            if (fills)
                place_entry(job, &step);
            else if (!count_entry(job, &step))
                return false;
        }
        step.children = children_of(tree, slot);
        uint32_t label = 0;
        while ((slot = next_child(job->index, tree, &step.children, &label)) == NO_SLOT) {
            if (depth-- == 0)
                return true;
            step = job->path[depth];
        }
        job->path[depth] = step;
        add_letter(job, &step, label, fills);
    }
}

static bool count_and_make_room(layout_job *job) {
    sweep_layout *const layout = job->layout;
    if (!visit_entries(job, false))
        return false;
    go_on_from(job, job->index->tries[BACKWARD].root, 0, (path_step){0});
    for (size_t length = 0; length <= MOST_FOLDED_LETTERS; length++) {
        const length_group group = layout->groups[length];
        layout->groups[length + 1] = (length_group){group.first_entry + job->seen[length],
                                                    group.first_code + job->seen[length] * length};
        layout->longest = job->seen[length] > 0 ? length : layout->longest;
        job->seen[length] = 0;
    }
    const length_group end = layout->groups[MOST_FOLDED_LETTERS + 1];
    layout->codes = calloc(end.first_code + BLOCK_ENTRIES, 1);
    if (job->needs_text) {
        layout->text = malloc(job->text_bytes + 1);
        layout->starts = calloc(end.first_entry + 1, sizeof *layout->starts);
        job->text_bytes = 0;
    }
    return layout->codes != NULL &&
           (!job->needs_text || (layout->text != NULL && layout->starts != NULL));
}

static layout_job *start_job(const gs_index *index, const letter_table *letters,
                             size_t most_bytes) {
    layout_job *const job = calloc(1, sizeof *job);
    if (job == NULL)
        return NULL;
    job->index = index;
    job->layout = calloc(1, sizeof *job->layout);
    job->most_bytes = most_bytes;
    job->share = UINT64_MAX;
    job->slot = index->tries[BACKWARD].root;
    job->needs_text =
        letters->irregular || letters->count != index->letter_count || letters->count > CODES;
    return job;
}

sweep_layout *layout_make(layout_job **paused, const gs_index *index, const letter_table *letters,
                          size_t most_bytes, work_limiter *limiter) {
    layout_job *const job = *paused != NULL ? *paused : start_job(index, letters, most_bytes);
    if (job == NULL)
        return NULL;
    job->letters = letters;
    job->limiter = limiter;
    job->is_paused = false;
    sweep_layout *layout = job->layout;
    if (layout != NULL && (layout->codes != NULL || count_and_make_room(job)) &&
        visit_entries(job, true))
        job->layout = NULL;
    else
        layout = NULL;
    *paused = job->is_paused ? job : NULL;
    if (!job->is_paused)
        layout_job_free(job);
    return layout;
}

void layout_job_free(layout_job *job) {
    if (job != NULL)
        layout_free(job->layout);
    free(job);
}

void layout_free(sweep_layout *layout) {
    if (layout == NULL)
        return;
    free(layout->codes);
    free(layout->text);
    free(layout->starts);
    free(layout);
}

size_t layout_spell(const sweep_layout *layout, const letter_table *letters, size_t length,
                    size_t entry, char *word) {
    if (layout->text != NULL) {
        const char *const text =
            layout->text + layout->starts[layout->groups[length].first_entry + entry];
        const size_t bytes = strlen(text);
        memcpy(word, text, bytes + 1);
        return bytes;
    }
    const entry_codes place = layout_codes(layout, length, entry);
    size_t bytes = 0;
    for (size_t i = length; i-- > 0;) {
        const label_view *const label =
            &letters->labels[FORWARD].items[place.codes[i * place.stride]];
        memcpy(word + bytes, label->text, sizeof label->text);
        bytes += label->text_length;
    }
    return bytes;
}
