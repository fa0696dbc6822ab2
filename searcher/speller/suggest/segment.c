/* Cuts a run of letters into its likeliest words (Viterbi's algorithm over the trie). Costs are
 * minus the logarithms of probabilities. */
#include <math.h>

#include "searcher/speller/context/spacing.h"
#include "searcher/speller/english/word_forms.h"

static const double unknown_letter_cost = 3.0; /* on top of what the rarest word costs */
static const double capital_cost = 3.0;
static const double doubtful_cost = 7.0;

/* Of letters that stay with a number: as its ending, or because some entry has both. */
static const double number_ending_cost = 3.0;
static const double numbered_entry_cost = 8.0;
enum { MOST_ATTACHED = 4 };

typedef struct {
    gs_speller *speller;
    letter_run text;
    size_t start;
    lexicon_kind kind;
    double log_total;
} cutting;

static void offer(cut_point *point, cut_point way) {
    if (way.cost < point->cost)
        *point = way;
}

static void offer_word(void *context, size_t length, uint64_t count, bool case_differs) {
    const cutting *const cut = context;
    const lexicon *const counted = &cut->speller->lexicons[LEXICON_MAIN];
    cut_point *const points = cut->speller->cuts.items + cut->start;
    const letter_run word = {cut->text.items + cut->start, length};
    count = cut->kind != LEXICON_MAIN ? speller_personal_count(cut->speller)
                                      : lexicon_count(counted, word, count);
    double cost = cut->log_total - log((double)MAX(count, 1)) + (case_differs ? capital_cost : 0);
    /* Without counts, take the short words for the common ones. */
    if (!counted->index->info.has_counts)
        cost += is_doubtful_word(word) ? doubtful_cost : 0.5 * log((double)length);
    offer(&points[length], (cut_point){points->cost + cost, cut->start, true});
}

bool speller_cut(gs_speller *speller, letter_run text) {
    if (!vec_resize(&speller->cuts, text.count + 1))
        return false;
    cut_point *const points = speller->cuts.items;
    for (size_t at = 0; at <= text.count; at++)
        points[at] = (cut_point){at == 0 ? 0 : INFINITY, 0, false};
    cutting cut = {speller, text, 0, LEXICON_MAIN,
                   log(MAX(speller->lexicons[LEXICON_MAIN].total, 2))};
    cut_point unknown = {INFINITY, 0, false}; /* the best way that ends inside an unknown word */
    for (; cut.start < text.count; cut.start++) {
        const letter_run rest = {text.items + cut.start, text.count - cut.start};
        const sign_kind first = sign_of(rest.items[0]);
        if (cut.start == 0 || (first != SIGN_MARK && first != SIGN_APOSTROPHE)) {
            for (cut.kind = LEXICON_MAIN; cut.kind < LEXICONS; cut.kind++)
                lexicon_prefixes(&speller->lexicons[cut.kind], rest, offer_word, &cut);
            offer(&unknown, (cut_point){points[cut.start].cost + cut.log_total, cut.start, false});
        } else if (first == SIGN_APOSTROPHE && rest.count > 1 && points[cut.start].known) {
            /* An ending such as 's stays with its word. */
            cut_point longer = points[cut.start];
            longer.cost += 2 * unknown_letter_cost;
            offer(&points[cut.start + 2], longer);
        }
        unknown.cost +=
            unknown_letter_cost * (speller->lexicons[LEXICON_MAIN].is_counted ? 1 : 1.5);
        offer(&points[cut.start + 1], unknown);
    }
    return true;
}

/* Reads a letter and its marks as one, so that cuts map back to bytes. Returns where it ends. */
static gs_status read_letter(gs_speller *speller, span text, size_t *at, gs_error *error) {
    enum { MOST_BYTES = 32 };
    const size_t start = *at;
    uint32_t letter = 0;
    const size_t bare_end = *at += utf8_decode(text.bytes + start, text.length - start, &letter);
    for (uint32_t mark = 0; *at < text.length && *at - start < MOST_BYTES;) {
        const size_t size = utf8_decode(text.bytes + *at, text.length - *at, &mark);
        if (sign_of(mark) != SIGN_MARK)
            break;
        *at += size;
    }
    letter_run letters = {&letter, 1};
    if (*at > bare_end) {
        TRY(word_spelling((span){text.bytes + start, *at - start}, MAX_WORD_LETTERS,
                          &speller->checked, error));
        letters = (letter_run){speller->checked.items, speller->checked.count};
    }
    for (size_t i = 0; i < letters.count; i++)
        if (!vec_push(&speller->typed, letters.items[i]) || !vec_push(&speller->offsets, start))
            return fail_memory(error);
    return GS_OK;
}

static gs_status append(gs_speller *speller, const char *from, const char *to, gs_error *error) {
    return chars_append(&speller->spaced, from, (size_t)(to - from)) ? GS_OK : fail_memory(error);
}

static gs_status append_space(gs_speller *speller, gs_error *error) {
    return chars_append(&speller->spaced, " ", 1) ? GS_OK : fail_memory(error);
}

static gs_status read_run(gs_speller *speller, span run, letter_run *letters, gs_error *error) {
    speller->typed.count = speller->offsets.count = 0;
    for (size_t at = 0; at < run.length;)
        TRY(read_letter(speller, run, &at, error));
    *letters = (letter_run){speller->typed.items, speller->typed.count};
    return GS_OK;
}

/* `run` holds letters and apostrophes. */
static gs_status segment_run(gs_speller *speller, span run, gs_error *error) {
    letter_run letters;
    TRY(read_run(speller, run, &letters, error));
    uint64_t count = 0;
    if (speller_is_foreign(speller, letters) || speller_allows(speller, letters, &count))
        return append(speller, run.bytes, run.bytes + run.length, error);
    if (!speller_cut(speller, letters))
        return fail_memory(error);
    /* Turns the chain around: each cut then names the next. */
    cut_point *const points = speller->cuts.items;
    size_t next = letters.count;
    for (size_t at = points[next].start; next > 0;) {
        const size_t earlier = points[at].start;
        points[at].start = next;
        next = at;
        at = earlier;
    }
    /* Only the first dictionary's words are tried, of which another's model knows nothing. */
    if (speller_reads_context(speller) && speller->lexicons[LEXICON_MAIN].ngrams != NULL &&
        !spacing_improve(speller, letters))
        return fail_memory(error);
    const char *done = run.bytes;
    for (size_t at = points[0].start; at > 0 && at < letters.count; at = points[at].start) {
        TRY(append(speller, done, run.bytes + speller->offsets.items[at], error));
        TRY(append_space(speller, error));
        done = run.bytes + speller->offsets.items[at];
    }
    return append(speller, done, run.bytes + run.length, error);
}

typedef enum { RUN_LETTERS, RUN_DIGITS, RUN_OTHER } run_kind;

static span first_run(span text, run_kind *kind) {
    size_t at = 0;
    while (at < text.length) {
        uint32_t letter = 0;
        const size_t size = utf8_decode(text.bytes + at, text.length - at, &letter);
        const sign_kind sign = sign_of(letter);
        const run_kind own = sign == SIGN_DIGIT                           ? RUN_DIGITS
                             : sign == SIGN_BROKEN || sign >= SIGN_HYPHEN ? RUN_OTHER
                                                                          : RUN_LETTERS;
        if (at > 0 && own != *kind)
            break;
        *kind = own;
        at += size;
    }
    return (span){text.bytes, at};
}

/* A number, and the letters on its two sides. */
typedef struct {
    span before;
    span number;
    span after;
} numbered_place;

static gs_status add_cut_cost(gs_speller *speller, span run, double *cost, gs_error *error) {
    letter_run letters;
    TRY(read_run(speller, run, &letters, error));
    if (!speller_cut(speller, letters))
        return fail_memory(error);
    *cost += speller->cuts.items[letters.count].cost;
    return GS_OK;
}

/* The same place, with so many bytes from each side moved to the number. */
static numbered_place widened(numbered_place place, size_t left, size_t right) {
    return (numbered_place){{place.before.bytes, place.before.length - left},
                            {place.number.bytes - left, left + place.number.length + right},
                            span_from(place.after, right)};
}

/* Infinite unless the number and its letters make a word. */
static gs_status cost_of_widening(gs_speller *speller, const numbered_place *bare, size_t left,
                                  size_t right, double *cost, gs_error *error) {
    const numbered_place wide = widened(*bare, left, right);
    const lexicon *const words = &speller->lexicons[LEXICON_MAIN];
    *cost = left + right == 0 ? 0 : INFINITY;
    if (wide.number.length > MAX_WORD_LETTERS || !utf8_is_valid(wide.number))
        return GS_OK;
    letter_run letters;
    TRY(read_run(speller, wide.number, &letters, error));
    if (left == 0 && right > 0 &&
        (speller_accepts(speller, letters) == FOUND ||
         (words->is_english &&
          english_ends_number(bare->number, (span){bare->after.bytes, right}))))
        *cost = number_ending_cost;
    else if (left + right > 0 &&
             (lexicon_has_letters(words, letters) || speller_is_personal(speller, letters)))
        *cost = numbered_entry_cost;
    return GS_OK;
}

/* Gives the number those letters beside it that leave the likeliest words, as in "2nd" and "mp3".
 */
static gs_status widen_number(gs_speller *speller, numbered_place *place, gs_error *error) {
    const numbered_place bare = *place;
    double least = INFINITY;
    for (size_t left = MIN(bare.before.length, MOST_ATTACHED) + 1; left-- > 0;) {
        for (size_t right = MIN(bare.after.length, MOST_ATTACHED) + 1; right-- > 0;) {
            double cost = 0;
            TRY(cost_of_widening(speller, &bare, left, right, &cost, error));
            if (isinf(cost) || (left + right == 0 && isinf(least)))
                continue;
            const numbered_place wide = widened(bare, left, right);
            TRY(add_cut_cost(speller, wide.before, &cost, error));
            TRY(add_cut_cost(speller, wide.after, &cost, error));
            *place = cost <= least ? wide : *place;
            least = MIN(cost, least);
        }
    }
    return GS_OK;
}

/* Takes the next run off `text` if it is of that kind. */
static span take_run(span *text, run_kind wanted) {
    run_kind kind = wanted;
    span run = first_run(*text, &kind);
    run.length = kind == wanted ? run.length : 0;
    *text = span_from(*text, run.length);
    return run;
}

/* Numbers are set apart from letters, but for short forms such as "3rd" and "A4". */
static gs_status segment_word(gs_speller *speller, span word, gs_error *error) {
    enum { SHORT_FORM = 5 };
    const bool parts_numbers = word.length > SHORT_FORM;
    numbered_place place = {.after = take_run(&word, RUN_LETTERS)};
    for (bool follows_number = false;; follows_number = place.number.length > 0) {
        place.before = place.after;
        place.number = take_run(&word, RUN_DIGITS);
        const span signs =
            place.number.length == 0 ? take_run(&word, RUN_OTHER) : (span){word.bytes, 0};
        place.after = take_run(&word, RUN_LETTERS);
        if (parts_numbers && place.number.length > 0)
            TRY(widen_number(speller, &place, error));
        if (place.before.length > 0) {
            if (parts_numbers && follows_number && place.before.bytes[0] != '\'')
                TRY(append_space(speller, error));
            TRY(segment_run(speller, place.before, error));
        }
        if (place.number.length + signs.length == 0)
            return GS_OK;
        if (parts_numbers && place.number.length > 0 && (follows_number || place.before.length > 0))
            TRY(append_space(speller, error));
        const span kept = place.number.length > 0 ? place.number : signs;
        TRY(append(speller, kept.bytes, kept.bytes + kept.length, error));
    }
}

gs_status gs_speller_segment(gs_speller *speller, const char *text, size_t length,
                             const char **spaced, size_t *spaced_length, gs_error *error) {
    *spaced = "";
    *spaced_length = speller->spaced.count = 0;
    if (length == 0)
        return GS_OK;
    TRY(speller_open(speller, error));
    word_splitter splitter = {.text = {text, length}, .splits_at_dots = true};
    const char *done = text;
    for (text_word word; words_next(&splitter, &word); done = word.text.bytes + word.text.length) {
        TRY(append(speller, done, word.text.bytes, error));
        TRY(segment_word(speller, word.text, error));
    }
    TRY(append(speller, done, text + length, error));
    *spaced = speller->spaced.items;
    *spaced_length = speller->spaced.count;
    return GS_OK;
}
