#include "indexer/context/pack.h"

#include "common/base/limits.h"
#include "common/context/tokens.h"
#include "indexer/context/codebook.h"
#include "indexer/context/order.h"

/* Starts zeroed. */
typedef struct {
    ngram_header header;
    char_vec text;
    u32_vec letters;
    u32_vec starts[RISING_ARRAYS];
    cost_coder coders[CODEBOOKS];
} packing;

static bool is_mark(span word) {
    return word.length > 2 && word.bytes[0] == '<' && word.bytes[word.length - 1] == '>';
}

/* As text will be looked up. Marks go into small letters, as tools differ in that. */
static bool spell_word(packing *job, span word, int16_t cost) {
    char token[TOKEN_BYTES];
    const gs_status status = word_spelling(word, LONGEST_TOKEN, &job->letters, NULL);
    const letter_run letters = {job->letters.items, job->letters.count};
    if (status == GS_OK && !is_mark(word)) {
        job->header.has_capitals |= case_of(letters.items, letters.count) != CASE_LOWER;
        job->header.rarest = (int16_t)MAX(job->header.rarest, cost < INT16_MAX ? cost : 0);
    }
    if (status == GS_OK)
        word = token_spell(letters, is_mark(word) ? CASE_LOWER : CASE_MIXED, token);
    return status != GS_ERROR_MEMORY && chars_append(&job->text, word.bytes, word.length) &&
           vec_push(&job->starts[WORD_STARTS], (uint32_t)job->text.count);
}

/* Where the n-grams that go on from each shorter one start. */
static bool find_firsts(const gram_lists *grams, size_t order, u32_vec *firsts) {
    const gram_list *const shorter = &grams->lists[order - 2];
    const gram_list *const list = &grams->lists[order - 1];
    if (!vec_resize(firsts, shorter->count + 1))
        return false;
    uint32_t at = 0;
    for (size_t i = 0; i < shorter->count; i++) {
        firsts->items[i] = at;
        while (at < list->count &&
               (order == 2 ? list->items[at].words[0] == i
                           : grams_agree(&list->items[at], &shorter->items[i], 2)))
            at++;
    }
    firsts->items[shorter->count] = at;
    return true;
}

/* With NULL for `blocks`, it only counts the words that the excesses take. */
static uint32_t put_rising(const u32_vec *numbers, rising_block *blocks, uint8_t *excesses) {
    uint32_t words = 0;
    for (size_t first = 0; first < numbers->count; first += RISING_BLOCK) {
        const uint32_t *const block = numbers->items + first;
        const size_t count = MIN(numbers->count - first, RISING_BLOCK);
        const unsigned width = bits_for(block[count - 1] - block[0]);
        if (blocks != NULL) {
            *blocks++ = (rising_block){block[0], words};
            for (size_t i = 0; i < count; i++)
                packed_put(excesses + (size_t)words * sizeof(uint32_t), width, i,
                           block[i] - block[0]);
        }
        words += width;
    }
    if (blocks != NULL)
        blocks->place = words;
    return words;
}

static bool prepare(packing *job, const gram_lists *grams, const word_table *words) {
    const gram_list *const lists = grams->lists;
    bool ok = vec_push(&job->starts[WORD_STARTS], 0) &&
              find_firsts(grams, 2, &job->starts[FIRST_BIGRAMS]) &&
              find_firsts(grams, 3, &job->starts[FIRST_TRIGRAMS]);
    for (size_t i = 0; ok && i < lists[0].count; i++)
        ok = spell_word(job, word_table_at(words, lists[0].items[i].words[0]),
                        lists[0].items[i].value.cost);
    for (size_t i = 0; i < lists[1].count; i++) {
        job->coders[BIGRAM_COSTS].uses[cost_place(lists[1].items[i].value.cost)]++;
        job->coders[BIGRAM_BACKOFFS].uses[cost_place(lists[1].items[i].value.backoff)]++;
    }
    for (size_t i = 0; i < lists[2].count; i++)
        job->coders[TRIGRAM_COSTS].uses[cost_place(lists[2].items[i].value.cost)]++;
    for (codebook_kind kind = 0; kind < CODEBOOKS; kind++)
        coder_choose(&job->coders[kind], job->header.codebooks[kind]);
    for (size_t i = 0; i < ORDERS; i++)
        job->header.counts[i] = (uint32_t)lists[i].count;
    for (rising_kind kind = 0; kind < RISING_ARRAYS; kind++)
        job->header.excess_words[kind] = put_rising(&job->starts[kind], NULL, NULL);
    job->header.text_bytes = (uint32_t)job->text.count;
    return ok;
}

static uint64_t with_code(uint64_t bits, const packing *job, codebook_kind kind, int16_t cost) {
    return bits << CODE_BITS | job->coders[kind].codes[cost_place(cost)];
}

static void fill(const packing *job, const gram_lists *grams, const ngram_model *model,
                 uint8_t *bytes) {
    const ngram_sections at = ngram_sections_of(&job->header);
    const gram_list *const lists = grams->lists;
    memcpy(bytes + at.text, job->text.items, job->text.count);
    for (rising_kind kind = 0; kind < RISING_ARRAYS; kind++)
        (void)put_rising(&job->starts[kind], (void *)(bytes + at.blocks[kind]),
                         bytes + at.excesses[kind]);
    for (uint32_t word = 0; word < lists[0].count; word++) {
        memcpy(bytes + at.unigrams + word * sizeof(unigram), &lists[0].items[word].value,
               sizeof(unigram));
        const uint32_t place = ngram_table_place(model, ngram_spelling(model, word));
        if (packed_at(model->table, place) == 0)
            packed_put(bytes + at.table, model->table.width, place, word + 1);
    }
    for (size_t i = 0; i < lists[1].count; i++) {
        const gram *const one = &lists[1].items[i];
        packed_put(bytes + at.bigrams, model->bigrams.width, i,
                   with_code(with_code(one->words[1], job, BIGRAM_COSTS, one->value.cost), job,
                             BIGRAM_BACKOFFS, one->value.backoff));
    }
    for (size_t i = 0; i < lists[2].count; i++)
        packed_put(bytes + at.trigrams, model->trigrams.width, i,
                   with_code(lists[2].items[i].words[2], job, TRIGRAM_COSTS,
                             lists[2].items[i].value.cost));
}

static gs_status pack_ordered(packing *job, const gram_lists *grams, const word_table *words,
                              u8_vec *bytes, gs_error *error) {
    if (!prepare(job, grams, words) || !vec_resize(bytes, ngram_sections_of(&job->header).end))
        return fail_memory(error);
    memset(bytes->items, 0, bytes->count);
    memcpy(bytes->items, &job->header, sizeof job->header);
    ngram_model model;
    if (!ngram_bind(&model, bytes->items, bytes->count))
        return fail(error, GS_ERROR_LIMIT, "more 2-grams than the limit of %d", MAX_NGRAMS);
    fill(job, grams, &model, bytes->items);
    return GS_OK;
}

gs_status grams_pack(gram_lists *grams, const word_table *words, const model_audience *audience,
                     u8_vec *bytes, gs_error *error) {
    tell_stage(audience, "sorting the model");
    TRY(grams_put_in_order(grams, words, error));
    tell_stage(audience, "packing the model");
    packing *const job = calloc(1, sizeof *job);
    if (job == NULL)
        return fail_memory(error);
    const gs_status status = pack_ordered(job, grams, words, bytes, error);
    vec_free(&job->text);
    vec_free(&job->letters);
    for (rising_kind kind = 0; kind < RISING_ARRAYS; kind++)
        vec_free(&job->starts[kind]);
    free(job);
    return status;
}
