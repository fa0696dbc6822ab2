/* CMU Sphinx's binary trie, little-endian:
 *
 *   magic, a byte for the order, 32 bits for each order's count
 *   32 spare bits; 65,536 floats for each middle order's costs and its back-offs, and the last's
 * costs for each word and one more: two floats, and where its 2-grams start for each further order,
 * records of packed bits: a word, 16-bit codes, where the next order starts the size of the words,
 * and the words, each with a NUL
 *
 * An n-gram hangs below the one that lacks its first word. Logarithms are to the base 1.0001. */
#include <math.h>

#include "common/base/limits.h"
#include "indexer/context/input.h"

enum { TABLE_BITS = 16, TABLE_VALUES = 1 << TABLE_BITS, MOST_ORDERS = 5 };

typedef struct {
    float probability;
    float backoff;
    uint32_t next;
} sphinx_unigram;

typedef struct {
    const context_input *input;
    size_t orders;
    uint32_t counts[MOST_ORDERS];
    char_vec tables;
    char_vec records; /* of the current order */
    u32_vec nexts;    /* for each n-gram of the order before, and one more */
} sphinx_state;

/* Grows with what is really there, whatever the header says. */
static gs_status take_bytes(sphinx_state *state, uint64_t size, char_vec *bytes, const char *what,
                            gs_error *error) {
    enum { AT_ONCE = 1 << 16 };
    for (bytes->count = 0;;) {
        size_t more = MIN(size - bytes->count, AT_ONCE);
        if (!vec_reserve(bytes, bytes->count + more))
            return fail_memory(error);
        if (more == 0)
            return GS_OK;
        TRY(stream_read(state->input->stream, bytes->items + bytes->count, &more, error));
        if (more == 0)
            return fail(error, GS_ERROR_INPUT,
                        "the Sphinx model is cut short in its %s, or its header has wrong counts",
                        what);
        bytes->count += more;
    }
}

static gs_status fail_malformed(const char *what, gs_error *error) {
    return fail(error, GS_ERROR_INPUT,
                "the Sphinx model is damaged, or its header has wrong counts: %s", what);
}

static gs_status read_header(sphinx_state *state, gs_error *error) {
    char_vec *const bytes = &state->records;
    TRY(take_bytes(state, sizeof SPHINX_MAGIC, bytes, "header", error));
    state->orders = (unsigned char)bytes->items[strlen(SPHINX_MAGIC)];
    if (state->orders == 0 || state->orders > MOST_ORDERS)
        return fail(error, GS_ERROR_INPUT,
                    "the Sphinx model's header gives the order %zu, not 1 to %d", state->orders,
                    MOST_ORDERS);
    TRY(take_bytes(state, state->orders * sizeof(uint32_t), bytes, "header", error));
    memcpy(state->counts, bytes->items, bytes->count);
    for (size_t i = 0; i < MIN(state->orders, ORDERS); i++)
        if (state->counts[i] > (i == 0 ? MAX_MODEL_WORDS : MAX_NGRAMS))
            return fail(error, GS_ERROR_LIMIT,
                        "the header counts more %zu-grams than the limit of %d", i + 1,
                        i == 0 ? MAX_MODEL_WORDS : MAX_NGRAMS);
    if (state->counts[0] == 0)
        return fail_malformed("it counts no words", error);
    if (state->orders == 1)
        return GS_OK;
    TRY(take_bytes(state, sizeof(uint32_t), bytes, "header", error));
    return take_bytes(state, (2 * state->orders - 3) * TABLE_VALUES * sizeof(float), &state->tables,
                      "tables", error);
}

static gs_status convert(float probability, float backoff, unigram *value, gs_error *error) {
    const double nats = -log(1.0001);
    if (isnan(probability) || isnan(backoff) || probability * nats < -0.03)
        return fail_malformed("a probability is above 1, or is no number", error);
    *value = (unigram){stored_cost(probability * nats), stored_cost(backoff * nats)};
    return GS_OK;
}

static gs_status read_unigrams(sphinx_state *state, gram_list *list, gs_error *error) {
    const size_t count = state->counts[0];
    TRY(take_bytes(state, (count + 1) * sizeof(sphinx_unigram), &state->records, "1-grams", error));
    if (!vec_resize(list, count) || !vec_resize(&state->nexts, count + 1))
        return fail_memory(error);
    const sphinx_unigram *const all = (const void *)state->records.items;
    for (uint32_t i = 0; i <= count; i++)
        state->nexts.items[i] = all[i].next;
    for (uint32_t i = 0; i < count; i++) {
        list->items[i] = (gram){.words = {i}};
        TRY(convert(all[i].probability, all[i].backoff, &list->items[i].value, error));
    }
    return GS_OK;
}

typedef struct {
    unsigned word_bits;
    unsigned code_bits;
    unsigned next_bits;
} record_shape;

static unsigned record_bits(record_shape shape) {
    return shape.word_bits + shape.code_bits + shape.next_bits;
}

static uint32_t field_of(const sphinx_state *state, record_shape shape, uint64_t record,
                         unsigned offset, unsigned width) {
    const uint64_t bit = record * record_bits(shape) + offset;
    uint64_t bits = 0;
    memcpy(&bits, state->records.items + bit / 8, sizeof bits);
    return (uint32_t)(bits >> bit % 8 & ((UINT64_C(1) << width) - 1));
}

static gs_status take_record(const sphinx_state *state, record_shape shape, size_t order,
                             uint32_t record, gram *made, gs_error *error) {
    const float *const costs =
        (const float *)(const void *)state->tables.items + (order - 2) * 2 * TABLE_VALUES;
    const uint32_t codes = field_of(state, shape, record, shape.word_bits, shape.code_bits);
    made->words[0] = field_of(state, shape, record, 0, shape.word_bits);
    if (made->words[0] >= state->counts[0])
        return fail_malformed("an n-gram has a word that the model lacks", error);
    tell_of_reading(state->input, record);
    return order == state->orders
               ? convert(costs[codes], 0, &made->value, error)
               : convert(costs[codes >> TABLE_BITS], costs[TABLE_VALUES + codes % TABLE_VALUES],
                         &made->value, error);
}

/* Sphinx's own English model has a few records fewer than its header counts. */
static gs_status take_records(sphinx_state *state, record_shape shape, size_t order,
                              gram_lists *grams, gs_error *error) {
    const gram_list *const shorter = &grams->lists[order - 2];
    gram_list *const list = &grams->lists[order - 1];
    const uint32_t *const nexts = state->nexts.items;
    for (size_t i = 0; i < shorter->count; i++) {
        if (nexts[i] != list->count || nexts[i + 1] > state->counts[order - 1])
            return fail_malformed("its n-grams point past their lists", error);
        for (uint32_t record = nexts[i]; record < nexts[i + 1]; record++) {
            gram next = {.words = {0, shorter->items[i].words[0], shorter->items[i].words[1]}};
            TRY(take_record(state, shape, order, record, &next, error));
            if (!vec_push(list, next))
                return fail_memory(error);
        }
    }
    if (!vec_resize(&state->nexts, list->count + 1))
        return fail_memory(error);
    for (size_t i = 0; i <= list->count; i++)
        state->nexts.items[i] =
            field_of(state, shape, i, shape.word_bits + shape.code_bits, shape.next_bits);
    return GS_OK;
}

static gs_status read_order(sphinx_state *state, size_t order, gram_lists *grams, gs_error *error) {
    const bool is_last = order == state->orders;
    const record_shape shape = {bits_for(state->counts[0]), is_last ? TABLE_BITS : 2 * TABLE_BITS,
                                is_last ? 0 : bits_for(state->counts[order])};
    const uint64_t bits = (state->counts[order - 1] + UINT64_C(1)) * record_bits(shape);
    TRY(take_bytes(state, (bits + 7) / 8 + sizeof(uint64_t), &state->records, "n-grams", error));
    return order <= ORDERS ? take_records(state, shape, order, grams, error) : GS_OK;
}

static gs_status read_words(sphinx_state *state, word_table *words, gs_error *error) {
    char_vec *const bytes = &state->records;
    uint32_t size = 0;
    TRY(take_bytes(state, sizeof size, bytes, "words", error));
    memcpy(&size, bytes->items, sizeof size);
    TRY(take_bytes(state, size, bytes, "words", error));
    size_t count = 0;
    for (size_t at = 0; at < size && bytes->items[size - 1] == '\0'; count++) {
        const span word = span_of(bytes->items + at);
        uint32_t number = 0;
        TRY(number_word(words, word, &number, error));
        if (number != count)
            return fail_malformed("a word is there twice", error);
        at += word.length + 1;
    }
    size_t more = 1;
    TRY(stream_read(state->input->stream, bytes->items, &more, error));
    return count == state->counts[0] && more == 0
               ? GS_OK
               : fail_malformed("its words are not as many as it says", error);
}

static gs_status read_all(sphinx_state *state, word_table *words, gram_lists *grams,
                          gs_error *error) {
    TRY(read_header(state, error));
    TRY(read_unigrams(state, &grams->lists[0], error));
    for (size_t order = 2; order <= state->orders; order++)
        TRY(read_order(state, order, grams, error));
    TRY(read_words(state, words, error));
    note_higher_orders(state->input, state->orders);
    return GS_OK;
}

gs_status sphinx_read(const context_input *input, word_table *words, gram_lists *grams,
                      gs_error *error) {
    sphinx_state state = {.input = input};
    const gs_status status = read_all(&state, words, grams, error);
    vec_free(&state.tables);
    vec_free(&state.records);
    vec_free(&state.nexts);
    return located(status, error, input->name, 0);
}
