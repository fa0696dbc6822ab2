/* Runs of 32-bit numbers, each known by its place in a table, and the automata made of them. */
#ifndef GS_MORPHOLOGY_RUNS_H
#define GS_MORPHOLOGY_RUNS_H

#include "common/text/words.h"

typedef letter_run number_run;
typedef uint32_t run_id;

enum { EMPTY_RUN = 0 };

typedef struct {
    const uint32_t *starts; /* of each run in `numbers`, and then the end of the last */
    const uint32_t *numbers;
    uint32_t count;
} run_table;

/* What lies outside the table is empty, so no damage leads a reader astray. */
static inline number_run run_at(const run_table *table, run_id id) {
    if (id >= table->count || table->starts[id] > table->starts[id + 1] ||
        table->starts[id + 1] > table->starts[table->count])
        return (number_run){table->numbers, 0};
    return (number_run){table->numbers + table->starts[id],
                        table->starts[id + 1] - table->starts[id]};
}

/* The place of `number` in a sorted run, or the run's length. */
static inline size_t run_find(number_run sorted, uint32_t number) {
    size_t at = 0;
    for (size_t left = sorted.count; left > 1; left -= left / 2)
        at += sorted.items[at + left / 2] <= number ? left / 2 : 0;
    return sorted.count > 0 && sorted.items[at] == number ? at : sorted.count;
}

/* For qsort. */
static inline int lower_number_first(const void *left, const void *right) {
    return ORDER(*(const uint32_t *)left, *(const uint32_t *)right);
}

static inline number_run run_of(const u32_vec *numbers) {
    return (number_run){numbers->items, numbers->count};
}

static inline bool run_has(number_run sorted, uint32_t number) {
    return run_find(sorted, number) < sorted.count;
}

static inline bool run_starts_with(number_run run, number_run start) {
    size_t at = 0;
    while (at < start.count && at < run.count && run.items[at] == start.items[at])
        at++;
    return at == start.count;
}

static inline bool run_ends_with(number_run run, number_run end) {
    return end.count <= run.count && run_starts_with(run_from(run, run.count - end.count), end);
}

static inline number_run run_until(number_run run, size_t end) {
    return (number_run){run.items, end};
}

/* Returns the place after the copy. */
static inline uint32_t *run_copy(uint32_t *to, number_run run) {
    for (size_t i = 0; i < run.count; i++)
        to[i] = run.items[i];
    return to + run.count;
}

static inline void numbers_reverse(uint32_t *numbers, size_t count) {
    for (size_t left = 0; left + 1 < count; left++) {
        const uint32_t number = numbers[--count];
        numbers[count] = numbers[left];
        numbers[left] = number;
    }
}

/* A node of an automaton is a run: | value | letters, sorted | the node that each leads to |.
 * The empty run leads to no word. */
typedef struct {
    uint32_t value; /* of the word that ends here; 0 if none does */
    number_run letters;
    const run_id *children;
} node_view;

static inline node_view node_at(const run_table *table, run_id id) {
    const number_run run = run_at(table, id);
    if (run.count == 0)
        return (node_view){0, run, run.items};
    const size_t edges = (run.count - 1) / 2;
    return (node_view){run.items[0], {run.items + 1, edges}, run.items + 1 + edges};
}

static inline run_id node_child(const run_table *table, run_id id, uint32_t letter) {
    const node_view node = node_at(table, id);
    const size_t at = run_find(node.letters, letter);
    return at < node.letters.count ? node.children[at] : EMPTY_RUN;
}

static inline run_id node_follow(const run_table *table, run_id id, letter_run word) {
    for (size_t i = 0; i < word.count && id != EMPTY_RUN; i++)
        id = node_child(table, id, word.items[i]);
    return id;
}

#endif
