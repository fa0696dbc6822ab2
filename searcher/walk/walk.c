#include "searcher/walk/walk.h"

#include <string.h>

#include "common/text/fold.h"
#include "searcher/walk/threads.h"

/* A batch's rows stay in the first-level cache. */
enum { BATCH_BYTES = 8192, SMALLEST_BATCH = 8 };

static bool make_room(walker *walking, size_t rows) {
    if (!vec_reserve(&walking->row_bytes, (rows + 1) * walking->stride))
        return false;
    return !walking->plan->long_rules || vec_reserve(&walking->row_threads, rows);
}

/* Sets up the first batch: the root's edge, with its row still open. */
static bool start(walker *walking, const gs_index *index, const plan *made, const kernel *code,
                  direction way) {
    walking->plan = made;
    walking->pass = &made->passes[way];
    walking->way = way;
    walking->kernel = code;
    const trie *const tree = made->by_fragments ? &index->fragments : &index->tries[way];
    walking->slots = tree->slots;
    walking->weights = tree->weights;
    walking->labels = made->letters->labels[way].items;
    walking->stride = made->swaps ? 2 * made->width : made->width;
    const size_t limit = MAX((uint32_t)BATCH_BYTES / (uint32_t)walking->stride, SMALLEST_BATCH);
    walking->batch_limit = limit;
    walking->levels.count = walking->tasks.count = walking->threads.count = 0;
    if (!vec_reserve(&walking->open_bytes, (limit + 1) * walking->stride) ||
        !vec_reserve(&walking->starters, limit * made->width) ||
        !vec_reserve(&walking->ruled, limit) || !vec_reserve(&walking->hits, limit) ||
        !vec_reserve(&walking->survivors, limit) || !vec_reserve(&walking->rare_survivors, limit) ||
        !vec_push(&walking->tasks, (task){tree->root, 0, 0}) ||
        !vec_push(&walking->levels, (level){.count = 1, .end_task = 1}) || !make_room(walking, 1))
        return false;
    walking->batch = walking->levels.items;
    memset(walking->row_bytes.items, LANE_DEAD, walking->stride);
    memset(walking->open_bytes.items, LANE_DEAD, 2 * walking->stride);
    walker_open_row(walking, 0)[0] = 0;
    if (made->long_rules)
        walking->row_threads.items[0] = (row_threads){0};
    return true;
}

/* Moves to the deepest level that has tasks waiting. Returns false if there is none. */
static bool next_batch(walker *walking) {
    level *batch = &walking->levels.items[walking->levels.count - 1];
    while (batch->first_task + batch->count == batch->end_task) {
        if (--walking->levels.count == 0)
            return false;
        batch--;
    }
    batch->first_task += batch->count;
    batch->count = MIN(batch->end_task - batch->first_task, walking->batch_limit);
    walking->tasks.count = batch->end_task;
    walking->threads.count = batch[-1].end_thread;
    walking->batch = batch;
    return true;
}

/* A letter that folds to nothing leaves the row as it was. */
static void pass_over_vanished(const walker *walking) {
    const level *const batch = walking->batch;
    const letter_table *const letters = walking->plan->letters;
    for (size_t i = 0; i < batch->count; i++) {
        const task edge = walking->tasks.items[batch->first_task + i];
        if (walking->labels[edge.label].place == letters->vanished)
            memcpy(walker_open_row(walking, i),
                   walker_row(walking, batch[-1].first_row + edge.parent), walking->stride);
    }
}

/* The label for the rest of a letter that folds to several, or 0. */
static uint32_t rest_of_letter(const walker *walking, size_t row) {
    const level *const batch = walking->batch;
    if (!walking->plan->letters->irregular || batch == walking->levels.items)
        return 0;
    const uint32_t label = walking->tasks.items[batch->first_task + row].label;
    return walking->labels[label].next;
}

/* The fragment dictionary's words start at stored letters, but an infix may start inside one. */
static void start_inside_letters(const walker *walking) {
    for (size_t i = 0; i < walking->batch->count; i++)
        if (rest_of_letter(walking, i) != 0)
            walker_open_row(walking, i)[0] = 0;
}

static bool open_rows(walker *walking) {
    if (!make_room(walking, walking->batch->first_row + walking->batch->count))
        return false;
    walking->kernel->step(walking);
    if (walking->plan->letters->vanishing != 0)
        pass_over_vanished(walking);
    if (walking->plan->by_fragments && walking->levels.count <= MAX_FOLDED)
        start_inside_letters(walking);
    const bool ok = walking->ruled.count == 0 || threads_advance(walking);
    walking->batch->end_thread = walking->threads.count;
    return ok;
}

/* Follows the parents up to the root. Needs room for the longest word and a letter more. */
static size_t spell(const walker *walking, size_t row, char *word) {
    const label_view *const labels = walking->labels;
    const task *const tasks = walking->tasks.items;
    const size_t depth = (size_t)(walking->batch - walking->levels.items);
    uint32_t path[MOST_FOLDED_LETTERS];
    for (size_t up = 0; up < depth; up++) {
        const task edge = tasks[(walking->batch - up)->first_task + row];
        path[walking->way == FORWARD ? depth - 1 - up : up] = edge.label;
        row = edge.parent;
    }
    size_t length = 0;
    for (size_t i = 0; i < depth; i++) {
        memcpy(word + length, labels[path[i]].text, sizeof labels->text);
        length += labels[path[i]].text_length;
    }
    return length;
}

static bool report_hits(const walker *walking, match_list *found) {
    const plan *const made = walking->plan;
    for (size_t i = 0; i < walking->hits.count; i++) {
        const size_t row = walking->hits.items[i];
        const gs_cost distance =
            walker_row(walking, walking->batch->first_row + row)[made->last] * made->unit;
        if (distance > found->cutoff || (!made->open_end && rest_of_letter(walking, row) != 0))
            continue;
        char *const word = matches_next_word(found);
        if (word == NULL || !matches_add(found, spell(walking, row, word), distance))
            return false;
    }
    return true;
}

/* A survivor inside such a letter stays on its edge for one more row. */
static void continue_letters(walker *walking) {
    for (size_t i = 0; i < walking->survivors.count; i++) {
        survivor *const parent = &walking->survivors.items[i];
        const uint32_t rest = rest_of_letter(walking, parent->row);
        if (rest == 0)
            continue;
        const uint32_t slot = walking->tasks.items[walking->batch->first_task + parent->row].slot;
        walking->tasks.items[walking->tasks.count++] = (task){slot, rest, parent->row};
        parent->wanted = 0;
    }
}

static bool expand_rare(walker *walking) {
    for (size_t i = 0; i < walking->rare_survivors.count; i++) {
        const survivor parent = walking->survivors.items[walking->rare_survivors.items[i]];
        uint32_t tag = edge_child(parent.edge, COMMON_LABELS);
        const uint32_t count = walking->slots[tag].tag.remaining;
        if (!vec_reserve(&walking->tasks, walking->tasks.count + count))
            return false;
        for (const uint32_t end = tag + 2 * count; tag < end; tag += 2) {
            const uint32_t label = walking->slots[tag].tag.label;
            walking->tasks.items[walking->tasks.count] = (task){tag + 1, label, parent.row};
            walking->tasks.count += (parent.wanted & rare_label_bit(label)) != 0;
        }
    }
    return true;
}

/* Finishes the batch's rows, reports its hits, and makes its children the next level. */
static bool close_rows(walker *walking, match_list *found) {
    walking->kernel->close(walking);
    if (walking->hits.count > 0 && !report_hits(walking, found))
        return false;
    if (walking->survivors.count == 0)
        return true;
    const size_t first_child = walking->tasks.count;
    if (!vec_reserve(&walking->tasks, first_child + walking->survivors.count * COMMON_LABELS))
        return false;
    if (walking->plan->letters->irregular)
        continue_letters(walking);
    walking->kernel->expand(walking);
    const size_t first_row = walking->batch->first_row + walking->batch->count;
    return expand_rare(walking) &&
           vec_push(&walking->levels, (level){first_child, 0, walking->tasks.count, first_row, 0});
}

bool walk_run(walk *state, const gs_index *index, const plan *made, const kernel *code,
              match_list *found) {
    bool running[DIRECTIONS];
    for (direction way = FORWARD; way < DIRECTIONS; way++) {
        walker *const walking = &state->walkers[way];
        running[way] = made->passes[way].runs;
        if (running[way] &&
            (!start(walking, index, made, code, way) || !close_rows(walking, found)))
            return false;
    }
    /* The passes take turns, so that each computes while the other's edges arrive from memory. */
    while (running[FORWARD] || running[BACKWARD]) {
        for (direction way = FORWARD; way < DIRECTIONS; way++) {
            walker *const walking = &state->walkers[way];
            running[way] = running[way] && next_batch(walking);
            if (!running[way])
                continue;
            state->rows += walking->batch->count;
            if (!open_rows(walking) || !close_rows(walking, found))
                return false;
        }
    }
    return true;
}

void walk_free(walk *state) {
    for (direction way = FORWARD; way < DIRECTIONS; way++) {
        walker *const walking = &state->walkers[way];
        vec_free(&walking->levels);
        vec_free(&walking->tasks);
        vec_free(&walking->row_bytes);
        vec_free(&walking->row_threads);
        vec_free(&walking->threads);
        vec_free(&walking->open_bytes);
        vec_free(&walking->starters);
        vec_free(&walking->ruled);
        vec_free(&walking->hits);
        vec_free(&walking->survivors);
        vec_free(&walking->rare_survivors);
    }
}
