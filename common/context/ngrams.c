#include "common/context/ngrams.h"

#define XXH_INLINE_ALL
#include <xxhash.h>

#include "common/base/limits.h"

static uint64_t take_room(uint64_t *end, uint64_t bytes) {
    const uint64_t start = *end;
    *end += (bytes + 7) / 8 * 8;
    return start;
}

ngram_sections ngram_sections_of(const ngram_header *header) {
    const unsigned word_bits = ngram_word_bits(header);
    ngram_sections at = {.end = sizeof *header};
    at.unigrams = take_room(&at.end, header->counts[0] * (uint64_t)sizeof(unigram));
    at.text = take_room(&at.end, header->text_bytes);
    at.table = take_room(&at.end, packed_size(ngram_table_places(header), word_bits));
    for (rising_kind kind = 0; kind < RISING_ARRAYS; kind++) {
        at.blocks[kind] = take_room(&at.end, rising_blocks(ngram_rising_count(header, kind)) *
                                                 sizeof(rising_block));
        at.excesses[kind] = take_room(&at.end, packed_size(header->excess_words[kind], 32));
    }
    at.bigrams = take_room(&at.end, packed_size(header->counts[1], word_bits + 2 * CODE_BITS));
    at.trigrams = take_room(&at.end, packed_size(header->counts[2], word_bits + CODE_BITS));
    return at;
}

bool ngram_bind(ngram_model *model, const void *bytes, size_t size) {
    const ngram_header *const header = bytes;
    if (size < sizeof *header || header->counts[0] == 0 || header->counts[0] > MAX_MODEL_WORDS ||
        header->counts[1] > MAX_NGRAMS || header->counts[2] > MAX_NGRAMS)
        return false;
    const ngram_sections at = ngram_sections_of(header);
    if (at.end != size)
        return false;
    const uint8_t *const start = bytes;
    const unsigned word_bits = ngram_word_bits(header);
    *model = (ngram_model){.header = header,
                           .unigrams = (const void *)(start + at.unigrams),
                           .text = (const char *)start + at.text,
                           .table = {start + at.table, word_bits},
                           .table_places = ngram_table_places(header),
                           .bigrams = {start + at.bigrams, word_bits + 2 * CODE_BITS},
                           .trigrams = {start + at.trigrams, word_bits + CODE_BITS}};
    for (rising_kind kind = 0; kind < RISING_ARRAYS; kind++)
        model->starts[kind] =
            (rising_array){(const void *)(start + at.blocks[kind]), start + at.excesses[kind]};
    return true;
}

span ngram_spelling(const ngram_model *model, uint32_t word) {
    const uint32_t start = rising_at(model->starts[WORD_STARTS], word);
    return (span){model->text + start, rising_at(model->starts[WORD_STARTS], word + 1) - start};
}

uint32_t ngram_table_place(const ngram_model *model, span spelling) {
    uint32_t place =
        (uint32_t)((XXH3_64bits(spelling.bytes, spelling.length) >> 32) * model->table_places >>
                   32);
    for (uint32_t held = 0; (held = (uint32_t)packed_at(model->table, place)) != 0;) {
        const span known = ngram_spelling(model, held - 1);
        if (known.length == spelling.length && span_starts_with(known, spelling))
            break;
        place = place + 1 < model->table_places ? place + 1 : 0;
    }
    return place;
}

/* The place of the word in the list of `owner`, or NO_WORD. No more than `word` come before it. */
static inline uint32_t find_follower(packed_array lists, unsigned code_bits, rising_array firsts,
                                     uint32_t owner, uint32_t word) {
    uint32_t place = rising_at(firsts, owner);
    uint32_t count = MIN(rising_at(firsts, owner + 1) - place, word + 1);
    if (count == 0)
        return NO_WORD;
    for (; count > 1; count -= count / 2)
        place += packed_at(lists, place + count / 2) >> code_bits <= word ? count / 2 : 0;
    return packed_at(lists, place) >> code_bits == word ? place : NO_WORD;
}

static inline ngram_cost decode(const ngram_model *model, codebook_kind kind, uint64_t bits) {
    return model->header->codebooks[kind][bits % CODE_VALUES];
}

ngram_history ngram_history_of(const ngram_model *model, uint32_t earlier, uint32_t word) {
    return (ngram_history){word, earlier == NO_WORD || word == NO_WORD
                                     ? NO_WORD
                                     : find_follower(model->bigrams, 2 * CODE_BITS,
                                                     model->starts[FIRST_BIGRAMS], earlier, word)};
}

ngram_step ngram_take(const ngram_model *model, ngram_history *history, uint32_t word) {
    const ngram_history before = *history;
    *history = ngram_history_of(model, before.word, word);
    ngram_cost cost = 0;
    if (before.bigram != NO_WORD) {
        const uint32_t trigram =
            word == NO_WORD ? NO_WORD
                            : find_follower(model->trigrams, CODE_BITS,
                                            model->starts[FIRST_TRIGRAMS], before.bigram, word);
        if (trigram != NO_WORD)
            return (ngram_step){decode(model, TRIGRAM_COSTS, packed_at(model->trigrams, trigram)),
                                3};
        cost = decode(model, BIGRAM_BACKOFFS, packed_at(model->bigrams, before.bigram));
    }
    if (history->bigram != NO_WORD)
        return (ngram_step){cost + decode(model, BIGRAM_COSTS,
                                          packed_at(model->bigrams, history->bigram) >> CODE_BITS),
                            2};
    cost += before.word != NO_WORD ? model->unigrams[before.word].backoff : 0;
    return word == NO_WORD ? (ngram_step){cost, 0}
                           : (ngram_step){cost + model->unigrams[word].cost, 1};
}
