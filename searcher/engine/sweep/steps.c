#include "searcher/engine/sweep/steps.h"

enum { MOST_STEPS = 1000000, MOST_CODES = 8 * MOST_STEPS };

static uint8_t code_of(const letter_table *letters, uint32_t letter) {
    return letter_code(&letters->table[letter_place(letters, letter)]);
}

static bool add_step(coded_steps *steps, coded_step step, const uint8_t *codes, size_t count) {
    steps->is_too_many = steps->list.count == MOST_STEPS || steps->codes.count > MOST_CODES;
    step.first_code = (uint32_t)steps->codes.count;
    step.count = (uint16_t)count;
    if (steps->is_too_many || !vec_reserve(&steps->codes, step.first_code + count))
        return false;
    for (size_t i = 0; i < count; i++)
        steps->codes.items[steps->codes.count++] = codes[i];
    steps->longest = MAX(steps->longest, count);
    return vec_push(&steps->list, step);
}

/* `site` has the price for its cost. */
static bool add_rules(coded_steps *steps, const letter_table *letters, coded_step site,
                      const rule_node *root, gs_cost cutoff) {
    uint8_t codes[LONGEST_SIDE + 1];
    const rule_node *path[LONGEST_SIDE + 1];
    size_t depth = 0;
    for (const rule_node *node = root;;) {
        coded_step step = site;
        step.cost += node->cost;
        codes[depth] = depth == 0 ? 0 : code_of(letters, node->letter);
        const bool is_there = codes[depth] != NO_QUERY_CODE;
        if (is_there && step.cost <= cutoff && !add_step(steps, step, codes + 1, depth))
            return false;
        if (is_there && site.cost + node->least_below <= cutoff) {
            path[depth++] = node;
            node = rule_children(node);
            continue;
        }
        while (depth > 0 && node + 1 == rule_children(path[depth - 1] + 1))
            node = path[--depth];
        if (depth == 0)
            return true;
        node++;
    }
}

static bool add_alternatives_and_swaps(coded_steps *steps, const letter_table *letters,
                                       const query_graph *asked, uint16_t cell, gs_cost cutoff) {
    const gs_cost swap = steps->plain.swap;
    for (const query_arc *arc = arcs_begin(asked, cell); arc < arcs_end(asked, cell); arc++) {
        uint8_t codes[] = {0, code_of(letters, arc->letter)};
        if (codes[1] == NO_QUERY_CODE)
            continue;
        if (arc != arcs_begin(asked, cell) && arc->price <= cutoff &&
            !add_step(steps, (coded_step){.cost = arc->price, .from = cell, .to = cell + 1},
                      codes + 1, 1))
            return false;
        for (const query_arc *next = arcs_begin(asked, cell + 1U);
             swap <= cutoff && next < arcs_end(asked, cell + 1U); next++) {
            codes[0] = code_of(letters, next->letter);
            if (codes[0] != NO_QUERY_CODE &&
                !add_step(steps, (coded_step){.cost = swap, .from = cell, .to = cell + 2}, codes,
                          2))
                return false;
        }
    }
    return true;
}

static bool add_all(coded_steps *steps, const letter_table *letters, const query_graph *asked,
                    const rule_tries *tries, gs_cost cutoff) {
    const rule_node *const anywhere =
        rule_child(tries->nodes.items, rule_link(ANCHOR_NONE, FORWARD));
    if (anywhere != NULL &&
        !add_rules(steps, letters, (coded_step){.is_anywhere = true}, anywhere, cutoff))
        return false;
    for (size_t i = 0; i < asked->sites.count; i++) {
        const rule_site *const site = &asked->sites.items[i];
        const coded_step step = {
            .cost = site->price, .from = (uint16_t)site->from, .to = (uint16_t)site->to};
        if (site->right[FORWARD] != anywhere && site->price <= cutoff &&
            !add_rules(steps, letters, step, site->right[FORWARD], cutoff))
            return false;
    }
    for (uint16_t cell = 0; cell < asked->last; cell++)
        if (!add_alternatives_and_swaps(steps, letters, asked, cell, cutoff))
            return false;
    return true;
}

bool steps_are_plain(const query_graph *asked, const rule_tries *tries, uint32_t flags) {
    const plain_costs *const plain = &tries->plain;
    const gs_cost edit = plain->replace;
    return asked->sites.count == 0 && (flags & GS_PATTERN) == 0 && edit > 0 && edit < COST_NEVER &&
           plain->add == edit && plain->remove == edit &&
           (plain->swap == edit || plain->swap == COST_NEVER);
}

bool steps_gather(coded_steps *steps, const letter_table *letters, const query_graph *asked,
                  const rule_tries *tries, uint32_t flags, gs_cost cutoff) {
    steps->last = asked->last;
    steps->plain = tries->plain;
    steps->factor = MAX(cost_common_factor(tries->factor, asked->price_factor), 1);
    steps->is_plain = steps_are_plain(asked, tries, flags);
    steps->is_exact = steps->is_plain || ((flags & GS_PATTERN) == 0 && letters->count <= CODES);
    steps->is_too_many = false;
    steps->list.count = steps->codes.count = steps->longest = 0;
    if (!vec_resize(&steps->query, asked->last))
        return false;
    for (uint32_t cell = 0; cell < asked->last; cell++) {
        steps->query.items[cell] = code_of(letters, arcs_begin(asked, cell)->letter);
        steps->is_exact = steps->is_exact && !code_is_shared(letters, steps->query.items[cell]);
    }
    return steps->is_plain || add_all(steps, letters, asked, tries, cutoff) || steps->is_too_many;
}

void steps_free(coded_steps *steps) {
    vec_free(&steps->query);
    vec_free(&steps->list);
    vec_free(&steps->codes);
}
