#include "searcher/speller/lexicon/accepted.h"

#include "common/base/error.h"

enum { TIER_BITS = 4 };

gs_status accepted_add(accepted_words *accepted, span word, gs_error *error) {
    word = span_trim(word);
    u32_vec letters = {0};
    const gs_status status = word_to_letters(word, MAX_WORD_LETTERS, "an entry", &letters, error);
    vec_free(&letters);
    TRY(status);
    if (word_table_count(&accepted->words) == MAX_ACCEPTED_WORDS)
        return fail(error, GS_ERROR_LIMIT,
                    "more words than the limit of %d were accepted; put them in a personal list",
                    MAX_ACCEPTED_WORDS);
    return word.length == 0 || word_table_add(&accepted->words, word, &(uint32_t){0})
               ? GS_OK
               : fail_memory(error);
}

/* Among so many words, the tier has those from the end of the next tier to its own. */
static size_t tier_end(size_t count, size_t tier) {
    return tier < ACCEPTED_TIERS ? count >> TIER_BITS * tier << TIER_BITS * tier : 0;
}

static gs_status build_tier(const word_table *words, size_t tier, gs_index **index,
                            gs_error *error) {
    const size_t first = tier_end(word_table_count(words), tier + 1);
    const size_t end = tier_end(word_table_count(words), tier);
    gs_builder *builder = NULL;
    gs_status status = gs_builder_new(&builder, error);
    for (size_t i = first; status == GS_OK && i < end; i++) {
        const span word = word_table_at(words, i);
        status = gs_builder_add(builder, word.bytes, word.length, 1, error);
    }
    if (status == GS_OK && first < end)
        status = gs_builder_open(builder, NULL, index, error);
    gs_builder_free(builder);
    return status;
}

gs_status accepted_index(accepted_words *accepted, lexicon lexicons[ACCEPTED_TIERS],
                         gs_error *error) {
    const size_t count = word_table_count(&accepted->words);
    for (size_t tier = 0; tier_end(count, tier) != tier_end(accepted->indexed, tier); tier++) {
        gs_index *newer = NULL;
        TRY(build_tier(&accepted->words, tier, &newer, error));
        lexicon_bind(&lexicons[tier], newer);
        gs_index_close(accepted->tiers[tier]);
        accepted->tiers[tier] = newer;
    }
    accepted->indexed = count;
    return GS_OK;
}

void accepted_free(accepted_words *accepted) {
    for (size_t tier = 0; tier < ACCEPTED_TIERS; tier++)
        gs_index_close(accepted->tiers[tier]);
    word_table_free(&accepted->words);
}
