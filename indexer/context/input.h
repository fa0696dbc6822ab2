/* What each reader of a context file is given, and the readers. */
#ifndef GS_INDEXER_CONTEXT_INPUT_H
#define GS_INDEXER_CONTEXT_INPUT_H

#include <stdio.h>

#include "indexer/context/grams.h"
#include "indexer/context/stream.h"

typedef struct {
    const char *name;
    byte_stream *stream;
    reader *lines; /* over the stream; NULL for a binary file */
    const gs_list_options *options;
} context_input;

#define SPHINX_MAGIC "Trie Language Model"

/* The next two fill `words` and `grams`, which start zeroed, with the first three orders. */
gs_status arpa_read(const context_input *input, word_table *words, gram_lists *grams,
                    gs_error *error);
gs_status sphinx_read(const context_input *input, word_table *words, gram_lists *grams,
                      gs_error *error);

/* A text's first words are these. */
enum { START_NUMBER, END_NUMBER, UNKNOWN_NUMBER };

/* Appends the numbers of a text's words, with each sentence between its two marks. */
gs_status corpus_read(const context_input *input, word_table *words, u32_vec *tokens,
                      gs_error *error);

/* Call it for each line or n-gram. */
static inline void tell_of_reading(const context_input *input, size_t done) {
    enum { EVERY = 1 << 16 };
    if (done % EVERY != 0 || input->options->progress == NULL)
        return;
    char stage[sizeof "reading the context: -2147483648%"] = "reading the context";
    if (stream_percent(input->stream) >= 0)
        (void)snprintf(stage, sizeof stage, "reading the context: %d%%",
                       stream_percent(input->stream));
    input->options->progress(input->options->context, stage, 0, 0);
}

static inline void note_higher_orders(const context_input *input, size_t order) {
    if (order > ORDERS)
        send_note(input->options->note, input->options->context, input->name, 0,
                  "the model is of order %zu, and is cut to trigrams", order);
}

#endif
