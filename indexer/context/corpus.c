/* Running text, cut into sentences of numbered words. */

#include "common/base/limits.h"
#include "common/base/strings.h"
#include "common/context/tokens.h"
#include "indexer/context/input.h"

typedef struct {
    const context_input *input;
    word_table *words;
    u32_vec *tokens;
    u32_vec letters;
    bool is_in_sentence;
    bool has_noted_bytes;
    size_t read;          /* words */
    word_gap gap;         /* since the last word */
    size_t earlier_bytes; /* of the line before */
} corpus_state;

static gs_status put(corpus_state *state, uint32_t number, gs_error *error) {
    if (state->tokens->count >= MAX_NGRAMS)
        return fail(error, GS_ERROR_LIMIT, "the text has more words than the limit of %d",
                    MAX_NGRAMS);
    return vec_push(state->tokens, number) ? GS_OK : fail_memory(error);
}

static gs_status put_word(corpus_state *state, span word, gs_error *error) {
    uint32_t number = UNKNOWN_NUMBER;
    if (word.length > 0)
        TRY(number_word(state->words, word, &number, error));
    return put(state, number, error);
}

static gs_status end_sentence(corpus_state *state, gs_error *error) {
    const bool was_in_sentence = state->is_in_sentence;
    state->is_in_sentence = false;
    return was_in_sentence ? put(state, END_NUMBER, error) : GS_OK;
}

/* A quotation mark or a dash is passed over, as the words around it are mostly of one sentence. */
static gs_status take_word(corpus_state *state, const text_word *word, bool is_unknown,
                           gs_error *error) {
    if (state->gap == GAP_END)
        TRY(end_sentence(state, error));
    if (!state->is_in_sentence)
        TRY(put(state, START_NUMBER, error));
    else if (state->gap == GAP_COMMA)
        TRY(put_word(state, span_of(COMMA_WORD), error));
    state->is_in_sentence = true;
    state->gap = GAP_SPACE;
    tell_of_reading(state->input, ++state->read);
    if (is_unknown || !word_is_prose(word))
        return put_word(state, span_of(word_has(word, SIGN_DIGIT) ? NUMBER_WORD : ""), error);
    const gs_status status = word_spelling(word->text, LONGEST_TOKEN, &state->letters, NULL);
    if (status == GS_ERROR_MEMORY)
        return fail_memory(error);
    char token[TOKEN_BYTES];
    const letter_run letters = {state->letters.items, status == GS_OK ? state->letters.count : 0};
    return put_word(state, token_spell(letters, CASE_LOWER, token), error);
}

static void pass_gap(corpus_state *state, span before, const char *from, const char *to) {
    const word_gap kind = gap_kind(before, (span){from, (size_t)(to - from)});
    state->gap = MAX(state->gap, kind);
}

/* Whether it is such a mark as <s> or </s>, which a corpus for another toolkit has. */
static bool is_tag(span line, span word, const char *name) {
    const char *start = word.bytes;
    const char *const end = word.bytes + word.length;
    start -= start > line.bytes && start[-1] == '/';
    return start > line.bytes && start[-1] == '<' && end < line.bytes + line.length &&
           *end == '>' && word.length == strlen(name) &&
           starts_alike(word.bytes, name, word.length);
}

static gs_status take_line(corpus_state *state, const text_line *line, gs_error *error) {
    const context_input *const input = state->input;
    if (span_holds(line->text, '\0'))
        return fail(
            error, GS_ERROR_INPUT,
            "a text may not hold a NUL; if this is UTF-16, say --encoding UTF-16LE or UTF-16BE");
    if (!state->has_noted_bytes && (state->has_noted_bytes = !utf8_is_valid(line->text)))
        send_note(input->options->note, input->options->context, input->name, line->number,
                  "skipped words with broken bytes, here and further on; name the file's encoding "
                  "with --encoding");
    if (!line_goes_on(state->earlier_bytes, line->text))
        state->gap = GAP_END;
    state->earlier_bytes = line->text.length;
    word_splitter splitter = {.text = line->text};
    span before = {line->text.bytes, 0};
    for (text_word word; words_next(&splitter, &word); before = word.text) {
        pass_gap(state, before, before.bytes + before.length, word.text.bytes);
        if (is_tag(line->text, word.text, "s"))
            state->gap = GAP_END;
        else
            TRY(take_word(state, &word, is_tag(line->text, word.text, "unk"), error));
    }
    pass_gap(state, before, before.bytes + before.length, line->text.bytes + line->text.length);
    return GS_OK;
}

static gs_status read_lines(corpus_state *state, gs_error *error) {
    static const char *const marks[] = {[START_NUMBER] = SENTENCE_START,
                                        [END_NUMBER] = SENTENCE_END,
                                        [UNKNOWN_NUMBER] = UNKNOWN_WORD};
    const char *const name = state->input->name;
    for (size_t i = 0; i < COUNT_OF(marks); i++)
        TRY(number_word(state->words, span_of(marks[i]), &(uint32_t){0}, error));
    for (;;) {
        text_line line;
        TRY(reader_next(state->input->lines, &line, error));
        if (line.text.bytes == NULL)
            break;
        TRY(located(take_line(state, &line, error), error, name, line.number));
    }
    if (state->read == 0)
        return fail(error, GS_ERROR_INPUT, "%s: there are no words to learn from", name);
    return located(end_sentence(state, error), error, name, 0);
}

gs_status corpus_read(const context_input *input, word_table *words, u32_vec *tokens,
                      gs_error *error) {
    corpus_state state = {.input = input, .words = words, .tokens = tokens};
    const gs_status status = read_lines(&state, error);
    vec_free(&state.letters);
    return status;
}
