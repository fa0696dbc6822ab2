#include "searcher/speller/context/lattice.h"

/* What follows can make up for no more than the width. */
enum { BEAM = 6, BEAM_WIDTH = 14 * NAT };

ngram_cost phrase_take(const ngram_model *model, ngram_history *history, const phrase *said) {
    ngram_cost cost = said->cost;
    for (size_t i = 0; i < said->count; i++)
        cost += ngram_take(model, history, said->words[i]).cost;
    return cost;
}

/* Keeps the beam in order of cost, with each history once. */
static void offer(hypothesis *beam, uint8_t *size, hypothesis next) {
    size_t place = 0;
    while (place < *size && (beam[place].history.word != next.history.word ||
                             beam[place].history.bigram != next.history.bigram))
        place++;
    place = MIN(place, BEAM - 1);
    if (place == *size)
        ++*size;
    else if (beam[place].cost <= next.cost)
        return;
    for (; place > 0 && beam[place - 1].cost > next.cost; place--)
        beam[place] = beam[place - 1];
    beam[place] = next;
}

bool lattice_decode(lattice *graph, const ngram_model *model, ngram_history *history,
                    uint32_t last) {
    const size_t nodes = (size_t)last + 1;
    if (!vec_resize(&graph->beams, nodes * BEAM) || !vec_resize(&graph->beam_sizes, nodes) ||
        !vec_reserve(&graph->path, nodes))
        return false;
    hypothesis *const beams = graph->beams.items;
    uint8_t *const sizes = memset(graph->beam_sizes.items, 0, nodes);
    offer(beams, sizes, (hypothesis){.history = *history});
    for (uint32_t i = 0; i < graph->edges.count; i++) {
        const lattice_edge *const edge = &graph->edges.items[i];
        const uint32_t first = edge->from * BEAM;
        for (uint32_t at = first;
             at < first + sizes[edge->from] && beams[at].cost <= beams[first].cost + BEAM_WIDTH;
             at++) {
            hypothesis next = {beams[at].cost, beams[at].history, i, at};
            next.cost += phrase_take(model, &next.history, &edge->said);
            offer(beams + (size_t)edge->to * BEAM, &sizes[edge->to], next);
        }
    }
    *history = beams[(size_t)last * BEAM].history;
    graph->path.count = 0;
    for (uint32_t at = last * BEAM; at >= BEAM; at = beams[at].earlier)
        graph->path.count++;
    size_t place = graph->path.count;
    for (uint32_t at = last * BEAM; at >= BEAM; at = beams[at].earlier)
        graph->path.items[--place] = beams[at].edge;
    return true;
}

void lattice_free(lattice *graph) {
    vec_free(&graph->edges);
    vec_free(&graph->beams);
    vec_free(&graph->beam_sizes);
    vec_free(&graph->path);
}
