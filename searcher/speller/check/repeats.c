#include "searcher/speller/check/repeats.h"

#include "common/text/words.h"

enum { LONGEST_WORD = 40, LONGEST_BREAK = 100, SHORT_WORD = 3 };

/* Grammar or emphasis doubles these. */
static const char fine_in_english[] =
    " had that do her so no very really many much far long ha blah bla bye knock tut yada there "
    "now well yes hear chop night hush boo cha tsk ho ";
static const char fine_elsewhere[] =
    " nous vous faire très die das der den dem sie ihr sehr dat het je zijn ze was voor var det om "
    "på for så ja si sí no non nie tak muy molto piano que se on ha bla "
    "an auf aus ab mit um vor zu ein op aan te ";

/* No sentence needs one of these twice, so to drop one cannot be wrong. */
static const char never_twice[] = " the an ";

/* These seldom meet themselves, as in "what they are are". Any other may be a noun twice over, or a
 * name and its description: "test test", "tail tail". */
static const char seldom_twice[] =
    " are be could of should were would "
    " a about after all also and any as at because been before but by can each for from has have "
    "if "
    "in into is it its may more must not on only or since than their them then these they this to "
    "use using was we when which will with you your ";

/* Between the two lies a space or two, or one line end with the signs that open the next line. */
static size_t skip_gap(span text, size_t at, bool in_comment, bool *breaks_line) {
    const size_t start = at;
    while (at - start < 2 && is_blank(byte_at(text, at)))
        at++;
    if (!(*breaks_line = is_line_end(byte_at(text, at))))
        return at;
    at += text_has(text, at, "\r\n") ? 2 : 1;
    while (at - start < LONGEST_BREAK) {
        if (in_comment && text_has(text, at, "--"))
            at++;
        else if (!is_blank(byte_at(text, at)) &&
                 !(in_comment && is_among(byte_at(text, at), "/#*;!%") &&
                   !text_has(text, at, "*/") && !is_letter_byte(byte_at(text, at + 1))))
            break;
        at++;
    }
    return at;
}

static bool starts_word(span text, size_t at) {
    at -= is_among(byte_at(text, at - 1), "(\"");
    return at == 0 || is_white(text.bytes[at - 1]);
}

static bool ends_word(span text, size_t at) {
    at += is_among(byte_at(text, at), ".,;!?)");
    return at >= text.length || is_white(text.bytes[at]) || text.bytes[at] == '<';
}

/* Only the first may have a capital, and only as a sentence starts: "Bora Bora" is a name. */
static bool is_same_word(span first, span second) {
    uint32_t starts[2];
    const size_t sizes[] = {utf8_decode(first.bytes, first.length, &starts[0]),
                            utf8_decode(second.bytes, second.length, &starts[1])};
    return (letter_lower(starts[0]) == starts[1] ||
            (span_equals(first, "I") && starts[1] == 'I')) &&
           sign_of(starts[1]) == SIGN_LETTER &&
           span_compare(span_from(first, sizes[0]), span_from(second, sizes[1])) == 0;
}

typedef struct {
    gs_speller *speller;
    const stretch *part;
    span text; /* all of it */
    size_t passed;
    gs_error *error;
} repeat_search;

/* Whether the word from `start` to `end` is in the stretch at hand, or opens the next one and
 * goes on with the same sentence. */
static bool lies_in_same_block(const repeat_search *search, size_t start, size_t end,
                               bool breaks_line) {
    const scan *const found = &search->speller->document.found;
    const stretch *part = search->part;
    if (start >= part->end) {
        if (!breaks_line || ++part == found->stretches.items + found->stretches.count ||
            part->kind != search->part->kind || part->start > start ||
            (part->kind == STRETCH_PROSE && (part->flags & OPENS_BLOCK) != 0))
            return false;
    }
    return end < part->end || (end == part->end && (part->flags & GLUED_AFTER) == 0);
}

typedef enum { REPEAT_ALLOWED, REPEAT_POSSIBLE, REPEAT_LIKELY, REPEAT_SURE } repeat_verdict;

/* Turkish, and most languages of Asia, double words freely. */
static repeat_verdict judge(gs_speller *speller, span word) {
    const lexicon *const words = &speller->lexicons[LEXICON_MAIN];
    enum { PAST_CYRILLIC = 0x530 };
    uint32_t first = 0;
    const bool is_one_letter = utf8_decode(word.bytes, word.length, &first) == word.length;
    if (words->is_turkic || first >= PAST_CYRILLIC || is_listed(word, fine_in_english) ||
        ((!words->is_english || speller->next != NULL) && is_listed(word, fine_elsewhere)))
        return REPEAT_ALLOWED;
    if (is_listed(word, never_twice))
        return words->is_english ? REPEAT_SURE : REPEAT_LIKELY;
    if (is_listed(word, seldom_twice) || span_equals(word, "I"))
        return REPEAT_LIKELY;
    if (words->is_english)
        return is_one_letter ? REPEAT_ALLOWED : REPEAT_POSSIBLE;
    return word.length <= SHORT_WORD && !is_one_letter ? REPEAT_LIKELY : REPEAT_POSSIBLE;
}

/* The first is part of a verb in "logged in in order to" and "go on on Monday". */
static bool ends_phrasal_verb(span text, size_t start, span word) {
    static const char verbs[] =
        " log logs logged logging sign signs signed signing check checked checking opt opted "
        "plug plugged fill filled built come came go goes going went turn turned switch switched "
        "move moved later ";
    size_t verb = start - (start > 0);
    while (verb > 0 && start - verb < LONGEST_WORD && is_ascii_alpha(text.bytes[verb - 1]))
        verb--;
    return is_listed(word, " in on ") && verb + 1 < start &&
           name_is_listed(text_between(text, verb, start - 1), verbs);
}

static gs_status add_repeat(repeat_search *search, span first, span second, bool breaks_line) {
    gs_speller *const speller = search->speller;
    const repeat_verdict verdict = judge(speller, second);
    bool is_known = false;
    const size_t start = (size_t)(first.bytes - search->text.bytes);
    /* Columns, fields and test data double all kinds of word. */
    const bool is_in_sentence = breaks_line ? search->part->kind == STRETCH_PROSE
                                            : search->part->kind != STRETCH_STRING &&
                                                  second.bytes == first.bytes + first.length + 1;
    if (verdict == REPEAT_ALLOWED || (verdict == REPEAT_POSSIBLE && !is_in_sentence) ||
        ends_phrasal_verb(search->text, start, first))
        return GS_OK;
    TRY(speller_knows(speller, second, &is_known, search->error));
    if (!is_known)
        return GS_OK;
    /* Its one suggestion is the first word, which here stands before the two. */
    char_vec *const text = &speller->text;
    text->count = 0;
    if (!chars_append(text, first.bytes, first.length) || !chars_append(text, "", 1) ||
        !chars_append(text, first.bytes, first.length) || !chars_append(text, " ", 1) ||
        !chars_append(text, second.bytes, second.length))
        return fail_memory(search->error);
    const span both = span_from((span){text->items, text->count}, first.length + 1);
    const memo_answer *answer = memo_find(&speller->remembered, both, NOTICED);
    if (answer == NULL)
        answer = memo_add_given(&speller->remembered, both, NOTICED,
                                (span){text->items, first.length + 1}, verdict == REPEAT_SURE);
    const notice found = {
        (uint32_t)start,     (uint32_t)(second.bytes + second.length - search->text.bytes),
        search->part,        answer,
        GS_FINDING_REPEATED, verdict >= REPEAT_LIKELY && search->part->kind != STRETCH_STRING,
        breaks_line};
    return answer != NULL && vec_push(&speller->document.notices, found)
               ? GS_OK
               : fail_memory(search->error);
}

/* Gives the same word where it follows the one that ends at `end`, or else nothing. */
static span word_again(const repeat_search *search, span word, size_t end, bool *breaks_line) {
    const span text = search->text;
    const size_t next = skip_gap(text, end, search->part->kind == STRETCH_COMMENT, breaks_line);
    const span again = {text.bytes + next,
                        next > end && word.length <= text.length - next ? word.length : 0};
    return again.length > 0 && again.bytes[again.length - 1] == word.bytes[word.length - 1] &&
                   is_same_word(word, again) && ends_word(text, next + again.length)
               ? again
               : span_of("");
}

/* Three or more in a row are meant. */
static gs_status look_after_word(repeat_search *search, size_t start, size_t end) {
    const span text = search->text;
    const span word = text_between(text, start, end);
    bool breaks_line = false;
    const span second = word_again(search, word, end, &breaks_line);
    if (second.length == 0)
        return GS_OK;
    const size_t second_end = (size_t)(second.bytes + second.length - text.bytes);
    const bool is_in_run =
        start < search->passed || word_again(search, word, second_end, &(bool){false}).length > 0;
    const bool opens_part = start == search->part->start;
    search->passed = MAX(search->passed, second_end);
    if (is_in_run ||
        !(opens_part ? (search->part->flags & GLUED_BEFORE) == 0 : starts_word(text, start)) ||
        (breaks_line && word.bytes[0] != second.bytes[0]) ||
        !lies_in_same_block(search, second_end - second.length, second_end, breaks_line))
        return GS_OK;
    return add_repeat(search, word, second, breaks_line);
}

gs_status repeats_collect(gs_speller *speller, size_t start, gs_error *error) {
    const scan *const found = &speller->document.found;
    const char *const bytes = found->text.bytes;
    repeat_search search = {speller, .text = found->text, .passed = start, .error = error};
    for (size_t i = 0; i < found->stretches.count; i++) {
        search.part = &found->stretches.items[i];
        const size_t end = search.part->kind <= STRETCH_STRING ? search.part->end : 0;
        for (size_t at = search.part->start; at < end; at++) {
            const size_t word = at;
            at = ascii_letters_end((span){bytes, end}, at);
            while (at < end && is_letter_byte(bytes[at]))
                at++;
            /* Nearly every word is ruled out by the last letter of the next. */
            const size_t last = 2 * at - word;
            if (at > word && at - word <= LONGEST_WORD && last < found->text.length &&
                (bytes[last] == bytes[at - 1] || bytes[at] != ' ' ||
                 !is_letter_byte(bytes[at + 1])) &&
                is_white(bytes[at]))
                TRY(look_after_word(&search, word, at));
        }
    }
    return GS_OK;
}
