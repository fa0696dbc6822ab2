/* A query as a graph. Cells are the places between letters, numbered from 0 to `last`; arcs are
 * the folded letters that lead from one to a later one. A plain query is a chain. A pattern has
 * several arcs from a cell, and only an alternative that folds to several letters makes an arc
 * that passes cells by:
 *
 *   [ßx]e  with -i      0 -s-> 1 -s-> 2 -e-> 3
 *                       0 -----x----> 2
 */
#ifndef GS_QUERY_GRAPH_H
#define GS_QUERY_GRAPH_H

#include "common/rules/tries.h"

typedef enum { GUARD_NONE, GUARD_RULES_ONLY, GUARD_ALL } guard;

typedef struct {
    uint32_t letter;
    uint32_t to;
    uint32_t typed;       /* where its text starts in query_graph.typed */
    uint32_t typed_count; /* 0 for the second letter of a folded ß */
    gs_cost price;
} query_arc;

typedef struct {
    uint32_t first_arc;  /* up to the next cell's */
    uint32_t first_site; /* likewise */
    guard letters;       /* of the arcs that leave it */
    guard gap;           /* against insertion here */
} query_cell;

/* A stretch of the query that is some rules' left side. */
typedef struct {
    uint32_t from;
    uint32_t to;
    gs_cost price; /* of the reading that spells it */
    const rule_node *right[DIRECTIONS];
} rule_site;

/* One letter that may stand at a position. */
typedef struct {
    uint32_t typed; /* its place in query_graph.typed */
    gs_cost price;
} alternative;

typedef struct {
    uint32_t last;
    VEC(query_cell) cells; /* last + 2, so that cell `last` has a next one too */
    VEC(query_arc) arcs;
    VEC(rule_site) sites;
    u32_vec typed;        /* the text in NFC, before folding */
    VEC(alternative) set; /* scratch: those of the position that is being read */
    gs_cost price_factor;
    gs_cost dearest_price;
    bool uneven; /* some arc passes cells by */
} query_graph;

/* Appends a position. `gap` guards the place before it. Several alternatives must each fold to at
 * least one letter. */
bool graph_add_position(query_graph *asked, const alternative *alternatives, size_t count,
                        uint32_t flags, guard letters, guard gap);

/* Appends the last cell. */
bool graph_close(query_graph *asked, guard gap);

void query_free(query_graph *asked);

/* The rules' prices, less what open ends or uneven alternatives give away. */
static inline length_prices query_length_prices(const query_graph *asked, const rule_tries *tries,
                                                gs_part part) {
    return (length_prices){asked->uneven ? 0 : tries->per_letter.shrink,
                           part != GS_WHOLE ? 0 : tries->per_letter.grow};
}

static inline const query_arc *arcs_begin(const query_graph *asked, uint32_t cell) {
    return asked->arcs.items + asked->cells.items[cell].first_arc;
}

static inline const query_arc *arcs_end(const query_graph *asked, uint32_t cell) {
    return arcs_begin(asked, cell + 1);
}

#endif
