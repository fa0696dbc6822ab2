/* The pieces that query.c puts together. */
#ifndef GS_QUERY_GRAPH_H
#define GS_QUERY_GRAPH_H

#include "common/query/query.h"

/* One letter that may stand at a position. */
typedef struct {
    uint32_t typed; /* its place in query_graph.typed */
    gs_cost price;
} alternative;

/* Appends a position. `gap` guards the place before it. Several alternatives must each fold to at
 * least one letter. */
bool graph_add_position(query_graph *asked, const alternative *alternatives, size_t count,
                        uint32_t flags, guard letters, guard gap);

/* Appends the last cell. */
bool graph_close(query_graph *asked, guard gap);

/* Builds the whole graph from the pattern in `asked->typed`. */
gs_status graph_read_pattern(query_graph *asked, uint32_t flags, size_t most_letters,
                             gs_error *error);

bool graph_find_sites(query_graph *asked, const rule_tries *tries);

#endif
