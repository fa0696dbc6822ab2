#include "searcher/speller/lexicon/lexicon.h"

#include <math.h>
#include <utf8proc.h>

#include "common/context/tokens.h"
#include "common/text/casing.h"

enum { MIDDLE_DOT = 0xB7, GERESH = 0x5F3, GERSHAYIM = 0x5F4 };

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

static void add_joiner(lexicon *words, uint32_t sign) {
    if (words->joiner_count < MOST_JOINERS)
        words->joiners[words->joiner_count++] = sign;
}

static number_run word_signs_of(const lexicon *words) {
    const morphology *const language = &words->index->language;
    return morphology_run(language, language->header.word_signs);
}

bool lexicon_names_sign(const lexicon *words, uint32_t sign) {
    return run_has(word_signs_of(words), sign);
}

bool lexicon_has_sign(const lexicon *words, uint32_t sign) {
    if (sign < COUNT_OF(words->has_sign))
        return words->has_sign[sign];
    const sign_kind kind = sign_of(sign);
    if (kind == SIGN_APOSTROPHE || sign == GERESH)
        return words->apostrophe != 0 || words->scripts[script_of(GERESH)];
    for (uint32_t label = 0; kind == SIGN_OTHER && label < words->index->letter_count; label++)
        if (words->index->alphabet[label] == sign)
            return true;
    return kind != SIGN_OTHER || lexicon_names_sign(words, sign);
}

uint32_t lexicon_plain_sign(const lexicon *words, uint32_t letter) {
    const sign_kind kind = sign_of(letter);
    if ((kind == SIGN_APOSTROPHE || letter == GERESH) && words->apostrophe != 0)
        return words->apostrophe;
    return kind == SIGN_HYPHEN ? '-' : letter == GERSHAYIM && words->has_sign['"'] ? '"' : letter;
}

static void survey_signs(lexicon *words) {
    const number_run named = word_signs_of(words);
    for (size_t i = 0; i < named.count; i++) {
        const uint32_t sign = named.items[i];
        if (sign < COUNT_OF(words->has_sign))
            words->has_sign[sign] = true;
        /* Those four make addresses and paths, which are passed over. */
        if (sign_of(sign) == SIGN_OTHER && (sign >= 0x80 || strchr("./\\@", (int)sign) == NULL))
            add_joiner(words, sign);
    }
    if (lexicon_has_sign(words, MIDDLE_DOT))
        add_joiner(words, MIDDLE_DOT);
    if (words->scripts[script_of(GERSHAYIM)]) {
        add_joiner(words, '"');
        add_joiner(words, GERESH);
        add_joiner(words, GERSHAYIM);
    }
}

static void survey_letters(lexicon *words, bool *is_accented) {
    const gs_index *const index = words->index;
    for (uint32_t label = 0; label < index->letter_count; label++) {
        const uint32_t letter = index->alphabet[label];
        const sign_kind kind = sign_of(letter);
        if (kind == SIGN_APOSTROPHE && words->apostrophe == 0)
            words->apostrophe = letter;
        if (letter < COUNT_OF(words->has_sign))
            words->has_sign[letter] = true;
        words->has_hyphens |= kind == SIGN_HYPHEN;
        words->has_capitals |= letter_lower(letter) != letter;
        words->scripts[script_of(letter)] |= kind == SIGN_LETTER || kind == SIGN_UNSPACED;
        words->is_turkic |= label < COMMON_LABELS && letter == DOTLESS_I;
        *is_accented |= label < COMMON_LABELS && letter >= 0x80 && kind == SIGN_LETTER;
    }
    words->has_sign['\''] |= words->apostrophe != 0 || words->scripts[script_of(GERESH)];
    words->has_sign['-'] |= words->has_hyphens;
    words->is_turkic |= morphology_has(&index->language, TURKIC);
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
    enum { SIZE_OF_A_LANGUAGE = 10000 };
    bool is_accented = false;
    survey_letters(words, &is_accented);
    survey_signs(words);
    words->is_english = frequent_bind(&words->frequent, index);
    words->spells_apostrophes =
        !words->is_english &&
        (index->has_morphology || (is_accented && index->header.entries >= SIZE_OF_A_LANGUAGE));
    words->is_counted = index->info.has_counts || words->frequent.count > 0;
    if (!index->info.has_counts) {
        words->total = words->is_counted ? FREQUENT_TOTAL : (double)index->header.entries;
        words->top_count = words->is_counted ? FREQUENT_TOP_COUNT : 1;
    }
    uint64_t counted = 0;
    for (size_t rank = 0; index->info.has_counts && rank < index->header.entries; rank++) {
        const uint64_t count = MAX(index_count_at(index, rank), 1);
        words->total += (double)count;
        words->top_count = MAX(words->top_count, count);
        counted += count > 1;
    }
    /* A few counts, as from `gidx add`, say nothing of how rare the other forms are. */
    if (index->info.has_counts && !words->is_english && index->header.entries > MANY_FORMS &&
        counted < index->header.entries / 100) {
        words->is_counted = false;
        words->total = (double)index->header.entries;
        words->top_count = 1;
    }
}

/* A model's chances, as counts in so many words. */
enum { MODEL_SCALE = 1000 };
static const double model_total = (double)MODEL_SCALE * FREQUENT_TOTAL;

static uint64_t count_for(ngram_cost cost) {
    return (uint64_t)(model_total * exp(-(double)cost / NAT)) + 1;
}

void lexicon_rank_by(lexicon *words, const ngram_model *ngrams) {
    words->ngrams = ngrams;
    if (ngrams == NULL || words->index->info.has_counts)
        return;
    words->is_counted = true;
    words->total = model_total;
    words->top_count = words->is_english ? (uint64_t)MODEL_SCALE * FREQUENT_TOP_COUNT
                                         : count_for(ngrams->unigrams->cost);
}

/* The model may be of speech, or small, so in English the built-in counts have a share. */
uint64_t lexicon_count(const lexicon *words, letter_run entry, uint64_t stored) {
    const uint64_t built_in =
        words->frequent.count > 0 ? frequent_count(&words->frequent, entry) : 0;
    if (words->ngrams == NULL || !lexicon_has_stand_ins(words))
        return built_in != 0 ? built_in : stored;
    const uint32_t word = token_find(words->ngrams, entry);
    const uint64_t share = built_in > FREQUENT_LEAST_COUNT ? built_in * (MODEL_SCALE / 10)
                                                           : built_in * (MODEL_SCALE / 100);
    if (word != NO_WORD)
        return count_for(words->ngrams->unigrams[word].cost) + share;
    return share != 0 ? share : count_for(words->ngrams->header->rarest + 3 * NAT);
}

typedef struct {
    const lexicon *words;
    letter_run text;
    size_t lowered; /* so many letters at the start may be small in the entry */
    bool raised;    /* and the small ones may be capitals */
    prefix_visitor *visit;
    void *context;
} descent;

/* The other letters that may stand in an entry for the one at `at`, after `previous`. */
static size_t variants_of(const descent *down, size_t at, uint32_t previous,
                          uint32_t variants[MOST_VARIANTS]) {
    const uint32_t letter = down->text.items[at];
    const sign_kind kind = sign_of(letter);
    size_t count = 0;
    if (kind == SIGN_APOSTROPHE || kind == SIGN_HYPHEN || letter == GERESH) {
        static const uint32_t alike[][4] = {{'\'', 0x2019, 0x2BC, GERESH}, {'-', 0x2010, 0x2011}};
        for (; count < COUNT_OF(alike[0]) - (kind == SIGN_HYPHEN); count++)
            variants[count] = alike[kind == SIGN_HYPHEN][count];
    } else if (letter == '"' || letter == GERSHAYIM) {
        variants[count++] = letter == '"' ? GERSHAYIM : '"';
    } else if (at < down->lowered) {
        variants[count++] = letter_lower(letter);
        if (letter == SIGMA || letter == 'I')
            variants[count++] = letter == SIGMA ? FINAL_SIGMA : DOTLESS_I;
        if (down->raised && variants[0] == letter)
            variants[count++] = (uint32_t)utf8proc_toupper((utf8proc_int32_t)letter);
        else if (down->lowered > 1 && letter >= 0x80)
            count += accented_letters(letter, variants + count);
        const uint32_t undotted = letter == U'Ϊ' ? U'ι' : letter == U'Ϋ' ? U'υ' : 0;
        if (undotted != 0 && capital_with_diaeresis(previous, undotted) != 0)
            variants[count++] = undotted;
    }
    return count;
}

static bool step_down(const gs_index *index, trie_place *place, uint32_t letter, uint32_t taken) {
    const trie *const tree = &index->tries[FORWARD];
    const bool passes_entry = edge_is_final(tree->slots[place->slot].edge);
    place->slot = trie_child(index, tree, place->slot, letter);
    place->length += taken;
    place->letter = letter;
    place->depth++;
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
        down->words->forks->spelled[place.depth] = place.letter;
        down->words->forks->depth = place.depth;
        if (edge_is_final(index->tries[FORWARD].slots[place.slot].edge))
            down->visit(down->context, at, index_count_at(index, place.rank), place.case_differs);
        if (at == down->text.count)
            return;
        uint32_t variants[MOST_VARIANTS];
        for (size_t i = variants_of(down, at, place.letter, variants); i-- > 0;) {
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

/* Dutch makes both letters of "ij" capitals. */
static size_t capitals_to_lower(letter_run word) {
    const word_case shape = case_of(word.items, word.count);
    return shape == CASE_UPPER ? word.count : starts_with_capital_ij(word) ? 2 : 1;
}

bool lexicon_allows(const lexicon *words, letter_run word, uint64_t *count) {
    if (words->index == NULL || word.count == 0)
        return false;
    whole_word wanted = {.length = word.count};
    descend_from_root(&(descent){words, word, capitals_to_lower(word), false, take_whole, &wanted});
    if (wanted.found && count != NULL)
        *count = lexicon_count(words, word, wanted.count);
    return wanted.found;
}

typedef struct {
    const fork_stack *forks;
    size_t length;
    spelling_visitor *visit;
    void *context;
} spelling_search;

static void pass_on_whole(void *context, size_t length, uint64_t count, bool case_differs) {
    const spelling_search *const search = context;
    (void)count;
    (void)case_differs;
    if (length == search->length)
        search->visit(search->context,
                      (letter_run){search->forks->spelled + 1, search->forks->depth});
}

void lexicon_each_spelling(const lexicon *words, letter_run word, spelling_visitor *visit,
                           void *context) {
    spelling_search search = {words->forks, word.count, visit, context};
    descend_from_root(
        &(descent){words, word, capitals_to_lower(word), false, pass_on_whole, &search});
}

void lexicon_prefixes(const lexicon *words, letter_run text, prefix_visitor *visit, void *context) {
    descend_from_root(&(descent){words, text, text.count, words->has_capitals, visit, context});
}

bool lexicon_has_letters(const lexicon *words, letter_run word) {
    whole_word wanted = {.length = word.count};
    lexicon_prefixes(words, word, take_whole, &wanted);
    return wanted.found;
}
