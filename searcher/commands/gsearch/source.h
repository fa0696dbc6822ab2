/* Where queries come from: the arguments in order, with - standing for the lines of stdin. */
#ifndef GS_GSEARCH_SOURCE_H
#define GS_GSEARCH_SOURCE_H

#include "common/cli/arguments.h"
#include "common/cli/hints.h"
#include "common/text/reader.h"

typedef struct {
    const arguments *given;
    size_t next_operand;
    reader *input; /* while stdin is being read */
    bool exhausted;
    hints_given hints;
} query_source;

typedef struct {
    size_t offset; /* in the batch's text */
    size_t length;
    size_t line;    /* of stdin; 0 for an argument */
    size_t problem; /* the offset of a message about why it could not be read, or 0 */
} batched_query;

typedef struct {
    char_vec text;
    VEC(batched_query) queries;
} query_batch;

/* Waits at most this long for input. False if source_fill would then have to wait further. */
bool source_is_ready(query_source *source, int milliseconds);

/* Replaces the batch by up to `most` queries. Once it has one, it does not wait for more. */
gs_status source_fill(query_source *source, size_t most, query_batch *batch, gs_error *error);

#endif
