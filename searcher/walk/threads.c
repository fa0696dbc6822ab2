#include "searcher/walk/threads.h"

/* One row's turn. */
typedef struct {
    uint32_t letter;
    uint8_t *cells;
    const uint8_t *penalty; /* NULL unless counts have a price */
    label_set wanted;
} row_turn;

/* The most that a path may have spent when it lands. */
static gs_cost budget(const walker *walking, const row_turn *turn, uint32_t to) {
    const int penalty = turn->penalty != NULL ? turn->penalty[to] : 0;
    return (walking->pass->limits.items[to] - penalty + 1) * walking->plan->unit - 1;
}

static inline bool advance(walker *walking, row_turn *turn, rule_thread thread) {
    thread.node = rule_child(thread.node, turn->letter);
    if (thread.node == NULL)
        return true;
    const gs_cost left = budget(walking, turn, thread.to) - thread.spent;
    if (thread.node->cost <= left) {
        const uint8_t value = plan_lane(walking->plan, thread.spent + thread.node->cost);
        turn->cells[thread.to] = MIN(turn->cells[thread.to], value);
    }
    if (thread.node->least_below > left)
        return true;
    const letter_table *const letters = walking->plan->letters;
    const rule_node *const children = rule_children(thread.node);
    turn->wanted |= letters->vanishing | ALL_LENGTHS;
    for (const rule_node *child = children; child < children + thread.node->child_count; child++)
        if (MIN(child->cost, child->least_below) <= left)
            turn->wanted |= letters->table[letter_place(letters, child->letter)].labels;
    return vec_push(&walking->threads, thread);
}

static bool start_threads(walker *walking, row_turn *turn, size_t row, const uint8_t *above) {
    const pass_plan *const pass = walking->pass;
    const size_t lanes = walking->lanes;
    const size_t vectors = walking->plan->width >> __builtin_ctzll(lanes);
    for (size_t vector = 0; vector < vectors; vector++) {
        for (uint64_t left = walking->starters.items[row * vectors + vector]; left != 0;
             left &= left - 1) {
            const size_t cell = vector * lanes + (size_t)__builtin_ctzll(left);
            const gs_cost spent = above[cell] * walking->plan->unit;
            for (uint32_t i = pass->first_site.items[cell]; i != NO_SITE;) {
                const pass_site *const site = &pass->sites.items[i];
                if (!advance(walking, turn,
                             (rule_thread){site->right, spent + site->price, site->to}))
                    return false;
                i = site->next;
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
        row_turn turn = {made->letters->table[place].letter, walker_open_row(walking, row), NULL,
                         0};
        if (made->priced)
            turn.penalty = walker_penalty(walking, row, made->width);
        const size_t first = walking->threads.count;
        for (size_t j = 0; j < inherited.count; j++)
            if (!advance(walking, &turn, walking->threads.items[inherited.first + j]))
                return false;
        if (!start_threads(walking, &turn, row, walker_row(walking, parent)))
            return false;
        *own = (row_threads){turn.wanted, first, walking->threads.count - first};
    }
    walking->batch->end_thread = walking->threads.count;
    return true;
}
