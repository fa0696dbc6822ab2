/* The check of a model's structure. */
#include "common/context/ngrams.h"

static bool rises_to(const ngram_model *model, rising_kind kind, uint32_t last) {
    const rising_array array = model->starts[kind];
    const uint64_t count = ngram_rising_count(model->header, kind);
    const uint64_t blocks = rising_blocks(count);
    for (uint64_t i = 1; i < blocks; i++)
        if (array.blocks[i].place < array.blocks[i - 1].place ||
            array.blocks[i].place - array.blocks[i - 1].place > 32)
            return false;
    if (array.blocks[blocks - 1].place != model->header->excess_words[kind] ||
        rising_at(array, 0) != 0)
        return false;
    for (uint32_t i = 1; i < count; i++)
        if (rising_at(array, i) < rising_at(array, i - 1))
            return false;
    return rising_at(array, (uint32_t)count - 1) == last;
}

static bool lists_are_sorted(const ngram_model *model, rising_kind kind, packed_array lists,
                             unsigned code_bits) {
    for (uint32_t owner = 0; owner + 1 < ngram_rising_count(model->header, kind); owner++) {
        uint64_t lowest = 0;
        const uint32_t end = rising_at(model->starts[kind], owner + 1);
        for (uint32_t i = rising_at(model->starts[kind], owner); i < end; i++) {
            const uint64_t word = packed_at(lists, i) >> code_bits;
            if (word < lowest || word >= model->header->counts[0])
                return false;
            lowest = word + 1;
        }
    }
    return true;
}

/* Words that are spelled alike share the first one's place. */
static bool table_finds_each_word(const ngram_model *model) {
    const uint32_t words = model->header->counts[0];
    uint32_t used = 0;
    for (uint32_t place = 0; place < model->table_places; place++) {
        if (packed_at(model->table, place) > words)
            return false;
        used += packed_at(model->table, place) != 0;
    }
    for (uint32_t word = 0; used <= words && word < words; word++)
        if (ngram_word(model, ngram_spelling(model, word)) > word)
            return false;
    return used <= words;
}

bool ngram_is_sound(const ngram_model *model) {
    const ngram_header *const header = model->header;
    return rises_to(model, WORD_STARTS, header->text_bytes) &&
           rises_to(model, FIRST_BIGRAMS, header->counts[1]) &&
           rises_to(model, FIRST_TRIGRAMS, header->counts[2]) &&
           lists_are_sorted(model, FIRST_BIGRAMS, model->bigrams, 2 * CODE_BITS) &&
           lists_are_sorted(model, FIRST_TRIGRAMS, model->trigrams, CODE_BITS) &&
           table_finds_each_word(model);
}
