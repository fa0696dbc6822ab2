/* A line of text gets a reply for each word and then an empty line; a line that starts with a
 * command's sign gets none, unless it asks something. */
#include "searcher/commands/gspell/protocol.h"

#include "common/base/locale.h"
#include "common/cli/display.h"
#include "common/text/words.h"
#include "searcher/commands/gspell/word_file.h"

/* Commas part the suggestions, and nothing can escape one. */
static bool can_be_sent(const gs_suggestion *suggestion) {
    for (size_t at = 0; at < suggestion->length;) {
        uint32_t letter = 0;
        at += utf8_decode(suggestion->word + at, suggestion->length - at, &letter);
        if (letter == ',' || letter_is_control(letter))
            return false;
    }
    return true;
}

static void put_reply(dialogue *talk, span text) {
    (void)put_encoded(&talk->work->said.out, &talk->coder, text);
}

static void answer_word(dialogue *talk, const gs_finding *finding, size_t column) {
    output *const out = &talk->work->said.out;
    output list = {0};
    size_t sent = 0;
    for (const gs_suggestion *one = finding->suggestions;
         one != NULL && one < finding->suggestions + finding->suggestion_count; one++) {
        const size_t before = list.text.count;
        if (can_be_sent(one) && put_encoded(&list, &talk->coder, span_of(sent > 0 ? ", " : ": ")) &&
            put_encoded(&list, &talk->coder, (span){one->word, one->length}))
            sent++;
        else
            list.text.count = before;
    }
    put_reply(talk, span_of(sent > 0 ? "& " : "# "));
    put_reply(talk, (span){finding->word, finding->word_length});
    if (sent > 0)
        put_format(out, " %zu", sent);
    put_format(out, " %zu", column);
    put_span(out, (span){list.text.items, list.text.count});
    put_reply(talk, span_of("\n"));
    out->out_of_memory |= list.out_of_memory;
    vec_free(&list.text);
}

static gs_status answer_text(dialogue *talk, span text, size_t column, gs_error *error) {
    session *const work = talk->work;
    protocol_state *const state = talk->context;
    gs_find_options options = GS_FIND_OPTIONS_INIT;
    options.syntax = state->syntax;
    options.flags = GS_FIND_ALONE | (state->is_terse ? 0 : GS_FIND_EVERY_WORD) |
                    (work->settings->likely ? GS_FIND_LIKELY : 0) |
                    (state->goes_on ? GS_FIND_CONTINUED : 0);
    options.suggestions = work->settings->most;
    const gs_finding *findings = NULL;
    size_t count = 0;
    text = text.length > 0 ? text : span_of("\n"); /* which may end a block */
    TRY(personal_apply(&work->personal, work->speller, false, error));
    TRY(gs_speller_find(work->speller, text.bytes, text.length, &options, &findings, &count,
                        error));
    /* An editor sends plain words in any order, so only markup carries over. */
    state->goes_on = state->syntax > GS_SYNTAX_PLAIN;
    for (size_t i = 0, passed = 0; i < count; i++) {
        /* An editor counts the characters that it sent, not what NFC makes of them. */
        for (; passed < findings[i].offset; passed++)
            column += !utf8_is_continuation(text.bytes[passed]);
        if (findings[i].kind == GS_FINDING_RIGHT)
            put_reply(talk, span_of("*\n"));
        else
            answer_word(talk, &findings[i], column);
    }
    put_reply(talk, span_of("\n"));
    return GS_OK;
}

static gs_status keep_word(dialogue *talk, span word, gs_error *error) {
    protocol_state *const state = talk->context;
    TRY(personal_accept(&talk->work->personal, word, error));
    return words_add(&state->kept, word, error);
}

static gs_status keep_in_lower_case(dialogue *talk, span word, gs_error *error) {
    u32_vec letters = {0};
    char_vec lowered = {0};
    gs_status status = text_to_letters(word, word.length, "the word", &letters, error);
    for (size_t i = 0; status == GS_OK && i < letters.count; i++)
        letters.items[i] = letter_lower(letters.items[i]);
    if (status == GS_OK)
        status = utf8_append(&lowered, letters.items, letters.count)
                     ? keep_word(talk, (span){lowered.items, lowered.count}, error)
                     : fail_memory(error);
    vec_free(&letters);
    vec_free(&lowered);
    return status;
}

static void put_words(dialogue *talk, const char_vec *const lists[], size_t list_count) {
    size_t count = 0;
    span word;
    for (size_t i = 0; i < list_count; i++)
        for (span rest = {lists[i]->items, lists[i]->count}; words_take(&rest, &word);)
            count++;
    put_format(&talk->work->said.out, "%zu:", count);
    for (size_t i = 0, put = 0; i < list_count; i++) {
        for (span rest = {lists[i]->items, lists[i]->count}; words_take(&rest, &word);) {
            put_reply(talk, span_of(put++ > 0 ? ", " : " "));
            put_reply(talk, word);
        }
    }
}

/* A language as it was named, or an index's name without its folder and ending. */
static span language_of(const session *work) {
    const char *name =
        work->known->opened->name != NULL ? work->known->opened->name : locale_language();
    name = strrchr(name, '/') != NULL ? strrchr(name, '/') + 1 : name;
    return (span){name, strcspn(name, ".@\n\r")};
}

/* aspell's extensions. Those that ask get a line, which is empty where there is nothing to say. */
static void answer_question(dialogue *talk, span question) {
    const session *const work = talk->work;
    const protocol_state *const state = talk->context;
    const char *const encoding = work->settings->shared.list.encoding;
    const span key = span_trim(span_from(question, MIN(question.length, strlen("cr"))));
    const bool asks_setting = span_starts_with(question, span_of("cr"));
    if (span_equals(question, "l") ||
        (asks_setting && (span_equals(key, "lang") || span_equals(key, "master"))))
        put_reply(talk, language_of(work));
    else if (asks_setting && span_equals(key, "encoding"))
        put_reply(talk, span_of(encoding != NULL ? encoding : "utf-8"));
    else if (span_equals(question, "pp"))
        put_words(talk,
                  (const char_vec *[]){&work->settings->personal.words,
                                       &work->personal.listed.words, &state->kept},
                  3);
    else if (span_equals(question, "ps"))
        put_words(talk, (const char_vec *[]){&state->passing}, 1);
    else if (!asks_setting)
        return;
    put_reply(talk, span_of("\n"));
}

static gs_syntax syntax_named(span name) {
    if (name.length == 0)
        return GS_SYNTAX_TEX;
    if (span_equals(name, "sgml"))
        return GS_SYNTAX_HTML;
    for (gs_syntax syntax = GS_SYNTAX_PLAIN; gs_syntax_name(syntax) != NULL; syntax++)
        if (span_equals(name, gs_syntax_name(syntax)))
            return syntax;
    return GS_SYNTAX_PLAIN;
}

static gs_status obey(dialogue *talk, char sign, span rest, gs_error *error) {
    protocol_state *const state = talk->context;
    switch (sign) {
    case '*':
        return keep_word(talk, rest, error);
    case '&':
        return keep_in_lower_case(talk, rest, error);
    case '@':
        TRY(personal_accept(&talk->work->personal, rest, error));
        return words_add(&state->passing, rest, error);
    case '#':
        return state->kept.count > 0
                   ? personal_save(&talk->work->personal,
                                   (span){state->kept.items, state->kept.count}, error)
                   : GS_OK;
    case '!':
    case '%':
        state->is_terse = sign == '!';
        return GS_OK;
    case '+':
    case '-':
        state->syntax = sign == '+' ? syntax_named(span_trim(rest)) : GS_SYNTAX_PLAIN;
        state->goes_on = false;
        return GS_OK;
    case '$':
        answer_question(talk, span_trim(span_from(rest, 1)));
        return GS_OK;
    default:
        return GS_OK;
    }
}

gs_status protocol_line(dialogue *talk, const text_line *line, gs_error *error) {
    const span text = line->text;
    const char sign = (char)(text.length > 0 ? text.bytes[0] : '\0');
    if ((sign == '\0' || strchr("*@&#!%+-~`", sign) == NULL) &&
        !span_starts_with(text, span_of("$$")))
        return answer_text(talk, span_from(text, sign == '^'), sign == '^', error);
    const gs_status status = obey(talk, sign, span_from(text, 1), error);
    if (status != GS_OK && status != GS_ERROR_MEMORY)
        report("%s:%zu: %s", talk->name, line->number, error->message);
    return status == GS_ERROR_MEMORY ? status : GS_OK;
}

void protocol_free(protocol_state *state) {
    vec_free(&state->kept);
    vec_free(&state->passing);
}
