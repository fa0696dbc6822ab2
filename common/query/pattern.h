/* Patterns: c[a,o:0.3]t, <tar>tu, (tar)tu. */
#ifndef GS_QUERY_PATTERN_H
#define GS_QUERY_PATTERN_H

#include "common/query/graph.h"

/* Builds the whole graph from the pattern in `asked->typed`. */
gs_status graph_read_pattern(query_graph *asked, uint32_t flags, size_t most_letters,
                             gs_error *error);

#endif
