/* Goes through running text and judges each word. */
#include "common/base/digits.h"
#include "searcher/speller/speller.h"

typedef enum { WORD_RIGHT, WORD_WRONG, WORD_NOT_OURS } verdict;

typedef struct {
    gs_speller *speller;
    word_splitter splitter;
    uint32_t flags;
    gs_word_visitor *visit;
    void *context;
    bool stopped;
    span previous; /* the last word, if it was right and has not been visited */
    gs_error *error;
} text_check;

static const char *end_of(span text) {
    return text.bytes + text.length;
}

static span between(const char *start, const char *end) {
    return (span){start, (size_t)(end - start)};
}

/* Reads a word into `checked`. One that no entry can be as long as has no letters. */
static gs_status read_word(text_check *check, span text, letter_run *word) {
    u32_vec *const letters = &check->speller->checked;
    const gs_status status = word_spelling(text, MAX_WORD_LETTERS, letters, NULL);
    *word = (letter_run){letters->items, status == GS_OK ? letters->count : 0};
    return status == GS_ERROR_MEMORY ? fail_memory(check->error) : GS_OK;
}

static gs_status look_up(text_check *check, span text, bool *allowed, uint64_t *count) {
    letter_run word;
    TRY(read_word(check, text, &word));
    *allowed = speller_allows(check->speller, word, count);
    return GS_OK;
}

/* Few lists have every "dog's" and "l'homme". */
static verdict judge_apostrophes(const gs_speller *speller, letter_run word) {
    const letter_run stem = possessive_stem(word);
    if (stem.count < word.count && (stem.count == 1 || speller_allows(speller, stem, NULL)))
        return WORD_RIGHT;
    const size_t at = first_apostrophe(stem);
    if (at == stem.count)
        return WORD_WRONG;
    if (speller->lexicons[LEXICON_MAIN].apostrophe == 0)
        return WORD_NOT_OURS;
    const letter_run rest = {stem.items + at + 1, stem.count - at - 1};
    const bool is_elided = (at == 1 && rest.count > 2) ||
                           speller_allows(speller, (letter_run){stem.items, at + 1}, NULL);
    return is_elided && speller_allows(speller, rest, NULL) ? WORD_RIGHT : WORD_WRONG;
}

static gs_status judge(text_check *check, span text, verdict *found) {
    letter_run word;
    TRY(read_word(check, text, &word));
    if (word.count == 0) { /* too long, so its first letter speaks for it */
        uint32_t first = 0;
        (void)utf8_decode(text.bytes, text.length, &first);
        *found = speller_is_foreign(check->speller, (letter_run){&first, 1}) ? WORD_NOT_OURS
                                                                             : WORD_WRONG;
    } else if (speller_allows(check->speller, word, NULL)) {
        *found = WORD_RIGHT;
    } else if (speller_is_foreign(check->speller, word)) {
        *found = WORD_NOT_OURS;
    } else {
        *found = word.count == 1 ? WORD_RIGHT : judge_apostrophes(check->speller, word);
    }
    return GS_OK;
}

static void tell(text_check *check, span word, verdict found) {
    if (!check->stopped &&
        (found == WORD_WRONG || (found == WORD_RIGHT && (check->flags & GS_CHECK_EVERY_WORD) != 0)))
        check->stopped =
            !check->visit(check->context, word.bytes, word.length, found == WORD_RIGHT);
}

/* Visits lag by one right word, which the next word may still join. */
static void settle(text_check *check, span word, verdict found) {
    if (check->previous.length > 0)
        tell(check, check->previous, WORD_RIGHT);
    check->previous = found == WORD_RIGHT ? word : (span){NULL, 0};
    if (found != WORD_RIGHT)
        tell(check, word, found);
}

/* NULL if the word has no suggestion. */
static gs_status answer_for(text_check *check, span word, size_t most, const memo_answer **answer) {
    TRY(speller_answer(check->speller, word, most, answer, check->error));
    *answer = *answer != NULL && (*answer)->count > 0 ? *answer : NULL;
    return GS_OK;
}

/* What it costs to read `word` on its own. */
static gs_status score_alone(text_check *check, span word, gs_cost *score) {
    const memo_answer *answer = NULL;
    TRY(answer_for(check, word, 1, &answer));
    *score = answer != NULL ? answer->suggestions->score : COST_ANY;
    return GS_OK;
}

/* By how much one word is likelier than the two; 0 if it is not. */
static gs_status gain_of_joining(text_check *check, span left, span right, gs_cost *gain) {
    gs_speller *const speller = check->speller;
    char_vec *const joined = &speller->joined;
    bool allowed = false;
    uint64_t count = 0;
    *gain = 0;
    joined->count = 0;
    if ((check->flags & GS_CHECK_JOIN) == 0 || left.length + right.length > MAX_WORD_BYTES)
        return GS_OK;
    if (!chars_append(joined, left.bytes, left.length) ||
        !chars_append(joined, right.bytes, right.length))
        return fail_memory(check->error);
    TRY(look_up(check, (span){joined->items, joined->count}, &allowed, &count));
    if (!allowed)
        return GS_OK;
    gs_cost scores[2];
    TRY(speller_prepare(speller, check->error));
    TRY(score_alone(check, left, &scores[0]));
    TRY(score_alone(check, right, &scores[1]));
    const spelling_model *const model = &speller->model;
    const gs_cost as_one =
        model->space + model_price(model, &speller->lexicons[LEXICON_MAIN], count);
    *gain = MAX(scores[0] + scores[1] + model->extra_word - as_one, 0);
    return GS_OK;
}

static bool are_neighbours(span left, span right) {
    return left.length > 0 && right.length > 0 && end_of(left) + 1 == right.bytes &&
           *end_of(left) == ' ';
}

/* Entries such as "etc.", "'tis" and "Los Angeles" reach past the word. */
static gs_status fits_wider_entry(text_check *check, span word, span next, bool *fits) {
    const span text = check->splitter.text;
    uint32_t after = 0;
    const size_t left = (size_t)(end_of(text) - end_of(word));
    const size_t size = left > 0 ? utf8_decode(end_of(word), left, &after) : 0;
    const char *before = word.bytes - (word.bytes > text.bytes);
    while (before > text.bytes && word.bytes - before < 3 && utf8_is_continuation(*before))
        before--;
    const span wider[] = {
        {word.bytes, after == '.' || sign_of(after) == SIGN_APOSTROPHE ? word.length + size : 0},
        between(before, before < word.bytes && *before != ' ' ? end_of(word) : before),
        are_neighbours(check->previous, word) ? between(check->previous.bytes, end_of(word))
                                              : (span){word.bytes, 0},
        {word.bytes, are_neighbours(word, next) ? word.length + 1 + next.length : 0},
    };
    uint64_t count = 0;
    *fits = false;
    for (size_t i = 0; !*fits && i < COUNT_OF(wider); i++) {
        if (wider[i].length > 0)
            TRY(look_up(check, wider[i], fits, &count));
        if (*fits && i + 1 == COUNT_OF(wider))
            check->splitter.at = (size_t)(end_of(next) - text.bytes);
    }
    return GS_OK;
}

/* A word that is wrong on its own may be right with its surroundings, or half of another. */
static gs_status check_in_context(text_check *check, span word) {
    word_splitter ahead = check->splitter;
    text_word next = {{end_of(word), 0}, 0};
    if (end_of(word) == end_of(ahead.text) || *end_of(word) != ' ' || !words_next(&ahead, &next) ||
        !word_is_prose(&next))
        next.text.length = 0;
    bool fits = false;
    TRY(fits_wider_entry(check, word, next.text, &fits));
    gs_cost with_previous = 0;
    gs_cost with_next = 0;
    if (!fits && are_neighbours(check->previous, word))
        TRY(gain_of_joining(check, check->previous, word, &with_previous));
    if (!fits && are_neighbours(word, next.text))
        TRY(gain_of_joining(check, word, next.text, &with_next));
    if (with_next > with_previous) {
        word = between(word.bytes, end_of(next.text));
        check->splitter = ahead;
    } else if (with_previous > 0) {
        word = between(check->previous.bytes, end_of(word));
        check->previous.length = 0;
    }
    settle(check, word, fits ? WORD_RIGHT : WORD_WRONG);
    return GS_OK;
}

/* Takes the letters up to the next hyphen from `rest`. */
static span next_part(span *rest) {
    const char *const start = rest->bytes;
    while (rest->length > 0) {
        uint32_t letter = 0;
        const char *const end = rest->bytes;
        *rest = between(end + utf8_decode(end, rest->length, &letter), end_of(*rest));
        if (sign_of(letter) == SIGN_HYPHEN)
            return between(start, end);
    }
    return between(start, rest->bytes);
}

/* A compound is right if its parts are. Otherwise the wrong parts are named, unless it is a
 * misspelling of an entry with a hyphen. */
static gs_status check_compound(text_check *check, span word) {
    verdict found = WORD_RIGHT;
    size_t parts = 0;
    for (span rest = word; rest.length > 0 && found != WORD_WRONG; parts++)
        TRY(judge(check, next_part(&rest), &found));
    if (found != WORD_WRONG) {
        settle(check, word, WORD_RIGHT);
        return GS_OK;
    }
    const memo_answer *whole = NULL;
    if (check->speller->lexicons[LEXICON_MAIN].has_hyphens)
        TRY(answer_for(check, word, NEAREST_ONLY, &whole));
    if (whole != NULL && whole->signs.is_near && !whole->signs.is_tied &&
        whole->suggestions->distance <= check->speller->model.edit &&
        memchr(whole->suggestions->word, '-', whole->suggestions->length) != NULL) {
        settle(check, word, WORD_WRONG);
        return GS_OK;
    }
    for (span rest = word; rest.length > 0 && !check->stopped;) {
        const span part = next_part(&rest);
        TRY(judge(check, part, &found));
        if (found == WORD_WRONG)
            settle(check, part, found);
    }
    return GS_OK;
}

static gs_status check_word(text_check *check, const text_word *word) {
    const memo *const known = &check->speller->remembered;
    const short_word key =
        short_word_of(word->text, (size_t)(end_of(check->splitter.text) - word->text.bytes));
    verdict found = WORD_RIGHT;
    if (!memo_is_right(known, key)) {
        TRY(judge(check, word->text, &found));
        if (found != WORD_RIGHT && word_has(word, SIGN_HYPHEN))
            return check_compound(check, word->text);
        if (found == WORD_WRONG)
            return check_in_context(check, word->text);
        if (found == WORD_RIGHT)
            *memo_place(known, key) = key;
    }
    settle(check, word->text, found);
    return GS_OK;
}

/* "wh1ch" may be a scanner's slip. "1st", "10mm", "B12" and "page1" are not. */
static bool may_be_misread(text_check *check, span word) {
    size_t digits = 0;
    for (size_t at = 0; at < word.length; at++)
        digits += is_digit(word.bytes[at]);
    size_t stem = word.length;
    while (stem > 0 && is_digit(word.bytes[stem - 1]))
        stem--;
    bool is_numbered = false;
    const span unit = span_from(word, count_digits(word.bytes, word.length));
    return 2 * digits < word.length &&
           !is_listed(
               unit,
               " st nd rd th am pm ft in lb lbs oz mm cm km kg mg ml ms px pt em min sec bit ") &&
           (stem == word.length ||
            (look_up(check, (span){word.bytes, stem}, &is_numbered, NULL) == GS_OK &&
             !is_numbered));
}

static gs_status check_with_digits(text_check *check, span word) {
    verdict found = WORD_RIGHT;
    const memo_answer *answer = NULL;
    if (may_be_misread(check, word))
        TRY(judge(check, word, &found));
    if (found == WORD_WRONG)
        TRY(answer_for(check, word, NEAREST_ONLY, &answer));
    if (answer != NULL && answer->signs.follows_rules &&
        strchr(answer->suggestions->word, '\'') == NULL)
        settle(check, word, WORD_WRONG);
    return GS_OK;
}

gs_status speller_knows(gs_speller *speller, span word, bool *is_known, gs_error *error) {
    const short_word key = short_word_of(word, word.length);
    verdict found = WORD_RIGHT;
    if (!memo_is_right(&speller->remembered, key))
        TRY(judge(&(text_check){.speller = speller, .error = error}, word, &found));
    if (found == WORD_RIGHT)
        *memo_place(&speller->remembered, key) = key;
    *is_known = found != WORD_WRONG;
    return GS_OK;
}

gs_status speller_check(gs_speller *speller, span text, uint32_t flags, gs_word_visitor *visit,
                        void *context, gs_error *error) {
    const unsigned with_digits = 1U << SIGN_LETTER | 1U << SIGN_DIGIT;
    text_check check = {.speller = speller,
                        .splitter = {.text = text},
                        .flags = flags,
                        .visit = visit,
                        .context = context,
                        .error = error};
    for (text_word word; !check.stopped && words_next(&check.splitter, &word);) {
        if (word_is_prose(&word))
            TRY(check_word(&check, &word));
        else if (speller->reads_scans && word.signs == with_digits)
            TRY(check_with_digits(&check, word.text));
    }
    settle(&check, (span){NULL, 0}, WORD_NOT_OURS);
    return GS_OK;
}

gs_status gs_speller_check(gs_speller *speller, const char *text, size_t length, uint32_t flags,
                           gs_word_visitor *visit, void *context, gs_error *error) {
    if ((flags & ~(uint32_t)(GS_CHECK_JOIN | GS_CHECK_EVERY_WORD)) != 0)
        return fail(error, GS_ERROR_INPUT, "the check has an unknown flag");
    if (!memo_open(&speller->remembered))
        return fail_memory(error);
    return speller_check(speller, (span){text, length}, flags, visit, context, error);
}
