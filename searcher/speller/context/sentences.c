#include "searcher/speller/context/sentences.h"

#include "common/context/tokens.h"
#include "searcher/speller/check/suspects.h"
#include "searcher/speller/context/phrases.h"

/* So that memory stays flat in a text without stops. */
enum { LONGEST_RUN = 256 };

typedef struct {
    gs_speller *speller;
    context_state *state;
    const document_state *document;
    run_handler *handle;
    void *context;
    gs_error *error;
    uint32_t stretch;
    uint32_t suspect; /* the next */
    span before;      /* the last word, or nothing at a stretch's start */
    word_gap gap;     /* from there on, as far as it has been read */
} run_cutter;

static uint32_t offset_of(const run_cutter *cutter, const char *place) {
    return (uint32_t)(place - cutter->document->found.text.bytes);
}

static gs_status put_sign(run_cutter *cutter, uint32_t word) {
    const token sign = {.suspect = NO_SUSPECT, .word = word};
    return word == NO_WORD || vec_push(&cutter->state->tokens, sign) ? GS_OK
                                                                     : fail_memory(cutter->error);
}

/* Among several dictionaries, a model would turn another one's language into its own. */
static bool is_for_the_model(const run_cutter *cutter) {
    const context_state *const state = cutter->state;
    if (cutter->speller->next == NULL)
        return state->tokens.count > 0;
    int votes = 0;
    for (size_t i = 0; i < state->tokens.count; i++)
        votes += state->tokens.items[i].vote;
    return votes > 0;
}

/* Acts on the gap that has been read. A model without commas knows nothing of what follows one. */
static gs_status close_gap(run_cutter *cutter) {
    context_state *const state = cutter->state;
    const word_gap gap =
        state->tokens.count >= LONGEST_RUN ? MAX(cutter->gap, GAP_BREAK) : cutter->gap;
    cutter->gap = GAP_SPACE;
    if (gap == GAP_SPACE)
        return GS_OK;
    if (gap == GAP_COMMA && state->comma_word != NO_WORD)
        return put_sign(cutter, state->comma_word);
    if (state->tokens.count > 0 && gap == GAP_END)
        TRY(put_sign(cutter, state->stop_word != NO_WORD ? state->stop_word : state->end_word));
    if (is_for_the_model(cutter))
        TRY(cutter->handle(cutter->context, cutter->error));
    state->tokens.count = 0;
    state->opens_sentence = gap == GAP_END;
    return GS_OK;
}

static size_t length_of_line_before(span text, size_t end) {
    enum { FURTHEST = 256 };
    size_t start = end;
    while (start > 0 && end - start < FURTHEST && !is_line_end(text.bytes[start - 1]))
        start--;
    return end - start;
}

/* In plain text a line may be a sentence or a query of its own. */
static void pass_gap(run_cutter *cutter, const char *end) {
    const span text = cutter->document->found.text;
    const char *const start = cutter->before.bytes + cutter->before.length;
    const span gap = {start, (size_t)(end - start)};
    if (gap.length == 1 && *start == ' ')
        return;
    const word_gap kind = gap_kind(cutter->before, gap);
    cutter->gap = MAX(cutter->gap, kind);
    for (size_t at = 0;
         cutter->gap < GAP_END && kind_has(&cutter->document->kind, UNMARKED) && at < gap.length;
         at++) {
        if (!is_line_end(gap.bytes[at]))
            continue;
        const span next = span_from(text, offset_of(cutter, end));
        if (!line_goes_on(length_of_line_before(text, offset_of(cutter, start + at)),
                          (span){next.bytes, MIN(next.length, 4)}))
            cutter->gap = GAP_BREAK;
        break;
    }
}

/* Whether spaces, or the signs of plain prose, set it apart. */
static bool stands_free(const run_cutter *cutter, span word) {
    const span text = cutter->document->found.text;
    const stretch *const part = &cutter->document->found.stretches.items[cutter->stretch];
    const size_t start = offset_of(cutter, word.bytes);
    const size_t end = start + word.length;
    return part->kind <= STRETCH_COMMENT && word.length > 1 &&
           (start == part->start ? (part->flags & GLUED_BEFORE) == 0
                                 : !is_among(text.bytes[start - 1], "-/'\\&%$@#._")) &&
           (end == part->end ? (part->flags & GLUED_AFTER) == 0
                             : !is_among(text.bytes[end], "-/'\\&%(_"));
}

static gs_status put_word(run_cutter *cutter, span word, token made) {
    pass_gap(cutter, word.bytes);
    TRY(close_gap(cutter));
    cutter->before = word;
    made.start = offset_of(cutter, word.bytes);
    made.end = made.start + (uint32_t)word.length;
    made.stretch = cutter->stretch;
    return vec_push(&cutter->state->tokens, made) ? GS_OK : fail_memory(cutter->error);
}

/* Languages share many short words, so one that only another dictionary has counts for more. */
static bool find_vote(gs_speller *speller, span word, int8_t *vote) {
    enum { FOR = 1, AGAINST = -3 };
    u32_vec *const letters = &speller->context.letters;
    const gs_speller *owner = speller;
    while (owner->lexicons[LEXICON_MAIN].ngrams == NULL)
        owner = owner->next;
    const gs_status status = word_spelling(word, MAX_WORD_LETTERS, letters, NULL);
    if (status == GS_OK && !speller_is_personal(speller, run_of(letters)))
        *vote =
            lexicon_allows(&owner->lexicons[LEXICON_MAIN], run_of(letters), NULL) ? FOR : AGAINST;
    return status != GS_ERROR_MEMORY;
}

static bool look_up(const run_cutter *cutter, span word, token *made) {
    const short_word spelling =
        short_word_of(word, cutter->document->found.text.length - offset_of(cutter, word.bytes));
    met_word *const met = met_place(cutter->state, spelling);
    if (spelling.halves[0] == 0 || memcmp(&met->spelling, &spelling, sizeof spelling) != 0) {
        phrase said;
        int8_t vote = 0;
        if (!phrase_of_word(cutter->speller, word, &said) ||
            (cutter->speller->next != NULL && !find_vote(cutter->speller, word, &vote)))
            return false;
        *met = (met_word){spelling,
                          said.words[0],
                          (int16_t)said.cost,
                          false,
                          said.words[0] < CONFUSED_WORDS &&
                              cutter->state->met->is_often_confused[said.words[0]],
                          vote};
    }
    made->word = met->word;
    made->unseen = met->unseen;
    made->vote = met->vote;
    made->has_no_rivals = met->has_no_rivals;
    made->is_often_confused = met->is_often_confused;
    return true;
}

/* A suspect may be a part of the word, or go on past it. */
static gs_status take_word(run_cutter *cutter, span word, bool is_prose, bool is_whole) {
    context_state *const state = cutter->state;
    const document_state *const document = cutter->document;
    const uint32_t start = offset_of(cutter, word.bytes);
    if (word.bytes < cutter->before.bytes + cutter->before.length)
        return GS_OK;
    const suspect *const suspects = document->suspects.items;
    while (cutter->suspect < document->suspects.count &&
           (suspects[cutter->suspect].start < start || suspects[cutter->suspect].is_right))
        cutter->suspect++;
    token made = {.suspect = NO_SUSPECT, .word = NO_WORD};
    if (cutter->suspect < document->suspects.count && suspects[cutter->suspect].start == start) {
        made.suspect = cutter->suspect;
        word.length =
            MIN(suspects[made.suspect].end, document->found.stretches.items[cutter->stretch].end) -
            start;
    }
    if (!look_up(cutter, word, &made))
        return fail_memory(cutter->error);
    if (!is_prose && made.word == NO_WORD && made.suspect == NO_SUSPECT)
        made.word = state->number_word;
    if (!is_prose || made.suspect != NO_SUSPECT)
        made.vote = 0;
    made.is_free = is_prose && is_whole && made.suspect == NO_SUSPECT && stands_free(cutter, word);
    return put_word(cutter, word, made);
}

static gs_status take_parts(run_cutter *cutter, const text_word *word) {
    for (span rest = word->text; rest.length > 0;) {
        const char *const hyphen = memchr(rest.bytes, '-', rest.length);
        const span part = {rest.bytes,
                           hyphen != NULL ? (size_t)(hyphen - rest.bytes) : rest.length};
        if (part.bytes == cutter->before.bytes + cutter->before.length + 1 &&
            part.bytes > word->text.bytes)
            cutter->before.length++;
        TRY(take_word(cutter, part, word_is_prose(word), false));
        rest = span_from(rest, MIN(part.length + 1, rest.length));
    }
    return GS_OK;
}

/* Emphasis, and what starts the next line of a quotation or a comment, hide no word. */
static word_gap gap_before(const document_state *document, const stretch *part) {
    const span text = document->found.text;
    if ((part->flags & OPENS_BLOCK) != 0 && part->kind == STRETCH_PROSE)
        return GAP_END;
    if (part == document->found.stretches.items || part[-1].kind != part->kind ||
        part->kind > STRETCH_COMMENT || (part->flags & GLUED_BEFORE) != 0)
        return GAP_BREAK;
    size_t line_ends = 0;
    bool hides_nothing = true;
    for (size_t at = part[-1].end; at < part->start; at++) {
        line_ends += text.bytes[at] == '\n';
        hides_nothing =
            hides_nothing && (is_white(text.bytes[at]) || is_among(text.bytes[at], "*_/#>~"));
    }
    return hides_nothing                      ? (line_ends > 1 ? GAP_BREAK : GAP_SPACE)
           : (part->flags & AFTER_STYLE) != 0 ? GAP_SPACE
                                              : GAP_BREAK;
}

static gs_status take_stretch(run_cutter *cutter, size_t start) {
    const scan *const found = &cutter->document->found;
    const stretch *const part = &found->stretches.items[cutter->stretch];
    const word_gap gap = gap_before(cutter->document, part);
    cutter->gap = MAX(cutter->gap, gap);
    if (part->kind > STRETCH_STRING || part->end <= start) {
        cutter->gap = GAP_BREAK;
        return GS_OK;
    }
    const lexicon *const words = &cutter->speller->lexicons[LEXICON_MAIN];
    const span text = text_between(found->text, MAX(part->start, start), part->end);
    word_splitter splitter = {.text = text, .joiners = {words->joiners, words->joiner_count}};
    cutter->before = (span){text.bytes, 0};
    for (text_word word; words_next(&splitter, &word);)
        TRY(word_has(&word, SIGN_HYPHEN)
                ? take_parts(cutter, &word)
                : take_word(cutter, word.text, word_is_prose(&word), true));
    pass_gap(cutter, text.bytes + text.length);
    return GS_OK;
}

gs_status sentences_each(gs_speller *speller, size_t start, run_handler *handle, void *context,
                         gs_error *error) {
    run_cutter cutter = {speller, &speller->context, &speller->document, handle, context,
                         error,   .gap = GAP_BREAK};
    cutter.state->tokens.count = 0;
    if (!context_state_open(cutter.state))
        return fail_memory(error);
    for (; cutter.stretch < speller->document.found.stretches.count; cutter.stretch++)
        TRY(take_stretch(&cutter, start));
    cutter.gap = MAX(cutter.gap, GAP_BREAK);
    return close_gap(&cutter);
}
