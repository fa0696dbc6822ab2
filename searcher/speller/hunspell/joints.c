#include "searcher/speller/hunspell/joints.h"

#include "common/text/casing.h"

/* In UTF-8 hunspell compares bytes, so only ASCII letters are ever doubled. */
static bool is_doubled(const morphology *language, letter_run word, size_t second) {
    return second > 0 && second < word.count && word.items[second - 1] == word.items[second] &&
           (word.items[second] < 0x80 || !morphology_has(language, IN_UTF8));
}

/* In UTF-8 it also takes a sign without case for a capital. */
static bool counts_as_capital(const morphology *language, uint32_t letter) {
    return morphology_has(language, IN_UTF8) ? letter_capital(letter, false) == letter
                                             : letter_lower(letter) != letter;
}

bool joint_is_barred(const morphology *language, letter_run word, size_t at) {
    const uint32_t left = word.items[at - 1];
    const uint32_t right = word.items[at];
    return (morphology_has(language, NO_TRIPLES) && is_doubled(language, word, at) &&
            (is_doubled(language, word, at - 1) || is_doubled(language, word, at + 1))) ||
           (morphology_has(language, NO_CAPITAL_AT_JOINT) && left != '-' && right != '-' &&
            (counts_as_capital(language, left) || counts_as_capital(language, right)));
}

bool joint_may_share_letter(const morphology *language, letter_run word, size_t at) {
    return morphology_has(language, SHORTENS_TRIPLES) && at > 2 &&
           is_doubled(language, word, at - 1);
}

/* A dot stands for any letter. */
static bool starts_like(letter_run word, letter_run pattern) {
    size_t at = 0;
    while (at < pattern.count && at < word.count &&
           (pattern.items[at] == word.items[at] || pattern.items[at] == '.'))
        at++;
    return at == pattern.count;
}

static bool ends_with_stem(letter_run part, const word_reading *read) {
    return read->length <= part.count &&
           spelling_hash(run_from(part, part.count - read->length)) == read->spelling;
}

bool joint_has_pattern(const morphology *language, letter_run word, size_t at,
                       const word_reading *before, const word_reading *after) {
    const joint_pattern *const all = RECORDS_AT(language, language->header.joints, joint_pattern);
    const size_t count = RECORD_COUNT(language, language->header.joints, joint_pattern);
    for (const joint_pattern *one = all; one < all + count; one++)
        if (starts_like(run_from(word, at), morphology_run(language, one->letters[1])) &&
            run_ends_with(run_until(word, at), morphology_run(language, one->letters[0])) &&
            reading_has_flag(before, one->flags[0]) && reading_has_flag(after, one->flags[1]) &&
            (one->wants_bare_stem == 0 || ends_with_stem(run_until(word, at), before)))
            return true;
    return false;
}

/* With `put` in place of the letters from `start` to `end`. */
static bool is_simple_with(analyser *parser, letter_run word, size_t start, size_t end,
                           letter_run put, uint32_t room[FORM_ROOM]) {
    const letter_run changed = {room, word.count - (end - start) + put.count};
    word_reading unused;
    if (changed.count > MAX_WORD_LETTERS)
        return false;
    (void)run_copy(run_copy(run_copy(room, run_until(word, start)), put), run_from(word, end));
    return homonyms_of(parser->language, changed).count > 0 ||
           analyse_affixed(parser, changed, (analysis_goal){BY_ANY_AFFIXES, ALONE, 0}, &unused);
}

static bool has_replacement_at(analyser *parser, letter_run word, size_t start,
                               uint32_t room[FORM_ROOM]) {
    const morphology *const language = parser->language;
    run_id node = language->header.look_alikes;
    for (size_t end = start; end < word.count && node != EMPTY_RUN;) {
        node = node_child(&language->runs, node, word.items[end++]);
        const run_id choices = node_at(&language->runs, node).value;
        const placed_letters *const all = RECORDS_AT(language, choices, placed_letters);
        for (size_t i = 0; i < RECORD_COUNT(language, choices, placed_letters); i++)
            if (parser->effort < MAX_WORD_EFFORT &&
                is_simple_with(parser, word, start, end, morphology_run(language, all[i].letters),
                               room))
                return true;
    }
    return false;
}

bool word_has_look_alike(analyser *parser, letter_run word, uint32_t room[FORM_ROOM]) {
    const letter_run space = {(const uint32_t[]){' '}, 1};
    const bool has_pairs = morphology_has(parser->language, HAS_PAIRS) && word.count > 2;
    for (size_t at = 0; at < word.count; at++)
        if (has_replacement_at(parser, word, at, room) ||
            (has_pairs && at > 0 && is_simple_with(parser, word, at, at, space, room)))
            return true;
    return false;
}
