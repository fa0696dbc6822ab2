#include "searcher/engine/walk/threads.h"

/* One row's turn. */
typedef struct {
    uint32_t place; /* of its letter */
    uint8_t *cells;
    const uint8_t *penalty; /* NULL unless counts have a price */
    label_set wanted;
} row_turn;

/* The most that a path may have spent when it lands. */
static gs_cost budget(const walker *walking, const row_turn *turn, uint32_t to) {
    const int penalty = turn->penalty != NULL ? turn->penalty[to] : 0;
    return (walking->pass->limits.items[to] - penalty + 1) * walking->plan->unit - 1;
}

/* The thread's node has the row's letter. */
static inline bool arrive(walker *walking, row_turn *turn, rule_thread thread) {
    const gs_cost left = budget(walking, turn, thread.to) - thread.spent;
    if (thread.node->cost <= left) {
        const uint8_t value = plan_lane(walking->plan, thread.spent + thread.node->cost);
        turn->cells[thread.to] = MIN(turn->cells[thread.to], value);
    }
    if (thread.node->least_below > left)
        return true;
    const letter_table *const letters = walking->plan->letters;
    const rule_node *const children = rule_children(thread.node);
    label_set wanted = letters->vanishing | ALL_LENGTHS;
    for (const rule_node *child = children; child < children + rule_child_count(thread.node);
         child++)
        wanted |= MIN(child->cost, child->least_below) <= left
                      ? letters->table[letter_place(letters, child->letter)].labels
                      : 0;
    thread.followed = (uint32_t)wanted;
    turn->wanted |= wanted;
    return vec_push(&walking->threads, thread);
}

static bool start_threads(walker *walking, row_turn *turn, size_t row, const uint8_t *above) {
    const pass_plan *const pass = walking->pass;
    const plan *const made = walking->plan;
    const uint32_t letter = made->letters->table[turn->place].letter;
    const uint32_t *const firsts =
        pass->first_opening.items + made->class_of.items[turn->place] * made->width;
    const size_t lanes = walking->lanes;
    const size_t vectors = walking->plan->width >> __builtin_ctzll(lanes);
    for (size_t vector = 0; vector < vectors; vector++) {
        for (uint64_t left = walking->starters.items[row * vectors + vector]; left != 0;
             left &= left - 1) {
            const size_t cell = vector * lanes + (size_t)__builtin_ctzll(left);
            const gs_cost spent = above[cell] * walking->plan->unit;
            for (uint32_t i = firsts[cell]; i != NO_OPENING; i = pass->openings.items[i].next) {
                const rule_opening *const opening = &pass->openings.items[i];
                const int held =
                    above[cell] + (turn->penalty != NULL ? turn->penalty[opening->to] : 0);
                /* Letters can share a class. */
                if (held <= opening->most && opening->node->letter == letter &&
                    !arrive(walking, turn,
                            (rule_thread){opening->node, spent + opening->price, opening->to, 0}))
                    return false;
            }
        }
    }
    return true;
}

bool threads_advance(walker *walking) {
    const level *const batch = walking->batch;
    const plan *const made = walking->plan;
    for (size_t i = 0; i < walking->ruled.count; i++) {
        const size_t row = walking->ruled.items[i];
        const recipe edge = walking->recipes.items[batch->first_recipe + row];
        const size_t parent = batch[-1].first_row + edge.parent;
        const row_threads inherited = walking->row_threads.items[parent];
        row_threads *const own = &walking->row_threads.items[batch->first_row + row];
        const uint32_t place = walking->labels[edge.label].place;
        if (place == made->letters->vanished) {
            *own = inherited;
            continue;
        }
        row_turn turn = {place, walker_open_row(walking, row), NULL, 0};
        if (made->priced)
            turn.penalty = walker_penalty(walking, row, made->width);
        const uint32_t labels = (uint32_t)made->letters->table[place].labels;
        const size_t first = walking->threads.count;
        for (size_t j = 0; j < inherited.count; j++) {
            if ((walking->threads.items[inherited.first + j].followed & labels) == 0)
                continue;
            rule_thread thread = walking->threads.items[inherited.first + j];
            thread.node = rule_child(thread.node, made->letters->table[place].letter);
            if (thread.node != NULL && !arrive(walking, &turn, thread))
                return false;
        }
        if (!start_threads(walking, &turn, row, walker_row(walking, parent)))
            return false;
        *own = (row_threads){turn.wanted, first, walking->threads.count - first};
    }
    walking->batch->end_thread = walking->threads.count;
    return true;
}
