#include "searcher/join/candidates/alike.h"

#include "common/base/error.h"
#include "common/base/limits.h"
#include "common/rules/rules.h"

enum {
    MOST_NEAR = 24,
    MOST_LONGER = 8,
    SHORTEST_START = 3,
    LONGEST_CUT = 60 /* a longer word is not tried as a start and a rest */
};

/* A word that the reference has is mostly meant, while one that it lacks is mostly a slip. */
float likeness_at(gs_cost distance, size_t longer_length, bool is_known) {
    return 1 - (is_known ? 2 : 1.05F) * (float)distance / GS_COST_ONE / (float)longer_length;
}

float likeness_of_start(size_t start, size_t whole) {
    return 0.35F + 0.35F * (float)start / (float)whole;
}

bool are_numerals(u32_run one, u32_run other) {
    return is_roman_numeral(one) && is_roman_numeral(other);
}

bool may_be_one_number(size_t digits, size_t last_digits) {
    return last_digits >= 3 || digits >= 6;
}

static bool spell(char_vec *text, u32_run letters) {
    text->count = 0;
    return utf8_append(text, letters.items, letters.count);
}

/* Without rules, only words of letters can be near. */
static bool is_searched(const word_facts *facts, size_t length, bool has_rules) {
    return length <= MAX_WORD_LETTERS &&
           (facts->kind == WORD_LETTERS || (facts->kind == WORD_UNSPACED && has_rules));
}

gs_status alike_build_trie(const word_lists *lists, const gs_rules *rules, gs_index **trie,
                           gs_error *error) {
    gs_builder *builder = NULL;
    char_vec text = {0};
    bool is_empty = true;
    gs_status status = gs_builder_new(&builder, error);
    for (uint32_t word = 0; status == GS_OK && word < lists->facts.count; word++) {
        const word_facts *const facts = &lists->facts.items[word];
        const u32_run letters = letters_of(lists, word);
        if (facts->names[GS_REFERENCE] == 0 ||
            !is_searched(facts, letters.count, rules->list.count > 0))
            continue;
        is_empty = false;
        status = spell(&text, letters) ? gs_builder_add(builder, text.items, text.count,
                                                        facts->names[GS_REFERENCE], error)
                                       : fail_memory(error);
    }
    if (status == GS_OK && !is_empty)
        status = gs_builder_open(builder, NULL, trie, error);
    gs_builder_free(builder);
    vec_free(&text);
    return status;
}

static gs_status start_searchers(alike_finder *finder, gs_error *error) {
    /* The words are folded already, but the rules are not. */
    const gs_metric near = {sizeof near, finder->rules,
                            finder->rules->list.count > 0 ? JOIN_FOLDING : 0, GS_WHOLE};
    const gs_metric longer = {sizeof longer, NULL, 0, GS_PREFIX};
    if (finder->near == NULL)
        TRY(gs_searcher_new(finder->trie, &near, &finder->near, error));
    return finder->longer == NULL ? gs_searcher_new(finder->trie, &longer, &finder->longer, error)
                                  : GS_OK;
}

/* Appends the matches other than the letters themselves. */
static gs_status search_trie(alike_finder *finder, u32_run letters, bool for_longer,
                             gs_cost threshold, alike_vec *found, gs_error *error) {
    TRY(start_searchers(finder, error));
    if (!spell(&finder->text, letters))
        return fail_memory(error);
    gs_search_options options = GS_SEARCH_OPTIONS_INIT;
    options.threshold = threshold;
    options.top = for_longer ? MOST_LONGER : 0;
    const gs_match *matches = NULL;
    size_t count = 0;
    TRY(gs_search(for_longer ? finder->longer : finder->near, finder->text.items,
                  finder->text.count, &options, &matches, &count, error));
    const bool is_known = reference_word(finder->lists, letters) != NO_NUMBER;
    for (size_t i = 0; i < MIN(count, MOST_NEAR); i++) {
        const span text = {matches[i].word, matches[i].length};
        if (span_compare(text, (span){finder->text.items, finder->text.count}) == 0)
            continue;
        TRY(text_to_letters(text, MAX_WORD_LETTERS, "a word", &finder->letters, error));
        const size_t length = finder->letters.count;
        /* One numeral is no slip for another, unless a rule says so. */
        if ((for_longer || matches[i].distance >= GS_COST_ONE) &&
            are_numerals(letters, (u32_run){finder->letters.items, length}))
            continue;
        const alike one = {
            {reference_word(finder->lists, (u32_run){finder->letters.items, length}), NO_NUMBER},
            for_longer ? likeness_of_start(letters.count, length)
                       : likeness_at(matches[i].distance, MAX(letters.count, length), is_known)};
        if (one.words[0] != NO_NUMBER && one.likeness >= least_likeness && !vec_push(found, one))
            return fail_memory(error);
    }
    return GS_OK;
}

static gs_cost reach_of(size_t length) {
    return length >= 9   ? 3 * GS_COST_ONE
           : length >= 5 ? 2 * GS_COST_ONE
           : length >= 3 ? GS_COST_ONE
                         : GS_COST_ONE / 2;
}

/* Each further edit takes ten times as long, so it looks no further than it must. Where there are
 * groups, the nearest word may be of no use. */
gs_status alike_near(alike_finder *finder, u32_run letters, alike_vec *found, gs_error *error) {
    if (finder->trie == NULL || letters.count > MAX_WORD_LETTERS)
        return GS_OK;
    const gs_cost reach = reach_of(letters.count);
    const bool is_known = reference_word(finder->lists, letters) != NO_NUMBER;
    const bool has_groups = numbering_count(&finder->lists->sides->groups) > 1;
    gs_cost threshold = MIN(reach, (has_groups ? 2 : 1) * GS_COST_ONE);
    for (const size_t before = found->count;; threshold += GS_COST_ONE) {
        TRY(search_trie(finder, letters, false, threshold, found, error));
        if (is_known || found->count > before || threshold >= reach)
            return GS_OK;
    }
}

static bool add_parts(const word_lists *lists, u32_run letters, alike_vec *found) {
    for (size_t cut = 1; cut < letters.count && letters.count <= LONGEST_CUT; cut++) {
        const uint32_t start = reference_word(lists, (u32_run){letters.items, cut});
        if (start == NO_NUMBER)
            continue;
        const uint32_t rest =
            reference_word(lists, (u32_run){letters.items + cut, letters.count - cut});
        if ((rest != NO_NUMBER &&
             !vec_push(found, (alike){{start, rest}, run_together_likeness})) ||
            (cut >= SHORTEST_START &&
             !vec_push(found, (alike){{start, NO_NUMBER}, likeness_of_start(cut, letters.count)})))
            return false;
    }
    return true;
}

/* "hewletpackard": a word of the reference, and a slip for another before or after it. */
static gs_status add_slipped_parts(alike_finder *finder, u32_run letters, alike_vec *found,
                                   gs_error *error) {
    enum { SHORTEST_PART = 4 };
    const size_t first = found->count;
    for (size_t cut = SHORTEST_PART;
         cut + SHORTEST_PART <= letters.count && letters.count <= LONGEST_CUT &&
         found->count - first < MOST_NEAR;
         cut++) {
        const u32_run parts[2] = {{letters.items, cut}, {letters.items + cut, letters.count - cut}};
        const uint32_t words[2] = {reference_word(finder->lists, parts[0]),
                                   reference_word(finder->lists, parts[1])};
        if ((words[0] == NO_NUMBER) == (words[1] == NO_NUMBER))
            continue;
        const size_t slipped = words[1] == NO_NUMBER;
        const size_t before = found->count;
        TRY(search_trie(finder, parts[slipped], false, GS_COST_ONE, found, error));
        for (size_t at = before; at < found->count; at++) {
            alike *const one = &found->items[at];
            one->words[slipped] = one->words[0];
            one->words[!slipped] = words[!slipped];
            one->likeness = run_together_likeness * likeness_at(GS_COST_ONE, letters.count, false);
        }
    }
    return GS_OK;
}

static bool add_digit_groups(const word_lists *lists, u32_run digits, alike_vec *found) {
    for (size_t cut = 1; cut < digits.count && digits.count <= LONGEST_CUT; cut++) {
        const u32_run rest = {digits.items + cut, digits.count - cut};
        if (!may_be_one_number(digits.count, rest.count))
            break;
        const alike one = {
            {reference_word(lists, (u32_run){digits.items, cut}), reference_word(lists, rest)},
            run_together_likeness};
        if (one.words[0] != NO_NUMBER && one.words[1] != NO_NUMBER && !vec_push(found, one))
            return false;
    }
    return true;
}

static gs_status find_all(alike_finder *finder, uint32_t word, alike_vec *found, gs_error *error) {
    const word_facts *const facts = &finder->lists->facts.items[word];
    const u32_run letters = letters_of(finder->lists, word);
    if (facts->names[GS_REFERENCE] > 0 && !vec_push(found, (alike){{word, NO_NUMBER}, 1}))
        return fail_memory(error);
    if (facts->kind == WORD_NUMBER && facts->names[GS_REFERENCE] == 0)
        return add_digit_groups(finder->lists, letters, found) ? GS_OK : fail_memory(error);
    if (finder->trie == NULL || !is_searched(facts, letters.count, finder->rules->list.count > 0))
        return GS_OK;
    const size_t before = found->count;
    TRY(alike_near(finder, letters, found, error));
    if (facts->kind != WORD_LETTERS)
        return GS_OK;
    if (facts->names[GS_REFERENCE] == 0 && found->count == before)
        TRY(add_slipped_parts(finder, letters, found, error));
    if (letters.count >= SHORTEST_START)
        TRY(search_trie(finder, letters, true, 0, found, error));
    return is_roman_numeral(letters) || add_parts(finder->lists, letters, found)
               ? GS_OK
               : fail_memory(error);
}

gs_status alike_all(alike_finder *finder, uint32_t word, alike_vec *found, gs_error *error) {
    const size_t first = found->count;
    TRY(find_all(finder, word, found, error));
    for (size_t at = first + 1; at < found->count; at++) {
        const alike one = found->items[at];
        if (one.likeness > found->items[first].likeness) {
            found->items[at] = found->items[first];
            found->items[first] = one;
        }
    }
    return GS_OK;
}

void alike_finder_free(alike_finder *finder) {
    gs_searcher_free(finder->near);
    gs_searcher_free(finder->longer);
    vec_free(&finder->text);
    vec_free(&finder->letters);
}
