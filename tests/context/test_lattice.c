/* The decoder against trying every path. */
#include "common/index/index.h"
#include "searcher/speller/context/lattice.h"
#include "tests/support/cases.h"
#include "tests/support/shell.h"

TestSuite(lattice, .init = scratch_enter, .fini = scratch_leave);

static int64_t cheapest_from(const lattice *graph, const ngram_model *model, ngram_history history,
                             uint32_t node, uint32_t last) {
    int64_t least = node == last ? 0 : INT32_MAX;
    for (const lattice_edge *edge = graph->edges.items;
         edge < graph->edges.items + graph->edges.count; edge++) {
        ngram_history after = history;
        if (edge->from != node)
            continue;
        int64_t cost = phrase_take(model, &after, &edge->said);
        cost += cheapest_from(graph, model, after, edge->to, last);
        least = MIN(least, cost);
    }
    return least;
}

/* With two words there are six histories at most, which the beam has room for. */
Test(lattice, finds_the_cheapest_path) {
    gs_index *index = NULL;
    const ngram_model *model = NULL;
    expect_output("echo a a b a b b b a a a a b a b a a b > text; gidx build --format text "
                  "--context text text",
                  0, "");
    cr_assert(gs_index_open("index.gidx", &index, NULL) == GS_OK &&
              index_context(index, &model, NULL) == GS_OK);
    const uint32_t words[] = {ngram_word(model, span_of("a")), ngram_word(model, span_of("b"))};
    lattice graph = {0};
    for (uint64_t seed = 1; seed <= 500; seed++) {
        dice random = {seed, LETTERS_FEW};
        const uint32_t last = 1 + (uint32_t)roll(&random, 7);
        graph.edges.count = 0;
        for (uint32_t node = 0; node < last; node++) {
            for (size_t i = 0, count = 1 + roll(&random, 3); i < count; i++) {
                const uint32_t to = node + 1 + (i > 0 && node + 1 < last && roll(&random, 3) == 0);
                const phrase said = {(ngram_cost)roll(&random, (size_t)2 * NAT),
                                     1 + (roll(&random, 4) == 0),
                                     {words[roll(&random, 2)], words[roll(&random, 2)]}};
                cr_assert(vec_push(&graph.edges, (lattice_edge){node, to, 0, said}));
            }
        }
        ngram_history history = NO_HISTORY;
        cr_assert(lattice_decode(&graph, model, &NO_HISTORY, last));
        int64_t cost = 0;
        uint32_t node = 0;
        for (size_t i = 0; i < graph.path.count; i++) {
            const lattice_edge *const edge = &graph.edges.items[graph.path.items[i]];
            cr_assert_eq(edge->from, node);
            cost += phrase_take(model, &history, &edge->said);
            node = edge->to;
        }
        cr_assert(node == last && cost == cheapest_from(&graph, model, NO_HISTORY, 0, last),
                  "seed %d", (int)seed);
    }
    lattice_free(&graph);
    gs_index_close(index);
}
