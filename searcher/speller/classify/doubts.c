#include "searcher/speller/classify/doubts.h"

#include "searcher/speller/check/suspects.h"

enum { MOST_USES = 3, SHORT_WORD = 3, SHORTEST_NAME = 6, LONG_WORD = 9 };

/* The distance of one of the usual slips, on the scale of learned rules. */
static const double usual_slip = 0.6;

bool suspect_is_in_sentence(const document_state *document, const suspect *one) {
    const stretch *const part = &document->found.stretches.items[one->stretch];
    if (part->kind == STRETCH_NAMES)
        return false;
    const span word = text_between(document->found.text, one->start, MIN(one->end, part->end));
    const word_use use = tally_find(&document->tally, word);
    if (use.in_code > (part->kind == STRETCH_QUOTED) || use.in_prose > MOST_USES)
        return false;
    const surroundings around = surroundings_of(stretch_text(&document->found, part), false, word);
    return !around.stands_alone && around.word_neighbours >= (word.length <= SHORT_WORD ? 2U : 1U);
}

bool suspect_is_doubtful(const gs_speller *speller, const suspect *one) {
    const document_state *const document = &speller->document;
    const size_t length = one->end - one->start;
    const memo_answer *const nearest = one->nearest;
    if (nearest == NULL)
        return length <= SHORT_WORD && document->found.text.bytes[one->start] >= 'a' &&
               suspect_is_in_sentence(document, one);
    const slip_signs *const signs = &nearest->signs;
    const bool is_usual =
        nearest->count > 0 && signs->is_near && !signs->is_split &&
        nearest->suggestions->distance <= scaled_cost(&speller->costs, usual_slip);
    if (document->found.stretches.items[one->stretch].kind == STRETCH_NAMES)
        return is_usual && length >= SHORTEST_NAME && !signs->is_meant && !signs->is_built;
    if (signs->shape != CASE_LOWER && signs->shape != CASE_TITLE)
        return false;
    /* A long word may be a slip that the quick search finds nothing for. */
    const bool is_strange =
        signs->shape == CASE_LOWER && length >= LONG_WORD && !signs->is_built && !signs->is_meant;
    return (is_usual || is_strange) && suspect_is_in_sentence(document, one);
}
