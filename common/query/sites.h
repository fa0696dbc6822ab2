/* Finds where in a query the rules apply. */
#ifndef GS_QUERY_SITES_H
#define GS_QUERY_SITES_H

#include "common/query/graph.h"

/* Returns false when memory runs out. */
bool graph_find_sites(query_graph *asked, const rule_tries *tries);

#endif
