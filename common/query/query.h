/* From the text of a query to its graph. */
#ifndef GS_QUERY_QUERY_H
#define GS_QUERY_QUERY_H

#include "common/query/graph.h"

/* Reads `text`, folded and as a pattern if `flags` say so, and finds where the rules apply. `asked`
 * starts zeroed and may be reused; it points into `tries`. */
gs_status query_read(query_graph *asked, span text, uint32_t flags, size_t most_letters,
                     const rule_tries *tries, gs_error *error);

/* The same for plain letters that the caller has already put in `asked->typed`. */
gs_status query_from_typed(query_graph *asked, uint32_t flags, const rule_tries *tries,
                           gs_error *error);

#endif
