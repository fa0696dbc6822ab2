#include "searcher/speller/context/phrases.h"

#include <math.h>

#include "common/context/tokens.h"

/* In nats. */
static const double slip_cost = 9; /* for 1 on the scale of learned rules */
static const double usual_unseen = 18;
static const double dearest_unseen = 22;

ngram_cost cost_of_unseen(const gs_speller *speller, letter_run word) {
    const ngram_cost least =
        MIN(speller->context.model->header->rarest + 2 * NAT, in_nats(usual_unseen));
    uint64_t count = 0;
    if (!speller->lexicons[LEXICON_MAIN].is_counted || !speller_allows(speller, word, &count))
        return least;
    const double nats = 1 + log(speller->lexicons[LEXICON_MAIN].total / (double)MAX(count, 1));
    return MAX(least, in_nats(MIN(nats, dearest_unseen)));
}

ngram_cost cost_of_slip(const spelling_costs *costs, gs_cost slip) {
    return in_nats(slip_cost *
                   MIN((double)slip / (double)slip_cost_for(costs, 1), MAX_WORD_LETTERS));
}

bool phrase_of_word(gs_speller *speller, span text, phrase *made) {
    u32_vec *const letters = &speller->context.letters;
    *made = (phrase){0, 1, {NO_WORD}};
    if (!token_find_text(speller->context.model, text, letters, &made->words[0]))
        return false;
    if (made->words[0] != NO_WORD)
        return true;
    const gs_status status = word_spelling(text, MAX_WORD_LETTERS, letters, NULL);
    made->cost =
        cost_of_unseen(speller, (letter_run){letters->items, status == GS_OK ? letters->count : 0});
    return status != GS_ERROR_MEMORY;
}

static span next_part(span *rest) {
    size_t length = 0;
    while (length < rest->length && rest->bytes[length] != ' ' && rest->bytes[length] != '-')
        length++;
    const span part = {rest->bytes, length};
    *rest = span_from(*rest, MIN(length + 1, rest->length));
    return part;
}

bool phrase_of(gs_speller *speller, span text, phrase *made) {
    if (!phrase_of_word(speller, text, made))
        return false;
    if (made->words[0] != NO_WORD || (!span_holds(text, ' ') && !span_holds(text, '-')))
        return true;
    *made = (phrase){0};
    for (phrase part; text.length > 0;) {
        if (!phrase_of_word(speller, next_part(&text), &part))
            return false;
        made->cost += part.cost;
        if (made->count < MOST_PHRASE_WORDS)
            made->words[made->count++] = part.words[0];
        else if (part.words[0] != NO_WORD)
            made->cost += speller->context.model->unigrams[part.words[0]].cost;
    }
    return true;
}
