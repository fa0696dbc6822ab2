#include "searcher/speller/classify/judge.h"

#include "searcher/speller/check/suspects.h"

/* Strangers are counted among so many suspects on each side, within so many bytes. */
enum { NEAR_SUSPECTS = 6, NEAR_BYTES = 60, FOREIGN_WORDS = 3 };

span suspect_word(const document_state *document, const suspect *one) {
    return one->whole != NULL ? one->whole->word
                              : text_between(document->found.text, one->start, one->end);
}

/* Unknown words in small letters, other than jargon. In another language most words are such, and
 * many of them are like no known one. */
typedef struct {
    size_t count;
    float strangeness;
} odd_words;

static void count_if_odd(const document_state *document, const suspect *one, odd_words *odd) {
    const slip_signs *const signs = one->nearest != NULL ? &one->nearest->signs : NULL;
    const bool is_tiny =
        one->end - one->start <= 2 && document->found.text.bytes[one->start] >= 'a';
    if (one->is_right || document->found.stretches.items[one->stretch].kind > STRETCH_STRING ||
        (signs == NULL ? !is_tiny : signs->shape != CASE_LOWER || signs->is_meant))
        return;
    odd->count++;
    odd->strangeness += signs != NULL ? slip_strangeness(signs) : 1;
}

static bool are_mostly_strange(odd_words odd) {
    return 5 * odd.strangeness > 2 * (float)odd.count;
}

static bool may_be_name(const suspect *one) {
    return !one->is_right && one->nearest != NULL && one->nearest->signs.shape == CASE_TITLE &&
           !one->nearest->signs.is_meant;
}

static bool are_names_in_a_row(const document_state *document, const suspect *first) {
    return first->end + 1 == first[1].start && document->found.text.bytes[first->end] == ' ' &&
           may_be_name(first) && may_be_name(first + 1);
}

static void look_around(const document_state *document, size_t place, slip_setting *setting) {
    const suspect *const all = document->suspects.items;
    size_t first = all[place].start;
    size_t last = all[place].end;
    size_t covered = 0;
    odd_words odd = {0};
    for (size_t i = place - MIN(place, NEAR_SUSPECTS);
         i < MIN(place + NEAR_SUSPECTS + 1, document->suspects.count); i++) {
        if (all[i].end + NEAR_BYTES < all[place].start ||
            all[i].start > all[place].end + NEAR_BYTES || all[i].is_right)
            continue;
        first = MIN(first, all[i].start);
        last = MAX(last, all[i].end);
        covered += all[i].end - all[i].start + 1;
        if (i != place)
            count_if_odd(document, &all[i], &odd);
    }
    setting->is_beside_a_name =
        (place > 0 && are_names_in_a_row(document, &all[place - 1])) ||
        (place + 1 < document->suspects.count && are_names_in_a_row(document, &all[place]));
    setting->strangers_near = odd.strangeness;
    setting->is_among_foreign =
        odd.count >= FOREIGN_WORDS && are_mostly_strange(odd) && 2 * covered > last - first;
    setting->is_in_foreign_text = document->is_foreign;
}

bool document_is_foreign(const document_state *document, size_t words) {
    enum { FEWEST_WORDS = 30, ONE_IN = 5 };
    odd_words odd = {0};
    for (size_t i = 0; i < document->suspects.count; i++)
        count_if_odd(document, &document->suspects.items[i], &odd);
    return words >= FEWEST_WORDS && ONE_IN * odd.count > words && are_mostly_strange(odd);
}

const gs_suggestion *suspect_suggestion(const document_state *document, const suspect *one) {
    if (one->reading.count > 0)
        return &document->ordered.items[one->reading.first];
    return one->nearest != NULL && one->nearest->count > 0 ? one->nearest->suggestions : NULL;
}

slip_verdict suspect_judge(const gs_speller *speller, size_t place, surroundings *around) {
    const document_state *const document = &speller->document;
    const suspect *const one = &document->suspects.items[place];
    const stretch *const part = &document->found.stretches.items[one->stretch];
    const memo_answer *const nearest = one->nearest;
    const gs_suggestion *const first = suspect_suggestion(document, one);
    if (nearest == NULL || first == NULL)
        return SLIP_NONE;
    if (part->kind == STRETCH_NAMES)
        return slip_judge_name(&nearest->signs);
    const span word = text_between(document->found.text, one->start, MIN(one->end, part->end));
    const span fix = {first->word, first->length};
    const word_use suggested = tally_find(&document->tally, fix);
    const word_use own = tally_find(&document->tally, suspect_word(document, one));
    *around = surroundings_of(stretch_text(&document->found, part),
                              (part->flags & OPENS_BLOCK) != 0, word);
    slip_setting setting = {.around = *around,
                            .use = own,
                            .suggestion_is_used = suggested.in_prose > 0 &&
                                                  suggested.hash != own.hash &&
                                                  !span_holds(fix, ' '),
                            .suggestion_is_cut = span_holds(fix, ' ') && !span_holds(word, ' ') &&
                                                 !text_has(fix, 0, "I "),
                            .reading = one->reading.count > 0 ? &one->reading : NULL,
                            .carelessness = document_carelessness(document, one->is_slip)};
    look_around(document, place, &setting);
    const slip_verdict verdict = slip_judge(speller, &nearest->signs, &setting);
    if (part->kind != STRETCH_QUOTED)
        return verdict;
    return verdict != SLIP_NONE || slip_judge_name(&nearest->signs) != SLIP_NONE ? SLIP_POSSIBLE
                                                                                 : SLIP_NONE;
}
