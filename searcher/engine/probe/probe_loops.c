/* The probe's loops, compiled for each instruction set as PROBE_KERNEL. Whether a step survives
 * cannot be predicted, so each is written out and then counted or not, with no branch. */
#include <string.h>

#include "searcher/engine/probe/prober.h"

#ifndef PROBE_KERNEL
#define PROBE_KERNEL probe_portable
#endif

probe_kernel PROBE_KERNEL;

static inline uint64_t edge_bits(const trie_slot *slot) {
    uint64_t bits = 0;
    memcpy(&bits, slot, sizeof bits);
    return bits;
}

static inline bool make_room(prober *probing, size_t count) {
    return count < probing->steps.capacity || prober_grow(probing, count);
}

/* As two words: field by field, the compiler takes four times the instructions. */
static inline void put_step(probe_step *step, uint32_t slot, uint64_t parent, uint32_t label,
                            uint64_t place, probe_history history) {
    const uint64_t words[] = {slot | parent << 32, label | (place | (uint64_t)history << 16) << 32};
    memcpy(&step->slot, &words[0], sizeof *words);
    memcpy(&step->label, &words[1], sizeof *words);
}

/* Takes each step from `first` on, and those that this adds, along one common label. */
static bool follow(prober *probing, size_t first) {
    const probe_place *const places = probing->places.items;
    probing->asides.count = 0;
    for (size_t i = first; i < probing->steps.count;) {
        if (!make_room(probing, 2 * probing->steps.count - i))
            return false;
        probe_step *const steps = probing->steps.items;
        probe_step *next = steps + probing->steps.count;
        uint32_t *aside = probing->asides.items + probing->asides.count;
        for (const size_t end = probing->steps.count; i < end; i++) {
            const probe_place *const place = &places[steps[i].place];
            const uint64_t bits = edge_bits(place->slots + steps[i].slot);
            const uint64_t there = bits & place->wanted;
            const uint32_t lowest = (uint32_t)(there & -there) & ~RARE_BIT;
            const uint32_t child = (uint32_t)(bits >> 33) +
                                   (uint32_t)__builtin_popcount((uint32_t)bits & (lowest - 1));
            __builtin_prefetch(place->slots + (child & -(uint32_t)(lowest != 0)));
            *aside = (uint32_t)i;
            aside += there != lowest;
            put_step(next, child, i, (uint32_t)__builtin_ctz(lowest | RARE_BIT), place->next,
                     AFTER_OTHER);
            next += lowest != 0;
        }
        probing->steps.count = (size_t)(next - steps);
        probing->asides.count = (size_t)(aside - probing->asides.items);
    }
    return true;
}

/* Parents lead to the root, which is the word's start in the forward pass and else its end. */
static size_t spell(const prober *probing, uint32_t last, char *word) {
    const label_view *const labels = probing->letters->labels[FORWARD].items;
    const probe_step *const steps = probing->steps.items;
    const bool is_backward = steps[last].place >= probing->first_backward;
    size_t length = 0;
    if (is_backward) {
        for (uint32_t i = last; steps[i].parent != i; i = steps[i].parent) {
            memcpy(word + length, labels[steps[i].label].text, sizeof labels->text);
            length += labels[steps[i].label].text_length;
        }
        return length;
    }
    char *const end = word + MAX_WORD_BYTES + sizeof labels->text;
    for (uint32_t i = last; steps[i].parent != i; i = steps[i].parent) {
        const label_view *const label = &labels[steps[i].label];
        uint32_t text = 0;
        memcpy(&text, label->text, sizeof text);
        text = (uint32_t)((uint64_t)text << 8 * (sizeof text - label->text_length));
        memcpy(end - length - sizeof text, &text, sizeof text);
        length += label->text_length;
    }
    memmove(word, end - length, length);
    return length;
}

typedef struct {
    uint32_t first_tag;
    uint32_t end;
} rare_edges;

static inline rare_edges rare_edges_of(const trie_slot *slots, trie_edge edge) {
    const uint32_t first = edge_child(edge, COMMON_LABELS);
    return (rare_edges){first, first + 2 * slots[first].tag.remaining};
}

static inline bool push(prober *probing, probe_step step) {
    if (!make_room(probing, probing->steps.count + 1))
        return false;
    probing->steps.items[probing->steps.count++] = step;
    return true;
}

/* Adds the matches among the asides, and leaves the others. */
static bool report_matches(prober *probing, uint8_t edits, match_list *found) {
    uint32_t *match = probing->forks.items;
    uint32_t *kept = probing->asides.items;
    for (size_t i = 0, count = probing->asides.count; i < count; i++) {
        const uint32_t step = probing->asides.items[i];
        const bool is_match =
            probing->places.items[probing->steps.items[step].place].wanted == ENTRY_END;
        *match = *kept = step;
        match += is_match;
        kept += !is_match;
    }
    probing->asides.count = (size_t)(kept - probing->asides.items);
    for (const uint32_t *step = probing->forks.items; step < match; step++) {
        char *const word = matches_next_word(found);
        if (word == NULL || !matches_add(found, spell(probing, *step, word), edits * probing->edit))
            return false;
    }
    return true;
}

/* The last of `count` tags that is not past the code point, or else the first. */
static inline const trie_slot *halve(const trie_slot *tag, uint32_t *count,
                                     const uint32_t *alphabet, uint32_t code_point) {
    const uint32_t half = *count & ~1U;
    *count -= half / 2;
    return tag + (half & -(uint32_t)(alphabet[tag[half].tag.label] <= code_point));
}

/* The first `count` asides want a letter that rare labels fold to. */
static bool follow_rare(prober *probing, size_t count, const uint32_t *alphabet) {
    const label_view *const labels = probing->letters->labels[FORWARD].items;
    const folded_letter *const table = probing->letters->table;
    const probe_place *const places = probing->places.items;
    if (!make_room(probing, probing->steps.count + count))
        return false;
    size_t made = probing->steps.count;
    for (size_t i = 0; i < count; i++) {
        const uint32_t parent = probing->asides.items[i];
        const probe_step *const step = &probing->steps.items[parent];
        const probe_place *const place = &places[step->place];
        const uint64_t needed = places[place->next].needed;
        const uint32_t lowest = table[place->letter].lowest_rare;
        const uint32_t highest = table[place->letter].highest_rare;
        const trie_slot *tag =
            place->slots + edge_child(place->slots[step->slot].edge, COMMON_LABELS);
        uint32_t left = tag->tag.remaining;
        do
            tag = halve(halve(tag, &left, alphabet, lowest), &left, alphabet, lowest);
        while (left > 1);
        for (;; tag += 2) {
            const uint32_t label = tag->tag.label;
            put_step(probing->steps.items + made, (uint32_t)(tag + 1 - place->slots), parent, label,
                     place->next, AFTER_OTHER);
            made += (labels[label].place == place->letter) & ((edge_bits(tag + 1) & needed) != 0);
            if (lowest == highest || tag->tag.remaining == 1 ||
                alphabet[tag[2].tag.label] > highest)
                break;
            if (!make_room(probing, made + count))
                return false;
        }
    }
    probing->steps.count = made;
    return true;
}

/* Follows the labels that `follow` left: rare ones, and others that fold to the same letter. */
static bool follow_asides(prober *probing, const uint32_t *alphabet) {
    size_t rare_count = 0;
    for (size_t i = 0; i < probing->asides.count; i++) {
        const uint32_t parent = probing->asides.items[i];
        const probe_step step = probing->steps.items[parent];
        const probe_place *const place = &probing->places.items[step.place];
        const trie_edge edge = place->slots[step.slot].edge;
        const uint32_t there = edge.mask & (uint32_t)place->wanted;
        __builtin_prefetch(place->slots + edge_child(edge, COMMON_LABELS));
        __builtin_prefetch(place->slots + edge_child(edge, COMMON_LABELS) + 8);
        probing->asides.items[rare_count] = parent;
        rare_count += there >> COMMON_LABELS;
        for (uint32_t left = there & ~RARE_BIT; (left &= left - 1) != 0;) {
            const uint32_t label = (uint32_t)__builtin_ctz(left);
            if (!push(probing, (probe_step){edge_child(edge, label), parent, label, place->next,
                                            AFTER_OTHER}))
                return false;
        }
    }
    return follow_rare(probing, rare_count, alphabet);
}

/* Lists the steps from `first` on that may make another edit. */
static void list_forks(prober *probing, size_t first, uint8_t edits) {
    probe_place *const places = probing->places.items;
    for (size_t i = 0; i < probing->places.count; i += PLACES_A_LETTER)
        places[i].needed = edits < places[i].most_by_swap ? UINT64_MAX : places[i].wanted;
    const probe_step *const steps = probing->steps.items;
    uint32_t *fork = probing->forks.items;
    for (size_t i = first, end = probing->steps.count; i < end; i++) {
        *fork = (uint32_t)i;
        fork += edits <= places[steps[i].place].most_by_swap;
    }
    probing->forks.count = (size_t)(fork - probing->forks.items);
}

/* Removals and swaps, which start on the same edge. Leaves the forks whose children are to be
 * tried, and lists as asides those with rare ones. */
static bool fork_in_place(prober *probing, uint8_t edits) {
    const size_t count = probing->forks.count;
    if (!make_room(probing, probing->steps.count + 2 * count))
        return false;
    const probe_place *const places = probing->places.items;
    const probe_step *const steps = probing->steps.items;
    const uint32_t *const forks = probing->forks.items;
    const uint32_t none = probing->letters->other;
    probe_step *next = probing->steps.items + probing->steps.count;
    uint32_t *kept = probing->forks.items;
    uint32_t *aside = probing->asides.items;
    for (size_t i = 0; i < count; i++) {
        const uint32_t parent = forks[i];
        const probe_step step = steps[parent];
        const probe_place *const place = &places[step.place];
        const uint64_t bits = edge_bits(place->slots + step.slot);
        const bool may_edit = edits <= place->most_edits;
        put_step(next, step.slot, parent, none, place->next, AFTER_REMOVE);
        next += may_edit & (step.history != AFTER_ADD) & ((bits & places[place->next].needed) != 0);
        put_step(next, step.slot, parent, none, step.place + 1U, AFTER_OTHER);
        next += (bits & place[1].wanted) != 0;
        const uint32_t children =
            (uint32_t)bits & -(uint32_t)(may_edit & (step.history != AFTER_REMOVE));
        __builtin_prefetch(place->slots + (bits >> 33));
        *kept = *aside = parent;
        kept += (children & ~RARE_BIT & ~(uint32_t)place->wanted) != 0;
        aside += children >> COMMON_LABELS;
    }
    probing->steps.count = (size_t)(next - steps);
    probing->forks.count = (size_t)(kept - forks);
    probing->asides.count = (size_t)(aside - probing->asides.items);
    return true;
}

/* Tries a step's children as letters that are added, and that replace the query's. */
static inline __attribute__((always_inline)) bool fork_children(prober *probing, uint32_t parent,
                                                                bool are_rare) {
    const probe_step step = probing->steps.items[parent];
    const probe_place place = probing->places.items[step.place];
    const uint64_t needed_after =
        probing->places.items[place.next].needed & -(uint64_t)(step.history != AFTER_ADD);
    const trie_edge edge = place.slots[step.slot].edge;
    const rare_edges rare =
        are_rare ? rare_edges_of(place.slots, edge) : (rare_edges){0, 2 * COMMON_LABELS};
    if (!make_room(probing, probing->steps.count + rare.end - rare.first_tag))
        return false;
    const label_view *const labels = probing->letters->labels[FORWARD].items;
    probe_step *next = probing->steps.items + probing->steps.count;
    uint32_t left = edge.mask & ~RARE_BIT & ~(uint32_t)place.wanted;
    uint32_t tag = rare.first_tag;
    do {
        const uint32_t label =
            are_rare ? place.slots[tag].tag.label : (uint32_t)__builtin_ctz(left);
        const uint32_t slot = are_rare ? tag + 1 : edge_child(edge, label);
        const uint64_t bits =
            are_rare && labels[label].place == place.letter ? 0 : edge_bits(place.slots + slot);
        put_step(next, slot, parent, label, step.place, AFTER_ADD);
        next += (bits & place.needed) != 0;
        put_step(next, slot, parent, label, place.next, AFTER_OTHER);
        next += (bits & needed_after) != 0;
    } while (are_rare ? (tag += 2) < rare.end : (left &= left - 1) != 0);
    probing->steps.count = (size_t)(next - probing->steps.items);
    return true;
}

/* Makes the generation with `edits` from the steps from `first` on. */
static bool fork_all(prober *probing, size_t first, uint8_t edits) {
    list_forks(probing, first, edits);
    if (!fork_in_place(probing, edits))
        return false;
    for (size_t i = 0; i < probing->forks.count; i++)
        if (!fork_children(probing, probing->forks.items[i], false))
            return false;
    for (size_t i = 0; i < probing->asides.count; i++)
        if (!fork_children(probing, probing->asides.items[i], true))
            return false;
    return true;
}

bool PROBE_KERNEL(prober *probing, match_list *found) {
    size_t followed = 0;
    for (uint8_t edits = 0;; edits++) {
        const size_t generation = followed;
        while (followed < probing->steps.count) {
            if (!follow(probing, followed))
                return false;
            followed = probing->steps.count;
            if (!report_matches(probing, edits, found) ||
                (probing->asides.count > 0 && !follow_asides(probing, found->index->alphabet)))
                return false;
        }
        if (edits == probing->edits)
            return true;
        if (!fork_all(probing, generation, edits + 1))
            return false;
    }
}
