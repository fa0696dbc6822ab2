/* Goes through running text, and judges each word together with what stands around it. */
#include "searcher/speller/check/numbers.h"
#include "searcher/speller/check/reach.h"
#include "searcher/speller/check/unspaced.h"
#include "searcher/speller/check/word.h"

enum {
    WITH_DIGITS = 1U << SIGN_LETTER | 1U << SIGN_DIGIT,
    BETWEEN_PARTS = 1U << SIGN_HYPHEN | 1U << SIGN_APOSTROPHE
};

typedef struct {
    gs_speller *speller;
    word_splitter splitter;
    uint32_t flags;
    gs_word_visitor *visit;
    void *context;
    bool judges_edge_hyphens;
    bool stopped;
    bool is_forbidden; /* the word that was judged last */
    span previous;     /* the last word, if it was right and has not been visited */
    gs_error *error;
} text_check;

static const char *end_of(span text) {
    return text.bytes + text.length;
}

static span between(const char *start, const char *end) {
    return (span){start, (size_t)(end - start)};
}

static gs_status look_up(text_check *check, span text, bool *allowed, uint64_t *count) {
    return word_look_up(check->speller, text, allowed, count, check->error);
}

static gs_status judge(text_check *check, span text, verdict *found) {
    return word_judge(check->speller, text, found, &check->is_forbidden, check->error);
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
    const spelling_costs *const costs = &speller->costs;
    const gs_cost as_one =
        costs->space + rarity_price_of(costs, &speller->lexicons[LEXICON_MAIN], count);
    *gain = MAX(scores[0] + scores[1] + costs->extra_word - as_one, 0);
    return GS_OK;
}

static bool are_neighbours(span left, span right) {
    return left.length > 0 && right.length > 0 && end_of(left) + 1 == right.bytes &&
           *end_of(left) == ' ';
}

/* Entries such as "etc.", "'tis", "TV:n" and "Los Angeles" reach past the word. Then so does the
 * splitter. */
static gs_status fits_wider_entry(text_check *check, span word, span next, bool *fits) {
    const span text = check->splitter.text;
    const reach around = reach_around(check->speller, text, word);
    span wider = word;
    *fits = false;
    for (size_t i = 1; !*fits && i < around.starts * around.ends; i++) {
        wider = between(around.start[i / around.ends], around.end[i % around.ends]);
        TRY(look_up(check, wider, fits, NULL));
    }
    uint64_t count = 0;
    if (!*fits && are_neighbours(check->previous, word))
        TRY(look_up(check, wider = between(check->previous.bytes, end_of(word)), fits, &count));
    if (!*fits && are_neighbours(word, next))
        TRY(look_up(check, wider = between(word.bytes, end_of(next)), fits, &count));
    if (*fits)
        check->splitter.at = MAX(check->splitter.at, (size_t)(end_of(wider) - text.bytes));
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

/* Widens `part` to the longest entry that it makes with the next parts, as in "neo-eisimeilich". */
static gs_status take_hyphenated_entry(text_check *check, span *rest, span *part) {
    enum { MOST_FURTHER_PARTS = 3 };
    span ahead = *rest;
    for (size_t i = 0; i < MOST_FURTHER_PARTS && ahead.length > 0; i++) {
        const span wider = between(part->bytes, end_of(next_part(&ahead)));
        bool is_entry = false;
        uint64_t count = 0;
        TRY(look_up(check, wider, &is_entry, &count));
        if (is_entry) {
            *part = wider;
            *rest = ahead;
        }
    }
    return GS_OK;
}

/* A part may be right only with its hyphen, as "Arbeits-" is. */
static gs_status judge_part(text_check *check, span *rest, span *part, verdict *found) {
    bool is_right = false;
    *part = next_part(rest);
    if (!speller_names_sign(check->speller, '-'))
        TRY(take_hyphenated_entry(check, rest, part));
    TRY(judge(check, *part, found));
    if (*found == WORD_WRONG && rest->length > 0)
        TRY(look_up(check, between(part->bytes, rest->bytes), &is_right, NULL));
    *found = is_right ? WORD_RIGHT : *found;
    return GS_OK;
}

/* A word with hyphens is right if its parts are, unless the dictionary has a say in that. Otherwise
 * the wrong parts are named, unless it is a misspelling of an entry with a hyphen. */
static gs_status check_hyphenated(text_check *check, span word) {
    const bool is_judged_whole = check->is_forbidden || speller_names_sign(check->speller, '-');
    verdict found = WORD_RIGHT;
    bool is_ours = true;
    span part;
    for (span rest = word; rest.length > 0 && found != WORD_WRONG;) {
        bool is_borrowed = false;
        TRY(judge_part(check, &rest, &part, &found));
        if (is_judged_whole && found == WORD_RIGHT)
            TRY(word_is_borrowed(check->speller, part, &is_borrowed, check->error));
        is_ours = is_ours && found != WORD_NOT_OURS && !is_borrowed;
    }
    bool fits = found != WORD_WRONG && (!is_judged_whole || !is_ours);
    if (!fits)
        TRY(fits_wider_entry(check, word, (span){NULL, 0}, &fits));
    if (fits || found != WORD_WRONG) {
        settle(check, word, fits ? WORD_RIGHT : WORD_WRONG);
        return GS_OK;
    }
    const memo_answer *whole = NULL;
    if (check->speller->lexicons[LEXICON_MAIN].has_hyphens)
        TRY(answer_for(check, word, NEAREST_ONLY, &whole));
    if (whole != NULL && whole->signs.is_near && !whole->signs.is_tied &&
        whole->suggestions->distance <= check->speller->costs.edit &&
        memchr(whole->suggestions->word, '-', whole->suggestions->length) != NULL) {
        settle(check, word, WORD_WRONG);
        return GS_OK;
    }
    for (span rest = word; rest.length > 0 && !check->stopped;) {
        TRY(judge_part(check, &rest, &part, &found));
        if (found == WORD_WRONG)
            settle(check, part, found);
    }
    return GS_OK;
}

static bool tell_of_gap(void *context, span gap) {
    text_check *const check = context;
    settle(check, gap, WORD_WRONG);
    return !check->stopped;
}

static gs_status check_unspaced(text_check *check, span run) {
    bool is_right = false;
    TRY(unspaced_check(check->speller, run, tell_of_gap, check, &is_right, check->error));
    if (is_right)
        settle(check, run, WORD_RIGHT);
    return GS_OK;
}

/* BREAK says whether a right word may have a hyphen at its edge. */
static gs_status check_edge_hyphens(text_check *check, span word) {
    const span wider = with_edge_hyphens(check->splitter.text, word);
    bool is_right = wider.length == word.length || word.length == 1;
    if (!is_right)
        TRY(look_up(check, wider, &is_right, NULL));
    if (!is_right)
        TRY(word_is_borrowed(check->speller, word, &is_right, check->error));
    settle(check, is_right ? word : wider, is_right ? WORD_RIGHT : WORD_WRONG);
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
            return check_hyphenated(check, word->text);
        if (found == WORD_WRONG && word_has(word, SIGN_UNSPACED) && is_unspaced_run(word->text))
            return check_unspaced(check, word->text);
        if (found == WORD_WRONG)
            return check_in_context(check, word->text);
        if (found == WORD_RIGHT)
            *memo_place(known, key) = key;
    }
    if (found == WORD_RIGHT && check->judges_edge_hyphens)
        return check_edge_hyphens(check, word->text);
    settle(check, word->text, found);
    return GS_OK;
}

static gs_status check_with_digits(text_check *check, span word) {
    verdict found = WORD_RIGHT;
    const memo_answer *answer = NULL;
    if (word_may_be_misread(check->speller, word))
        TRY(judge(check, word, &found));
    if (found == WORD_WRONG)
        TRY(answer_for(check, word, NEAREST_ONLY, &answer));
    if (answer != NULL && answer->signs.follows_rules &&
        strchr(answer->suggestions->word, '\'') == NULL)
        settle(check, word, WORD_WRONG);
    return GS_OK;
}

/* As "pub1ic-spirited" and "w0rk's" may be misread in one part. */
static gs_status check_parts_with_digits(text_check *check, span word) {
    for (span rest = word; rest.length > 0;) {
        const char *const start = rest.bytes;
        const char *end = start;
        unsigned signs = 0;
        while (rest.length > 0) {
            uint32_t letter = 0;
            rest = span_from(rest, utf8_decode(rest.bytes, rest.length, &letter));
            if ((1U << sign_of(letter) & BETWEEN_PARTS) != 0)
                break;
            signs |= 1U << sign_of(letter);
            end = rest.bytes;
        }
        if (signs == WITH_DIGITS)
            TRY(check_with_digits(check, between(start, end)));
    }
    return GS_OK;
}

/* For a dictionary whose WORDCHARS names the digits. */
static gs_status check_numbered(text_check *check, span word) {
    bool is_ours = true;
    if (check->speller->lexicons[LEXICON_MAIN].is_english)
        TRY(word_has_counted_ending(check->speller, word, &is_ours, check->error));
    verdict found = WORD_RIGHT;
    bool fits = false;
    if (is_ours)
        TRY(judge(check, word, &found));
    if (found == WORD_WRONG)
        TRY(fits_wider_entry(check, word, (span){NULL, 0}, &fits));
    if (found == WORD_WRONG && !fits)
        settle(check, word, WORD_WRONG);
    return GS_OK;
}

gs_status speller_check(gs_speller *speller, span text, uint32_t flags, gs_word_visitor *visit,
                        void *context, gs_error *error) {
    const unsigned unreadable = 1U << SIGN_BROKEN | 1U << SIGN_UNDERSCORE;
    const lexicon *const words = &speller->lexicons[LEXICON_MAIN];
    const bool judges_digits = speller_names_sign(speller, '1');
    text_check check = {
        .speller = speller,
        .splitter = {.text = text, .joiners = {words->joiners, words->joiner_count}},
        .judges_edge_hyphens =
            speller_names_sign(speller, '-') && morphology_has(&words->index->language, OWN_BREAKS),
        .flags = flags,
        .visit = visit,
        .context = context,
        .error = error};
    for (text_word word; !check.stopped && words_next(&check.splitter, &word);) {
        if (speller->modes.reads_scans && word_looks_like_number(word.text))
            continue;
        if (word_is_prose(&word))
            TRY(check_word(&check, &word));
        else if (speller->modes.reads_scans &&
                 (word.signs & ~(unsigned)BETWEEN_PARTS) == WITH_DIGITS)
            TRY(check_parts_with_digits(&check, word.text));
        else if (judges_digits && (word.signs & unreadable) == 0 && word.signs != 1U << SIGN_DIGIT)
            TRY(check_numbered(&check, word.text));
    }
    settle(&check, (span){NULL, 0}, WORD_NOT_OURS);
    return GS_OK;
}

gs_status gs_speller_check(gs_speller *speller, const char *text, size_t length, uint32_t flags,
                           gs_word_visitor *visit, void *context, gs_error *error) {
    if ((flags & ~(uint32_t)(GS_CHECK_JOIN | GS_CHECK_EVERY_WORD)) != 0)
        return fail(error, GS_ERROR_INPUT, "the check has an unknown flag");
    TRY(speller_open(speller, error));
    return speller_check(speller, (span){text, length}, flags, visit, context, error);
}
