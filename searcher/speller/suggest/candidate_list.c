#include "searcher/speller/suggest/candidate_list.h"

#include <utf8proc.h>

#include "common/text/casing.h"

/* On the scale of learned rules. */
static const double capital_cost = 0.3; /* of an entry's capitals that the writer did not type */
static const double affix_price = 0.1;

enum { SPARE_VETTINGS = 60 };

static bool append_letter(char_vec *text, uint32_t letter) {
    return utf8_append(text, &letter, 1);
}

static bool writes_turkic(const gs_speller *speller, letter_run typed) {
    bool is_turkic = speller->lexicons[LEXICON_MAIN].is_turkic;
    for (size_t i = 0; i < typed.count; i++)
        is_turkic |= typed.items[i] == DOTTED_CAPITAL_I;
    return is_turkic;
}

/* As "IÇIN" does: it is wrong, but an entry if its I may stand for İ. */
static bool lacks_only_dots(const gs_speller *speller, letter_run typed) {
    const lexicon *const words = &speller->lexicons[LEXICON_MAIN];
    return morphology_has(&words->index->language, TURKIC) && lexicon_allows(words, typed, NULL) &&
           speller_accepts(speller, typed) == NOT_FOUND;
}

/* The searchers get the word in small letters, with their own kinds of signs. */
gs_status speller_ask(gs_speller *speller, const lexicon *words, letter_run letters,
                      gs_error *error) {
    const bool is_turkic =
        speller->lexicons[LEXICON_MAIN].is_turkic && !lacks_only_dots(speller, letters);
    const morphology *const language = &speller->lexicons[LEXICON_MAIN].index->language;
    const number_run ignored = morphology_run(language, language->header.ignored);
    speller->query.count = 0;
    if (!vec_reserve(&speller->query, 1))
        return fail_memory(error);
    for (size_t i = 0; i < letters.count; i++)
        if (!run_has(ignored, letters.items[i]) &&
            !append_letter(&speller->query,
                           letter_small(lexicon_plain_sign(words, letters.items[i]), is_turkic)))
            return fail_memory(error);
    const span query = {speller->query.items, speller->query.count};
    TRY(engine_ask(words->searcher, query, error));
    return words->screen != NULL ? engine_ask(words->screen, query, error) : GS_OK;
}

/* Whether "ij" is one letter: to the writer, or to a dictionary that turns it into one. */
static bool writes_dutch(const gs_speller *speller, letter_run typed) {
    const morphology *const language = &speller->lexicons[LEXICON_MAIN].index->language;
    return starts_with_capital_ij(typed) ||
           node_follow(&language->runs, language->header.input,
                       (letter_run){(const uint32_t[]){'i', 'j'}, 2}) != EMPTY_RUN;
}

static bool append_capitals(u32_vec *styled, letter_run letters, bool is_turkic) {
    bool ok = true;
    for (size_t i = 0; ok && i < letters.count; i++) {
        const uint32_t letter = letters.items[i];
        const uint32_t parted = i > 0 ? capital_with_diaeresis(letters.items[i - 1], letter) : 0;
        if (letter == SHARP_S)
            ok = vec_push(styled, 'S') && vec_push(styled, 'S');
        else
            ok = vec_push(styled, parted != 0
                                      ? parted
                                      : capital_without_accent(letter_capital(letter, is_turkic)));
    }
    return ok;
}

/* Puts `letters` into `speller->styled`, in the writer's case. */
static bool take_case(gs_speller *speller, const typed_word *word, letter_run letters) {
    u32_vec *const styled = &speller->styled;
    const word_case shape = case_of(letters.items, letters.count);
    styled->count = 0;
    if (word->shape == CASE_UPPER)
        return append_capitals(styled, letters, writes_turkic(speller, word->stem));
    if (!vec_resize(styled, letters.count))
        return false;
    (void)run_copy(styled->items, letters);
    if (letter_lower(word->stem.items[0]) == word->stem.items[0] || shape == CASE_MIXED ||
        (word->shape == CASE_MIXED && shape != CASE_LOWER))
        return true;
    const uint32_t first = letters.items[0];
    styled->items[0] = first == 'i' ? letter_capital(first, writes_turkic(speller, word->stem))
                                    : (uint32_t)utf8proc_totitle((utf8proc_int32_t)first);
    if (first == 'i' && letters.count > 1 && letters.items[1] == 'j' &&
        writes_dutch(speller, word->stem))
        styled->items[1] = 'J';
    return true;
}

/* KEEPCASE and FORBIDDENWORD can rule out a case. */
static bool may_take_case(const gs_speller *speller, letter_run entry) {
    const letter_run styled = run_of(&speller->styled);
    const morphology *const language = &speller->lexicons[LEXICON_MAIN].index->language;
    return (language->header.traits & (KEEPS_CASE | FORBIDDEN)) == 0 ||
           (styled.count == entry.count && run_starts_with(styled, entry)) ||
           !lexicon_allows(&speller->lexicons[LEXICON_MAIN], entry, NULL) ||
           speller_accepts(speller, styled) == FOUND;
}

bool candidate_add(gs_speller *speller, const typed_word *word, spelling_candidate added) {
    const letter_run entry = run_of(&speller->entry);
    if (!take_case(speller, word, entry))
        return false;
    const letter_run written =
        added.is_compound || may_take_case(speller, entry) ? run_of(&speller->styled) : entry;
    added.offset = speller->text.count;
    for (size_t i = 0; i < written.count; i++) {
        const bool adapts = word->apostrophe != 0 && sign_of(written.items[i]) == SIGN_APOSTROPHE;
        if (!append_letter(&speller->text, adapts ? word->apostrophe : written.items[i]))
            return false;
    }
    const bool has_ending = possessive_stem(entry).count < entry.count;
    added.ending_length = has_ending ? 0 : (uint8_t)word->ending.count;
    if (!utf8_append(&speller->text, word->ending.items, added.ending_length))
        return false;
    added.length = speller->text.count - added.offset;
    return vec_push(&speller->candidates, added);
}

gs_cost candidate_case_cost(const gs_speller *speller, const typed_word *word) {
    const word_case shape = case_of(speller->entry.items, speller->entry.count);
    if (shape == CASE_LOWER || shape == word->shape || word->shape == CASE_UPPER)
        return 0;
    return scaled_cost(&speller->costs, shape == CASE_UPPER ? 2 * capital_cost : capital_cost);
}

bool is_swapped(letter_run word, letter_run entry) {
    size_t differing = 0;
    size_t last = 0;
    for (size_t at = 0; word.count == entry.count && at < word.count; at++) {
        const bool differs = letter_lower(word.items[at]) != letter_lower(entry.items[at]);
        differing += differs;
        last = differs ? at : last;
    }
    return differing == 2 &&
           letter_lower(word.items[last]) == letter_lower(entry.items[last - 1]) &&
           letter_lower(word.items[last - 1]) == letter_lower(entry.items[last]);
}

static int by_spelling(const void *left, const void *right) {
    const spelling_candidate *const a = left;
    const spelling_candidate *const b = right;
    const int order = span_compare((span){a->word, a->length}, (span){b->word, b->length});
    if (order != 0)
        return order;
    if (a->is_compound != b->is_compound)
        return ORDER(a->is_compound, b->is_compound);
    return a->is_vetted != b->is_vetted ? ORDER(b->is_vetted, a->is_vetted)
                                        : ORDER(a->score, b->score);
}

static int by_score(const void *left, const void *right) {
    const spelling_candidate *const a = left;
    const spelling_candidate *const b = right;
    return a->score != b->score ? ORDER(a->score, b->score) : by_spelling(a, b);
}

void candidates_sort(gs_speller *speller) {
    spelling_candidate *const all = speller->candidates.items;
    const size_t count = speller->candidates.count;
    if (count == 0)
        return;
    for (size_t i = 0; i < count; i++)
        all[i].word = speller->text.items + all[i].offset;
    qsort(all, count, sizeof *all, by_spelling);
    size_t kept = 1;
    for (size_t i = 1; i < count; i++)
        if (span_compare((span){all[i].word, all[i].length},
                         (span){all[kept - 1].word, all[kept - 1].length}) != 0)
            all[kept++] = all[i];
    speller->candidates.count = kept;
    qsort(all, kept, sizeof *all, by_score);
}

/* A candidate that is no entry may be several words. */
static word_verdict judge_words(gs_speller *speller, letter_run letters) {
    word_verdict found = checker_judge(speller->checker, letters, FOR_SUGGESTING);
    for (size_t start = 0, end = 0; found.standing == NOT_FOUND && end < letters.count; end++) {
        if (letters.items[end] != ' ')
            continue;
        const word_verdict first = checker_judge(
            speller->checker, (letter_run){letters.items + start, end - start}, FOR_SUGGESTING);
        if (first.standing != FOUND)
            return first;
        start = end + 1;
        found = checker_judge(speller->checker, run_from(letters, start), FOR_SUGGESTING);
    }
    return found;
}

/* Gives the candidate the text in `speller->styled`, through what is left of OCONV. */
static bool rewrite(gs_speller *speller, spelling_candidate *one) {
    const morphology *const language = &speller->lexicons[LEXICON_MAIN].index->language;
    u32_vec *const converted = &speller->entry;
    if (!vec_reserve(converted, MAX_WORD_LETTERS))
        return false;
    const size_t length =
        morphology_convert(language, language->header.output, run_of(&speller->styled),
                           converted->items, MAX_WORD_LETTERS);
    const size_t offset = speller->text.count;
    if (length == SIZE_MAX || !utf8_append(&speller->text, converted->items, length))
        return length == SIZE_MAX;
    one->offset = offset;
    one->length = speller->text.count - offset;
    return true;
}

static gs_status vet(gs_speller *speller, spelling_candidate *one, gs_error *error) {
    u32_vec *const letters = &speller->styled;
    const gs_index *const index = speller->lexicons[LEXICON_MAIN].index;
    TRY(text_to_letters((span){speller->text.items + one->offset, one->length}, MOST_FOLDED_LETTERS,
                        "a suggestion", letters, error));
    const letter_run stem = {letters->items,
                             letters->count - MIN(one->ending_length, letters->count)};
    word_verdict found = judge_words(speller, stem);
    const bool needs_capital = found.standing == NOT_FOUND && one->is_compound;
    if (needs_capital) {
        letters->items[0] = letter_capital(letters->items[0], false);
        found = judge_words(speller, stem);
        one->score += scaled_cost(&speller->costs, capital_cost);
    }
    /* Without counts, the simpler form is the likelier. */
    if (!speller->lexicons[LEXICON_MAIN].is_counted)
        one->score += scaled_cost(&speller->costs, affix_price * found.affixes);
    one->is_vetted = found.standing == FOUND || (found.standing == NOT_FOUND && !one->is_compound);
    return !one->is_vetted || (!needs_capital && index->language.header.output == EMPTY_RUN) ||
                   rewrite(speller, one)
               ? GS_OK
               : fail_memory(error);
}

gs_status candidates_settle(gs_speller *speller, const typed_word *word, gs_error *error) {
    candidates_sort(speller);
    if (speller->checker == NULL)
        return GS_OK;
    const size_t wanted = MAX(suggestions_kept(word->most), 2);
    spelling_candidate *const all = speller->candidates.items;
    size_t kept = 0;
    gs_cost dearest = 0; /* of the first `wanted` */
    for (size_t i = 0; i < speller->candidates.count && (kept < wanted || all[i].score < dearest);
         i++) {
        const bool is_new = !all[i].is_vetted;
        if (is_new && (!all[i].is_compound || speller->vettings++ < SPARE_VETTINGS + wanted))
            TRY(vet(speller, &all[i], error));
        if (all[i].is_vetted && kept < wanted)
            dearest = MAX(dearest, all[i].score);
        if (all[i].is_vetted)
            all[kept++] = all[i];
    }
    speller->candidates.count = kept;
    candidates_sort(speller);
    return GS_OK;
}
