#include "searcher/engine/probe/probe.h"

enum { MOST_EDITS = 3 };

bool probe_serves(const letter_table *letters, const query_graph *asked, const rule_tries *tries,
                  gs_cost threshold) {
    const plain_costs *const plain = &tries->plain;
    const gs_cost edit = plain->replace;
    return asked->sites.count == 0 && !letters->irregular && edit < COST_NEVER &&
           plain->add == edit && plain->remove == edit &&
           (plain->swap == edit || plain->swap > threshold) && threshold < (MOST_EDITS + 1) * edit;
}

/* A pass may make `strict` edits in its first `split` letters. Its places are laid from the end,
 * since a swap needs the next letter. */
static void lay_pass(prober *probing, const query_graph *asked, const trie *tree, size_t split,
                     uint8_t strict) {
    const letter_table *const letters = probing->letters;
    const trie_slot *const slots = tree->slots;
    const size_t last = asked->last;
    const uint8_t edits = probing->edits;
    const bool swaps = probing->swaps;
    size_t number = probing->places.count;
    probe_place *place = probing->places.items + number;
    place[0] = (probe_place){slots, ENTRY_END, UINT64_MAX, letters->vanished, 0, edits, edits};
    place[1].wanted = 0;
    for (size_t at = last; at-- > 0;) {
        const uint32_t letter = letter_place(
            letters, asked->arcs.items[tree->way == FORWARD ? at : last - 1 - at].letter);
        const uint64_t wanted = (uint32_t)letters->table[letter].labels;
        const probe_place *const after = place;
        place += PLACES_A_LETTER;
        place[0] = (probe_place){slots,
                                 wanted,
                                 UINT64_MAX,
                                 letter,
                                 (uint16_t)number,
                                 at >= split ? edits : strict,
                                 at + swaps >= split ? edits : strict};
        number += PLACES_A_LETTER;
        place[1] = (probe_place){slots,
                                 swaps && after->letter != letter ? (uint32_t)after->wanted : 0,
                                 0,
                                 after->letter,
                                 (uint16_t)(number + 2),
                                 0,
                                 0};
        place[2] = (probe_place){slots, wanted, wanted, letter, after->next, 0, 0};
    }
    probing->places.count = number + PLACES_A_LETTER;
    probing->steps.items[probing->steps.count] = (probe_step){
        tree->root, (uint32_t)probing->steps.count, letters->other, (uint16_t)number, AFTER_OTHER};
    probing->steps.count++;
}

bool probe_run(prober *probing, probe_kernel *code, const query_graph *asked,
               const rule_tries *tries, match_list *found) {
    const size_t last = asked->last;
    probing->edit = tries->plain.replace;
    probing->edits = 0;
    while ((probing->edits + 1) * probing->edit <= found->cutoff)
        probing->edits++;
    probing->swaps = tries->plain.swap == probing->edit;
    probing->first_backward = (uint16_t)(PLACES_A_LETTER * (last + 2));
    probing->steps.count = 0;
    if (!vec_reserve(&probing->places, (size_t)DIRECTIONS * probing->first_backward) ||
        !prober_grow(probing, DIRECTIONS))
        return false;
    probing->places.items[0] = (probe_place){0};
    probing->places.count = PLACES_A_LETTER;
    /* The strict shares add up to one edit less than all. The larger needs more letters. It goes to
     * the backward pass, as words branch less at their ends, unless letters are folded: that pass
     * would then look for a capital wherever a word could start. */
    const bool folds = probing->letters->count < probing->letters->other;
    const uint8_t shares = (uint8_t)MAX(probing->edits - 1, 0);
    const uint8_t backward = (uint8_t)((shares + !folds) / 2);
    const uint8_t forward = shares - backward;
    const size_t twelfths = backward > forward ? 4 : backward < forward ? 7 : 5;
    const size_t split = probing->edits == 0 ? 0 : (twelfths * last + 6) / 12;
    lay_pass(probing, asked, &found->index->tries[FORWARD], split, forward);
    if (split > 0)
        lay_pass(probing, asked, &found->index->tries[BACKWARD], last - split, backward);
    const bool has_finished = code(probing, found);
    probing->edges += probing->steps.count;
    return has_finished ? limiter_spend(found->limiter, probing->steps.count)
                        : probing->has_overflowed;
}

void probe_free(prober *probing) {
    vec_free(&probing->places);
    vec_free(&probing->steps);
    vec_free(&probing->forks);
    vec_free(&probing->asides);
}
