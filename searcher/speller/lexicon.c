#include "searcher/speller/lexicon.h"

#include <utf8proc.h>

enum { DOTLESS_I = 0x131, SIGMA = 0x3A3, FINAL_SIGMA = 0x3C2 };

size_t script_of(uint32_t letter) {
    enum { BLOCK = 128, LATIN = 0, GREEK = 0x380, CYRILLIC = 0x400, ARABIC = 0x600, HAN = 0x4E00 };
    /* Any other script is taken to fill a block of its own. */
    static const struct {
        uint32_t first, last, home;
    } ranges[] = {
        {0, 0x36F, LATIN},        {0x370, 0x3FF, GREEK},
        {0x400, 0x52F, CYRILLIC}, {0x530, 0x58F, 0x500},
        {0x600, 0x6FF, ARABIC},   {0x750, 0x77F, ARABIC},
        {0x1100, 0x11FF, 0xAC00}, {0x1200, 0x139F, 0x1200},
        {0x1E00, 0x1EFF, LATIN},  {0x1F00, 0x1FFF, GREEK},
        {0x3040, 0x30FF, 0x3080}, {0x3400, 0x9FFF, HAN},
        {0xAC00, 0xD7FF, 0xAC00}, {0xF900, 0xFAFF, HAN},
        {0xFB00, 0xFB06, LATIN},  {0x20000, LAST_CODE_POINT, HAN},
    };
    for (size_t i = 0; i < COUNT_OF(ranges); i++)
        if (letter >= ranges[i].first && letter <= ranges[i].last)
            return ranges[i].home / BLOCK;
    return letter / BLOCK % SCRIPTS;
}

void lexicon_bind(lexicon *words, const gs_index *index) {
    gs_searcher_free(words->searcher);
    gs_searcher_free(words->screen);
    *words = (lexicon){.index = index,
                       .top_count = 1,
                       .frequent = {.others = words->frequent.others},
                       .forks = words->forks};
    if (index == NULL)
        return;
    for (uint32_t label = 0; label < index->letter_count; label++) {
        const uint32_t letter = index->alphabet[label];
        const sign_kind kind = sign_of(letter);
        if (kind == SIGN_APOSTROPHE && words->apostrophe == 0)
            words->apostrophe = letter;
        words->has_hyphens |= kind == SIGN_HYPHEN;
        words->has_capitals |= letter_lower(letter) != letter;
        words->scripts[script_of(letter)] |= kind == SIGN_LETTER || kind == SIGN_UNSPACED;
    }
    words->is_english = frequent_bind(&words->frequent, index);
    words->is_counted = index->info.has_counts || words->frequent.count > 0;
    if (!index->info.has_counts) {
        words->total = words->is_counted ? FREQUENT_TOTAL : (double)index->header.entries;
        words->top_count = words->is_counted ? FREQUENT_TOP_COUNT : 1;
    }
    for (size_t rank = 0; index->info.has_counts && rank < index->header.entries; rank++) {
        const uint64_t count = MAX(index_count_at(index, rank), 1);
        words->total += (double)count;
        words->top_count = MAX(words->top_count, count);
    }
}

typedef struct {
    const lexicon *words;
    letter_run text;
    size_t lowered; /* so many letters at the start may be small in the entry */
    bool raised;    /* and the small ones may be capitals */
    prefix_visitor *visit;
    void *context;
} descent;

/* The other letters that may stand in an entry for the one at `at`. */
static size_t variants_of(const descent *down, size_t at, uint32_t variants[MOST_VARIANTS]) {
    const uint32_t letter = down->text.items[at];
    const sign_kind kind = sign_of(letter);
    size_t count = 0;
    if (kind == SIGN_APOSTROPHE || kind == SIGN_HYPHEN) {
        static const uint32_t alike[][3] = {{'\'', 0x2019, 0x2BC}, {'-', 0x2010, 0x2011}};
        for (; count < COUNT_OF(alike[0]); count++)
            variants[count] = alike[kind == SIGN_HYPHEN][count];
    } else if (at < down->lowered) {
        variants[count++] = letter_lower(letter);
        if (letter == SIGMA || letter == 'I')
            variants[count++] = letter == SIGMA ? FINAL_SIGMA : DOTLESS_I;
        if (down->raised && variants[0] == letter)
            variants[count++] = (uint32_t)utf8proc_toupper((utf8proc_int32_t)letter);
    }
    return count;
}

static bool step_down(const gs_index *index, trie_place *place, uint32_t letter, uint32_t taken) {
    const trie *const tree = &index->tries[FORWARD];
    const bool passes_entry = edge_is_final(tree->slots[place->slot].edge);
    place->slot = trie_child(index, tree, place->slot, letter);
    place->length += taken;
    if (place->slot != NO_SLOT && index->info.has_counts)
        place->rank += tree->ranks[place->slot] + passes_entry;
    return place->slot != NO_SLOT;
}

/* Follows the text as it is, and leaves a fork for each variant that the trie has. */
static void descend(const descent *down, trie_place place, size_t *forks) {
    const gs_index *const index = down->words->index;
    trie_place *const waiting = down->words->forks->places;
    const uint32_t *const text = down->text.items;
    do {
        const size_t at = place.length;
        if (edge_is_final(index->tries[FORWARD].slots[place.slot].edge))
            down->visit(down->context, at, index_count_at(index, place.rank), place.case_differs);
        if (at == down->text.count)
            return;
        uint32_t variants[MOST_VARIANTS];
        for (size_t i = variants_of(down, at, variants); i-- > 0;) {
            trie_place next = place;
            next.case_differs |= letter_lower(variants[i]) != variants[i];
            if (variants[i] != text[at] && step_down(index, &next, variants[i], 1))
                waiting[(*forks)++] = next;
        }
        trie_place next = place;
        if (at + 1 < down->lowered && text[at] == 'S' && text[at + 1] == 'S' &&
            step_down(index, &next, SHARP_S, 2))
            waiting[(*forks)++] = next;
    } while (step_down(index, &place, text[place.length], 1));
}

static void descend_from_root(const descent *down) {
    const lexicon *const words = down->words;
    if (words->index == NULL)
        return;
    words->forks->places[0] = (trie_place){.slot = words->index->tries[FORWARD].root};
    for (size_t forks = 1; forks-- > 0;)
        descend(down, words->forks->places[forks], &forks);
}

typedef struct {
    size_t length;
    bool found;
    uint64_t count;
} whole_word;

static void take_whole(void *context, size_t length, uint64_t count, bool case_differs) {
    whole_word *const wanted = context;
    (void)case_differs;
    if (length == wanted->length)
        *wanted = (whole_word){length, true, MAX(wanted->count, count)};
}

bool lexicon_allows(const lexicon *words, letter_run word, uint64_t *count) {
    if (words->index == NULL || word.count == 0)
        return false;
    const bool in_capitals = case_of(word.items, word.count) == CASE_UPPER;
    whole_word wanted = {.length = word.count};
    descend_from_root(
        &(descent){words, word, in_capitals ? word.count : 1, false, take_whole, &wanted});
    if (wanted.found && count != NULL)
        *count = lexicon_count(words, word, wanted.count);
    return wanted.found;
}

void lexicon_prefixes(const lexicon *words, letter_run text, prefix_visitor *visit, void *context) {
    descend_from_root(&(descent){words, text, text.count, words->has_capitals, visit, context});
}

bool lexicon_has_letters(const lexicon *words, letter_run word) {
    whole_word wanted = {.length = word.count};
    lexicon_prefixes(words, word, take_whole, &wanted);
    return wanted.found;
}
