#include "searcher/engine/walk/passes.h"

#include <string.h>

#include "common/index/trie.h"
#include "searcher/engine/plan/plan.h"
#include "searcher/engine/walk/folding.h"

#ifndef SIZED_WALK
#define SIZED_WALK walk_in_8
#endif

/* A batch's rows stay in the first-level cache. */
enum { BATCH_LANES = 8192 / sizeof(lane_value), SMALLEST_BATCH = 8 };

static bool make_room(walker *walking, size_t rows) {
    if (!vec_reserve(&walking->row_cells, (rows + 1) * walking->stride))
        return false;
    return !walking->plan->long_rules || vec_reserve(&walking->row_partials, rows);
}

/* Sets up the first batch: the edge at `slot`, with its row still open. */
static bool start(walker *walking, const trie *tree, uint32_t slot, const plan *made,
                  const kernel *code, direction way) {
    walking->plan = made;
    walking->pass = &made->passes[way];
    walking->way = way;
    walking->lanes = code->lanes;
    walking->step = code->step_for(made);
    walking->slots = tree->slots;
    walking->lengths = tree->lengths;
    walking->weights = tree->weights;
    walking->labels = made->letters->labels[way].items;
    walking->stride = made->swaps ? 2 * made->width : made->width;
    const size_t limit = MAX((uint32_t)BATCH_LANES / (uint32_t)walking->stride, SMALLEST_BATCH);
    walking->batch_limit = limit;
    walking->levels.count = walking->recipes.count = walking->tasks.count = walking->starts.count =
        walking->cursors.count = 0;
    walking->partials.count = 1;
    if (!vec_reserve(&walking->open_cells, (limit + 1) * walking->stride) ||
        (made->long_rules && (!vec_reserve(&walking->starts, limit * made->width / code->lanes) ||
                              !vec_reserve(&walking->cursors, limit))) ||
        !vec_reserve(&walking->hits, limit) || !vec_reserve(&walking->survivors, limit) ||
        !vec_reserve(&walking->rare_survivors, limit) || !vec_reserve(&walking->outlooks, limit) ||
        !vec_reserve(&walking->path, MOST_FOLDED_LETTERS) ||
        !vec_push(&walking->recipes, (recipe){0, 0, slot}) ||
        !vec_push(&walking->tasks, (task){slot, 0, 0, 0}) ||
        !vec_push(&walking->levels, (level){.count = 1, .rows = 1, .end_task = 1}) ||
        !make_room(walking, 1))
        return false;
    walking->batch = walking->levels.items;
    lane_fill(walking->row_cells.items, LANE_DEAD, walking->stride);
    lane_fill(walking->open_cells.items, LANE_DEAD, 2 * walking->stride);
    walker_open_row(walking, 0)[walking->pass->lead.count] = 0;
    if (made->long_rules)
        walking->row_partials.items[0] = (row_partials){0};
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
    const task *const tasks = walking->tasks.items;
    batch->first_recipe = tasks[batch->first_task].recipe;
    batch->rows = tasks[batch->first_task + batch->count - 1].recipe + 1 - batch->first_recipe;
    walking->tasks.count = batch->end_task;
    walking->recipes.count = (size_t)tasks[batch->end_task - 1].recipe + 1;
    walking->partials.count = batch[-1].end_partial;
    walking->batch = batch;
    return true;
}

/* Follows the parents up to the root. Needs room for the longest word and a letter more. */
static size_t spell(const walker *walking, size_t row, char *word) {
    const label_view *const labels = walking->labels;
    const task *const tasks = walking->tasks.items;
    const u32_vec *const lead = &walking->pass->lead;
    const size_t walked = (size_t)(walking->batch - walking->levels.items);
    const size_t depth = lead->count + walked;
    uint32_t *const path = walking->path.items;
    for (size_t down = 0; down < lead->count; down++)
        path[walking->way == FORWARD ? down : depth - 1 - down] = lead->items[down];
    for (size_t up = 0; up < walked; up++) {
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

static uint32_t row_of(const walker *walking, size_t visited) {
    const level *const batch = walking->batch;
    return walking->tasks.items[batch->first_task + visited].recipe - (uint32_t)batch->first_recipe;
}

/* Whether all entries below the edge go on with one letter, after which the row is no worse. */
static bool yields_to_child(const walker *walking, const task *edge_task, const lane_value *row) {
    const plan *const made = walking->plan;
    const size_t last = made->last;
    /* Class 0 has the most that any letter costs. */
    const lane_total below =
        (lane_total)row[last - 1] + plan_costs(made, 0, walking->way, COSTS_REPLACE)[last];
    const trie_edge edge = walking->slots[edge_task->slot].edge;
    const bool has_one_child = edge.mask != 0 && (edge.mask & ((edge.mask - 1) | RARE_BIT)) == 0;
    return has_one_child && below <= row[last] && !edge_is_final(edge) && !made->letters->irregular;
}

/* Whether a hit that stands for every entry below it adds nothing to the hit above it or the one
 * below. Otherwise a wide threshold would have a long entry spelled out at each of its letters. */
static bool is_outdone(const walker *walking, size_t visited, const lane_value *row) {
    const plan *const made = walking->plan;
    const size_t last = made->last;
    const task *const hit = walker_task(walking, visited);
    if (last == 0 || made->priced)
        return false;
    if (made->exact && !walker_is_at_root(walking)) {
        const level *const upper = walking->batch - 1;
        const lane_value *const above =
            walker_row(walking, upper->first_row + walking->recipes.items[hit->recipe].parent);
        const task *const parent = &walking->tasks.items[upper->first_task + hit->parent];
        if (above[last] <= row[last] && !yields_to_child(walking, parent, above))
            return true;
    }
    return yields_to_child(walking, hit, row);
}

static bool report_hits(const walker *walking, match_list *found) {
    const plan *const made = walking->plan;
    for (size_t i = 0; i < walking->hits.count; i++) {
        const size_t hit = walking->hits.items[i];
        const lane_value *const row =
            walker_row(walking, walking->batch->first_row + row_of(walking, hit));
        const gs_cost distance = row[made->last] * made->unit;
        if (distance > found->cutoff ||
            (made->open_end ? is_outdone(walking, hit, row)
                            : folding_rest_of_letter(walking, hit) != 0))
            continue;
        char *const word = matches_next_word(found);
        if (word == NULL || !matches_add(found, spell(walking, hit, word), distance))
            return false;
    }
    return true;
}

static bool make_room_for_tasks(walker *walking, size_t more) {
    return vec_reserve(&walking->tasks, walking->tasks.count + more) &&
           vec_reserve(&walking->recipes, walking->recipes.count + more);
}

static bool expand_rare(walker *walking, uint32_t parent) {
    const trie_slot *const slots = walking->slots;
    const uint32_t row = row_of(walking, parent);
    const label_set wanted = walking->outlooks.items[row].wanted;
    const uint32_t slot = walker_task(walking, parent)->slot;
    const uint32_t first = edge_child(slots[slot].edge, COMMON_LABELS);
    const uint32_t end = first + 2 * slots[first].tag.remaining;
    if (!make_room_for_tasks(walking, end - first))
        return false;
    const size_t before = walking->tasks.count;
    for (uint32_t tag = first; (wanted & RARE_BIT) != 0 && tag < end; tag += 2) {
        const uint32_t label = slots[tag].tag.label;
        if ((wanted & rare_label_bit(label)) != 0) {
            walker_add_recipe(walking, label, row, tag + 1);
            walker_add_task(walking, tag + 1, label, parent);
        }
    }
    if ((wanted & OTHER_LABELS) == 0 || walking->tasks.count - before == (end - first) / 2)
        return true;
    walker_add_recipe(walking, walking->plan->letters->other, row, first + 1);
    for (uint32_t tag = first; tag < end; tag += 2)
        if ((wanted & rare_label_bit(slots[tag].tag.label)) == 0)
            walker_add_task(walking, tag + 1, slots[tag].tag.label, parent);
    return true;
}

/* Computes the batch's rows, reports its hits, and makes its children the next level. */
static bool take_batch(walker *walking, match_list *found) {
    const size_t first_child = walking->tasks.count;
    if (!make_room(walking, walking->batch->first_row + walking->batch->rows) ||
        !make_room_for_tasks(walking, walking->batch->count * COMMON_LABELS) ||
        !walking->step(walking) || (walking->hits.count > 0 && !report_hits(walking, found)))
        return false;
    for (size_t i = 0; i < walking->rare_survivors.count; i++)
        if (!expand_rare(walking, walking->rare_survivors.items[i]))
            return false;
    const level next = {.first_task = first_child,
                        .first_row = walking->batch->first_row + walking->batch->rows,
                        .end_task = walking->tasks.count};
    return first_child == next.end_task || vec_push(&walking->levels, next);
}

/* NO_SLOT if no entry starts so. */
static uint32_t follow_lead(const trie *tree, const u32_vec *lead) {
    uint32_t slot = tree->root;
    for (size_t i = 0; i < lead->count; i++) {
        const trie_edge edge = tree->slots[slot].edge;
        if ((edge.mask >> lead->items[i] & 1U) == 0)
            return NO_SLOT;
        slot = edge_child(edge, lead->items[i]);
    }
    return slot;
}

static bool plan_passes(walk *state, const kernel *code, const plan_request *request) {
    walk_passes **const kept = &state->passes[state->planned.size];
    if (*kept == NULL && (*kept = calloc(1, sizeof **kept)) == NULL)
        return false;
    walk_passes *const passes = *kept;
    passes->code = code;
    passes->sides.letters = request->letters;
    if (!plan_make(&passes->plan, &passes->sides, request, code->lanes))
        return false;
    state->planned.exact = passes->plan.exact;
    state->planned.by_fragments = passes->plan.by_fragments;
    return true;
}

/* Whether rescoring them would take longer than the walk so far would in wider lanes. */
static bool has_too_many_hits(const walk *state, uint64_t edges_before, const match_list *found) {
    enum { WIDER_EDGE = 2, NEGLIGIBLE_WORK = 256 };
    return state->planned.could_widen &&
           found->text.count * state->planned.letter_work >
               WIDER_EDGE * (state->edges - edges_before) + NEGLIGIBLE_WORK;
}

static bool run_passes(walk *state, const gs_index *index, uint64_t allowance, match_list *found) {
    walk_passes *const passes = state->passes[state->planned.size];
    const plan *const made = &passes->plan;
    const uint64_t edges_before = state->edges;
    const uint64_t most_work = edges_before + allowance;
    state->should_widen = false;
    bool running[DIRECTIONS];
    for (direction way = FORWARD; way < DIRECTIONS; way++) {
        walker *const walking = &passes->walkers[way];
        const trie *const tree = made->by_fragments ? &index->fragments : &index->tries[way];
        const uint32_t slot = follow_lead(tree, &made->passes[way].lead);
        running[way] = made->passes[way].runs && slot != NO_SLOT;
        if (running[way] &&
            (!start(walking, tree, slot, made, passes->code, way) || !take_batch(walking, found)))
            return false;
    }
    /* The passes take turns, so that each computes while the other's edges arrive from memory. */
    while ((running[FORWARD] || running[BACKWARD]) && !state->should_widen &&
           state->edges + (made->open_end ? found->text.count : 0) <= most_work) {
        for (direction way = FORWARD; way < DIRECTIONS; way++) {
            walker *const walking = &passes->walkers[way];
            running[way] = running[way] && next_batch(walking);
            if (!running[way])
                continue;
            state->rows += walking->batch->rows;
            state->edges += walking->batch->count;
            if (!limiter_spend(found->limiter, walking->batch->count) ||
                !take_batch(walking, found))
                return false;
        }
        state->should_widen = has_too_many_hits(state, edges_before, found);
    }
    state->has_given_up = running[FORWARD] || running[BACKWARD];
    return true;
}

static void free_passes(walk_passes *passes) {
    for (direction way = FORWARD; way < DIRECTIONS; way++) {
        walker *const walking = &passes->walkers[way];
        vec_free(&walking->levels);
        vec_free(&walking->tasks);
        vec_free(&walking->recipes);
        vec_free(&walking->outlooks);
        vec_free(&walking->row_cells);
        vec_free(&walking->row_partials);
        vec_free(&walking->partials);
        vec_free(&walking->open_cells);
        vec_free(&walking->starts);
        vec_free(&walking->cursors);
        vec_free(&walking->arrivals);
        vec_free(&walking->hits);
        vec_free(&walking->path);
        vec_free(&walking->survivors);
        vec_free(&walking->rare_survivors);
    }
    plan_free(&passes->plan);
    right_sides_free(&passes->sides);
    free(passes);
}

const sized_walk SIZED_WALK = {plan_passes, run_passes, free_passes};
