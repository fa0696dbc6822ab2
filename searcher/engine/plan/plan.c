/* The middle stage of a plan: each step that takes a letter of the entry goes into the cost vectors
 * of that letter's class, and into the table of wanted labels. */
#include "searcher/engine/plan/plan.h"

#include <string.h>

#include "searcher/engine/plan/lengths.h"
#include "searcher/engine/plan/limits.h"
#include "searcher/engine/plan/removals.h"

enum { MOST_CLASSES = 256 };

/* The letters that a step can take. */
typedef struct {
    size_t class;
    label_set labels; /* none if no entry has them */
} letter_choice;

/* Class 0 must be complete by now, since each new class starts as a copy of it. */
static inline letter_choice choose_at(plan *made, uint32_t place) {
    const label_set labels = made->letters->table[place].labels;
    uint8_t *const class = &made->class_of.items[place];
    if (*class == 0 && labels != 0) {
        if (made->classed.count + 1 < MOST_CLASSES) {
            *class = (uint8_t)(made->classed.count + 1);
            memcpy(plan_costs(made, *class, FORWARD, 0), made->class_costs.items,
                   plan_class_lanes(made) * sizeof(lane_value));
        } else { /* sharing a class only lowers costs */
            *class = (uint8_t)(place % (MOST_CLASSES - 1) + 1);
            made->exact = false;
        }
        made->classed.items[made->classed.count++] = place;
    }
    return (letter_choice){*class, labels};
}

static inline letter_choice choose(plan *made, uint32_t letter) {
    return choose_at(made, letter_place(made->letters, letter));
}

static inline void lower(lane_value *lane, lane_value cost) {
    *lane = MIN(*lane, cost);
}

/* Notes that `labels` can follow cell `from` by a step of `cost` to cell `to`. Returns the most
 * that `from` may hold for that, which is negative if the step is too dear. */
static inline lane_total want(plan *made, direction way, uint32_t from, uint32_t to,
                              lane_value cost, label_set labels) {
    const pass_plan *const pass = &made->passes[way];
    const lane_total most = (lane_total)pass->limits.items[to] - cost;
    if (most >= 0)
        pass->wanted.items[((size_t)most >> made->bucket_shift) * made->width + from] |= labels;
    return most;
}

/* A step from cell `from` to the same cell or the next, for both passes. */
static inline void offer(plan *made, cost_vector which, letter_choice letters, uint32_t from,
                         lane_value cost) {
    const uint32_t to = from + (which == COSTS_REPLACE);
    if (cost == LANE_DEAD || letters.labels == 0)
        return;
    lower(plan_costs(made, letters.class, FORWARD, which) + to, cost);
    lower(plan_costs(made, letters.class, BACKWARD, which) + made->last - from, cost);
    (void)want(made, FORWARD, from, to, cost, letters.labels);
    (void)want(made, BACKWARD, made->last - to, made->last - from, cost, letters.labels);
}

/* The letter after cell `at`, as either half of a swap. */
static inline void offer_swapped(plan *made, direction way, letter_choice letter, uint32_t at,
                                 lane_value price, lane_value opening) {
    if (at > 0) {
        lower(plan_costs(made, letter.class, way, COSTS_SWAP_FIRST) + at - 1, opening);
        (void)want(made, way, at - 1, at + 1, opening, letter.labels);
    }
    if (at + 2 <= made->last) {
        lower(plan_costs(made, letter.class, way, COSTS_SWAP_SECOND) + at + 2, price);
        (void)want(made, way, at, at + 2, price, letter.labels);
    }
}

static void offer_plain_edits(plan *made, const query_graph *asked, const plain_costs *plain) {
    /* A price, or a letter that takes several rows, makes each edge's row its own. */
    const bool rows_differ = made->priced || made->letters->irregular;
    const letter_choice any_letter = {0, rows_differ ? ALL_LABELS : OTHER_LABELS};
    const lane_value add = plan_lane(made, plain->add);
    const lane_value replace = plan_lane(made, plain->replace);
    for (uint32_t cell = 0; cell <= made->last; cell++) {
        const query_cell *const here = &asked->cells.items[cell];
        if (here->gap == GUARD_NONE)
            offer(made, COSTS_ADD, any_letter, cell, add);
        if (here->letters != GUARD_NONE)
            continue;
        for (const query_arc *arc = arcs_begin(asked, cell); arc < arcs_end(asked, cell); arc++)
            offer(made, COSTS_REPLACE, any_letter, cell,
                  arc->price == 0 ? replace : plan_lane(made, arc->price + plain->replace));
    }
    if (made->passes[FORWARD].free_start)
        offer(made, COSTS_ADD, any_letter, 0, 0);
}

/* The walk swaps only neighbouring cells, so a swap with a longer arc goes in as two replacements,
 * which together cost no more. */
static void relax_long_arc(plan *made, const query_graph *asked, uint32_t cell,
                           const query_arc *arc, gs_cost swap) {
    made->exact = false;
    for (const query_arc *next = arcs_begin(asked, arc->to);
         made->swaps && next < arcs_end(asked, arc->to); next++) {
        offer(made, COSTS_REPLACE, choose(made, next->letter), cell, plan_lane(made, swap));
        offer(made, COSTS_REPLACE, choose(made, arc->letter), arc->to, 0);
    }
}

static void offer_query_letters(plan *made, const query_graph *asked, gs_cost swap) {
    const lane_value unpriced_swap = plan_lane(made, swap);
    for (uint32_t cell = 0; cell < made->last; cell++) {
        for (const query_arc *arc = arcs_begin(asked, cell); arc < arcs_end(asked, cell); arc++) {
            const letter_choice letter = choose(made, arc->letter);
            const lane_value price = plan_lane(made, arc->price);
            offer(made, COSTS_REPLACE, letter, cell, price);
            if (arc->to != cell + 1)
                relax_long_arc(made, asked, cell, arc, swap);
            if (!made->swaps || letter.labels == 0 ||
                asked->cells.items[cell].letters != GUARD_NONE)
                continue;
            const lane_value opening =
                arc->price == 0 ? unpriced_swap : plan_lane(made, arc->price + swap);
            offer_swapped(made, FORWARD, letter, cell, price, opening);
            offer_swapped(made, BACKWARD, letter, made->last - 1 - cell, price, opening);
        }
    }
}

/* Lets a partial rule start at cell `from`, and cost `cheapest` at the least. There must be room.
 */
static inline void offer_opening(plan *made, direction way, letter_choice letter, uint32_t from,
                                 lane_value cheapest, rule_opening opening) {
    const lane_total most = want(made, way, from, opening.to, cheapest, letter.labels);
    if (most < 0 || letter.labels == 0)
        return;
    pass_plan *const pass = &made->passes[way];
    lane_value *const start = plan_costs(made, letter.class, way, COSTS_RULE_START) + from;
    uint32_t *const first = &pass->first_opening.items[letter.class * made->width + from];
    opening.next = *first & -(uint32_t)(*start != LANE_DEAD);
    opening.most = (lane_value)most;
    *first = (uint32_t)pass->openings.count;
    pass->openings.items[pass->openings.count++] = opening;
    lower(start, (lane_value)(LANE_MAX - most));
    made->long_rules = true;
}

/* Rules of at most one letter a side go into the cost vectors. The others only get a mark there,
 * and the walk follows them through their trie. */
static bool offer_site(plan *made, const rule_site *site, direction way) {
    pass_plan *const pass = &made->passes[way];
    const uint32_t from = way == FORWARD ? site->from : made->last - site->to;
    const uint32_t to = from + (site->to - site->from);
    uint32_t root = 0;
    if (!right_sides_root(made->sides, site->right[way], &root))
        return false;
    const side_node *const nodes = made->sides->nodes.items;
    const uint32_t first_child = nodes[root].first_child;
    const uint32_t end = first_child + (uint32_t)side_child_count(&nodes[root]);
    if (!vec_reserve(&pass->openings, pass->openings.count + end - first_child))
        return false;
    const bool is_short = to - from <= 1;
    const lane_total price = plan_lane(made, site->price);
    const lane_total top = pass->limits.items[made->width];
    for (uint32_t child = first_child; child < end; child++) {
        const side_node *const node = &nodes[child];
        const lane_total cheapest = price + MIN(node->cost, node->least_below);
        if (cheapest > top)
            continue;
        const letter_choice letter = choose_at(made, node->place);
        if (is_short && way == FORWARD && price + node->cost <= top)
            offer(made, to == from ? COSTS_ADD : COSTS_REPLACE, letter, from,
                  (lane_value)(price + node->cost));
        const lane_value cost =
            (lane_value)MIN(is_short ? price + node->least_below : cheapest, LANE_DEAD);
        offer_opening(
            made, way, letter, from, cost,
            (rule_opening){child, node->place, .to = (uint16_t)to, .price = (lane_value)price});
    }
    return true;
}

/* Where rules abound, few rows can afford a swap. It is then followed as a rule is, which spares
 * every row a second vector. */
static bool swaps_go_as_rules(const plan *made, const query_graph *asked) {
    if (!rules_abound(asked) || asked->arcs.count != made->last)
        return false;
    for (size_t i = 0; i < made->last; i++)
        if (made->letters->table[letter_place(made->letters, asked->arcs.items[i].letter)].key ==
            NO_KEY)
            return false;
    return true;
}

static bool offer_swaps_as_rules(plan *made, const query_graph *asked, gs_cost swap,
                                 direction way) {
    if (!vec_reserve(&made->passes[way].openings, made->passes[way].openings.count + made->last))
        return false;
    for (uint32_t cell = 0; cell + 2 <= made->last; cell++) {
        const query_arc *const pair = &asked->arcs.items[cell];
        const uint32_t first = letter_place(made->letters, pair[way == FORWARD].letter);
        const uint32_t second = letter_place(made->letters, pair[way == BACKWARD].letter);
        const lane_value price = plan_lane(made, swap + pair[0].price + pair[1].price);
        if (first == second || price == LANE_DEAD || made->letters->table[second].labels == 0 ||
            asked->cells.items[cell].letters != GUARD_NONE ||
            asked->cells.items[cell + 1].letters != GUARD_NONE)
            continue;
        const uint32_t from = way == FORWARD ? cell : made->last - cell - 2;
        uint32_t tail = 0;
        if (!right_sides_tail(made->sides, second, &tail))
            return false;
        offer_opening(made, way, choose_at(made, first), from, price,
                      (rule_opening){tail, first, .to = (uint16_t)(from + 2), .price = price});
    }
    return true;
}

static bool reset_tables(plan *made, const query_graph *asked) {
    const size_t places = (size_t)made->letters->vanished + 1;
    if (made->class_of.count == 0) {
        if (!vec_reserve(&made->classed, places) || !vec_resize(&made->class_of, places))
            return false;
        memset(made->class_of.items, 0, places);
    }
    while (made->classed.count > 0)
        made->class_of.items[made->classed.items[--made->classed.count]] = 0;
    if (!vec_resize(&made->class_costs, MOST_CLASSES * plan_class_lanes(made)))
        return false;
    lane_fill(made->class_costs.items, LANE_DEAD, plan_class_lanes(made));

    for (direction way = FORWARD; way < DIRECTIONS; way++) {
        pass_plan *const pass = &made->passes[way];
        if (!vec_resize(&pass->wanted, made->width * made->buckets) ||
            (asked->sites.count > 0 &&
             !vec_reserve(&pass->first_opening, MOST_CLASSES * made->width)))
            return false;
        memset(pass->wanted.items, 0, pass->wanted.count * sizeof(label_set));
        pass->openings.count = 1;
    }
    return asked->sites.count == 0 || right_sides_prepare(made->sides, made->unit);
}

/* What can follow a cell can also follow it when it holds less. */
static void spread_wanted(const plan *made, const pass_plan *pass) {
    label_set *const wanted = pass->wanted.items;
    const size_t width = made->width;
    const size_t cells = (size_t)made->last + 1;
    label_set *bucket = wanted + (made->buckets - 1) * width;
    for (size_t cell = 0; made->letters->vanishing != 0 && cell < cells; cell++)
        bucket[cell] |= made->letters->vanishing;
    for (; bucket > wanted; bucket -= width)
        for (size_t cell = 0; cell < cells; cell++)
            (bucket - width)[cell] |= bucket[cell];
}

static bool is_crowded(const plan *made, const plain_costs *plain, size_t vector_lanes) {
    enum { FEWEST_CELLS = 32, FEWEST_EDITS = 12 };
    return made->last >= FEWEST_CELLS && made->width > vector_lanes &&
           made->threshold / FEWEST_EDITS >= MIN(plain->replace, plain->add);
}

static bool gather_most_wanted(const plan *made, pass_plan *pass, size_t vector_lanes) {
    if (!vec_zeros(&pass->most_wanted, made->width / vector_lanes))
        return false;
    for (size_t cell = 0; cell <= made->last; cell++)
        pass->most_wanted.items[cell / vector_lanes] |= pass->wanted.items[cell];
    return true;
}

/* A pass that can afford no edit near its root just follows the query there. */
static bool find_lead(plan *made, direction way, const query_graph *asked,
                      const plain_costs *plain) {
    pass_plan *const pass = &made->passes[way];
    pass->lead.count = 0;
    if (asked->sites.count > 0 || asked->arcs.count != made->last || made->letters->irregular ||
        made->open_end)
        return true;
    const lane_value cheapest =
        plan_lane(made, MIN(MIN(plain->replace, plain->swap), MIN(plain->add, plain->remove)));
    /* A swap lands two cells on. */
    for (uint32_t cell = 0;
         cell + 2 <= made->last && pass->limits.items[cell + 1 + made->swaps] < cheapest; cell++) {
        const query_arc *const arc =
            &asked->arcs.items[way == FORWARD ? cell : made->last - 1 - cell];
        const label_set labels =
            made->letters->table[letter_place(made->letters, arc->letter)].labels;
        if (arc->price != 0 || labels == 0 || (labels & (labels - 1)) != 0)
            break;
        if (!vec_push(&pass->lead, (uint32_t)__builtin_ctzll(labels)))
            return false;
    }
    return true;
}

bool plan_make(plan *made, right_sides *sides, const plan_request *request, size_t vector_lanes) {
    const query_graph *const asked = request->asked;
    const rule_tries *const tries = request->tries;
    made->sides = sides;
    made->letters = sides->letters;
    made->last = asked->last;
    made->width = (asked->last | (vector_lanes - 1)) + 1;
    made->priced = request->cuts.weight_prices != NULL;
    made->long_rules = false;
    if (!plan_limits(made, request) || !reset_tables(made, asked))
        return false;
    const gs_cost swap = tries->plain.swap;
    made->swaps = swap <= made->threshold && !swaps_go_as_rules(made, asked);
    offer_plain_edits(made, asked, &tries->plain);
    offer_query_letters(made, asked, swap);
    for (direction way = FORWARD; swap <= made->threshold && !made->swaps && way < DIRECTIONS;
         way++)
        if (!offer_swaps_as_rules(made, asked, swap, way))
            return false;
    for (size_t i = 0; i < asked->sites.count; i++)
        if (!offer_site(made, &asked->sites.items[i], FORWARD) ||
            !offer_site(made, &asked->sites.items[i], BACKWARD))
            return false;
    plan_lengths(made, asked, tries);
    made->crowded = is_crowded(made, &tries->plain, vector_lanes);
    for (pass_plan *pass = made->passes; pass < made->passes + DIRECTIONS; pass++) {
        if (pass->runs)
            spread_wanted(made, pass);
        if (made->crowded && !gather_most_wanted(made, pass, vector_lanes))
            return false;
    }
    return plan_removals(made, asked, tries, request->limiter) &&
           find_lead(made, FORWARD, asked, &tries->plain) &&
           find_lead(made, BACKWARD, asked, &tries->plain);
}

void plan_free(plan *made) {
    vec_free(&made->class_of);
    vec_free(&made->classed);
    vec_free(&made->class_costs);
    for (direction way = FORWARD; way < DIRECTIONS; way++) {
        pass_plan *const pass = &made->passes[way];
        vec_free(&pass->lead);
        vec_free(&pass->limits);
        vec_free(&pass->removals);
        vec_free(&pass->far_removals);
        vec_free(&pass->penalties);
        vec_free(&pass->wanted);
        vec_free(&pass->most_wanted);
        vec_free(&pass->openings);
        vec_free(&pass->first_opening);
    }
}
