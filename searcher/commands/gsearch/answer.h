/* One query in, its lines of output out. */
#ifndef GS_GSEARCH_ANSWER_H
#define GS_GSEARCH_ANSWER_H

#include "common/cli/output.h"
#include "searcher/commands/gsearch/dictionary.h"

typedef struct {
    gs_search_options search;
    int64_t microseconds; /* for each query; 0 for no limit */
    bool fragments;
    bool json;
    bool with_query;
} answer_style;

/* On failure writes nothing. */
gs_status answer_query(const search_tools *tools, const answer_style *style, span query,
                       output *out, bool *matched, gs_error *error);

/* JSON has a line for a query that was not searched too: a blank one, or a bad one with `problem`.
 */
void answer_unsearched(const answer_style *style, span query, const char *problem, output *out);

#endif
