#include "searcher/commands/gsearch/source.h"

#include <string.h>

enum { MOST_BATCH_BYTES = 1 << 16 };

static gs_status add_query(query_batch *batch, span text, size_t line, const char *problem,
                           gs_error *error) {
    const size_t offset = batch->text.count;
    const batched_query added = {offset, text.length, line,
                                 problem != NULL ? offset + text.length + 1 : 0};
    bool ok =
        chars_append(&batch->text, text.bytes, text.length) && vec_push(&batch->queries, added);
    if (ok && problem != NULL)
        ok = chars_append(&batch->text, "", 1) &&
             chars_append(&batch->text, problem, strlen(problem) + 1);
    return ok ? GS_OK : fail_memory(error);
}

static gs_status add_line(query_source *source, query_batch *batch, gs_error *error) {
    text_line line;
    const gs_status status = reader_next(source->input, &line, error);
    if (status == GS_ERROR_LIMIT)
        return add_query(batch, (span){"", 0}, 0, error->message, error);
    TRY(status);
    if (line.text.bytes == NULL) {
        reader_close(source->input);
        source->input = NULL;
        return GS_OK;
    }
    const bool readable = reader_check(source->input, &line, error) == GS_OK;
    hint_at_quotes(&source->hints, span_trim(line.text), reader_name(source->input), line.number);
    if ((source->given->metric.flags & GS_PATTERN) != 0)
        hint_at_pattern(&source->hints, line.text);
    return add_query(batch, span_trim(line.text), line.number, readable ? NULL : error->message,
                     error);
}

static gs_status add_operand(query_source *source, query_batch *batch, gs_error *error) {
    const arguments *const given = source->given;
    if (source->next_operand == MAX(given->operand_count, 1)) {
        source->exhausted = true;
        return GS_OK;
    }
    const char *const operand =
        given->operand_count > 0 ? given->operands[source->next_operand] : "-";
    source->next_operand++;
    if (is_stdin(operand)) {
        TRY(reader_open(operand, given->list.encoding, &source->input, error));
        if (given->json)
            reader_keep_in_step(source->input);
        return GS_OK;
    }
    if ((given->metric.flags & GS_PATTERN) != 0)
        hint_at_pattern(&source->hints, span_of(operand));
    return add_query(batch, span_of(operand), 0, NULL, error);
}

bool source_is_ready(query_source *source, int milliseconds) {
    return source->input == NULL || !reader_would_wait(source->input) ||
           reader_is_ready(source->input, milliseconds);
}

gs_status source_fill(query_source *source, size_t most, query_batch *batch, gs_error *error) {
    batch->text.count = batch->queries.count = 0;
    while (!source->exhausted && batch->queries.count < most &&
           batch->text.count < MOST_BATCH_BYTES) {
        if (source->input == NULL)
            TRY(add_operand(source, batch, error));
        else if (batch->queries.count == 0 || !reader_would_wait(source->input))
            TRY(add_line(source, batch, error));
        else
            break;
    }
    return GS_OK;
}
