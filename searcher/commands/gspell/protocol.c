/* The ispell pipe protocol. A line of text gets a reply for each word and then an empty line; a
 * line that starts with a command's sign gets none. */
#include "common/cli/display.h"
#include "common/text/words.h"
#include "searcher/commands/gspell/session.h"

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

static void put_reply(session *work, span text) {
    (void)put_encoded(&work->out, &work->coder, text);
}

static gs_status answer_word(line_check *check, span word, bool right, gs_error *error) {
    session *const work = check->work;
    if (right) {
        put_reply(work, span_of("*\n"));
        return GS_OK;
    }
    /* An editor counts the characters that it sent, not what NFC makes of them. */
    for (; check->passed < word.bytes; check->passed++)
        check->letters += !utf8_is_continuation(*check->passed);
    const gs_suggestion *suggestions = NULL;
    size_t count = 0;
    TRY(session_suggest(work, word, work->most, &suggestions, &count, error));
    output list = {0};
    size_t sent = 0;
    for (size_t i = 0; i < count; i++) {
        const size_t before = list.text.count;
        if (can_be_sent(&suggestions[i]) &&
            put_encoded(&list, &work->coder, span_of(sent > 0 ? ", " : ": ")) &&
            put_encoded(&list, &work->coder, (span){suggestions[i].word, suggestions[i].length}))
            sent++;
        else
            list.text.count = before;
    }
    put_reply(work, span_of(sent > 0 ? "& " : "# "));
    put_reply(work, word);
    if (sent > 0)
        put_format(&work->out, " %zu", sent);
    put_format(&work->out, " %zu", check->letters);
    put_span(&work->out, (span){list.text.items, list.text.count});
    put_reply(work, span_of("\n"));
    work->out.out_of_memory |= list.out_of_memory;
    vec_free(&list.text);
    return GS_OK;
}

static gs_status add_in_lower_case(session *work, span word, gs_error *error) {
    u32_vec letters = {0};
    char_vec lowered = {0};
    gs_status status = text_to_letters(word, word.length, "the word", &letters, error);
    for (size_t i = 0; status == GS_OK && i < letters.count; i++)
        letters.items[i] = letter_lower(letters.items[i]);
    if (status == GS_OK)
        status =
            utf8_append(&lowered, letters.items, letters.count)
                ? personal_add(&work->personal, (span){lowered.items, lowered.count}, true, error)
                : fail_memory(error);
    vec_free(&letters);
    vec_free(&lowered);
    return status;
}

static gs_status obey(session *work, char sign, span rest, gs_error *error) {
    switch (sign) {
    case '*':
    case '@':
        return personal_add(&work->personal, rest, sign == '*', error);
    case '&':
        return add_in_lower_case(work, rest, error);
    case '#':
        return personal_save(&work->personal, error);
    case '!':
    case '%':
        work->terse = sign == '!';
        return GS_OK;
    default: /* these choose a parser or set an option, and there is only plain text */
        return GS_OK;
    }
}

gs_status protocol_line(session *work, const text_line *line, gs_error *error) {
    const span text = line->text;
    const char sign = (char)(text.length > 0 ? text.bytes[0] : '\0');
    if ((sign != '\0' && strchr("*@&#!%+-~`", sign) != NULL) ||
        (text.length > 1 && memcmp(text.bytes, "$$", 2) == 0)) {
        const gs_status status = obey(work, sign, (span){text.bytes + 1, text.length - 1}, error);
        if (status != GS_OK && status != GS_ERROR_MEMORY)
            report("%s:%zu: %s", work->name, line->number, error->message);
        return status == GS_ERROR_MEMORY ? status : GS_OK;
    }
    if (work->personal.changed)
        TRY(personal_apply(&work->personal, work->speller, error));
    const size_t escape = sign == '^';
    line_check check = {.work = work,
                        .line = line,
                        .handle = answer_word,
                        .passed = text.bytes + escape,
                        .letters = escape};
    TRY(check_line(&check, work->terse ? 0 : GS_CHECK_EVERY_WORD, error));
    put_reply(work, span_of("\n"));
    return GS_OK;
}
