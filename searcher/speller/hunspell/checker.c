#include "searcher/speller/hunspell/checker.h"

#include "common/text/casing.h"
#include "searcher/speller/hunspell/compound_rules.h"
#include "searcher/speller/hunspell/compounds.h"

enum { MOST_BREAKS = 9, DEEPEST_BREAK = 20, MOST_SHARP_S = 5, EFFORT_A_PIECE = 50 };

struct word_checker {
    const lexicon *words;
    const morphology *language;
    verdict_purpose purpose;
    analyser parser;
    compounder splitter;
    uint32_t plain[MAX_WORD_LETTERS];
    uint32_t converted[MAX_WORD_LETTERS];
    uint32_t recased[MAX_WORD_LETTERS];
    uint32_t mirrored[MAX_WORD_LETTERS];
    uint32_t entry[MAX_WORD_LETTERS];
    rule_states rules;
};

typedef struct {
    word_verdict verdict;
    uint32_t traits; /* of the stem, or of a compound's first; 0 where none would matter */
} form_verdict;

word_checker *checker_new(const lexicon *words) {
    word_checker *const checker = malloc(sizeof *checker);
    if (checker == NULL)
        return NULL;
    checker->words = words;
    checker->language = checker->parser.language = &words->index->language;
    checker->splitter.parser = &checker->parser;
    checker->splitter.rewritten_count = 0;
    return checker;
}

static bool has_entry(const gs_index *index, letter_run word) {
    const trie *const tree = &index->tries[FORWARD];
    uint32_t slot = tree->root;
    for (size_t i = 0; i < word.count && slot != NO_SLOT; i++)
        slot = trie_child(index, tree, slot, word.items[i]);
    return slot != NO_SLOT && edge_is_final(tree->slots[slot].edge);
}

/* Gives no letters if there would be too many. */
static letter_run converted(const word_checker *checker, run_id map, letter_run word,
                            uint32_t room[MAX_WORD_LETTERS]) {
    const size_t length = morphology_convert(checker->language, map, word, room, MAX_WORD_LETTERS);
    return (letter_run){room, length != SIZE_MAX ? length : 0};
}

static letter_run as_entries_are(word_checker *checker, letter_run form) {
    const run_id map = checker->language->header.respelling;
    return map == EMPTY_RUN ? form : converted(checker, map, form, checker->entry);
}

static letter_run as_stems_are(word_checker *checker, letter_run form) {
    if (!morphology_has(checker->language, MIRRORED))
        return form;
    (void)run_copy(checker->mirrored, form);
    numbers_reverse(checker->mirrored, form.count);
    return (letter_run){checker->mirrored, form.count};
}

/* An entry that the user has added may have no reading, or a forbidden one. */
static form_verdict describe_entry(word_checker *checker, letter_run form, bool is_recased) {
    form_verdict found = {.verdict.standing = FOUND};
    const bool suggests = checker->purpose == FOR_SUGGESTING;
    word_reading reading;
    if ((!suggests && (!is_recased || (checker->language->header.traits & KEEPS_CASE) == 0)) ||
        !analyse_word(&checker->parser, as_stems_are(checker, form), &reading) ||
        stem_is_refused(checker->language, reading.made.stem))
        return found;
    const derivation *const made = &reading.made;
    found.traits = made->stem.traits;
    found.verdict.affixes =
        (unsigned)((made->prefix != NULL) + (made->inner != NULL) + (made->outer != NULL));
    if (suggests && reading_has(&reading, NOT_SUGGESTED))
        found.verdict.standing = REFUSED;
    return found;
}

static form_verdict judge_form(word_checker *checker, letter_run form, bool is_recased) {
    const morphology *const language = checker->language;
    if (has_entry(checker->words->index, as_entries_are(checker, form)))
        return describe_entry(checker, form, is_recased);
    form = as_stems_are(checker, form);
    const bool may_be_refused =
        stem_is_refused(language, (flag_set){.traits = language->header.traits});
    word_reading reading = {0};
    /* A simple word that is no entry has been removed, if it is not forbidden. */
    if (may_be_refused && analyse_word(&checker->parser, form, &reading))
        return (form_verdict){
            .verdict.standing = stem_is_refused(language, reading.made.stem) ? REFUSED : NOT_FOUND};
    compounder *const splitter = &checker->splitter;
    reading = (word_reading){0};
    const bool is_by_flags = compound_is_sound(splitter, form, &reading);
    const uint32_t traits = is_by_flags ? reading.made.stem.traits : 0;
    if ((!is_by_flags &&
         !compound_follows_rule(&checker->parser, &checker->rules, form, splitter->shunned)) ||
        (!may_be_refused && analyse_word(&checker->parser, form, &reading)))
        return (form_verdict){0};
    const bool is_refused = stem_is_refused(language, (flag_set){.traits = traits});
    return (form_verdict){{.standing = is_refused ? REFUSED : FOUND, .is_compound = true}, traits};
}

static letter_run recased(word_checker *checker, letter_run word, word_case shape) {
    (void)run_copy(checker->recased, word);
    letters_recase(checker->recased, word.count, shape, morphology_has(checker->language, TURKIC));
    return (letter_run){checker->recased, word.count};
}

/* In place. Returns how many letters are left. */
static size_t drop_ignored(const morphology *language, uint32_t *letters, size_t count) {
    const number_run ignored = morphology_run(language, language->header.ignored);
    size_t kept = 0;
    for (size_t i = 0; i < count; i++)
        if (!run_has(ignored, letters[i]))
            letters[kept++] = letters[i];
    return kept;
}

/* IGNORE may name a small letter and not its capital. */
static form_verdict judge_recased(word_checker *checker, letter_run word, word_case shape) {
    letter_run form = recased(checker, word, shape);
    form.count = drop_ignored(checker->language, checker->recased, form.count);
    return form.count > 0 ? judge_form(checker, form, true) : (form_verdict){0};
}

static bool has_sharp_s(letter_run word) {
    for (size_t i = 0; i < word.count; i++)
        if (word.items[i] == SHARP_S)
            return true;
    return false;
}

/* Puts ß for each "ss" whose bit is set in `chosen`. Gives no letters if there are too few. */
static letter_run with_sharp_s(word_checker *checker, letter_run word, word_case shape,
                               unsigned chosen) {
    uint32_t *const letters = checker->recased;
    size_t kept = 0;
    (void)recased(checker, word, shape);
    for (size_t at = 0; at < word.count; at++) {
        const bool is_pair = at + 1 < word.count && letters[at] == 's' && letters[at + 1] == 's';
        const bool is_chosen = is_pair && chosen % 2 == 1;
        letters[kept++] = is_chosen ? SHARP_S : letters[at];
        at += is_chosen;
        chosen >>= is_pair;
    }
    return (letter_run){letters, chosen == 0 ? kept : 0};
}

static word_verdict judge_sharp_s(word_checker *checker, letter_run word) {
    for (unsigned chosen = 1; chosen < 1U << MOST_SHARP_S; chosen++) {
        for (word_case shape = CASE_LOWER; shape <= CASE_TITLE; shape++) {
            const letter_run form = with_sharp_s(checker, word, shape, chosen);
            const form_verdict found =
                form.count > 0 ? judge_form(checker, form, false) : (form_verdict){0};
            if (found.verdict.standing == FOUND)
                return found.verdict;
        }
    }
    return (word_verdict){.standing = NOT_FOUND};
}

typedef struct {
    word_checker *checker;
    letter_run word;
    word_verdict verdict;
} capitals_search;

static bool drops_a_dot(letter_run capitals, letter_run entry) {
    for (size_t i = 0; i < MIN(capitals.count, entry.count); i++)
        if (capitals.items[i] == 'I' && entry.items[i] == 'i')
            return true;
    return false;
}

static void take_if_recasable(void *context, letter_run entry) {
    capitals_search *const search = context;
    word_checker *const checker = search->checker;
    if (search->verdict.standing == FOUND ||
        (morphology_has(checker->language, TURKIC) && drops_a_dot(search->word, entry)))
        return;
    const form_verdict found = describe_entry(
        checker, converted(checker, checker->language->header.input, entry, checker->recased),
        true);
    if ((found.traits & KEEPS_CASE) == 0)
        search->verdict = found.verdict;
}

/* "IPOD" and "ΝΕΡΟ" are in capitals for entries that no recasing gives back. */
static word_verdict judge_any_case(word_checker *checker, letter_run word) {
    capitals_search search = {checker, as_entries_are(checker, word), {.standing = NOT_FOUND}};
    lexicon_each_spelling(checker->words, search.word, take_if_recasable, &search);
    return search.verdict;
}

static word_verdict judge_cases(word_checker *checker, letter_run word) {
    const word_case shape = case_of(word.items, word.count);
    const bool has_sharps = morphology_has(checker->language, HAS_SHARP_S);
    checker->splitter.is_capitalised = shape != CASE_LOWER;
    form_verdict found = judge_form(checker, word, false);
    if (found.verdict.standing != NOT_FOUND || shape == CASE_LOWER || shape == CASE_MIXED)
        return found.verdict;
    if (shape == CASE_UPPER) {
        found.verdict = has_sharps ? judge_sharp_s(checker, word) : found.verdict;
        if (found.verdict.standing == NOT_FOUND)
            found = judge_recased(checker, word, CASE_TITLE);
        if (found.verdict.standing != NOT_FOUND && (found.traits & KEEPS_CASE) == 0)
            return found.verdict;
    }
    found = judge_recased(checker, word, CASE_LOWER);
    if (found.verdict.standing != NOT_FOUND &&
        ((found.traits & KEEPS_CASE) == 0 ||
         (shape == CASE_TITLE && has_sharps && has_sharp_s(word))))
        return found.verdict;
    return shape == CASE_UPPER ? judge_any_case(checker, word)
                               : (word_verdict){.standing = NOT_FOUND};
}

/* Digits, with single dots, commas and hyphens between them. */
static bool is_number(letter_run word) {
    bool after_digit = false;
    for (size_t i = 0; i < word.count; i++) {
        const uint32_t letter = word.items[i];
        const bool is_separator = letter == '.' || letter == ',' || letter == '-';
        if (is_separator ? !after_digit : letter - '0' >= 10)
            return false;
        after_digit = !is_separator;
    }
    return after_digit;
}

static word_verdict judge_piece(word_checker *checker, letter_run word, size_t depth);

static bool piece_is_right(word_checker *checker, letter_run word, size_t depth) {
    return judge_piece(checker, word, depth + 1).standing == FOUND;
}

/* A word may hold one break of its own, so the first two are tried. */
static bool breaks_inside(word_checker *checker, letter_run word, letter_run sign, size_t depth) {
    const bool keeps_hyphen =
        morphology_has(checker->language, HUNGARIAN) && sign.count == 1 && sign.items[0] == '-';
    for (size_t at = 0, tried = 0; tried < 2 && at + sign.count < word.count; at++) {
        if (!run_starts_with(run_from(word, at), sign))
            continue;
        if (at == 0)
            return false;
        tried++;
        if (piece_is_right(checker, run_from(word, at + sign.count), depth) &&
            (piece_is_right(checker, run_until(word, at), depth) ||
             (keeps_hyphen && piece_is_right(checker, run_until(word, at + 1), depth))))
            return true;
    }
    return false;
}

static bool has_too_many_breaks(const morphology *language, letter_run word) {
    const placed_letters *const all = RECORDS_AT(language, language->header.breaks, placed_letters);
    size_t count = 0;
    for (size_t i = 0; word.count > MOST_BREAKS &&
                       i < RECORD_COUNT(language, language->header.breaks, placed_letters);
         i++)
        for (size_t at = 0; all[i].edges == 0 && at < word.count; at++)
            count += run_starts_with(run_from(word, at), morphology_run(language, all[i].letters));
    return count > MOST_BREAKS;
}

static bool breaks_into_words(word_checker *checker, letter_run word, size_t depth) {
    const morphology *const language = checker->language;
    const placed_letters *const all = RECORDS_AT(language, language->header.breaks, placed_letters);
    const size_t count = RECORD_COUNT(language, language->header.breaks, placed_letters);
    checker->parser.effort += count * word.count / 4;
    if (depth == DEEPEST_BREAK || (depth == 0 && has_too_many_breaks(language, word)))
        return false;
    for (const placed_letters *one = all; one < all + count; one++) {
        const letter_run sign = morphology_run(language, one->letters);
        if (sign.count == 0 || sign.count > word.count)
            continue;
        if (one->edges == 0 ? breaks_inside(checker, word, sign, depth)
            : one->edges == AT_WORD_START
                ? run_starts_with(word, sign) &&
                      piece_is_right(checker, run_from(word, sign.count), depth)
                : run_ends_with(word, sign) &&
                      piece_is_right(checker, run_until(word, word.count - sign.count), depth))
            return true;
    }
    return false;
}

/* A dot at the end may close a sentence, or an abbreviation. */
static word_verdict judge_piece(word_checker *checker, letter_run word, size_t depth) {
    const size_t with_dots = word.count;
    while (word.count > 0 && word.items[word.count - 1] == '.')
        word.count--;
    word_verdict found = {.standing = FOUND};
    if (word.count == 0 || is_number(word))
        return found;
    checker->parser.effort += EFFORT_A_PIECE + word.count;
    if (checker->parser.effort >= MAX_WORD_EFFORT)
        return (word_verdict){.standing = NOT_FOUND};
    found = judge_cases(checker, word);
    if (found.standing != FOUND && with_dots > word.count) {
        const word_verdict abbreviated =
            judge_cases(checker, (letter_run){word.items, word.count + 1});
        found = abbreviated.standing != NOT_FOUND ? abbreviated : found;
    }
    return found.standing == NOT_FOUND && breaks_into_words(checker, word, depth)
               ? (word_verdict){.standing = FOUND, .is_broken = true}
               : found;
}

/* A writer may use any kind of apostrophe or hyphen. Gives no letters if there is no other. */
static letter_run with_plain_signs(word_checker *checker, letter_run word) {
    bool differs = false;
    for (size_t i = 0; i < word.count; i++) {
        checker->plain[i] = lexicon_plain_sign(checker->words, word.items[i]);
        differs |= checker->plain[i] != word.items[i];
    }
    return (letter_run){checker->plain, differs ? word.count : 0};
}

static word_verdict judge_converted(word_checker *checker, letter_run word) {
    const morphology *const language = checker->language;
    const size_t length =
        converted(checker, language->header.input, word, checker->converted).count;
    if (length == 0)
        return (word_verdict){.standing = NOT_FOUND};
    const size_t kept = drop_ignored(language, checker->converted, length);
    return judge_piece(checker, (letter_run){checker->converted, kept}, 0);
}

word_verdict checker_judge(word_checker *checker, letter_run word, verdict_purpose purpose) {
    if (purpose == FOR_CHECKING && has_entry(checker->words->index, word))
        return (word_verdict){.standing = FOUND};
    checker->purpose = purpose;
    checker->parser.effort = 0;
    checker->splitter.shunned = purpose == FOR_SUGGESTING ? NOT_SUGGESTED : 0;
    const word_verdict found = judge_converted(checker, word);
    return found.standing != NOT_FOUND || word.count > MAX_WORD_LETTERS
               ? found
               : judge_converted(checker, with_plain_signs(checker, word));
}
